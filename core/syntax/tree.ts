import { CHILD_VISITORS } from "./generated/children";
import { DEFINITION_KINDS, EXPR_KINDS, PATTERN_KINDS, TYPE_NODE_KINDS } from "./generated/kinds";
import type {
  CompilationUnit,
  NodeKind,
  NodeOfKind,
  Definition,
  Expr,
  Modifier,
  ModifierKeyword,
  Modifiers,
  Node,
  Pattern,
  TypeNode,
} from "./nodes";

type ChildVisitor = (node: Node, visit: (child: Node) => void) => void;

/** Visits the direct children in source order. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const visitor = CHILD_VISITORS[node.kind] as ChildVisitor | null;
  if (visitor !== null) visitor(node, visit);
}

export function children(node: Node): Node[] {
  const found: Node[] = [];
  forEachChild(node, (child) => found.push(child));
  return found;
}

/**
 * Visits `root` and all below it, parents first, in source order. If `visit` returns false, the node's children are
 * skipped.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  if (root.kind !== "CompilationUnit") return walkTree(root, visit);
  const nodes = nodesOf(root);
  for (let i = 0; i < nodes.length;) {
    const node = nodes[i++];
    if (visit(node) === false) i += descendantCount(node);
  }
}

const listings = new WeakMap<Node, readonly Node[]>();

/** The nodes of a file, parents first. Dozens of rules walk each file, and a list is much faster than a tree. */
export function nodesOf(unit: CompilationUnit): readonly Node[] {
  let nodes = listings.get(unit);
  if (nodes === undefined) {
    const all: Node[] = [];
    walkTree(unit, (node) => void all.push(node));
    listings.set(unit, (nodes = all));
  }
  return nodes;
}

const listingsByKind = new WeakMap<Node, ReadonlyMap<NodeKind, readonly Node[]>>();

/** The nodes of a file that are of one kind, in source order. */
export function nodesOfKind<Kind extends NodeKind>(unit: CompilationUnit, kind: Kind): readonly NodeOfKind<Kind>[] {
  let byKind = listingsByKind.get(unit);
  if (byKind === undefined) {
    const groups = new Map<NodeKind, Node[]>();
    for (const node of nodesOf(unit)) {
      const group = groups.get(node.kind);
      if (group === undefined) groups.set(node.kind, [node]);
      else group.push(node);
    }
    listingsByKind.set(unit, (byKind = groups));
  }
  return (byKind.get(kind) ?? []) as readonly NodeOfKind<Kind>[];
}

function descendantCount(node: Node): number {
  let count = -1;
  walkTree(node, () => void count++);
  return count;
}

/** It keeps its own stack, since a chain of operators or of `else if` makes a tree of any depth. */
function walkTree(root: Node, visit: (node: Node) => boolean | void): void {
  const pending: Node[] = [root];
  const push = (child: Node): void => void pending.push(child);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (visit(node) === false) continue;
    let low = pending.length;
    forEachChild(node, push);
    for (let high = pending.length - 1; low < high; low++, high--) {
      const first = pending[low];
      pending[low] = pending[high];
      pending[high] = first;
    }
  }
}

/** From the parent up to the compilation unit. */
export function* ancestors(node: Node): Generator<Node, void> {
  for (let ancestor = node.parent; ancestor !== null; ancestor = ancestor.parent) yield ancestor;
}

export function findModifier(node: { readonly modifiers: Modifiers }, keyword: ModifierKeyword): Modifier | null {
  for (const modifier of node.modifiers)
    if (modifier.kind === "Modifier" && modifier.keyword === keyword) return modifier;
  return null;
}

export function hasModifier(node: Node, keyword: ModifierKeyword): boolean {
  return "modifiers" in node && findModifier(node, keyword) !== null;
}

// These go by kind alone: an `Ident` is both an expression and a pattern, wherever it stands.

export function isExpr(node: Node): node is Expr {
  return EXPR_KINDS.has(node.kind);
}

export function isPattern(node: Node): node is Pattern {
  return PATTERN_KINDS.has(node.kind);
}

export function isTypeNode(node: Node): node is TypeNode {
  return TYPE_NODE_KINDS.has(node.kind);
}

export function isDefinition(node: Node): node is Definition {
  return DEFINITION_KINDS.has(node.kind);
}
