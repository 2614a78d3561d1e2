import { takePieces } from "../util/pieces";
import type { RewrittenFile, TextEdit } from "./run";

/** Text that is in the file from one step on, and no longer at a later one. */
interface Piece {
  readonly text: string;
  readonly from: number;
  readonly until: number;
}

/**
 * The file's text after each of `rules` and those before it, to make one commit for each rule. The last
 * is the run's result. An edit of text that a later rule wrote counts as that rule's.
 */
export function textsByRule({ before, passes }: RewrittenFile, rules: readonly string[]): string[] {
  const pieces = passes.reduce<Piece[]>(
    (earlier, edits) => weave(earlier, edits, rules),
    [{ text: before, from: 0, until: Infinity }],
  );
  return rules.map((_, step) =>
    pieces
      .filter(({ from, until }) => from <= step && step < until)
      .map(({ text }) => text)
      .join(""),
  );
}

function weave(pieces: readonly Piece[], edits: readonly TextEdit[], rules: readonly string[]): Piece[] {
  const pending = pieces.toReversed();
  const take = (length: number): Piece[] => takePieces(pending, length, ({ until }) => until === Infinity);

  const parts: Piece[][] = [];
  let offset = 0;
  for (const { rule, start, end, text } of edits) {
    const kept = take(start - offset);
    const removed = take(end - start);
    const enclosing = Math.min(kept.at(-1)?.from ?? 0, pending.at(-1)?.from ?? 0);
    const step = removed.reduce((latest, { from }) => Math.max(latest, from), Math.max(rules.indexOf(rule), enclosing));
    const ended = removed.map((piece) => ({ ...piece, until: Math.min(piece.until, step) }));
    parts.push(kept, ended, [{ text, from: step, until: Infinity }]);
    offset = end;
  }
  return [...parts.flat(), ...pending.reverse()];
}
