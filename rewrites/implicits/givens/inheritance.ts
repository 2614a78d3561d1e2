import {
  Flag,
  baseClassesOf,
  derivesFrom,
  hasGaps,
  matchIn,
  thisTypeOf,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { placeOf } from "../../../core/syntax";
import { Obstacle } from "./migration";

/** A concrete given is final and lazy, and an abstract one is a method. Both limit what it may override. */
export class Inheritance {
  private readonly subclasses = new Map<Sym, readonly Sym[]>();

  constructor(private readonly types: Semantics) {}

  /** The abstract values that must become givens with this member, or what keeps it from becoming one. */
  requirementsOf(sym: Sym): readonly Sym[] | Obstacle {
    const { owner } = sym;
    if (!owner?.isTemplate || sym.kind === "object") return [];
    const isAbstract = sym.is(Flag.Abstract);
    const { above, below } = this.relativesOf(sym, owner);
    const overrider = isAbstract ? undefined : (below.at(0)?.node ?? this.types.usages.overriding(sym).possible.at(0));
    if (overrider !== undefined)
      return new Obstacle("it may be overridden, and a given is final", `see ${placeOf(overrider)}`);
    if (!isAbstract && below.length > 0) return new Obstacle("it may be overridden, and a given is final");
    if (sym.kind === "value" && !sym.is(Flag.Lazy) && hasGaps(thisTypeOf(owner)))
      return new Obstacle("it may implement a `val` of a parent that is unknown", "pass --classpath");
    const values = above.filter((other) => other.kind !== "method" && !other.is(Flag.Lazy));
    return values.every((other) => other.is(Flag.Abstract) && other.is(Flag.Implicit)) ? values : OVERRIDES_VALUE;
  }

  /** The members that it overrides and that override it, in its class and in each class that inherits it. */
  private relativesOf(sym: Sym, owner: Sym): { above: Sym[]; below: Sym[] } {
    const above = new Set(this.types.overriddenBy(sym));
    const below = new Set<Sym>();
    if (sym.is(Flag.Private) && sym.within === null) return { above: [], below: [] };
    if (!this.subclasses.has(owner)) this.subclasses.set(owner, this.types.usages.subclasses(owner));
    for (const cls of this.subclasses.get(owner) ?? []) {
      const bases = baseClassesOf(cls);
      for (const [index, base] of bases.entries()) {
        for (const other of base.declarations.get(sym.name, false)) {
          if (base === owner || above.has(other) || !matchIn(cls, sym, other)) continue;
          if (other.is(Flag.Private) && other.within === null) continue;
          const isNearer = index < bases.indexOf(owner) && !other.is(Flag.Abstract);
          (isNearer || derivesFrom(base, owner) ? below : above).add(other);
        }
      }
    }
    return { above: [...above], below: [...below] };
  }
}

export const OVERRIDES_VALUE = new Obstacle("it overrides a `val` that stays one, and a given cannot");
