import { isRightAssociative } from "./names";
import type { Expr, Infix, Node } from "./nodes";

/** Whether arguments or type arguments follow a node. */
export function isCallee(node: Node): boolean {
  const { parent } = node;
  return (parent?.kind === "Apply" || parent?.kind === "TypeApply") && parent.fun === node;
}

/** Whether a node is the `x` of `f(x = 1)`. That is a parameter's name, unless Scala 2.12 takes it for an assignment. */
export function standsAsArgumentName(node: Node): boolean {
  const { parent } = node;
  return (
    parent?.kind === "Assign" && parent.target === node && node.kind === "Ident" && parent.parent?.kind === "Arguments"
  );
}

/** The arguments that an operator gets. */
export function operandsOf({ left, operator, right }: Infix): readonly Expr[] {
  if (isRightAssociative(operator.value)) return [left];
  if (right.kind === "Tuple") return right.elements;
  if (right.kind === "Literal" && right.form === "unit") return [];
  return right.kind === "Parens" && (right.expr.kind === "Splat" || right.expr.kind === "Assign")
    ? [right.expr]
    : [right];
}
