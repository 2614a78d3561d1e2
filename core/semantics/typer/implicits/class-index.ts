import { cached } from "../../../util/memo";
import type { Sym } from "../../model/symbols";
import type { Type } from "../../model/types";
import { baseClassesOf, dealias, hasGaps } from "../../model/views";

/** A type can conform to these, or be widened to them, without naming them as a parent. */
const SPECIAL =
  /^(scala\.(Matchable|AnyVal|Singleton|\*:|\w*(Tuple|Function)\w*|Product|Equals|Byte|Short|Char|Int|Long|Float|Double)|java\.lang\.Object|java\.io\.Serializable)$/;

/** The class of a type that conforms, and is conformed to, only by inheritance. */
export function plainClassOf(type: Type | undefined): Sym | null {
  const view = type && dealias(type);
  return view?.kind === "ref" && view.sym.kind === "class" && !SPECIAL.test(view.sym.fullName) && !hasGaps(view)
    ? view.sym
    : null;
}

/** Many implicits by some key of each, so that a search need not try them all. Those with no key always count. */
export class KeyedImplicits<Key> {
  private readonly positions = new Map<Key, number[]>();
  private readonly unkeyed: number[] = [];

  constructor(
    private readonly all: readonly Sym[],
    keysOf: (sym: Sym) => readonly Key[] | null,
  ) {
    for (const [position, sym] of all.entries()) {
      const keys = keysOf(sym);
      if (keys === null) this.unkeyed.push(position);
      for (const key of keys ?? []) cached(this.positions, key, () => []).push(position);
    }
  }

  /** In their first order. */
  with(keys: readonly Key[]): Sym[] {
    const found = new Set([...this.unkeyed, ...keys.flatMap((key) => this.positions.get(key) ?? [])]);
    return [...found].sort((a, b) => a - b).map((position) => this.all[position]);
  }
}

/** The keys of an implicit that has a class in a place of some variance, and the keys to look up for a wanted class. */
export function classKeys(variance: number): Record<"offered" | "wanted", (cls: Sym) => readonly Sym[]> {
  const itself = (cls: Sym): Sym[] => [cls];
  return { offered: variance > 0 ? baseClassesOf : itself, wanted: variance < 0 ? baseClassesOf : itself };
}
