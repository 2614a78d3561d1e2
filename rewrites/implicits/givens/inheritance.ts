import type { Obstacle } from "../../../core/refactor";
import {
  Flag,
  baseClassesOf,
  derivesFrom,
  hasGaps,
  isImplicit,
  matchIn,
  thisTypeOf,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { placeOf } from "../../../core/syntax";
import { KEEP_IT } from "../shared/remedies";

export interface Requirements {
  /** The abstract values that must become givens with it. */
  readonly requires: readonly Sym[];
  /** It implements a plain `val`, so it must stay one too. */
  readonly staysValue: boolean;
}

const NONE: Requirements = { requires: [], staysValue: false };

/** A concrete given is final and lazy, and an abstract one is a method. Both limit what it may override. */
export class Inheritance {
  private readonly subclasses = new Map<Sym, readonly Sym[]>();

  constructor(private readonly types: Semantics) {}

  requirementsOf(sym: Sym): Requirements | Obstacle {
    const { owner } = sym;
    if (!owner?.isTemplate || sym.kind === "object") return NONE;
    const isAbstract = sym.is(Flag.Abstract);
    const { above, below } = this.relativesOf(sym, owner);
    const overrider = isAbstract ? undefined : (below.at(0)?.node ?? this.types.usages.overriding(sym).possible.at(0));
    if (overrider !== undefined || (!isAbstract && below.length > 0)) {
      const remedy = overrider ? `keep it as it is while ${placeOf(overrider)} overrides it` : KEEP_IT;
      return { reason: "it may be overridden, and a given is final", remedy };
    }
    if (sym.kind === "value" && !sym.is(Flag.Lazy) && hasGaps(thisTypeOf(owner)))
      return { reason: "it may implement a `val` of a parent that is unknown", remedy: "pass --classpath" };
    const values = above.filter((other) => other.kind !== "method" && !other.is(Flag.Lazy));
    if (values.every((other) => other.is(Flag.Abstract) && other.is(Flag.Implicit)))
      return { requires: values, staysValue: false };
    const isOnlyImplicit = sym.kind === "value" && !isAbstract && above.every((other) => !isImplicit(other));
    return isOnlyImplicit ? { requires: [], staysValue: true } : OVERRIDES_VALUE;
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

export const OVERRIDES_VALUE: Obstacle = {
  reason: "it overrides a `val` that stays one, and a given cannot",
  remedy: KEEP_IT,
};
