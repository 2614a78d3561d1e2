import { pushChildren } from "./generated/children";
import { DEFINITION_KINDS, EXPR_KINDS, PATTERN_KINDS, TYPE_NODE_KINDS } from "./generated/kinds";
import type { Definition, Expr, Modifier, ModifierKeyword, Modifiers, Node, Pattern, TypeNode } from "./nodes";

/** The direct children, in source order. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  pushChildren(node, found);
  return found.reverse();
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const child of children(node)) visit(child);
}

/**
 * Visits `root` and all below it, parents first, in source order. If `visit` returns false, the node's children are
 * skipped. For some kinds of node in a whole file, `nodesOfKind` is much faster.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  // A stack of our own, since a chain of operators or of `else if` makes a tree of any depth.
  const pending: Node[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (visit(node) !== false) pushChildren(node, pending);
  }
}

/** From the parent up to the compilation unit. */
export function* ancestors(node: Node): Generator<Node, void> {
  for (let ancestor = node.parent; ancestor !== null; ancestor = ancestor.parent) yield ancestor;
}

/** Whether `inner` is `outer` or one of its descendants. Unlike spans, this tells nodes of different files apart. */
export function isPartOf(inner: Node, outer: Node): boolean {
  let node: Node | null = inner;
  while (node !== null && node !== outer) node = node.parent;
  return node !== null;
}

/** The modifier's node, if it is written. */
export function findModifier(node: { readonly modifiers: Modifiers }, keyword: ModifierKeyword): Modifier | null {
  for (const modifier of node.modifiers)
    if (modifier.kind === "Modifier" && modifier.keyword === keyword) return modifier;
  return null;
}

/** Whether the modifier is written on a definition or parameter. */
export function hasModifier(node: Node, keyword: ModifierKeyword): boolean {
  return "modifiers" in node && findModifier(node, keyword) !== null;
}

/** By kind alone: an `Ident` is both an expression and a pattern, wherever it stands. */
export function isExpr(node: Node): node is Expr {
  return EXPR_KINDS.has(node.kind);
}

/** By kind alone, like `isExpr`. */
export function isPattern(node: Node): node is Pattern {
  return PATTERN_KINDS.has(node.kind);
}

/** By kind alone, like `isExpr`. */
export function isTypeNode(node: Node): node is TypeNode {
  return TYPE_NODE_KINDS.has(node.kind);
}

/** Whether it defines a value, method, type, class, enum case or given. */
export function isDefinition(node: Node): node is Definition {
  return DEFINITION_KINDS.has(node.kind);
}
