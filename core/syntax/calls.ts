import { isRightAssociative } from "./names";
import type { Apply, Expr, Infix, Node, TypeApply } from "./nodes";

/** The node with the arguments or type arguments that follow it, if any do. */
export function callOf(callee: Node): Apply | TypeApply | null {
  const { parent } = callee;
  return (parent?.kind === "Apply" || parent?.kind === "TypeApply") && parent.fun === callee ? parent : null;
}

/** Whether arguments or type arguments follow the node. */
export function isCallee(node: Node): boolean {
  return callOf(node) !== null;
}

/** The node with all the lists that follow it. */
export function wholeCallOf(callee: Node): Node {
  let whole = callee;
  for (let call = callOf(whole); call !== null; call = callOf(whole)) whole = call;
  return whole;
}

/** What a call calls: the `f` of `f[T](a)(b)`. Any other expression is its own callee. */
export function calleeOf(call: Expr): Expr {
  let callee = call;
  while (callee.kind === "Apply" || callee.kind === "TypeApply") callee = callee.fun;
  return callee;
}

/** The `f` of `f[T]`, or else the expression itself. */
export function withoutTypeArgs(expr: Expr): Expr {
  return expr.kind === "TypeApply" ? expr.fun : expr;
}

/** The `f[T]` that a name begins, or else the name itself. */
export function withTypeArgs<Callee extends Node>(callee: Callee): Callee | TypeApply {
  const call = callOf(callee);
  return call?.kind === "TypeApply" ? call : callee;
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
