import type { FileContext } from "../../core/engine";
import {
  Flag,
  NOTHING,
  NULL,
  WILD,
  classOf,
  dealias,
  hasUnknown,
  mapParts,
  somePart,
  widen,
  type Sym,
  type Type,
} from "../../core/semantics";
import { branchesOf, type Expr, type Node } from "../../core/syntax";

export interface Need {
  readonly type: Type;
  readonly subject: string;
  /** Why the type cannot simply be written. */
  readonly obstacle?: string;
}

/** Why a definition with no written type must have one, if it must. */
export function needOf(sym: Sym, rhs: Expr, context: FileContext): Need | null {
  const { types } = context;
  const inferred = sym.kind === "value" ? sym.info : widen(types.typeOf(rhs));
  const type = withoutUnusedMembers(inferred, context);
  if (sym.is(Flag.Implicit) && (sym.kind === "method" || sym.owner?.isTemplate)) {
    const obstacle = wouldChooseItself(sym, type, rhs, context)
      ? "with a type, the implicit would be its own argument"
      : undefined;
    return {
      type: types.overriddenBy(sym).length > 0 && hasUnknown(type) ? types.expectedTypeOf(rhs) : type,
      subject: "an implicit",
      obstacle,
    };
  }
  if (types.overriddenBy(sym).length > 0)
    return narrowsOverride(sym, type, rhs, context) ? { type, subject: "an override" } : null;
  if (somePart(type, isStructural) && createsClass(rhs)) return { type, subject: "an anonymous class" };
  return joinsDifferently(sym, type, rhs, context) ? { type, subject: "mixed branches" } : null;
}

function wouldChooseItself(sym: Sym, type: Type, rhs: Expr, { types, source }: FileContext): boolean {
  if (sym.kind === "method" && sym.shape.kind !== "unknown") return false;
  return types
    .implicitUsesIn(source)
    .some(
      ({ kind, node, wanted }) =>
        kind === "argument" && rhs.start <= node.start && node.end <= rhs.end && types.conforms(type, wanted) === true,
    );
}

function narrowsOverride(sym: Sym, type: Type, rhs: Expr, context: FileContext): boolean {
  const { types, options } = context;
  const inherited = types.expectedTypeOf(rhs);
  if (type === NOTHING || type === NULL || type.kind === "constant" || inherited === WILD || hasUnknown(type))
    return false;
  if (types.conforms(inherited, type) !== false || types.conforms(type, inherited) !== true) return false;
  if (options.keepApi && !sym.isLocal) return true;
  const { certain, possible } = types.usages.of(sym);
  return (possible.length > 0 && !sym.isLocal) || certain.some((use) => !acceptsInherited(use, inherited, context));
}

/** Whether a use would mean the same if it had only the inherited type. */
function acceptsInherited(use: Node, inherited: Type, { types }: FileContext): boolean {
  let call = use;
  while ((call.parent?.kind === "Apply" || call.parent?.kind === "TypeApply") && call.parent.fun === call)
    call = call.parent;
  const { parent } = call;
  if (parent?.kind === "DefDef" || parent?.kind === "ValDef") {
    return parent.type !== null && types.conforms(inherited, types.expectedTypeOf(call)) === true;
  }
  return use.kind === "ImportSelector" && classOf(inherited) === null;
}

/** A refinement with a term, which Scala 3 never infers. */
function isStructural(type: Type): boolean {
  return type.kind === "refined" && type.members.some(({ sym }) => !sym.isType);
}

function createsClass(rhs: Expr): boolean {
  return branchesOf(rhs).some((branch) => branch.kind === "New" && branch.template.body !== null);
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
  // Scala 3 still adapts an `Int` literal to its neighbours.
  if (types.std.numericRank(type) > 0)
    return differing.some((each) => each.kind !== "constant" || classOf(each)?.name !== "Int");
  const view = dealias(type);
  const isTop = view.kind === "any" || ["scala.AnyVal", "java.lang.Object"].includes(classOf(view)?.fullName ?? "");
  return sym.is(Flag.Mutable) && isTop && differing.length > 1;
}
