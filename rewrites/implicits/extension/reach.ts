/** Where the methods of a wrapper will be visible, and which other extension methods they will meet there. */
import {
  Flag,
  classMembers,
  classesOf,
  derivesFrom,
  finalResult,
  thisTypeOf,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { ancestors, type Node } from "../../../core/syntax";
import type { Offer } from "./precedence";
import { Names, type Site } from "./sites";
import type { Wrapper } from "./wrapper";

/** An extension method that exists, or that this pass makes of a wrapper's method. */
export interface Rival {
  readonly method: Sym;
  /** What takes the receiver: the method itself, or the wrapper's conversion. */
  readonly taker: Sym;
  readonly wrapper: Wrapper | null;
}

export class Reach {
  readonly names: Names;
  private readonly accepted = new Map<string, Rival[]>();
  private readonly heirs = new Map<Sym, readonly Sym[]>();
  private readonly homes = new Map<Node, Node>();

  constructor(
    private readonly types: Semantics,
    readonly wrappers: readonly Wrapper[],
  ) {
    this.names = new Names(types);
    for (const { node, home } of wrappers) if (node !== home) this.homes.set(node, home);
  }

  accept(wrapper: Wrapper): void {
    for (const { sym } of wrapper.methods) {
      this.accepted.set(sym.name, [...this.planned(sym.name), { method: sym, taker: wrapper.conversion, wrapper }]);
    }
  }

  planned(name: string): readonly Rival[] {
    return this.accepted.get(name) ?? [];
  }

  /** The scopes that offer the conversion at a node, and where the node may move to. They will offer the methods. */
  offersOf({ conversion }: Wrapper, node: Node): Offer[] {
    return this.offersAt(conversion.name, node).filter(({ member }) => member.sym === conversion);
  }

  /** The other extension methods of this name that are visible at a node, once for each scope that offers them. */
  rivalsAt(name: string, node: Node): (Offer & Rival)[] {
    const existing = this.offersAt(name, node)
      .filter(({ member }) => member.sym.is(Flag.Extension))
      .map((offer) => ({ ...offer, ...existingRival(offer.member.sym) }));
    const planned = this.planned(name)
      .filter(({ wrapper }) => this.isAccessible(wrapper as Wrapper, name, node))
      .flatMap((rival) => this.offersOf(rival.wrapper as Wrapper, node).map((offer) => ({ ...offer, ...rival })));
    return [...existing, ...planned];
  }

  /** A private helper is seen only in the class that gets it, and in the companion. */
  isAccessible({ holder, methods }: Wrapper, name: string, node: Node): boolean {
    const isShared = methods.some(({ sym }) => sym.name === name && !(sym.is(Flag.Private) && sym.within === null));
    if (isShared || holder === null || holder.isPackageObject) return true;
    const inside = [holder, this.types.companionOf(holder)];
    return this.placesOf(node).some((at) =>
      this.types.scopeAt(at).enclosingClasses.some((cls) => inside.includes(cls)),
    );
  }

  isInImplicitScope({ holder }: Wrapper, { type }: Site): boolean {
    return holder !== null && this.types.enrichments.holdersFor(type).some((cls) => derivesFrom(cls, holder));
  }

  /** An implicit value offers its extension methods, which it did not do for its conversions. */
  isOfferedByInstance({ holder }: Wrapper, { node, type }: Site): boolean {
    if (holder === null || (holder.kind === "object" && !holder.is(Flag.Implicit | Flag.Given))) return false;
    const { types } = this;
    const inCompanions = types.enrichments.holdersFor(type).flatMap((cls) => types.implicitsOf(thisTypeOf(cls)));
    return [...types.implicitsAt(node), ...inCompanions].some(({ member: { sym } }) =>
      (sym.kind === "object" ? [sym] : classesOf(finalResult(sym.info))).some((cls) => derivesFrom(cls, holder)),
    );
  }

  /** The conversions and extension methods that add a name in the companions of a receiver. */
  takersInImplicitScope({ name, type }: Site): Sym[] {
    const { enrichments } = this.types;
    return enrichments
      .holdersFor(type)
      .flatMap((cls) => [
        ...enrichments.addersIn(name, cls),
        ...classMembers(cls, name).filter((sym) => sym.is(Flag.Extension)),
      ]);
  }

  /** A class, and the classes and objects of the project that inherit its members. */
  heirsOf(holder: Sym): readonly Sym[] {
    let heirs = this.heirs.get(holder);
    if (heirs === undefined) {
      heirs = holder.kind === "class" ? [holder, ...this.types.usages.subclasses(holder)] : [holder];
      this.heirs.set(holder, heirs);
    }
    return heirs;
  }

  /** Whether this is a wrapper class that may move to its conversion. */
  mayMove({ node }: Sym): boolean {
    return node !== null && this.homes.has(node);
  }

  private placesOf(node: Node): Node[] {
    return [node, ...[...ancestors(node)].flatMap((each) => this.homes.get(each) ?? [])];
  }

  private offersAt(name: string, node: Node): Offer[] {
    return this.placesOf(node)
      .flatMap((at) => this.types.enrichments.layersOf(name, at))
      .flatMap(({ members, scope }) => (members ?? []).map((member) => ({ scope, member })));
  }
}

export function existingRival(method: Sym): Rival {
  return { method, taker: method, wrapper: null };
}
