import type { Node } from "../../syntax";
import { cached } from "../../util/memo";
import type { Sym } from "../model/symbols";

/** Nodes sorted by what they refer to, so that each of many symbols of one name need not look at them all. */
export class Meanings {
  private readonly positions = new Map<Sym | undefined, number[]>();

  constructor(
    private readonly nodes: readonly Node[],
    resolve: (node: Node) => Sym | undefined,
  ) {
    nodes.forEach((node, position) => cached(this.positions, resolve(node), () => []).push(position));
  }

  /** Those that mean `sym` or were not resolved, in their first order. */
  candidatesFor(sym: Sym): Node[] {
    return [sym, undefined]
      .flatMap((meaning) => this.positions.get(meaning) ?? [])
      .sort((a, b) => a - b)
      .map((position) => this.nodes[position]);
  }
}
