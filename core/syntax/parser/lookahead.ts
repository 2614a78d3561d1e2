// Questions about the tokens ahead. Nothing here moves the parser.
import { isVariableName } from "../names";
import {
  ENDS_STATEMENT,
  isArrow,
  isClosing,
  isLiteral,
  isModifier,
  isModifierOrDefinitionKeyword,
  isName,
  kindSet,
  STARTS_EXPR,
  STARTS_STATEMENT,
  T,
} from "../scanner/kinds";
import type { Parser } from "./parser";

const SOFT_MODIFIERS: ReadonlySet<string> = new Set([
  "erased",
  "infix",
  "inline",
  "into",
  "opaque",
  "open",
  "tracked",
  "transparent",
]);

/** The first letters of the soft modifiers, `given`, `enum`, `export`, `extension` and `end`. */
const SOFT_INITIALS = new Uint8Array(0x10000);
for (const initial of "egiot") SOFT_INITIALS[initial.charCodeAt(0)] = 1;

/** A quick test that rules out most names. */
export function maybeSoftKeyword(p: Parser, index: number): boolean {
  return p.kindAt(index) === T.Ident && SOFT_INITIALS[p.buffer.codes[p.starts[index]]] === 1;
}

function isPlainName(kind: T): boolean {
  return kind === T.Ident || kind === T.Backquoted;
}

export function isSoftModifierWord(word: string): boolean {
  return SOFT_MODIFIERS.has(word);
}

export function isSoftModifier(p: Parser, index: number): boolean {
  let next = index;
  while (maybeSoftKeyword(p, next) && SOFT_MODIFIERS.has(p.wordAt(next))) {
    if (p.startsLine(++next) && !(p.isScala3 && p.indentAt(next) === p.lineIndentAt(index))) return false;
  }
  if (next === index) return false;
  return p.older?.startsDeclaration(p, next) ?? (startsHardDefinition(p, next) || isGiven(p, next) || isEnum(p, next));
}

export function isSoftParamModifier(p: Parser, index: number): boolean {
  if (!maybeSoftKeyword(p, index) || !SOFT_MODIFIERS.has(p.wordAt(index))) return false;
  return isName(p.kindAt(index + 1)) || isModifierOrDefinitionKeyword(p.kindAt(index + 1));
}

function startsHardDefinition(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind === T.Case) return p.kindAt(index + 1) === T.Class || p.kindAt(index + 1) === T.Object;
  if (kind === T.Implicit) return !isImplicitLambda(p, index);
  return isModifierOrDefinitionKeyword(kind);
}

export function isImplicitLambda(p: Parser, index: number): boolean {
  const next = p.kindAt(index + 1);
  if (next === T.LParen) return isArrow(p.kindAt(p.after(index + 1)));
  if (!isName(next) && next !== T.Underscore) return false;
  return p.kindAt(index + 2) === T.Arrow || p.kindAt(index + 2) === T.Colon;
}

/** Whether a definition, import or export starts at `index`. */
export function startsDeclaration(p: Parser, index: number): boolean {
  const older = p.older?.startsDeclaration(p, index) ?? null;
  if (older !== null) return older;
  const kind = p.kindAt(index);
  if (kind !== T.Ident) return kind === T.At || kind === T.Import || startsHardDefinition(p, index);
  if (!maybeSoftKeyword(p, index)) return false;
  return (
    isGiven(p, index) || isEnum(p, index) || isExport(p, index) || isExtension(p, index) || isSoftModifier(p, index)
  );
}

export function isEnum(p: Parser, index: number): boolean {
  if (p.wordAt(index) !== "enum" || !isName(p.kindAt(index + 1)) || p.startsLine(index + 1)) return false;
  const next = p.kindAt(index + 2);
  if (next === T.Colon || next === T.Extends || isModifier(next)) return true;
  // `enum foreach { .. }` is a call in Scala 2.
  if (p.kindAt(index + 1) === T.Operator) return p.isScala3 && (next === T.LBracket || next === T.LBrace);
  return p.isScala3 || !isVariableName(p.wordAt(index + 1));
}

export function isExport(p: Parser, index: number): boolean {
  if (p.wordAt(index) !== "export" || p.startsLine(index + 1)) return false;
  const next = p.kindAt(index + 1);
  if (!isPlainName(next) && next !== T.This && next !== T.Super) return false;
  return p.kindAt(index + 2) === T.Dot || (p.isScala3 && p.wordAt(index + 2) === "as");
}

export function isGiven(p: Parser, index: number): boolean {
  if (p.wordAt(index) !== "given") return false;
  const next = p.kindAt(index + 1);
  if (next === T.LParen && p.wordAt(index + 2) === "using") return true;
  const isApplied = next === T.LParen && p.isGlued(index + 1);
  if (
    (p.isScala3 || p.older !== null) &&
    !isApplied &&
    (isPlainName(next) || isLiteral(next) || next === T.LBracket || next === T.LParen)
  )
    return true;
  if (p.startsLine(index + 1) && !p.isScala3) return false;
  if (isApplied && !p.isScala3) return false;
  // As a name, `given` starts an expression, which none of these could follow.
  for (let at = index + 1; p.kindAt(at) !== T.EOF && !isClosing(p.kindAt(at)); at = p.after(at)) {
    const kind = p.kindAt(at);
    if (kind === T.Equals || kind === T.With || kind === T.Colon || kind === T.Arrow) return at > index + 1;
    if (kind === T.Type && p.kindAt(at - 1) === T.Dot) return true;
    if (kind === T.LBrace)
      return at > index + 1 && startsHardDefinition(p, at + 1) && !isVariableName(p.wordAt(index + 1));
    if (
      kind === T.Dot ? at === index + 1 : !isName(kind) && kind !== T.LParen && kind !== T.LBracket && kind !== T.This
    )
      return false;
    if (at > index + 1 && p.startsLine(at) && isName(kind)) return false;
  }
  return false;
}

export function isExtension(p: Parser, index: number): boolean {
  if (p.wordAt(index) !== "extension") return false;
  let at = p.kindAt(index + 1) === T.LBracket ? p.after(index + 1) : index + 1;
  if (p.kindAt(at) !== T.LParen || !looksLikeParams(p, at)) return false;
  while (p.kindAt(at) === T.LParen || p.kindAt(at) === T.LBracket) at = p.after(at);
  const kind = p.kindAt(at);
  if (kind === T.LBrace || kind === T.Colon || kind === T.At || startsHardDefinition(p, at)) return true;
  return p.isScala3 || isExport(p, at) || isSoftModifier(p, at);
}

/** Whether the parenthesis at `index` holds parameters rather than arguments or types. */
export function looksLikeParams(p: Parser, index: number): boolean {
  const first = p.kindAt(index + 1);
  if (first === T.At || isModifierOrDefinitionKeyword(first) || isSoftParamModifier(p, index + 1)) return true;
  return (isName(first) || first === T.Underscore) && (p.kindAt(index + 2) === T.Colon || isUsing(p, index + 1));
}

/** Whether the token at `index`, the first in parentheses, is the keyword `using`. */
export function isUsing(p: Parser, index: number): boolean {
  if (p.wordAt(index) !== "using") return p.older !== null && p.older.isUsing(p, index);
  const next = p.kindAt(index + 1);
  if (next === T.LParen || next === T.LBracket) return !p.isGlued(index + 1) || (p.isScala3 && next === T.LParen);
  if (next === T.Operator) return p.isGlued(index + 2) || STARTS_EXPR[p.kindAt(index + 2)] === 0;
  if (next === T.Arrow) return p.isScala3;
  return STARTS_EXPR[next] === 1 || next === T.At || isModifierOrDefinitionKeyword(next);
}

/** Whether the token at `index` is a colon that ends its line, with an indented line after it. */
export function opensIndented(p: Parser, index: number): boolean {
  return p.startsLine(index + 1) && (p.isIndented(index + 1) || p.indentAt(index + 1) > p.lineIndentAt(index));
}

/** Whether the colon at hand opens a block, and not a type on the next line as it would in Scala 2. */
export function isColonBlock(p: Parser): boolean {
  const { index } = p;
  return (
    opensIndented(p, index) && p.kindAt(index - 1) !== T.Underscore && (p.isScala3 || !looksLikeType(p, index + 1))
  );
}

export function looksLikeType(p: Parser, index: number): boolean {
  let at = index;
  while (p.kindAt(at) === T.LParen) at++;
  if (p.kindAt(at) === T.Underscore || p.kindAt(at) === T.At) return true;
  while (isName(p.kindAt(at)) && p.kindAt(at + 1) === T.Dot) at += 2;
  if (p.kindAt(at) === T.Type) return at > index;
  return isName(p.kindAt(at)) && !isVariableName(p.wordAt(at)) && p.kindAt(at + 1) !== T.LParen;
}

/** Whether the colon at hand is followed by a lambda's parameters and arrow, and then by an indented line. */
export function isColonLambda(p: Parser): boolean {
  let at = p.index + 1;
  if (p.startsLine(at) || p.kindAt(p.index - 1) === T.Underscore) return false;
  const first = p.kindAt(at);
  if (first === T.Implicit) at++;
  for (;;) {
    const kind = p.kindAt(at);
    if (!isName(kind) && kind !== T.Underscore && kind !== T.LParen && kind !== T.LBracket) return false;
    at = p.after(at);
    if (!isArrow(p.kindAt(at))) return false;
    if (p.startsLine(at + 1)) break;
    at++;
  }
  if (!opensIndented(p, at)) return false;
  // `{ x: Int =>` is a typed parameter in Scala 2.
  const namesType = looksLikeType(p, p.index + 1) || (p.kindAt(p.index - 2) === T.LBrace && first === T.LParen);
  return first === T.Underscore || !namesType || (p.isScala3 && p.kindAt(p.index - 2) !== T.LBrace);
}

const ENDS_CONDITION = kindSet(
  [T.EOF, T.If, T.Else, T.While, T.For, T.Yield, T.Try, T.Semi, T.Comma, T.Case, T.Then, T.Do, T.Equals, T.Import],
  (kind) => isClosing(kind) || (isModifierOrDefinitionKeyword(kind) && kind !== T.Type),
);

/** Whether the parentheses at hand are just the start of a condition that `keyword` closes. */
export function conditionGoesOn(p: Parser, keyword: T): boolean {
  const first = p.after(p.index);
  const firstKind = p.kindAt(first);
  if (firstKind === T.Dot || firstKind === T.Match) return true;
  for (let at = first; ; at = p.after(at)) {
    const kind = p.kindAt(at);
    if (kind === keyword) return at > first && (keyword === T.Then || !p.startsLine(at) || firstKind === T.Operator);
    if (ENDS_CONDITION[kind] === 1) return false;
    const previous = p.kindAt(at - 1);
    const separates = p.startsLine(at) && ENDS_STATEMENT[previous] === 1 && STARTS_STATEMENT[kind] === 1;
    if (separates && kind !== T.Operator && previous !== T.Operator) return false;
  }
}

/** Whether the parentheses at hand hold a `for`'s enumerators, and not its first pattern. */
export function holdsEnumerators(p: Parser): boolean {
  const end = p.after(p.index);
  for (let at = p.index + 1; at < end; at = p.after(at)) {
    if (p.kindAt(at) === T.LeftArrow || p.kindAt(at) === T.Equals) return p.kindAt(end) !== T.LeftArrow;
  }
  return false;
}
