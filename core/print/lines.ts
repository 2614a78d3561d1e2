/** The start of the line that holds `offset`. */
export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The end of the line that holds `offset`, before its line ending. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  if (end < 0) return text.length;
  return end > offset && text[end - 1] === "\r" ? end - 1 : end;
}

/** The first offset from `offset` on that is neither a space nor a tab. */
export function skipSpaces(text: string, offset: number): number {
  while (text[offset] === " " || text[offset] === "\t") offset++;
  return offset;
}

/** The start of the spaces and tabs that end at `offset`. */
export function skipSpacesBack(text: string, offset: number): number {
  while (text[offset - 1] === " " || text[offset - 1] === "\t") offset--;
  return offset;
}

/** The white space that begins the line that holds `offset`. */
export function indentationAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skipSpaces(text, start));
}

export function startsLine(text: string, offset: number): boolean {
  const start = skipSpacesBack(text, offset);
  return start === 0 || text[start - 1] === "\n";
}

export function onSameLine(text: string, from: number, to: number): boolean {
  const end = text.indexOf("\n", from);
  return end < 0 || end >= to;
}

/** The ending of the line that holds `offset`, or of the one before if that is the last. */
export function lineEndingAt(text: string, offset: number): string {
  const next = text.indexOf("\n", offset);
  return text[(next < 0 ? text.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
}

const SAMPLE_LENGTH = 20_000;

/** The most frequent step by which the text indents after an opening line. */
export function indentUnit(text: string): string {
  const counts = new Map<string, number>();
  for (const [, , step] of text.slice(0, SAMPLE_LENGTH).matchAll(/^([ \t]*)\S.*[{=:]\r?\n(?=\1(\t| +)[^\s*])/gm)) {
    counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "  ";
}
