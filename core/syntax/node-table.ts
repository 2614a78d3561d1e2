import type { Node } from "./nodes";

const PAGE_BITS = 9;
const PAGE_SIZE = 1 << PAGE_BITS;
const SET_PAGE_BITS = 15;
const SET_PAGE_SIZE = 1 << SET_PAGE_BITS;

/** A map from nodes, several times faster than `Map`: neighbours in a tree have neighbouring ids. */
export class NodeTable<Value> {
  private readonly pages: ((Value | undefined)[] | undefined)[] = [];

  get({ id }: Node): Value | undefined {
    const index = id >> PAGE_BITS;
    return index < this.pages.length ? this.pages[index]?.[id & (PAGE_SIZE - 1)] : undefined;
  }

  set({ id }: Node, value: Value | undefined): void {
    const index = id >> PAGE_BITS;
    while (this.pages.length <= index) this.pages.push(undefined);
    const page = (this.pages[index] ??= new Array<Value | undefined>(PAGE_SIZE).fill(undefined));
    page[id & (PAGE_SIZE - 1)] = value;
  }

  has(node: Node): boolean {
    return this.get(node) !== undefined;
  }
}

/** Like `NodeTable`, in a byte for each node. */
export class NodeSet {
  private readonly pages = new Map<number, Uint8Array>();

  has({ id }: Node): boolean {
    return this.pages.get(id >> SET_PAGE_BITS)?.[id & (SET_PAGE_SIZE - 1)] === 1;
  }

  add({ id }: Node): void {
    let page = this.pages.get(id >> SET_PAGE_BITS);
    if (page === undefined) this.pages.set(id >> SET_PAGE_BITS, (page = new Uint8Array(SET_PAGE_SIZE)));
    page[id & (SET_PAGE_SIZE - 1)] = 1;
  }
}
