import type { Span } from "../print/code";
import { lineStart, onSameLine, skipSpacesBack, startsLine } from "../print/lines";
import { insertAfter, insertBefore, type Patch, remove, replace, span } from "../print/patch";
import { hasFreePlaceholder, selectFrom } from "../print/selection";
import {
  type Arguments,
  type Infix,
  isAssignmentOperator,
  isExpr,
  isRightAssociative,
  type Node,
  type ParamClause,
  type SourceFile,
  sourceOf,
} from "../syntax";

const USING = "using ";

/** `(implicit ..)` as `(using ..)`. */
export function implicitAsUsing(clause: ParamClause): Patch {
  const source = sourceOf(clause);
  const keyword = source.tokens.find("implicit", clause) ?? clause;
  const shift = "using".length - "implicit".length;
  return [replace(keyword, "using"), realign(source, keyword, clause.params, shift)];
}

/** Passes a list with `using`; null if the way that it is written has no place for the word. */
export function usingArguments(list: Arguments | Infix): Patch | null {
  const source = sourceOf(list);
  if (list.kind === "Infix") return usingOperand(source, list);
  if (list.style === "colon" || list.values.length === 0) return null;
  if (list.style === "parens") return inParentheses(source, list, list.values);
  return inNewParentheses(source, list.values[0]);
}

function inParentheses(source: SourceFile, list: Span, values: readonly Node[]): Patch {
  const open = span(list.start, list.start + 1);
  if (!onSameLine(source.text, open.end, values[0].start)) return insertAfter(open, "using");
  const gap = source.text[open.end] === " " ? "using" : USING;
  return [insertAfter(open, gap), realign(source, open, values, gap.length)];
}

/** For an argument that has no parentheses of its own. Braces round one short expression go. */
function inNewParentheses(source: SourceFile, value: Node): Patch | null {
  const { text, tokens } = source;
  const before = tokens.before(value.start) ?? value;
  const gap = span(before.end, value.start);
  if (tokens.commentsIn(gap).length > 0) return null;
  const only = value.kind === "Block" && value.statements.length === 1 ? value.statements[0] : null;
  const isShort = only !== null && isExpr(only) && only.kind !== "Lambda" && only.kind !== "Assign";
  if (isShort && onSameLine(text, value.start, value.end) && tokens.commentsIn(value).length === 0 && !isBare(only)) {
    return [replace(span(gap.start, only.start), `(${USING}`), replace(span(only.end, value.end), ")")];
  }
  return [replace(gap, `(${USING}`), insertAfter(span(gap.start, value.end), ")")];
}

/** A lone `_` makes a function of what is round it, so its braces count. */
function isBare(node: Node): boolean {
  return node.kind === "Placeholder" || (node.kind === "PlaceholderLambda" && node.body.kind === "Placeholder");
}

function usingOperand(source: SourceFile, { left, operator, right }: Infix): Patch | null {
  if (isRightAssociative(operator.value) || isAssignmentOperator(operator.value)) return null;
  const selection = selectFrom(source, left, operator);
  if (selection === null || (right.kind === "Literal" && right.form === "unit")) return null;
  if (right.kind !== "Parens" && right.kind !== "Tuple") {
    const argument = right.kind !== "Placeholder" && hasFreePlaceholder(right) ? null : inNewParentheses(source, right);
    return argument && [selection, argument];
  }
  if (startsLine(source.text, right.start)) return null;
  const gap = remove(span(skipSpacesBack(source.text, right.start), right.start));
  return [selection, gap, inParentheses(source, right, right.kind === "Tuple" ? right.elements : [right.expr])];
}

/** Keeps items under the first one when that moves sideways. */
function realign({ text }: SourceFile, opener: Span, items: readonly Node[], shift: number): Patch {
  const [first, ...rest] = items;
  const columnOf = ({ start }: Span): number => start - lineStart(text, start);
  if (!onSameLine(text, opener.end, first.start) || items.some(({ start, end }) => !onSameLine(text, start, end)))
    return [];
  return rest
    .filter((item) => startsLine(text, item.start) && columnOf(item) === columnOf(first))
    .filter(({ start }) => text.startsWith(" ".repeat(Math.abs(shift)), start - Math.abs(shift)))
    .map((item) =>
      shift < 0
        ? remove(span(item.start + shift, item.start))
        : insertBefore(span(item.start, item.start), " ".repeat(shift)),
    );
}
