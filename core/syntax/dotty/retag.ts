// Tokens whose neighbours tell that they mean something else than today.
import { isSoftModifierWord } from "../parser/lookahead";
import type { Parser } from "../parser/parser";
import { ENDS_STATEMENT, isClosing, isModifier, isName, T } from "../scanner/kinds";
import { tokenSpan, type Notes } from "./notes";
import { between, M1 } from "./releases";

export function retagTokens(p: Parser, notes: Notes): void {
  const { buffer } = p;
  for (let index = 0; index < buffer.count; index++) {
    if (p.wordAt(index) === "given" && isInfix(p, index)) buffer.kinds[index] = T.InfixGiven;
    else if (p.kindAt(index) === T.Super && (p.kindAt(index + 1) === T.Trait || isModifier(p.kindAt(index + 1)))) {
      buffer.respell(index, "transparent");
      notes.respell(tokenSpan(p, index), "transparent", between(25, M1));
    } else if (p.wordAt(index) === "->" && followsTypeParams(p, index)) {
      buffer.kinds[index] = T.Arrow;
    }
  }
  p.reread();
}

function isInfix(p: Parser, index: number): boolean {
  if (index === 0 || p.startsLine(index) || ENDS_STATEMENT[p.kindAt(index - 1)] === 0) return false;
  const previous = p.wordAt(index - 1);
  if (["export", "end", "return", "as"].includes(previous) || isSoftModifierWord(previous)) return false;
  // After an annotation, `private[p]` or a condition, it starts a definition or a lambda.
  let at = index - 1;
  while (at > 0 && (isClosing(p.kindAt(at)) ? p.buffer.partners[at] > 0 : p.kindAt(at - 1) === T.Dot)) {
    at = isClosing(p.kindAt(at)) ? p.buffer.partners[at] - 1 : at - 2;
  }
  return !isModifier(p.kindAt(at)) && !(at > 0 && p.kindAt(at - 1) === T.At && isName(p.kindAt(at)));
}

/** Whether the brackets before `index` hold type parameters, as they apply to nothing. */
function followsTypeParams(p: Parser, index: number): boolean {
  if (index === 0 || p.kindAt(index - 1) !== T.RBracket) return false;
  const opening = p.buffer.partners[index - 1];
  return opening > 0 && ENDS_STATEMENT[p.kindAt(opening - 1)] === 0;
}
