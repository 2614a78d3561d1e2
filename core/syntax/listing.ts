import { pushChildren } from "./generated/children";
import { KIND_CODES } from "./generated/kinds";
import type { CompilationUnit, Node, NodeKind, NodeOfKind } from "./nodes";
import { grown } from "./scanner/words";

/** The nodes of a file, parents first. A search of `codes` finds those of a kind without touching the others. */
interface Listing {
  readonly nodes: readonly Node[];
  readonly codes: Uint8Array;
}

export const NODE_KINDS = Object.keys(KIND_CODES) as readonly NodeKind[];

const KIND_COUNT = NODE_KINDS.length;

const listings = new WeakMap<Node, Listing>();

/** One buffer serves file after file. */
let scratchCodes = new Uint8Array(1 << 16);

function listingOf(unit: CompilationUnit): Listing {
  let listing = listings.get(unit);
  if (listing === undefined) listings.set(unit, (listing = list(unit)));
  return listing;
}

function list(unit: CompilationUnit): Listing {
  const nodes: Node[] = [];
  const pending: Node[] = [unit];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (nodes.length === scratchCodes.length) scratchCodes = grown(scratchCodes, nodes.length * 2);
    scratchCodes[nodes.length] = pushChildren(node, pending);
    nodes.push(node);
  }
  return { nodes, codes: scratchCodes.slice(0, nodes.length) };
}

/** The nodes of a file, parents first, in source order. */
export function nodesOf(unit: CompilationUnit): readonly Node[] {
  return listingOf(unit).nodes;
}

/** A file's nodes of these kinds, parents first, in source order. */
export function nodesOfKind<Kind extends NodeKind>(unit: CompilationUnit, ...kinds: Kind[]): NodeOfKind<Kind>[] {
  const { nodes, codes } = listingOf(unit);
  const isWanted = new Uint8Array(KIND_COUNT);
  for (const kind of kinds) isWanted[KIND_CODES[kind]] = 1;
  const found: Node[] = [];
  for (let i = 0; i < codes.length; i++) if (isWanted[codes[i]] === 1) found.push(nodes[i]);
  return found as NodeOfKind<Kind>[];
}

/** Goes through `nodesOf`, and calls `visit` for each node whose kind has an entry. */
export function dispatchNodes<Entry>(
  unit: CompilationUnit,
  entries: ReadonlyMap<NodeKind, Entry>,
  visit: (node: Node, entry: Entry) => void,
): void {
  const { nodes, codes } = listingOf(unit);
  const byCode = new Array<Entry | undefined>(KIND_COUNT).fill(undefined);
  for (const [kind, entry] of entries) byCode[KIND_CODES[kind]] = entry;
  for (let i = 0; i < codes.length; i++) {
    const entry = byCode[codes[i]];
    if (entry !== undefined) visit(nodes[i], entry);
  }
}

/** A faster `walk` of a whole file. If `visit` returns false, the nodes that start before that one's end are skipped. */
export function scanNodes(unit: CompilationUnit, visit: (node: Node) => boolean): void {
  const { nodes } = listingOf(unit);
  for (let i = 0; i < nodes.length;) {
    const node = nodes[i++];
    if (!visit(node)) while (i < nodes.length && nodes[i].start < node.end) i++;
  }
}
