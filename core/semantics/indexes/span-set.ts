import type { Span } from "../../syntax";
import { countAtMost } from "../../syntax/lines";

/** A span of a file's old text, and the span of its new text that stands for it. */
export interface Shift {
  readonly before: Span;
  readonly after: Span;
}

/** A span is kept as one number, with its length below this. Longer ones are left out. */
const LENGTHS = 2 ** 23;

/** Spans of a text that can follow its edits. */
export class SpanSet {
  private constructor(private readonly keys: Float64Array) {}

  static of(spans: readonly Span[]): SpanSet {
    return new SpanSet(new Float64Array(spans.map(keyOf).filter((key) => key >= 0)).sort());
  }

  has(span: Span): boolean {
    const { keys } = this;
    const key = keyOf(span);
    return keys[countAtMost(keys.length, (index) => keys[index], key) - 1] === key;
  }

  /** Those that no shift touches, at their new places. The shifts are in the order of the text. */
  after(shifts: readonly Shift[]): SpanSet {
    const moved: number[] = [];
    let next = 0;
    let distance = 0;
    for (const key of this.keys) {
      const start = Math.floor(key / LENGTHS);
      for (; next < shifts.length && shifts[next].before.end < start; next++) {
        distance = shifts[next].after.end - shifts[next].before.end;
      }
      const end = start + (key - start * LENGTHS);
      if (next === shifts.length || end < shifts[next].before.start) moved.push(key + distance * LENGTHS);
    }
    return new SpanSet(new Float64Array(moved));
  }
}

function keyOf({ start, end }: Span): number {
  return end - start < LENGTHS ? start * LENGTHS + end - start : -1;
}
