/** Where the methods of a wrapper will be visible, and which other extension methods they will meet there. */
import { Flag, derivesFrom, type Scope, type Semantics, type Sym, type Type } from "../../core/semantics";
import type { Node } from "../../core/syntax";
import { Names } from "./sites";
import { isWithin, type Wrapper } from "./wrapper";

/** An extension method that exists, or that this pass makes of a wrapper's method. */
export interface Rival {
  readonly method: Sym;
  /** What takes the receiver: the method itself, or the wrapper's conversion. */
  readonly taker: Sym;
  readonly wrapper: Wrapper | null;
}

export class Reach {
  readonly names: Names;
  private readonly accepted: Wrapper[] = [];
  private readonly heirs = new Map<Sym, readonly Sym[]>();

  constructor(
    private readonly types: Semantics,
    private readonly wrappers: readonly Wrapper[],
  ) {
    this.names = new Names(types);
  }

  accept(wrapper: Wrapper): void {
    this.accepted.push(wrapper);
  }

  /** The scopes that offer the conversion at a node, and where the node may move to. They will offer the methods. */
  scopesOf({ conversion }: Wrapper, node: Node): Scope[] {
    const layers = this.placesOf(node).flatMap((at) => this.types.enrichments.layersOf(conversion.name, at));
    return layers.filter(({ members }) => members?.some(({ sym }) => sym === conversion)).map(({ scope }) => scope);
  }

  isInImplicitScope({ holder }: Wrapper, receiver: Type): boolean {
    return holder !== null && this.types.enrichments.holdersFor(receiver).some((cls) => derivesFrom(cls, holder));
  }

  /** The other extension methods of this name that are visible at a node, each with a scope that offers it. */
  rivalsAt(name: string, node: Node): { rival: Rival; scope: Scope }[] {
    const existing = this.placesOf(node)
      .flatMap((at) => this.types.enrichments.layersOf(name, at))
      .flatMap(({ members, scope }) =>
        (members ?? [])
          .filter(({ sym }) => sym.is(Flag.Extension))
          .map(({ sym }) => ({ rival: existingRival(sym), scope })),
      );
    const planned = this.planned(name).flatMap((rival) =>
      this.scopesOf(rival.wrapper as Wrapper, node).map((scope) => ({ rival, scope })),
    );
    return [...existing, ...planned];
  }

  planned(name: string): Rival[] {
    return this.accepted.flatMap((wrapper) =>
      wrapper.methods
        .filter(({ sym }) => sym.name === name)
        .map(({ sym }) => ({ method: sym, taker: wrapper.conversion, wrapper })),
    );
  }

  /** A class, and the classes and objects of the project that inherit its members. */
  heirsOf(holder: Sym): readonly Sym[] {
    let heirs = this.heirs.get(holder);
    if (heirs === undefined) {
      this.heirs.set(
        holder,
        (heirs = holder.kind === "class" ? [holder, ...this.types.usages.subclasses(holder)] : [holder]),
      );
    }
    return heirs;
  }

  private placesOf(node: Node): Node[] {
    const moving = this.wrappers.filter(
      (each) =>
        each.factory !== null &&
        each.node.start <= node.start &&
        node.end <= each.node.end &&
        isWithin(node, each.node),
    );
    return [node, ...moving.map(({ home }) => home)];
  }
}

export function existingRival(method: Sym): Rival {
  return { method, taker: method, wrapper: null };
}
