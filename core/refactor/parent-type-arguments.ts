import { insertAfter, type Patch } from "../print/patch";
import { dealias, type Semantics, type Type } from "../semantics";
import type { ClassDef } from "../syntax";
import type { Obstacle } from "./obstacle";
import { writeType } from "./written-type";

/**
 * Writes the type arguments that are inferred for an object's parents, as in `extends Default(3)`. Scala 3 needs them
 * for an implicit object and for a given, whose parents are its type. The patch is empty if none is missing.
 */
export function writeParentTypeArguments(object: ClassDef, types: Semantics): Patch | Obstacle {
  const patches: Patch[] = [];
  for (const parent of object.template.parents) {
    const isBare = parent.type.kind === "TypeName" || parent.type.kind === "TypeSelect";
    const cls = isBare ? types.symbolOf(parent.type) : undefined;
    if (cls === undefined || cls.typeParams.length === 0) continue;
    const parents = types.definedBy(object)?.parents ?? [];
    const inferred = [...parents, ...parents.map(dealias)].find((type) => type.kind === "ref" && type.sym === cls);
    const args = inferred?.kind === "ref" ? inferred.args.filter(isTelling) : [];
    const written = args.flatMap((arg) => writeType(types, arg, parent) ?? []);
    if (written.length !== cls.typeParams.length) {
      return {
        reason: "the type arguments of its parent are inferred, and we cannot write them",
        remedy: `write the type arguments of \`${cls.name}\`, then run again`,
      };
    }
    const list = `[${written.map(({ text }) => text).join(", ")}]`;
    patches.push(insertAfter(parent.type, list), ...written.map(({ imports }) => imports));
  }
  return patches;
}

/** The compiler would have widened these, so they show that our inference stopped short. */
function isTelling({ kind }: Type): boolean {
  return kind !== "constant" && kind !== "singleton";
}
