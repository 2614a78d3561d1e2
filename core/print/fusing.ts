const LETTER_START = /^[\p{L}\p{Nl}\p{Nd}$_]/u;
const OPERATOR_START = /^[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}]/u;
const LETTER_END = /[\p{L}\p{Nl}\p{Nd}$_]$/u;
const OPERATOR_END = /[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}]$/u;
const UNDERSCORED_NAME_END = /[\p{L}\p{Nl}\p{Nd}$_]_$/u;

/** Whether the last token of `left` would run into the first of `right`, as `x_` does into `:`. */
export function wouldFuse(left: string, right: string): boolean {
  const tail = left.slice(-3);
  if (OPERATOR_START.test(right)) return OPERATOR_END.test(tail) || UNDERSCORED_NAME_END.test(tail);
  return LETTER_START.test(right) && LETTER_END.test(tail);
}

/** Whether `offset` lies within a word, as after the `$` of `s"$x"`. An edit there means to join its neighbour. */
export function isWithinWord(text: string, offset: number): boolean {
  return wouldFuse(text.slice(Math.max(0, offset - 3), offset), text.slice(offset, offset + 2));
}
