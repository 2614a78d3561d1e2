import type { FileContext } from "../../../core/engine";
import {
  NOTHING,
  NULL,
  WILD,
  classOf,
  hasUnknown,
  identical,
  infoOf,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { wholeCallOf, ancestors, branchesOf, type Expr, type Node, type Select } from "../../../core/syntax";

/** Whether some code relies on an override's inferred type, where Scala 3 would give it the inherited one. */
export function narrowsOverride(sym: Sym, type: Type, rhs: Expr, context: FileContext): boolean {
  const { types, options } = context;
  const inherited = types.expectedTypeOf(rhs);
  if (type === NOTHING || type === NULL || type.kind === "constant" || inherited === WILD || hasUnknown(type))
    return false;
  if (types.conforms(inherited, type) !== false || types.conforms(type, inherited) !== true) return false;
  // Any call may be one of an `apply`. To write its type is always safe, and spares typing them all.
  if (!sym.isLocal && (options.keepApi || sym.name === "apply")) return true;
  const { certain, possible } = types.usages.of(sym);
  return (possible.length > 0 && !sym.isLocal) || certain.some((use) => !acceptsInherited(use, inherited, context));
}

/** Whether a use would mean the same if it had only the inherited type. */
function acceptsInherited(use: Node, inherited: Type, context: FileContext): boolean {
  const { types } = context;
  if (use.kind === "ImportSelector") return classOf(inherited) === null;
  const call = wholeCallOf(use);
  const { parent } = call;
  if (parent?.kind === "Select") return selectsAlike(parent, inherited, context);
  if (parent?.kind === "Body" || (parent?.kind === "Block" && parent.statements.at(-1) !== call)) return true;
  const expected = types.expectedTypeOf(call);
  return expected !== WILD && !givesInferredType(call) && types.conforms(inherited, expected) === true;
}

function selectsAlike(select: Select, inherited: Type, { types }: FileContext): boolean {
  const narrow = types.memberOf(select);
  const wide = types.membersOf(inherited, select.name.value, "term", select);
  if (narrow === undefined || wide?.length !== 1 || types.alternativesOf(select) !== undefined) return false;
  return identical(infoOf(narrow), infoOf(wide[0]));
}

function givesInferredType(value: Node): boolean {
  for (const outer of ancestors(value)) {
    if (outer.kind !== "DefDef" && outer.kind !== "ValDef") continue;
    return outer.type === null && outer.rhs !== null && branchesOf(outer.rhs).some((branch) => branch === value);
  }
  return false;
}
