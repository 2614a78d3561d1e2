// The members that the compiler made for an enum up to 0.15.
import { replace } from "../../../core/print";
import { baseClassesOf, classOf, Flag, type Semantics, type Sym } from "../../../core/semantics";
import type { Ident, Select } from "../../../core/syntax";
import type { PrereleaseContext } from "./reports";

const TODAY: ReadonlyMap<string, string> = new Map([
  ["enumTag", "ordinal"],
  ["enumValues", "values"],
  ["enumValueNamed", "valueOf"],
  ["enumValue", "fromOrdinal"],
]);

/** Methods that give the same for an array as for the collection that `enumValues` was. */
const SAME_ON_ARRAYS = /^(foreach|size|head|last|mkString|exists|forall|find|count|to(List|Set|Seq|Vector|Array))$/;

export function rewriteEnumMember(node: Ident | Select, context: PrereleaseContext): void {
  const old = node.kind === "Ident" ? node.name : node.name.value;
  const today = TODAY.get(old);
  if (today === undefined || context.releases.from > 15) return;
  const { types, report } = context;
  if (types.symbolOf(node) !== undefined || types.alternativesOf(node) !== undefined) return;
  const owner =
    node.kind === "Select"
      ? classOf(types.typeOf(node.qualifier))
      : types.resolve(today, "term", node)?.members[0].sym.owner;
  if (!owner)
    return report.leave(
      node,
      "cannot tell whether this is a member of an enum",
      "write the receiver's type",
      "unknown",
    );
  if (!isOfEnum(owner, types)) return;
  const { parent } = node;
  const isMap = today === "valueOf" || today === "fromOrdinal";
  if (isMap && (parent?.kind !== "Apply" || parent.fun !== node))
    return report.todo(
      node,
      "an enum no longer has maps of its values",
      `call \`${today}\`, or build a map from \`values\``,
    );
  const code = today === "values" && !takesArray(node) ? "values.toList" : today;
  report.change(node, `write \`${today}\``, replace(node.kind === "Ident" ? node : node.name, code));
}

function isOfEnum(owner: Sym, types: Semantics): boolean {
  const isEnum = (cls: Sym | undefined): boolean =>
    cls?.is(Flag.Enum) === true || cls?.fullName === "scala.reflect.Enum";
  return baseClassesOf(owner).some(isEnum) || isEnum(types.companionOf(owner));
}

function takesArray({ parent }: Ident | Select): boolean {
  if (parent?.kind === "Select") return SAME_ON_ARRAYS.test(parent.name.value);
  return parent?.kind === "Generator" && parent.parent?.kind === "For" && !parent.parent.yields;
}
