import { Flag } from "../../classpath/declarations";
import type { Expr } from "../../syntax";
import { isStable } from "../model/symbols";
import { UNKNOWN } from "../model/types";
import { classOf, derivesFrom } from "../model/views";
import type { Semantics } from "../semantics";

/** Whether the receiver and the arguments of a partial call give the same values each time, with no effect. */
export function isRepeatable(callee: Expr, types: Semantics): boolean {
  switch (callee.kind) {
    case "TypeApply":
      return isRepeatable(callee.fun, types);
    case "Apply":
      return isRepeatable(callee.fun, types) && callee.args.values.every((value) => isConstant(value, types));
    case "Select":
      return isConstant(callee.qualifier, types) && !mayConvertWithEffect(callee, types);
    default:
      return callee.kind === "Ident";
  }
}

/** The method comes from a wrapper that a conversion makes, and the wrapper is no value class. */
export function mayConvertWithEffect(selection: Expr & { kind: "Select" }, types: Semantics): boolean {
  const { qualifier, name } = selection;
  const method = types.symbolOf(selection);
  if (method === undefined || qualifier.kind === "Super" || method.is(Flag.Extension)) return false;
  if (types.membersOf(types.typeOf(qualifier), name.value, "term", selection)?.some(({ sym }) => sym === method))
    return false;
  const wrapper = classOf(types.memberOf(selection)?.prefix ?? UNKNOWN);
  return wrapper === null || !derivesFrom(wrapper, types.std.cls("scala.AnyVal"));
}

/** Whether it is a literal or a stable path, which gives the same value each time. */
export function isConstant(expr: Expr, types: Semantics): boolean {
  if (expr.kind === "Literal" || expr.kind === "This" || expr.kind === "Super") return true;
  if (expr.kind !== "Ident" && (expr.kind !== "Select" || !isConstant(expr.qualifier, types))) return false;
  const sym = types.symbolOf(expr);
  return sym !== undefined && isStable(sym) && sym.info.kind !== "byName";
}
