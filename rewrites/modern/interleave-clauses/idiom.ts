import type { FileContext } from "../../../core/engine";
import { classOf, nameOf, type Sym } from "../../../core/semantics";
import type { Arguments, ClassDef, DefDef, Expr, Node } from "../../../core/syntax";

/** A method that does nothing but make a helper class, whose only member is a generic `apply`. */
export interface Idiom {
  readonly method: DefDef;
  readonly methodSym: Sym;
  /** The expression that makes the helper, and its argument lists. */
  readonly creation: Expr;
  readonly argLists: readonly Arguments[];
  readonly helper: ClassDef;
  readonly helperSym: Sym;
  readonly apply: DefDef;
  readonly applySym: Sym;
}

export const BY_HAND = "merge them by hand";

export function idiomAt(method: DefDef, { types, file }: FileContext): Idiom | null {
  if (method.rhs === null || method.clauses[0]?.kind !== "TypeParamClause") return null;
  const creation = unwrapped(method.rhs);
  const call = creation && constructorCall(creation);
  if (!creation || !call) return null;
  const helperSym = classOf(types.typeOf(creation));
  const helper = helperSym?.node;
  if (!helperSym || helperSym.file !== file || helper?.kind !== "ClassDef" || helper.keyword !== "class") return null;
  if (creation.kind !== "New" && call.name !== helperSym.name) return null;
  const [apply, ...others] = helper.template.body?.statements ?? [];
  if (apply?.kind !== "DefDef" || apply.name.value !== "apply" || others.some(({ kind }) => kind !== "EndMarker"))
    return null;
  if (apply.clauses[0]?.kind !== "TypeParamClause" || apply.rhs === null) return null;
  // A class with a parent of its own is there to be an instance of it.
  if (helper.template.parents.some(({ type }) => !MARKERS.has(classOf(types.typeOf(type))?.fullName ?? "")))
    return null;
  const [methodSym, applySym] = [types.definedBy(method), types.definedBy(apply)];
  if (methodSym === undefined || applySym === undefined) return null;
  return { method, methodSym, creation, argLists: call.argLists, helper, helperSym, apply, applySym };
}

const MARKERS = new Set(["scala.AnyVal", "java.lang.Object", "java.io.Serializable"]);

function unwrapped(body: Node): Expr | null {
  if (body.kind === "Block") return body.statements.length === 1 ? unwrapped(body.statements[0]) : null;
  return body.kind === "New" || body.kind === "Apply" ? body : null;
}

function constructorCall(expr: Expr): { name: string | null; argLists: readonly Arguments[] } | null {
  if (expr.kind === "New") {
    const { parents, body } = expr.template;
    return parents.length === 1 && body === null ? { name: null, argLists: parents[0].argLists } : null;
  }
  if (expr.kind === "TypeApply") return constructorCall(expr.fun);
  if (expr.kind !== "Apply") return { name: nameOf(expr), argLists: [] };
  const inner = constructorCall(expr.fun);
  return inner && { name: inner.name, argLists: [...inner.argLists, expr.args] };
}
