import type { ProjectContext } from "../../../core/engine";
import { editsOf, insertAfter, type Patch, remove, span } from "../../../core/print";
import { usingArguments, type Call } from "../../../core/refactor";
import {
  type ArgumentBinding,
  clausesOf,
  CONSTRUCTOR,
  Flag,
  type ProjectFile,
  type Semantics,
} from "../../../core/semantics";
import type { Arguments, Infix } from "../../../core/syntax";
import { constructorsOf, hasUnwrittenParens } from "./signatures";

/** Arguments that are passed by hand to an implicit list. */
export interface ExplicitCall {
  readonly file: ProjectFile;
  readonly list: Arguments | Infix;
  readonly binding: ArgumentBinding;
  /** Adds `using`: empty if it is there, null if it cannot be written. */
  readonly patch: Patch | null;
}

export function explicitCallsOf({ head, lists, usingLists }: Call, types: Semantics): ExplicitCall[] {
  return [...lists.map(({ node }) => node), ...usingLists].flatMap((list) => {
    const binding = types.bindingOf(list);
    if (binding?.clause.mode !== "implicit") return [];
    return { file: types.fileOf(head), list, binding, patch: patchFor(list, binding, types) };
  });
}

function patchFor(list: Arguments | Infix, binding: ArgumentBinding, types: Semantics): Patch | null {
  if (list.kind === "Arguments" && list.using) return [];
  if (!isEmpty(list) && skipsUsingList(list, binding, types)) return null;
  return isEmpty(list) ? withoutEmptyList(list, binding, types) : usingArguments(list);
}

/** With `using`, the arguments would go to a `using` list before theirs that the call leaves out. */
function skipsUsingList(list: Arguments | Infix, { method, clause }: ArgumentBinding, types: Semantics): boolean {
  const clauses = method === null ? [] : clausesOf(method.shape);
  const previous = clauses[clauses.findIndex(({ params }) => params[0] === clause.params[0]) - 1];
  if (previous?.mode !== "using") return false;
  const call = list.kind === "Arguments" ? list.parent : null;
  const written =
    call?.kind === "Init"
      ? call.argLists.findLast(({ end }) => end <= list.start)
      : call?.kind === "Apply" && call.fun.kind === "Apply" && call.fun.args;
  return !written || types.bindingOf(written)?.clause.params[0] !== previous.params[0];
}

function isEmpty(list: Arguments | Infix): list is Arguments {
  return list.kind === "Arguments" && list.values.length === 0;
}

/** Up to 3.6, `()` for an implicit list asks for a search, but for parameters with defaults. */
function withoutEmptyList(list: Arguments, { clause, method }: ArgumentBinding, types: Semantics): Patch | null {
  const call = list.parent;
  if (clause.params.some((param) => param.is(Flag.HasDefault))) return null;
  if (call?.kind !== "Apply") return remove(list);
  if (call.parent?.kind === "Apply" && call.parent.fun === call) return null;
  const callee = call.fun.kind === "TypeApply" ? call.fun.fun : call.fun;
  const isImplied = method?.name === "apply" && types.impliedMemberOf(callee) === method;
  return [isImplied ? insertAfter(callee, ".apply") : [], remove(span(call.fun.end, list.end))];
}

/** Removes the `()` of `new C()(x)` where the source of `C` has none: with a `using` list it would come last. */
export function withoutLeadingParens({ list, binding: { method } }: ExplicitCall): Patch {
  if (method?.name !== CONSTRUCTOR || !hasUnwrittenParens(method.node) || list.kind !== "Arguments") return [];
  if (list.values.length === 0) return [];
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
    if (isEmpty(list) && binding.clause.params.every((param) => param.is(Flag.HasDefault))) return;
    return report.leave(list, "the call is written in a form that has no `using`", "write it as `a.f(using x)`");
  }
  // Up to 3.5 the short form does not find one constructor among several.
  const isShortSafe = targets("3.6") || constructorsOf(binding.method?.owner).length === 1;
  const parens = passesOnlyEvidence(call) && isShortSafe ? withoutLeadingParens(call) : [];
  const message = isEmpty(list) ? "drop the empty implicit list" : "pass the arguments with `using`";
  if (editsOf([patch, parens]).length > 0) report.change(list, message, [patch, parens]);
}
