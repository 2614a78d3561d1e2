/** A stretch of a file's text, by offsets in UTF-16 units. Every node and token is one. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Whether the first span lies inside the second. */
export function isWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Both count from 1. Columns count UTF-16 units, as editors' protocols do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** How many of the first `count` values, which are in ascending order, are at most `limit`. */
export function countAtMost(count: number, valueAt: (index: number) => number, limit: number): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueAt(middle) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Maps offsets to lines and back. The lines are found on first use. */
export class Lines {
  private cachedStarts: number[] | null = null;

  constructor(private readonly text: string) {}

  private get starts(): readonly number[] {
    if (this.cachedStarts) return this.cachedStarts;
    const starts = [0];
    for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) starts.push(end + 1);
    return (this.cachedStarts = starts);
  }

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    const { starts } = this;
    return countAtMost(starts.length, (index) => starts[index], offset);
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }

  offsetOf({ line, column }: Position): number {
    return this.startOf(line) + column - 1;
  }

  /** The end of the text for a line after the last. */
  startOf(line: number): number {
    return line > this.count ? this.text.length : this.starts[line - 1];
  }

  /** The offset of the line's break, or of the end of the text. */
  endOf(line: number): number {
    if (line >= this.count) return this.text.length;
    const lineFeed = this.starts[line] - 1;
    return this.text[lineFeed - 1] === "\r" ? lineFeed - 1 : lineFeed;
  }

  /** Without its line break. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  /** The spaces and tabs that begin the line on which `offset` lies. */
  indentationAt(offset: number): string {
    const start = this.startOf(this.lineOf(offset));
    let end = start;
    while (this.text[end] === " " || this.text[end] === "\t") end++;
    return this.text.slice(start, end);
  }
}

const FRAME_WIDTH = 160;

/** The line on which the span starts, after `context` lines before it, with carets under the span. */
export function codeFrame(file: { readonly lines: Lines }, span: Span, context: number = 1): string {
  const { lines } = file;
  const { line, column } = lines.positionOf(span.start);
  const gutter = String(line).length;
  const skipped = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  // Control characters could drive the terminal that shows the frame.
  const visible = (number: number): string =>
    lines
      .textOf(number)
      .slice(skipped, skipped + FRAME_WIDTH)
      .replace(/(?!\t)\p{Cc}/gu, "\ufffd");
  const rows: string[] = [];
  for (let number = Math.max(1, line - context); number <= line; number++) {
    rows.push(`${String(number).padStart(gutter)} | ${visible(number)}`.trimEnd());
  }
  const lead = visible(line).slice(0, column - 1 - skipped);
  const carets = Math.max(1, Math.min(span.end - span.start, visible(line).length - lead.length));
  rows.push(`${" ".repeat(gutter)} | ${lead.replace(/[^\t]/gu, " ")}${"^".repeat(carets)}`);
  return rows.join("\n");
}
