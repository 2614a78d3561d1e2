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
import { insertAfter, remove, replace, span, wrap, type Patch } from "./patch";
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
  return parentheses === null ? null : [parentheses, dotBefore(source, receiver, name)];
}

function dotBefore({ text }: SourceFile, receiver: Expr, name: Span): Patch {
  const start = onSameLine(text, receiver.end, name.start) ? skipSpacesBack(text, name.start) : name.start;
  return replace(span(start, name.start), ".");
}

export interface DottedCallOptions {
  /** The left operand is becoming a dotted call too. */
  readonly isLeftSimple?: boolean;
  /** A tuple or `()` on the right is the one argument, not the list of them. */
  readonly isOneArgument?: boolean;
}

/**
 * Turns `a op b` into `a.op(b)`. Null where that could mean something else: for an operator that takes its operands
 * the other way round or may assign, and where new parentheses would capture a placeholder.
 */
export function dottedCall(source: SourceFile, infix: Infix, options: DottedCallOptions = {}): Patch | null {
  const { left, operator, right } = infix;
  if (isRightAssociative(operator.value) || isAssignmentOperator(operator.value)) return null;
  const selection = options.isLeftSimple ? dotBefore(source, left, operator) : selectFrom(source, left, operator);
  const isTuple = right.kind === "Tuple" || (right.kind === "Literal" && right.form === "unit");
  const isList = right.kind === "Parens" || (isTuple && !options.isOneArgument);
  if (selection === null || (!isList && right.kind !== "Placeholder" && hasFreePlaceholder(right))) return null;

  const head = source.tokens.before(right.start) ?? operator;
  const gap = span(head.end, right.start);
  const isBlank = source.tokens.commentsIn(gap).length === 0;
  const isShort = onSameLine(source.text, gap.start, gap.end);
  const isBraces = right.kind === "Block" || right.kind === "Cases";
  if ((isList || isBraces) && (isBlank || isShort))
    return [selection, isBlank ? replace(gap, isBraces ? " " : "") : []];
  if (isList) return null;
  // The parenthesis sticks to more than the operand, so that it comes after anything that closes the operand.
  const closing = insertAfter(span(operator.start, infix.end), ")");
  return [selection, isBlank && isShort ? replace(gap, "(") : insertAfter(head, "("), closing];
}

/** For an operation that is becoming a dotted call: removes the parentheses that only made it an operand. */
export function dropOperandParentheses({ text, tokens }: SourceFile, call: Expr): Patch {
  const parens = call.parent;
  if (parens?.kind !== "Parens" || hasFreePlaceholder(call)) return [];
  const outer = parens.parent;
  // A sign would become part of a number that the call starts with.
  const isSigned = outer?.kind === "Prefix" && tokens.at(call.start)?.kind !== "literal";
  const isOperand = isSigned || outer?.kind === "Select" || (outer?.kind === "Infix" && outer.left === parens);
  // Outside parentheses, a line break could end the statement. A loose operand is getting a pair of its own.
  const isEnclosed = call.kind === "Postfix" && precedenceOfNode(call.operand) < Precedence.Simple;
  const keepsLines = isEnclosed || onSameLine(text, parens.start, parens.end);
  if (!isOperand || !keepsLines || parens.start + 1 !== call.start || call.end + 1 !== parens.end) return [];
  return [remove(span(parens.start, call.start)), remove(span(call.end, parens.end))];
}
