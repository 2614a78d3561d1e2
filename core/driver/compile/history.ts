import type { TextEdit } from "../../engine";
import { type Edit, replace, span, type Span, verbatim } from "../../print";
import { offsetBefore, type Replacement } from "../../print/apply";
import { takePieces } from "../../util/pieces";

/** A run of text, with the changes that wrote it and those that took it out again. */
interface Piece {
  readonly text: string;
  readonly addedBy: readonly (readonly string[])[];
  readonly removedBy: readonly string[] | null;
}

/** How the rules got from a file's original text to their output. */
export class History {
  private readonly replacements: readonly (readonly Replacement[])[];
  private knownPieces: readonly Piece[] | null = null;

  constructor(
    readonly before: string,
    readonly passes: readonly (readonly TextEdit[])[],
  ) {
    this.replacements = passes.map(replacementsOf);
  }

  originalSpan(place: Span): Span {
    return this.replacements.reduceRight(spanBefore, place);
  }

  /** The spans of the output that each change wrote, or where it took text out. */
  *places(): Generator<readonly [change: string, place: Span]> {
    let offset = 0;
    for (const { text, addedBy, removedBy } of this.pieces) {
      const place = span(offset, (offset += removedBy === null ? text.length : 0));
      for (const change of removedBy ?? addedBy[0] ?? []) yield [change, place];
    }
  }

  /**
   * Edits of the output that take some changes back. They serve only to try whether those changes cause an error: what
   * is written comes from a new run of the rules.
   */
  undo(changes: ReadonlySet<string>): Edit[] {
    const areUndone = (ids: readonly string[]): boolean => ids.every((id) => changes.has(id));
    const edits: { start: number; end: number; text: string }[] = [];
    let offset = 0;
    for (const { text, addedBy, removedBy } of this.pieces) {
      const start = offset;
      const isThere = removedBy === null;
      if (isThere) offset += text.length;
      if (isThere === (!addedBy.some(areUndone) && (isThere || areUndone(removedBy)))) continue;
      const last = edits.at(-1);
      const edit = last?.end === start ? last : edits[edits.push({ start, end: start, text: "" }) - 1];
      edit.end = offset;
      edit.text += isThere ? "" : text;
    }
    return edits.map((edit) => replace(edit, verbatim(edit.text)));
  }

  private get pieces(): readonly Piece[] {
    return (this.knownPieces ??= this.passes.reduce<Piece[]>(weave, [
      { text: this.before, addedBy: [], removedBy: null },
    ]));
  }
}

/** Where a span of a patched text was before the patch. */
export function spanBefore(place: Span, replacements: readonly Replacement[]): Span {
  const start = offsetBefore(replacements, place.start, "start");
  return span(start, Math.max(start, offsetBefore(replacements, place.end, "end")));
}

function replacementsOf(edits: readonly TextEdit[]): Replacement[] {
  let shift = 0;
  return edits.map(({ start, end, text }) => {
    const after = span(start + shift, start + shift + text.length);
    shift += text.length - (end - start);
    return { before: span(start, end), after, text };
  });
}

function weave(pieces: readonly Piece[], edits: readonly TextEdit[]): Piece[] {
  const pending = pieces.toReversed();
  const take = (length: number): Piece[] => takePieces(pending, length, ({ removedBy }) => removedBy === null);
  const parts: Piece[][] = [];
  let offset = 0;
  for (const { start, end, text, changes } of edits) {
    const kept = take(start - offset);
    const removed = take(end - start).map((piece) => ({ ...piece, removedBy: piece.removedBy ?? changes }));
    // An edit of what another change wrote goes when that change goes.
    const [previous, next] = [kept.at(-1)?.addedBy, pending.at(-1)?.addedBy];
    const inside =
      removed.length > 0 ? removed.flatMap(({ addedBy }) => addedBy) : previous === next ? (next ?? []) : [];
    parts.push(kept, removed, [{ text, addedBy: [changes, ...inside], removedBy: null }]);
    offset = end;
  }
  return [...parts.flat(), ...pending.reverse()];
}
