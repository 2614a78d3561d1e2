import {
  type Code,
  indentationAt,
  insertAfter,
  lineEndingAt,
  type Patch,
  span,
  startsLine,
  verbatim,
  withComments,
} from "../../../core/print";
import type { Enumerator, SourceFile } from "../../../core/syntax";

/** Adds a step to a `for` after another: on a line of its own if that one has its own. */
export function addEnumerator(previous: Enumerator, code: Code, { text, tokens }: SourceFile): Patch {
  const enumerators = previous.parent?.kind === "For" ? previous.parent.enumerators : [previous];
  const isInParentheses = tokens.before(enumerators[0].start)?.text === "(";
  if (isInParentheses || !startsLine(text, previous.start)) return insertAfter(previous, ["; ", code]);
  const newline = verbatim(lineEndingAt(text, previous.start) + indentationAt(text, previous.start));
  return insertAfter(span(previous.start, withComments(previous, previous).end), [newline, code]);
}
