/** How to pour elements into the collection that a `CanBuildFrom` built. */
import type { Patch } from "../../../core/print";
import type { Obstacle } from "../../../core/refactor";
import { classOf, derivesFrom, type Sym } from "../../../core/semantics";
import type { Node } from "../../../core/syntax";
import { COMPAT_REMEDY, NEEDS_213, type Port } from "./port";
import { isStandard, writeClass } from "./standard";

export interface Conversion {
  /** Such as `.toList` or `.to(TreeMap)`. */
  readonly selection: string;
  readonly imports: Patch;
}

/** For `Seq` and wider types, 2.12 found the builder of `Predef`, which makes a `Vector`. */
const SELECTIONS: readonly (readonly [RegExp, string])[] = [
  [/^scala\.collection\.(immutable\.)?(Gen)?(Vector|Seq|IndexedSeq|Iterable|Traversable(Once)?)$/, ".toVector"],
  [/^scala\.collection\.(immutable\.)?(List|LinearSeq)$/, ".toList"],
  [/^scala\.collection\.(immutable\.)?(Gen)?Set$/, ".toSet"],
  [/^scala\.collection\.(immutable\.)?(Gen)?Map$/, ".toMap"],
  [/^scala\.collection\.mutable\.(Buffer|Seq|Iterable|Traversable)$/, ".toBuffer"],
  [/^scala\.collection\.immutable\.Stream$/, ".toStream"],
  [/^scala\.Array$/, ".toArray"],
  [/^java\.lang\.String$/, ".mkString"],
];

const NO_FACTORY: Obstacle = {
  reason: "cannot tell how Scala 2.13 builds this collection",
  remedy: "write `.to(factory)` with the `Factory` of the result",
};

/** `target` is a class as 2.12 has it. */
export function conversionTo(target: Sym | null, at: Node, { types, keeps212 }: Port): Conversion | Obstacle {
  const selection = SELECTIONS.find(([name]) => name.test(target?.fullName ?? ""))?.[1];
  if (selection !== undefined) return { selection, imports: [] };
  if (!isStandard(target) || target.kind !== "class") return NO_FACTORY;
  const companion = classOf(types.std.object(target.fullName));
  const isFactory = companion?.declarations.all.some(({ name }) => name === "toFactory") || hasFactory(companion);
  if (!isFactory) return NO_FACTORY;
  if (keeps212) return { reason: NEEDS_213, remedy: COMPAT_REMEDY };
  const { text, imports } = writeClass(types, target.fullName, at);
  return { selection: `.to(${text})`, imports };

  function hasFactory(object: Sym | null): boolean {
    const factories = ["Iterable", "Map", "SortedMap", "EvidenceIterable", "SpecificIterable"];
    return (
      object !== null && factories.some((kind) => derivesFrom(object, types.std.cls(`scala.collection.${kind}Factory`)))
    );
  }
}
