import type { FileContext } from "../../../core/engine";
import {
  Flag,
  NOTHING,
  NULL,
  classOf,
  dealias,
  goesAgainstVariance,
  hasAnyForConstructor,
  hasUnknown,
  junction,
  mapParts,
  somePart,
  widen,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { branchesOf, walk, type Expr, type Node } from "../../../core/syntax";
import { isInferredBySearch, overloadsImplicit, wouldChooseItself } from "./implicits";
import { narrowsOverride } from "./overrides";

export interface Need {
  readonly type: Type;
  readonly subject: string;
  /** Why the type cannot simply be written. */
  readonly obstacle?: string;
}

/** Why a definition with no written type must have one, if it must. */
export function needOf(sym: Sym, rhs: Expr, context: FileContext): Need | null {
  const { types } = context;
  const isOverride = types.overriddenBy(sym).length > 0;
  const wasUnchecked = sym.is(Flag.Protected) && sym.is(Flag.Local);
  const isSuspect = sym.is(Flag.Implicit | Flag.Mutable) || isOverride || wasUnchecked || createsClass(rhs);
  const overloads = overloadsImplicit(sym);
  if (!isSuspect && !overloads) return null;
  const inferred = sym.kind === "value" ? sym.info : widen(types.typeOf(rhs));
  const type = withoutUnusedMembers(withPlainJoins(inferred), context);
  if (overloads) return { type, subject: "an overload of an implicit" };
  if (sym.is(Flag.Implicit) && (sym.kind === "method" || sym.owner?.isTemplate || isInferredBySearch(rhs, context))) {
    const obstacle = wouldChooseItself(sym, type, rhs, context)
      ? "with a type, the implicit would be its own argument"
      : undefined;
    return {
      type: isOverride && hasUnknown(type) ? types.expectedTypeOf(rhs) : type,
      subject: "an implicit",
      obstacle,
    };
  }
  if (isOverride) return narrowsOverride(sym, type, rhs, context) ? { type, subject: "an override" } : null;
  // `unchecked-variance` needs a written type to mark.
  if (wasUnchecked && goesAgainstVariance(type, sym.is(Flag.Mutable) ? 0 : 1))
    return { type, subject: "a `protected[this]` member" };
  if (somePart(type, isStructural) && createsClass(rhs)) return { type, subject: "an anonymous class" };
  return joinsDifferently(sym, type, rhs, context) ? { type, subject: "mixed branches" } : null;
}

/** A refinement with a term, which Scala 3 never infers. */
function isStructural(type: Type): boolean {
  return type.kind === "refined" && type.members.some(({ sym }) => !sym.isType);
}

function createsClass(rhs: Expr): boolean {
  let found = false;
  walk(rhs, (node) => !(found ||= node.kind === "New" && node.template.body !== null));
  return found;
}

/** The join of two collections has parts that only serve the library, and one of them cannot be written in Scala 3. */
function withPlainJoins(type: Type): Type {
  if (type.kind !== "and") return mapParts(type, withPlainJoins);
  const isInternal = (part: Type): boolean =>
    hasAnyForConstructor(part) || classOf(part)?.fullName === "scala.collection.generic.DefaultSerializable";
  const parts = type.parts.filter((part) => !isInternal(part));
  return parts.length === 0 ? type : junction("and", parts.map(withPlainJoins));
}

/** An anonymous class's type, with only the added members that are used from outside it. */
function withoutUnusedMembers(type: Type, context: FileContext): Type {
  if (type.kind !== "refined") return mapParts(type, (part) => withoutUnusedMembers(part, context));
  const members = type.members.filter(({ sym }) => !sym.owner?.isTemplate || sym.isType || isUsedOutside(sym, context));
  return members.length === 0 ? type.base : { ...type, members };
}

function isUsedOutside(sym: Sym, { types, fileOf }: FileContext): boolean {
  const body = sym.node?.parent;
  const isOutside = (use: Node): boolean =>
    !body || fileOf(use) !== sym.file || use.start < body.start || use.end > body.end;
  return types.usages.of(sym).certain.some(isOutside);
}

function joinsDifferently(sym: Sym, type: Type, rhs: Expr, { types }: FileContext): boolean {
  const branches = branchesOf(rhs);
  if (branches.length < 2 || hasUnknown(type)) return false;
  const differing = branches
    .map((branch) => types.typeOf(branch))
    .filter((each) => each !== NOTHING && each !== NULL && classOf(each) !== classOf(type));
  const view = dealias(type);
  const isTop = view.kind === "any" || ["scala.AnyVal", "java.lang.Object"].includes(classOf(view)?.fullName ?? "");
  return sym.is(Flag.Mutable) && isTop && differing.length > 1;
}
