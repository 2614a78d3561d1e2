import type { Span } from "../../syntax";

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Before the line's `\r\n` or `\n`. */
export function lineEnd(text: string, offset: number): number {
  return offset + text.slice(offset).search(/\r?\n|$/);
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset)))?.[0] ?? "";
}

export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === "";
}

/** Indents every line but the first. */
export function indented(text: string, indent: string): string {
  return text.replace(/\n(?=[^\r\n])/g, `\n${indent}`);
}

/** The lines of a span. A blank line goes with them where two would meet, or where one would end the file or a block. */
export function wholeLines(text: string, span: Span): Span {
  const start = lineStart(text, span.start);
  const end = Math.min(text.length, text.indexOf("\n", span.end) + 1 || Infinity);
  const blankAbove = /\n([ \t]*\r?\n)$/.exec(text.slice(0, start))?.[1].length ?? 0;
  const isLast = /^([ \t]*\r?\n|$|\s*[)}])/.test(text.slice(end));
  return { start: isLast ? start - blankAbove : start, end };
}
