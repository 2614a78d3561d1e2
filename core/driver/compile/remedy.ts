import type { AppliedChange } from "../../engine";
import type { Edit, Span } from "../../print";
import type { Form } from "../../refactor/elaborate";

/** The rule name under which repairs and the compiler's errors are reported, and by which a comment spares code. */
export const COMPILE_RULE = "compile";

/** Edits of one file of the draft. */
export interface Repair {
  readonly kind: "repair";
  /** Equal for repairs that make the same edits. */
  readonly key: string;
  readonly rule: string;
  /** Null for a change that a rule predicted. */
  readonly form: Form | null;
  readonly message: string;
  readonly path: string;
  /** The code whose typing it changes. */
  readonly at: Span;
  readonly edits: readonly Edit[];
}

/** Takes back a change of the rules. */
export interface Undo {
  readonly kind: "undo";
  readonly key: string;
  readonly change: AppliedChange;
}

/** Something that may make an error go. */
export type Remedy = Repair | Undo;

/** An error of the compiler's, or a place where it chose something else than Scala 2 did. Its span is in the draft. */
export interface Fault extends Span {
  readonly kind: "error" | "warning" | "difference";
  /** Null if the compiler gave no place. */
  readonly path: string | null;
  readonly id: string;
  readonly message: string;
  /** 0 up to the typer. */
  readonly phase: number;
  /** The span in the text that was compiled. */
  readonly compiled: Span;
}

/** The same as long as the fault stays where it is, however its message changes. */
export function keyOf({ path, start, end, id }: Fault): string {
  return `${id} ${start} ${end} ${path}`;
}

export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function distinct<Item extends Remedy>(remedies: Iterable<Item>): Item[] {
  const byKey = new Map<string, Item>();
  for (const remedy of remedies) if (!byKey.has(remedy.key)) byKey.set(remedy.key, remedy);
  return [...byKey.values()];
}
