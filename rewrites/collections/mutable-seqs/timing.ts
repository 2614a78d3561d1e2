/** Whether the code in a function runs before the call that it is passed to returns. */
import type { Semantics } from "../../../core/semantics";
import { ancestors, calleeOf, hasModifier, isExpr, type Expr, type Node } from "../../../core/syntax";
import { callBehind } from "../shared/calls";
import { classNameOf, isArray, isCollection } from "../shared/standard";
import { placeOfArgument } from "./flows";

/** These run a function before they return, unless their receiver is lazy. */
const RUNS_NOW =
  /^(foreach|forEach|map|flatMap|filter(Not)?|collect|exists|forall|find|count|fold(Left|Right)?|getOrElse|groupBy|sortBy|breakable|synchronized|apply)$/;

/** Whether code has run by the time that `scope` is left. It may be in methods that are local to `method`. */
export function runsWithin(code: Node, scope: Node, method: Node | null, types: Semantics): boolean {
  for (const node of [code, ...ancestors(code)]) {
    if (node === scope) return true;
    if (node.kind === "Template" || node.kind === "Eta" || (node.kind === "DefDef" && node !== method)) return false;
    if (hasModifier(node, "lazy")) return false;
    if (
      node.kind === "For" &&
      !node.enumerators.every((each) => each.kind !== "Generator" || isEager(each.rhs, !node.yields, types))
    )
      return false;
    if (isExpr(node) && isDeferred(node, types) && !runsAtOnce(node, types)) return false;
  }
  return true;
}

/** A function literal or a by-name argument. */
function isDeferred(expr: Expr, types: Semantics): boolean {
  if (expr.kind === "Lambda" || expr.kind === "PlaceholderLambda") return true;
  if (expr.kind === "Cases") return expr.parent?.kind !== "Match" && expr.parent?.kind !== "Try";
  const place = placeOfArgument(expr);
  if (place === null || expr.kind === "Ident") return false;
  return types.bindingOf(place.list)?.params[place.index]?.info.kind === "byName";
}

export function runsAtOnce(fun: Node, types: Semantics): boolean {
  let arg = fun;
  while (arg.parent?.kind === "Parens" || (arg.parent?.kind === "Block" && arg.parent.statements.at(-1) === arg))
    arg = arg.parent;
  const owner = arg.parent?.kind === "Arguments" ? arg.parent.parent : arg.parent;
  const head = owner && isExpr(owner) ? calleeOf(owner) : null;
  const method = head && (types.impliedMemberOf(head) ?? types.symbolOf(head));
  if (!head || !method || method.file !== null) return false;
  if (/^scala\.(util\.(Try|control\.Breaks)|Boolean|Predef)\.|\.synchronized$/.test(method.fullName)) return true;
  const call = callBehind(head);
  return call !== null && RUNS_NOW.test(call.name) && isEager(call.receiver, /^for[eE]ach$/.test(call.name), types);
}

/** Whether the methods of a value run their functions before they return. `foreach` does on lazy collections too. */
function isEager(receiver: Expr, isForeach: boolean, types: Semantics): boolean {
  const type = types.typeOf(receiver);
  if (
    isArray(type) ||
    /^(java\.(lang\.String|util\.\w+)|scala\.(Option|Some|util\.(Try|Either)))$/.test(classNameOf(type))
  )
    return true;
  if (isForeach) return isCollection(types, type, "IterableOnce", "WithFilter");
  return (
    isCollection(types, type, "Iterable") &&
    !isCollection(types, type, "View", "immutable.Stream", "immutable.LazyList")
  );
}
