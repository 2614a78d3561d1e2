import { isExpr, type Expr, type Node } from "../../../syntax";
import type { ImplicitUse } from "./witness";

const CALLS = new Set(["Ident", "Select", "Apply", "TypeApply", "Infix"]);

/** The implicit arguments that each expression gets, in order. */
export function implicitArgumentsByNode(uses: readonly ImplicitUse[]): Map<Node, ImplicitUse[]> {
  const lists = new Map<Node, ImplicitUse[]>();
  for (const use of uses) if (use.kind === "argument") lists.set(use.node, [...(lists.get(use.node) ?? []), use]);
  return lists;
}

/** Whether a node's implicit arguments are one list, which could be written after it. */
export function canPassByHand(node: Node, uses: readonly ImplicitUse[]): node is Expr {
  const isOneList =
    uses.every(({ method }) => method === uses[0].method) &&
    new Set(uses.map(({ param }) => param)).size === uses.length;
  const place = node.parent?.kind;
  return isOneList && isExpr(node) && CALLS.has(node.kind) && place !== "Eta" && place !== "Generator";
}
