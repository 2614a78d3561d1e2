import type { Code, Span } from "./code";

export interface Edit {
  /** `before` and `after` stick to their span; `at` is a free insertion; `claim` writes nothing. */
  readonly action: "replace" | "before" | "after" | "at" | "claim";
  readonly span: Span;
  readonly code: Code;
}

/** Edits that add up. Insertions round a node compose with edits inside it; replacing the node does not. */
export type Patch = Edit | readonly Patch[];

/** The stretch from one offset up to another. */
export function span(start: number, end: number): Span {
  return { start, end };
}

/** Other changes inside the target must wait for the next pass, so replace as little as you can. */
export function replace(target: Span, code: Code): Edit {
  return { action: "replace", span: target, code };
}

/** Takes out exactly the target, and not the space around it. */
export function remove(target: Span): Edit {
  return replace(target, "");
}

/** Writes code directly before the target. */
export function insertBefore(target: Span, code: Code): Edit {
  return { action: "before", span: target, code };
}

/** Writes code directly after the target. */
export function insertAfter(target: Span, code: Code): Edit {
  return { action: "after", span: target, code };
}

/** Any number of changes may insert at one offset, as when each adds an import. Equal insertions are made once. */
export function insertAt(offset: number, code: Code): Edit {
  return { action: "at", span: span(offset, offset), code };
}

/** Writes code on both sides of the target, and leaves its inside to other changes. */
export function wrap(target: Span, open: Code, close: Code): Patch {
  return [insertBefore(target, open), insertAfter(target, close)];
}

/** Keeps other changes out of code that this change relies on, for the current pass. */
export function claim(target: Span): Edit {
  return { action: "claim", span: target, code: "" };
}

export function editsOf(patch: Patch): Edit[] {
  return "action" in patch ? [patch] : patch.flatMap(editsOf);
}
