import type { Expr } from "./nodes";
import { isExpr } from "./tree";

/** The expressions that can give `expr` its value: the ends of its blocks and the arms of its conditionals. */
export function branchesOf(expr: Expr): Expr[] {
  const branches: Expr[] = [];
  const pending = [expr];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const arms = armsOf(next);
    if (arms === null) branches.push(next);
    else pending.push(...arms.reverse());
  }
  return branches;
}

function armsOf(expr: Expr): Expr[] | null {
  switch (expr.kind) {
    case "Parens":
      return [expr.expr];
    case "Block": {
      const last = expr.statements.at(-1);
      return last !== undefined && isExpr(last) ? [last] : null;
    }
    case "If":
      return expr.elseBranch && [expr.thenBranch, expr.elseBranch];
    case "Match":
      return expr.cases.cases.map(({ body }) => body);
    case "Try":
      return [expr.body, ...(expr.handler?.kind === "Cases" ? expr.handler.cases.map(({ body }) => body) : [])];
    default:
      return null;
  }
}
