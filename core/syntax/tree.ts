import { CHILD_VISITORS } from "./generated/children";
import { DEFINITION_KINDS, EXPR_KINDS, PATTERN_KINDS, TYPE_NODE_KINDS } from "./generated/kinds";
import type { Definition, Expr, Modifier, ModifierKeyword, Modifiers, Node, Pattern, TypeNode } from "./nodes";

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
 * skipped. It keeps its own stack, since a chain of operators or of `else if` makes a tree of any depth.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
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
