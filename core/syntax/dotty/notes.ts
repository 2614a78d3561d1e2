import type { Span } from "../lines";
import type { Node } from "../nodes";
import type { Parser } from "../parser/parser";
import type { OldForm, Respelled } from "./forms";
import { areWithin, type Releases } from "./releases";

export function tokenSpan(p: Parser, index: number = p.index): Span {
  return { start: p.starts[index], end: p.ends[index] };
}

/** Takes the token at hand, on whatever line it is. */
export function takeSpan(p: Parser): Span {
  const span = tokenSpan(p);
  p.next();
  return span;
}

/** What the older grammar knows of a file, and has found in it. */
export class Notes {
  /** By kind and place, as the parser may read a place twice. */
  private readonly found = new Map<string, OldForm>();

  constructor(readonly releases: Releases) {}

  get hasOldBracketRules(): boolean {
    return this.releases.to <= 23;
  }

  add(form: OldForm): void {
    this.found.set(`${form.kind} ${form.start}`, form);
  }

  respell(span: Span, today: string, releases: Releases | null, more: Partial<Respelled> = {}): void {
    const { start, end } = span;
    this.add({ kind: "respelled", start, end, today, releases, movedFrom: null, parenthesizes: null, ...more });
  }

  mayBe(from: number, to: number): boolean {
    return areWithin(this.releases, from, to) !== false;
  }

  /** Whether the file is surely from these releases. If it only may be, the doubt is noted. */
  isFrom(from: number, to: number, at: Span, readings: string): boolean {
    const answer = areWithin(this.releases, from, to);
    if (answer === null) this.add({ kind: "ambiguous", start: at.start, end: at.end, releases: null, readings });
    return answer === true;
  }

  /** Leaves out the forms whose nodes were given up when the parser went back. */
  formsIn(root: Node): OldForm[] {
    const isInTree = (node: Node): boolean => {
      let top = node;
      while (top.parent !== null) top = top.parent;
      return top === root;
    };
    return [...this.found.values()]
      .filter((form) => !("node" in form) || isInTree(form.node))
      .sort((a, b) => a.start - b.start);
  }
}
