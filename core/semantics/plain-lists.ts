import { cached } from "../classpath/memo";
import { nodesOfKind, type Arguments, type Infix, type SourceFile, type Span } from "../syntax";
import type { Facts } from "./typing/facts";

/** A span of a file's old text, and the span of its new text that stands for it. */
export interface Shift {
  readonly before: Span;
  readonly after: Span;
}

/** The argument lists that an earlier typing saw go to plain parameters. They outlive their trees as offsets. */
export class PlainLists {
  private readonly offsets = new Map<string, Set<number>>();

  has(list: Arguments | Infix, { path }: SourceFile): boolean {
    return this.offsets.get(path)?.has(offsetOf(list)) ?? false;
  }

  learn({ path, root }: SourceFile, facts: Facts): void {
    const offsets = cached(this.offsets, path, () => new Set());
    for (const list of nodesOfKind(root, "Arguments", "Infix")) {
      if (facts.find(list)?.binding?.clause.mode === "plain") offsets.add(offsetOf(list));
    }
  }

  /** Forgets a list that an edit has replaced, or that directly follows one: its callee may be another now. */
  follow(path: string, shifts: readonly Shift[]): void {
    const moved = new Set<number>();
    let next = 0;
    let distance = 0;
    for (const offset of Int32Array.from(this.offsets.get(path) ?? []).sort()) {
      for (; next < shifts.length && shifts[next].before.end < offset; next++) {
        distance = shifts[next].after.end - shifts[next].before.end;
      }
      if (next === shifts.length || offset < shifts[next].before.start) moved.add(offset + distance);
    }
    this.offsets.set(path, moved);
  }
}

function offsetOf(list: Arguments | Infix): number {
  return list.kind === "Infix" ? list.operator.start : list.start;
}
