import type { Edit } from "./patch";

/** Where the text that an edit takes out begins. */
export function startOf(edit: Edit): number {
  return edit.action === "after" ? edit.span.end : edit.span.start;
}

export function endOf(edit: Edit): number {
  return edit.action === "before" ? edit.span.start : edit.span.end;
}

function rank(edit: Edit): number {
  if (edit.action === "after") return 0;
  if (edit.action === "before") return 2;
  return edit.span.start === edit.span.end ? 1 : 3;
}

/** At one offset: what closes an inner span, then an outer; free insertions; what opens an outer span, then an inner. */
function compare(a: Edit, b: Edit): number {
  return (
    startOf(a) - startOf(b) ||
    rank(a) - rank(b) ||
    (a.action === "after" ? b.span.start - a.span.start : b.span.end - a.span.end)
  );
}

/** The edits that write, in the order of the text. Throws if they overlap or leave the range. */
export function inTextOrder(edits: readonly Edit[], start: number, end: number): Edit[] {
  const ordered = edits.filter((edit) => edit.action !== "claim").sort(compare);
  let position = start;
  for (const edit of ordered) {
    const [from, to] = [startOf(edit), endOf(edit)];
    if (!(from >= start && from <= to && to <= end)) throw new RangeError(`the edit at ${from}-${to} is out of range`);
    if (from < position) throw new RangeError(`two edits of one patch overlap at ${from}`);
    position = to;
  }
  return ordered;
}
