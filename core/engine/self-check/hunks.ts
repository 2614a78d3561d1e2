import type { Span } from "../../print/code";
import type { RewrittenFile, TextEdit } from "../run";

/** A stretch of the original text, and what the whole run made of it. */
export interface Hunk {
  readonly before: Span;
  readonly after: Span;
  /** The ids of the changes that edited it. */
  readonly changes: readonly string[];
}

export type Side = "before" | "after";

/** In the order of the text. Edits that touch each other form one hunk. */
export function hunksOf({ passes }: RewrittenFile): Hunk[] {
  return passes.reduce(withPass, []);
}

function withPass(hunks: readonly Hunk[], edits: readonly TextEdit[]): Hunk[] {
  // Both kinds of span are in the text between the earlier passes and this one.
  const parts = [
    ...hunks.map(({ before, after, changes }) => {
      return { ...after, changes, grewEarlier: lengthOf(after) - lengthOf(before), growsNow: 0 };
    }),
    ...edits.map((edit) => ({ ...edit, grewEarlier: 0, growsNow: edit.text.length - lengthOf(edit) })),
  ].sort((a, b) => a.start - b.start);

  const merged: Hunk[] = [];
  let [grewEarlier, growsNow, end] = [0, 0, -1];
  for (const part of parts) {
    const joined = part.start <= end ? merged.pop() : undefined;
    const beforeStart = joined?.before.start ?? part.start - grewEarlier;
    const afterStart = joined?.after.start ?? part.start + growsNow;
    end = Math.max(end, part.end);
    grewEarlier += part.grewEarlier;
    growsNow += part.growsNow;
    merged.push({
      before: { start: beforeStart, end: end - grewEarlier },
      after: { start: afterStart, end: end + growsNow },
      changes: [...new Set([...(joined?.changes ?? []), ...part.changes])],
    });
  }
  return merged;
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}

/** The index of the first hunk that ends at an offset or after it. */
function firstReaching(hunks: readonly Hunk[], side: Side, offset: number): number {
  let [low, high] = [0, hunks.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (hunks[middle][side].end < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The hunks that overlap a span or border on it. */
export function hunksTouching(hunks: readonly Hunk[], side: Side, { start, end }: Span): Hunk[] {
  const first = firstReaching(hunks, side, start);
  let last = first;
  while (last < hunks.length && hunks[last][side].start <= end) last++;
  return hunks.slice(first, last);
}

/** Where a character of the new text was in the original; undefined if the run wrote it. */
export function keptOffset(hunks: readonly Hunk[], offset: number): number | undefined {
  const next = firstReaching(hunks, "after", offset + 1);
  if (next < hunks.length && hunks[next].after.start <= offset) return undefined;
  return next === 0 ? offset : offset - hunks[next - 1].after.end + hunks[next - 1].before.end;
}
