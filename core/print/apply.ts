import type { SourceFile } from "../syntax";
import type { Span } from "./code";
import { isWithinWord, wouldFuse } from "./fusing";
import { endOf, inTextOrder, startOf } from "./order";
import type { Edit } from "./patch";
import { render } from "./render";

/** A span of the old text, and the span of the new text that stands for it. */
export interface Replacement {
  readonly before: Span;
  readonly after: Span;
  /** What `after` holds. */
  readonly text: string;
}

export interface PatchedText {
  readonly text: string;
  readonly replacements: readonly Replacement[];
}

/** Every byte outside the edits is kept, but for a space wherever two tokens would otherwise fuse. */
export function applyEdits(source: SourceFile, edits: readonly Edit[], maxColumn: number): PatchedText {
  const { text } = source;
  const parts: string[] = [];
  const replacements: Replacement[] = [];
  let length = 0;
  let tail = "";

  const append = (part: string, offset: number): string => {
    if (part === "") return part;
    const spaced = wouldFuse(tail, part) && !isWithinWord(text, offset) ? ` ${part}` : part;
    parts.push(spaced);
    length += spaced.length;
    tail = (tail + spaced.slice(-3)).slice(-3);
    return spaced;
  };

  const ordered = inTextOrder(edits, 0, text.length);
  const keptUntil = (index: number): number => (index < ordered.length ? startOf(ordered[index]) : text.length);
  append(text.slice(0, keptUntil(0)), 0);
  for (const [index, edit] of ordered.entries()) {
    const before = { start: startOf(edit), end: endOf(edit) };
    const start = length;
    const code = append(render(edit.code, source, before.start, maxColumn), before.start);
    const kept = text.slice(before.end, keptUntil(index + 1));
    const gap = append(kept, before.end) === kept ? "" : " ";
    replacements.push({ before, after: { start, end: length - kept.length }, text: code + gap });
  }
  return { text: parts.join(""), replacements };
}

/** Where an offset of the new text was in the old. New code counts as the whole span that it replaced. */
export function offsetBefore(replacements: readonly Replacement[], offset: number, side: "start" | "end"): number {
  let [low, high] = [0, replacements.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const { start } = replacements[middle].after;
    if (side === "start" ? start <= offset : start < offset) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return offset;
  const { before, after } = replacements[low - 1];
  return offset < after.end ? before[side] : before.end + offset - after.end;
}
