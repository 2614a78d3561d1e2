/**
 * Takes pieces off the end of `pending` until they hold `length` characters, and splits the last if it is too long.
 * A piece that is not present in the text counts as empty.
 */
export function takePieces<Piece extends { readonly text: string }>(
  pending: Piece[],
  length: number,
  isPresent: (piece: Piece) => boolean,
): Piece[] {
  const taken: Piece[] = [];
  for (let rest = length; rest > 0;) {
    const piece = pending.pop() as Piece;
    const size = isPresent(piece) ? piece.text.length : 0;
    if (size > rest) pending.push({ ...piece, text: piece.text.slice(rest) });
    taken.push(size > rest ? { ...piece, text: piece.text.slice(0, rest) } : piece);
    rest -= size;
  }
  return taken;
}
