import { wholeCallOf, type Node } from "../../../syntax";
import { classMembers, type Member } from "../../model/members";
import { UNKNOWN, WILD, clausesOf, finalResult, type Ref, type Type } from "../../model/types";
import { dealias, derivesFrom, hasGaps } from "../../model/views";
import type { Typer } from "../typer";

export type MemberTest = (member: Member) => boolean;

/** The searches that tell whether a result could be converted to suit its place. */
export interface Conversions {
  reach(from: Type, to: Type): boolean;
  addMember(to: Type, name: string): boolean;
}

/**
 * Tells the members that cannot be meant by a selection, since their result is not of the expected class, or lacks what
 * is selected next. Null where the place of the call asks for neither.
 */
export function resultTestFor({ facts, std }: Typer, selection: Node, conversions: Conversions): MemberTest | null {
  const call = wholeCallOf(selection);
  const expected = facts.find(call)?.expected ?? UNKNOWN;
  const wanted = std.isUnit(expected) || std.numericRank(expected) > 0 ? null : withOpenArguments(expected);
  const next = call.parent?.kind === "Select" ? call.parent.name.value : null;
  if (wanted === null && next === null) return null;
  const suits = (result: Ref): boolean => {
    if (next !== null) return classMembers(result.sym, next).length > 0 || conversions.addMember(result, next);
    return wanted === null || derivesFrom(result.sym, wanted.sym) || conversions.reach(result, wanted);
  };
  return ({ sym }) => {
    const lists = clausesOf(sym.shape).filter(({ mode }) => mode === "plain").length;
    const result = lists === listsAfter(selection, call) ? withOpenArguments(finalResult(sym.info)) : null;
    return result === null || suits(result);
  };
}

/** Null unless the type is that of a class whose parents we know. */
function withOpenArguments(type: Type): Ref | null {
  const view = dealias(type);
  if (view.kind !== "ref" || view.sym.kind !== "class" || hasGaps(view)) return null;
  return { ...view, args: view.args.map(() => WILD) };
}

function listsAfter(selection: Node, call: Node): number {
  let count = selection.kind === "Infix" ? 1 : 0;
  for (let part = call; part.kind === "Apply" || part.kind === "TypeApply"; part = part.fun)
    if (part.kind === "Apply") count++;
  return count;
}
