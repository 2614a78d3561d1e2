import type { Span } from "../print/code";
import type { Document } from "./document";
import type { Explanation, Run } from "./run";

const ID = /^([^@]+@.*):(\d+)-(\d+)(?:#\d+)?$/s;

const VETOED: Explanation = { reason: "the change was vetoed", remedy: null };

/** What the ids of all the changes that a rule reports at one place begin with: `RULE@PATH:START-END`. */
export function placeKey(rule: string, document: Document, at: Span): string {
  const { start, end } = document.originalSpan(at);
  return `${rule}@${document.original.path}:${start}-${end}`;
}

/** Gives changes their ids, and knows which have been made and which are vetoed. */
export class Ledger {
  private readonly made = new Set<string>();
  private readonly proposed = new Set<string>();
  /** The original places of the vetoed changes, by `RULE@PATH`. */
  private readonly vetoedPlaces = new Map<string, Span[]>();

  constructor(private readonly run: Pick<Run, "vetoed" | "explainVeto">) {
    for (const id of run.vetoed ?? []) {
      const match = ID.exec(id);
      if (match === null) throw new TypeError(`${JSON.stringify(id)} is not the id of a change`);
      const places = this.vetoedPlaces.get(match[1]) ?? [];
      this.vetoedPlaces.set(match[1], [...places, { start: Number(match[2]), end: Number(match[3]) }]);
    }
  }

  /** Further changes at a place are numbered. One that is not made frees its number, and gets it again next time. */
  newId(key: string): string {
    let id = key;
    for (let count = 2; this.made.has(id) || this.proposed.has(id); count++) id = `${key}#${count}`;
    this.proposed.add(id);
    return id;
  }

  endPass(made: Iterable<string>): void {
    for (const id of made) this.made.add(id);
    this.proposed.clear();
  }

  wasMade(id: string): boolean {
    return this.made.has(id);
  }

  vetoOf(id: string): Explanation | null {
    return this.run.vetoed?.has(id) ? (this.run.explainVeto?.(id) ?? VETOED) : null;
  }

  /** Whether a span overlaps the place of a vetoed change of that rule. */
  touchesVeto(rule: string, document: Document, span: Span): boolean {
    const places = this.vetoedPlaces.get(`${rule}@${document.original.path}`);
    if (places === undefined) return false;
    const { start, end } = document.originalSpan(span);
    return places.some(
      (place) => (place.start < end && start < place.end) || (place.start === start && place.end === end),
    );
  }
}
