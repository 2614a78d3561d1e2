import {
  type Expr,
  type Infix,
  isAssignmentOperator,
  isRightAssociative,
  type Node,
  type SourceFile,
  walk,
} from "../syntax";
import type { Span } from "./code";
import { onSameLine, skipSpacesBack } from "./lines";
import { insertAfter, insertBefore, type Patch, remove, replace, span, wrap } from "./patch";
import { Precedence, precedenceOfNode } from "./precedence";

/** Whether `node` holds a `_` whose lambda begins outside it. Parentheses round `node` would cut that lambda short. */
export function hasFreePlaceholder(node: Node): boolean {
  let found = false;
  walk(node, (inner) => {
    found ||= inner.kind === "Placeholder" && inner.parent?.kind !== "ValDef";
    return !found && inner.kind !== "PlaceholderLambda";
  });
  return found;
}

/** Lets a `.` follow `expr`. Null if that needs parentheses and they would capture a placeholder. */
export function asReceiver(expr: Expr): Patch | null {
  const isNegative = expr.kind === "Literal" && expr.text.startsWith("-");
  if (precedenceOfNode(expr) === Precedence.Simple && !isNegative) return [];
  return hasFreePlaceholder(expr) ? null : wrap(expr, "(", ")");
}

/** Turns `receiver name` into `receiver.name`, keeping a line break between them. Null as for `asReceiver`. */
export function selectFrom(source: SourceFile, receiver: Expr, name: Span): Patch | null {
  const parentheses = asReceiver(receiver);
  if (parentheses === null) return null;
  const { text } = source;
  const gap = onSameLine(text, receiver.end, name.start)
    ? remove(span(skipSpacesBack(text, name.start), name.start))
    : [];
  return [parentheses, gap, insertBefore(name, ".")];
}

/**
 * Turns `a op b` into `a.op(b)`. Null where that could mean something else: for an operator that takes its operands
 * the other way round or may assign, and where new parentheses would capture a placeholder.
 */
export function dottedCall(source: SourceFile, infix: Infix): Patch | null {
  const { left, operator, right } = infix;
  if (isRightAssociative(operator.value) || isAssignmentOperator(operator.value)) return null;
  const selection = selectFrom(source, left, operator);
  const isList =
    right.kind === "Parens" || right.kind === "Tuple" || (right.kind === "Literal" && right.form === "unit");
  const isBraces = right.kind === "Block" || right.kind === "Cases";
  if (selection === null || (!isList && right.kind !== "Placeholder" && hasFreePlaceholder(right))) return null;
  const head = source.tokens.before(right.start) ?? operator;
  const gap = span(head.end, right.start);
  const isPlainGap = source.tokens.commentsIn(gap).length === 0;
  if (isBraces || isList) {
    if (!isPlainGap && !onSameLine(source.text, gap.start, gap.end)) return null;
    return [selection, isPlainGap ? replace(gap, isBraces ? " " : "") : []];
  }
  const opening =
    isPlainGap && onSameLine(source.text, gap.start, gap.end) ? replace(gap, "(") : insertAfter(head, "(");
  // It sticks to the whole operation, so that it comes after anything that closes the operand.
  return [selection, opening, insertAfter(span(operator.start, infix.end), ")")];
}
