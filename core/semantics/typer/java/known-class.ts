/** Classes as Java's name resolution sees them, be they from sources or from jars. */
import { Flag } from "../../../classpath";
import type { ClassDeclaration, DeclarationSource, TypeSig } from "../../../classpath";
import { rawType } from "../../../classpath/java-model";
import { memberClasses } from "../../../classpath/members";
import { simpleName } from "../../../classpath/names";
import { packageSig, termRef, typeRef } from "../../../classpath/sigs";

export interface KnownClass {
  readonly name: string;
  /** Its package, or the class that declares it. */
  readonly owner: KnownClass | string;
  /** A member of its owner's instances. */
  readonly isInner: boolean;
  readonly arity: number;
  /** Whether code in that package can inherit or import it. */
  isVisibleIn(packageName: string): boolean;
  declaredClass(name: string): KnownClass | null;
  /** Null stands for a parent that cannot be found. */
  parentClasses(): readonly (KnownClass | null)[];
}

/** "unsure" where something that cannot be found or read could supply the name. */
export type Found = KnownClass | "unsure" | null;

export type TopLevelLookup = (packageName: string, name: string) => Found;

export function classRef({ name, owner, isInner }: KnownClass): TypeSig {
  if (typeof owner === "string") return typeRef(packageSig(owner), name);
  const outer = classRef(owner);
  if (isInner) return typeRef(rawType(outer, owner.arity), name);
  return typeRef(outer.kind === "typeRef" ? termRef(outer.prefix, outer.name) : outer, name);
}

/** A class that `owner` declares or inherits, as code in `packageName` sees it. */
export function memberClass(owner: KnownClass, name: string, packageName: string): Found {
  const ancestors = new Map([[JSON.stringify(classRef(owner)), owner]]);
  let missing: Found = null;
  for (const ancestor of ancestors.values()) {
    const declared = ancestor.declaredClass(name);
    if (declared && (ancestor === owner || declared.isVisibleIn(packageName))) return declared;
    if (declared) continue;
    for (const parent of ancestor.parentClasses()) {
      if (parent === null) missing = "unsure";
      else if (!ancestors.has(JSON.stringify(classRef(parent))))
        ancestors.set(JSON.stringify(classRef(parent)), parent);
    }
  }
  return missing;
}

export function compiledClasses(source: DeclarationSource): TopLevelLookup {
  const topLevel: TopLevelLookup = (packageName, name) => {
    const declarations = source.lookup(packageName, name);
    return declarations === "unreadable" ? "unsure" : compiled(declarations, packageName, false);
  };

  const named = (type: TypeSig): KnownClass | null => {
    if (type.kind === "applied") return named(type.constructor);
    if (type.kind === "this") return named(type.of);
    if (type.kind !== "typeRef" && type.kind !== "termRef") return null;
    const { prefix, name } = type;
    const found = prefix.kind === "package" ? topLevel(prefix.name, name) : named(prefix)?.declaredClass(name);
    return found === "unsure" ? null : (found ?? null);
  };

  function compiled(
    pair: readonly ClassDeclaration[],
    owner: KnownClass | string,
    isInner: boolean,
  ): KnownClass | null {
    const instances = pair.find(({ kind }) => kind === "class");
    const statics = pair.find(({ kind }) => kind === "object");
    const main = instances ?? statics;
    if (!main) return null;
    const self: KnownClass = {
      name: main.name,
      owner,
      isInner,
      arity: main.typeParams.length,
      isVisibleIn: (packageName) => !(main.flags & Flag.Private) || main.within === simpleName(packageName),
      declaredClass: (name) =>
        compiled(instances ? memberClasses(instances, name) : [], self, true) ??
        compiled(statics ? memberClasses(statics, name) : [], self, false),
      parentClasses: () => main.parents.map(named),
    };
    return self;
  }

  return topLevel;
}
