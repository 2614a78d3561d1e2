import { defineRule, type FileContext } from "../../core/engine";
import {
  indentationAt,
  insertAfter,
  onSameLine,
  type Patch,
  Precedence,
  precedenceOfNode,
  remove,
  removeWithSpace,
  replace,
  type Span,
  span,
  startsLine,
} from "../../core/print";
import type { Expr, For, If, SourceFile, While } from "../../core/syntax";

export const controlSyntax = defineRule({
  name: "control-syntax",
  summary: "Write `if .. then`, `while .. do` and `for .. do`.",
  description:
    "Scala 3's control syntax needs no brackets. A condition of several lines keeps its parentheses, since line " +
    "breaks mean nothing inside them.",
  presets: [],
  minTarget: "3.0",
  looks: "always",
  phase: "cleanup",
  examples: [
    { before: "def sign(n: Int) = if (n < 0) -1 else 1", after: "def sign(n: Int) = if n < 0 then -1 else 1" },
    { before: "def drain() = while (more) step()", after: "def drain() = while more do step()" },
    { before: "def show() = for (x <- xs) println(x)", after: "def show() = for x <- xs do println(x)" },
  ],
  visit: {
    If: (node, context) => checkCondition(node, node.thenBranch, "then", context),
    While: (node, context) => checkCondition(node, node.body, "do", context),
    For: checkFor,
  },
});

function checkCondition(node: If | While, body: Expr, keyword: string, { source, report }: FileContext): void {
  const { condition } = node;
  if (condition.kind !== "Parens" || source.tokens.after(condition.end)?.text === keyword) return;
  if (wouldSwallowNext(source, condition, body)) return;
  const canBare =
    onSameLine(source.text, condition.start, condition.end) && precedenceOfNode(condition.expr) > Precedence.Postfix;
  const closing = span(condition.end - 1, condition.end);
  const brackets = canBare ? dropBrackets(source, span(condition.start, condition.start + 1), closing) : [];
  report.change(condition, `write \`${keyword}\``, [brackets, keywordAfter(source, closing, keyword)]);
}

function checkFor(loop: For, { source, report }: FileContext): void {
  const { text, tokens } = source;
  const { enumerators } = loop;
  const open = tokens.before(enumerators[0].start);
  const close = tokens.after(enumerators[enumerators.length - 1].end);
  if (open === null || close === null || !["()", "{}"].includes(open.text + close.text)) return;
  const next = tokens.after(close.end)?.text;
  if (next !== "yield" && next !== "do" && wouldSwallowNext(source, close, loop.body)) return;
  const keyword = next === "yield" || next === "do" ? [] : keywordAfter(source, close, "do");

  if (onSameLine(text, loop.start, close.end)) {
    report.change(open, "drop the brackets", [dropBrackets(source, open, close), keyword]);
  } else if (open.text === "{" && isIndentedList(source, loop, close)) {
    const closing = next === "yield" || next === "do" ? removeWithSpace(source, close) : replace(close, "do");
    report.change(open, "drop the braces", [removeWithSpace(source, open), closing]);
  }
}

/** Whether the enumerators start lines at one depth, right of a closing brace that is under the `for`'s own line. */
function isIndentedList({ text, tokens }: SourceFile, loop: For, close: Span): boolean {
  const [first] = loop.enumerators;
  const [outer, inner] = [indentationAt(text, loop.start), indentationAt(text, first.start)];
  const isInParentheses =
    loop.parent?.kind === "Parens" || (loop.parent?.kind === "Arguments" && !startsLine(text, loop.start));
  const staysInside = tokens
    .in(span(first.start, close.start))
    .every(({ start }) => !startsLine(text, start) || indentationAt(text, start).startsWith(inner));
  const closesItsLine = startsLine(text, close.start) && indentationAt(text, close.start) === outer;
  return (
    startsLine(text, first.start) && inner.length > outer.length && staysInside && closesItsLine && !isInParentheses
  );
}

function dropBrackets({ text, tokens }: SourceFile, open: Span, close: Span): Patch {
  const inside = text.slice(open.end, close.start);
  const keywordEnd = tokens.before(open.start)?.end;
  return [
    replace(span(open.start, close.start - inside.trimStart().length), keywordEnd === open.start ? " " : ""),
    remove(span(open.end + inside.trimEnd().length, close.end)),
  ];
}

function keywordAfter({ text }: SourceFile, close: Span, keyword: string): Patch {
  return insertAfter(close, /\s/.test(text[close.end]) ? ` ${keyword}` : ` ${keyword} `);
}

/** After `then` or `do`, a deeper line always opens a block, which would take in all that is as deep. */
function wouldSwallowNext({ text, tokens }: SourceFile, header: Span, body: Expr): boolean {
  const next = tokens.after(body.end);
  if (
    next === null ||
    onSameLine(text, header.end, body.start) ||
    [")", "}", "else", "case", ","].includes(next.text)
  ) {
    return false;
  }
  const depth = indentationAt(text, body.start).length;
  return depth > indentationAt(text, header.start).length && indentationAt(text, next.start).length >= depth;
}
