import { Flag } from "../../classpath/declarations";
import { CONSTRUCTOR, type Sym } from "../model/symbols";
import { clausesOf, type Type } from "../model/types";
import { baseClassesOf, classOf } from "../model/views";
import type { Semantics } from "../semantics";

/** A number, a boolean or a string. It has no identity to speak of, and printing it runs no code of the project. */
export function isPlainData(type: Type, { std }: Semantics): boolean {
  const name = classOf(type)?.fullName;
  return std.numericRank(type) > 0 || name === "java.lang.String" || name === "scala.Boolean";
}

/** Whether hashing a value runs no code of the project: it is plain data, an object, or a case class of such. */
export function hasPlainHash(type: Type, types: Semantics, seen = new Set<Sym>()): boolean {
  const cls = classOf(type);
  if (cls === null || cls.file === null) return isPlainData(type, types);
  const isPlain = (each: Sym): boolean => {
    if (seen.has(each)) return true;
    seen.add(each);
    const hasOwnHash = baseClassesOf(each).some(
      ({ file, declarations }) => file !== null && (declarations.has("hashCode") || declarations.has("equals")),
    );
    if (hasOwnHash) return false;
    if (each.kind === "object") return true;
    if (!each.is(Flag.Case)) return each.is(Flag.Sealed) && types.usages.subclasses(each).every(isPlain);
    const [fields] = clausesOf(each.declarations.get(CONSTRUCTOR, false)[0].info);
    return fields.params.every(
      (field, i) => !field.is(Flag.Mutable) && hasPlainHash(fields.paramTypes[i], types, seen),
    );
  };
  return isPlain(cls);
}
