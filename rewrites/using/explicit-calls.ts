import type { ProjectContext } from "../../core/engine";
import { editsOf, type Patch, remove, span } from "../../core/print";
import { type ArgumentBinding, CONSTRUCTOR, type ProjectFile, type Semantics } from "../../core/semantics";
import type { Arguments, Infix } from "../../core/syntax";
import type { CallChain } from "./call-chains";
import { usingArguments } from "./patches";
import { constructorsOf, hasUnwrittenParens } from "./signatures";

/** Arguments that are passed by hand to an implicit list. */
export interface ExplicitCall {
  readonly file: ProjectFile;
  readonly list: Arguments | Infix;
  readonly binding: ArgumentBinding;
  /** Adds `using`: empty if it is there, null if it cannot be written. */
  readonly patch: Patch | null;
}

export function explicitCallsOf({ head, lists, usingLists }: CallChain, types: Semantics): ExplicitCall[] {
  return [...lists.map(({ node }) => node), ...usingLists].flatMap((list) => {
    const binding = types.bindingOf(list);
    if (binding?.clause.mode !== "implicit") return [];
    const patch = list.kind === "Arguments" && list.using ? [] : usingArguments(list);
    return { file: types.fileOf(head), list, binding, patch };
  });
}

/** Removes the `()` of `new C()(x)` where the source of `C` has none: with a `using` list it would come last. */
export function withoutLeadingParens({ list, binding: { method } }: ExplicitCall): Patch {
  if (method?.name !== CONSTRUCTOR || !hasUnwrittenParens(method.node) || list.kind !== "Arguments") return [];
  const call = list.parent;
  const empty =
    call?.kind === "Init" ? call.argLists[0] : call?.kind === "Apply" && call.fun.kind === "Apply" && call.fun.args;
  return empty && empty !== list && empty.values.length === 0 ? remove(span(empty.start, list.start)) : [];
}

/** Whether the list stands for context bounds and nothing else. */
export function passesOnlyEvidence({ binding: { clause } }: ExplicitCall): boolean {
  return clause.params.every(({ node }) => node?.kind === "ContextBound");
}

/** Makes the change that a call needs whether or not its method changes. */
export function reportCall(call: ExplicitCall, { report, targets }: ProjectContext): void {
  const { list, binding, patch } = call;
  if (patch === null) {
    if (list.kind === "Arguments" && list.values.length === 0) return;
    return report.leave(list, "the call is written in a form that has no `using`", "write it as `a.f(using x)`");
  }
  // Up to 3.5 the short form does not find one constructor among several.
  const isShortSafe = targets("3.6") || constructorsOf(binding.method?.owner).length === 1;
  const parens = passesOnlyEvidence(call) && isShortSafe ? withoutLeadingParens(call) : [];
  if (editsOf([patch, parens]).length > 0) report.change(list, "pass the arguments with `using`", [patch, parens]);
}
