import type { Span } from "../print/code";
import { endOf, startOf } from "../print/order";
import type { Edit } from "../print/patch";

/** Equal for edits that do the same. */
export function editKey({ action, span, code }: Edit): string {
  const written = typeof code === "string" ? `'${code}` : JSON.stringify(code, withBareSpans);
  return `${action} ${span.start} ${span.end} ${written}`;
}

function withBareSpans(key: string, value: unknown): unknown {
  return key === "span" ? [(value as Span).start, (value as Span).end] : value;
}

const BUCKET_SIZE = 256;

/** The edits that one pass makes to one file. */
export class EditSet {
  readonly edits: Edit[] = [];
  private readonly byKey = new Map<string, Edit>();
  private readonly buckets = new Map<number, Edit[]>();

  conflictsWith(edit: Edit): boolean {
    if (this.has(edit)) return false;
    return bucketsOf(edit).some((bucket) => this.buckets.get(bucket)?.some((other) => conflict(edit, other)));
  }

  /** Returns the edit that will be made: this one, or an equal one that was added before. */
  add(edit: Edit): Edit {
    const key = editKey(edit);
    const equal = this.byKey.get(key);
    if (equal !== undefined) return equal;
    this.byKey.set(key, edit);
    this.edits.push(edit);
    for (const bucket of bucketsOf(edit)) {
      const edits = this.buckets.get(bucket);
      if (edits === undefined) this.buckets.set(bucket, [edit]);
      else edits.push(edit);
    }
    return edit;
  }

  private has(edit: Edit): boolean {
    return edit.action !== "claim" && this.byKey.has(editKey(edit));
  }
}

function bucketsOf(edit: Edit): number[] {
  const first = Math.floor(startOf(edit) / BUCKET_SIZE);
  return Array.from({ length: Math.floor(endOf(edit) / BUCKET_SIZE) - first + 1 }, (_, index) => first + index);
}

function conflict(a: Edit, b: Edit): boolean {
  if (startOf(a) < endOf(b) && startOf(b) < endOf(a)) return true;
  // Two insertions on the same side of one span have no defined order.
  const sameSpan = a.span.start === b.span.start && a.span.end === b.span.end;
  if (sameSpan && a.action === b.action) return a.action !== "at";
  return losesItsAnchor(a, b) || losesItsAnchor(b, a);
}

function losesItsAnchor(insertion: Edit, other: Edit): boolean {
  if (insertion.action !== "before" && insertion.action !== "after") return false;
  const { start, end } = insertion.span;
  return start < end && startOf(other) <= start && end <= endOf(other);
}
