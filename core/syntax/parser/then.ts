import { UNMATCHED, type TokenBuffer } from "../scanner/buffer";
import { ENDS_STATEMENT, isClosing, isModifierOrDefinitionKeyword, isOpening, kindSet, T } from "../scanner/kinds";

const FOLLOWS_ONLY_A_NAME = kindSet([T.Dot, T.Colon, T.Equals, T.Arrow, T.Comma, T.Else, T.Match, T.EOF], isClosing);
const NOT_IN_A_CONDITION = kindSet(
  [T.Else, T.Then, T.Semi, T.Equals, T.Arrow],
  (kind) => isOpening(kind) || isModifierOrDefinitionKeyword(kind),
);

/** `then` decides how line breaks around it are read, so it is sorted into keyword and name before parsing. */
export function settleThen(tokens: TokenBuffer, isScala3: boolean): void {
  const kinds = tokens.kinds.subarray(0, tokens.count);
  for (let index = kinds.indexOf(T.Then); index >= 0; index = kinds.indexOf(T.Then, index + 1)) {
    const standsBetween =
      index > 0 && endsOperand(tokens, index - 1) && FOLLOWS_ONLY_A_NAME[tokens.kinds[index + 1]] === 0;
    if (!standsBetween || !(isScala3 || closesCondition(tokens, index))) kinds[index] = T.Ident;
  }
}

function endsOperand({ kinds, wordNumbers, words }: TokenBuffer, index: number): boolean {
  return ENDS_STATEMENT[kinds[index]] === 1 || (index > 0 && words.spellings[wordNumbers[index - 1]] === "end");
}

function closesCondition({ kinds, partners, starts, ends }: TokenBuffer, then: number): boolean {
  if (kinds[then + 1] === T.LParen && starts[then + 1] === ends[then]) return false;
  for (let index = then - 1; index >= 0 && NOT_IN_A_CONDITION[kinds[index]] === 0; index--) {
    if (kinds[index] === T.If) return true;
    if (!isClosing(kinds[index])) continue;
    if (partners[index] === UNMATCHED) return false;
    index = partners[index];
  }
  return false;
}
