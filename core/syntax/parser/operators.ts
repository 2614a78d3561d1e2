import { isRightAssociative } from "../names";

/** An operand and the operator after it, which wait for their right side. */
export interface Pending<Operand, Operator> {
  readonly left: Operand;
  readonly operator: Operator;
  readonly precedence: number;
  readonly outer: Pending<Operand, Operator> | null;
}

/** Whether the waiting operator takes the operand before the operator `next` can. */
export function bindsFirst(waitingPrecedence: number, next: string, nextPrecedence: number): boolean {
  return waitingPrecedence > nextPrecedence || (waitingPrecedence === nextPrecedence && !isRightAssociative(next));
}

/** A chain of infix types or patterns. Expressions have more to look out for, and their own loop. */
export interface InfixGrammar<Context, Operand, Operator extends { readonly name: string }> {
  /** Takes the operator at hand, if there is one. */
  operator(context: Context): Operator | null;
  operand(context: Context): Operand;
  precedence(context: Context, operator: string): number;
  combine(left: Operand, operator: Operator, right: Operand): Operand;
}

/** Nests a chain of any length without recursion. */
export function infixChain<Context, Operand, Operator extends { readonly name: string }>(
  context: Context,
  first: Operand,
  grammar: InfixGrammar<Context, Operand, Operator>,
): Operand {
  let pending: Pending<Operand, Operator> | null = null;
  let right = first;
  for (let operator = grammar.operator(context); operator !== null; operator = grammar.operator(context)) {
    const precedence = grammar.precedence(context, operator.name);
    for (; pending !== null && bindsFirst(pending.precedence, operator.name, precedence); pending = pending.outer) {
      right = grammar.combine(pending.left, pending.operator, right);
    }
    pending = { left: right, operator, precedence, outer: pending };
    right = grammar.operand(context);
  }
  for (; pending !== null; pending = pending.outer) right = grammar.combine(pending.left, pending.operator, right);
  return right;
}
