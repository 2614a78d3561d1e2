import { type Node, sourceOf } from "../syntax";
import type { Span } from "./code";
import { lineEnd, lineStart, onSameLine, skipSpaces, skipSpacesBack, startsLine } from "./lines";
import { type Patch, remove, span } from "./patch";
import { startOfComments } from "./statements";

export function endMarkerOf(node: Node): (Node & { kind: "EndMarker" }) | null {
  const siblings: readonly Node[] = node.parent !== null && "statements" in node.parent ? node.parent.statements : [];
  const next = siblings[siblings.indexOf(node) + 1];
  return next?.kind === "EndMarker" ? next : null;
}

export function withEndMarker(node: Node): Span {
  return span(node.start, (endMarkerOf(node) ?? node).end);
}

/** With the comments on top of a statement, and one at the end of its last line. */
export function withComments(extent: Span, node: Node): Span {
  const source = sourceOf(node);
  const { text, tokens } = source;
  const start = startsLine(text, extent.start) ? skipSpaces(text, startOfComments(source, node)) : extent.start;
  const trailing = tokens.commentsIn(span(extent.end, tokens.after(extent.end)?.start ?? text.length));
  return span(start, trailing.findLast((comment) => onSameLine(text, extent.end, comment.start))?.end ?? extent.end);
}

/** Takes its lines along, and one of the blank lines round it. */
export function removeStatement(extent: Span, node: Node): Patch {
  const { text } = sourceOf(node);
  const end = skipSpaces(text, extent.end + (text[extent.end] === ";" ? 1 : 0));
  if (!startsLine(text, extent.start) || end < lineEnd(text, end)) {
    return remove(span(end < lineEnd(text, end) ? extent.start : skipSpacesBack(text, extent.start), end));
  }
  const start = lineStart(text, extent.start);
  const blankAbove = /\n([ \t]*\r?\n)$/.exec(text.slice(Math.max(0, start - 200), start))?.[1] ?? "";
  const next = text.indexOf("\n", end) + 1 || text.length;
  const isSpacedBelow = /^[ \t]*(\r?\n|}|$)/.test(text.slice(next, next + 200));
  return remove(span(isSpacedBelow ? start - blankAbove.length : start, next));
}
