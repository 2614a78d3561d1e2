/** Methods that take no arguments, and whether they are declared and called with `()`. */
import { overriddenBy } from "./members";
import type { Sym } from "./symbols";
import { NONE, clausesOf, methodType, polyType, type Type } from "./types";

/** Declared as `def f()`, with no other list. */
export function hasOnlyEmptyList(sym: Sym): boolean {
  if (sym.kind !== "method") return false;
  const clauses = clausesOf(sym.shape);
  return clauses.length === 1 && clauses[0].params.length === 0;
}

/** A Java method always has `()`, so Scala lets it and its overrides be written with `()` or without. */
export function isRootedInJava(sym: Sym): boolean {
  const isJava = (each: Sym): boolean => each.language === "java" || each.owner?.fullName === "scala.Any";
  return isJava(sym) || overriddenBy(sym).some(isJava);
}

const inheritors = new WeakMap<Sym, boolean>();

/** A `def f` that overrides `def f()` gets that list: always in Scala 2, and in Scala 3 from a Java method. */
export function inheritsEmptyList(sym: Sym): boolean {
  if (sym.node?.kind !== "DefDef" || sym.node.clauses.some(({ kind }) => kind === "ParamClause")) return false;
  let inherits = inheritors.get(sym);
  if (inherits === undefined) {
    inherits = overriddenBy(sym).some(hasOnlyEmptyList) && (sym.language === "scala2" || isRootedInJava(sym));
    inheritors.set(sym, inherits);
  }
  return inherits;
}

export function withEmptyList(type: Type): Type {
  return type.kind === "poly"
    ? polyType(type.params, type.bounds, withEmptyList(type.result))
    : methodType("plain", NONE, NONE, type);
}
