// Paths, literals and quotations, which expressions, patterns and types share.
import * as make from "../generated/make";
import type { Expr, Ident, Literal, LiteralForm, Name, Quote, Splice, TypeDef, TypeQuote } from "../nodes";
import { isName, isNumber, T } from "../scanner/kinds";
import { RegionKind } from "./cursor";
import { NONE, Staging, type Parser } from "./parser";
import { braceBlock } from "./statements";

const LITERAL_FORMS: readonly LiteralForm[] = [
  "int",
  "long",
  "float",
  "double",
  "char",
  "string",
  "symbol",
  "boolean",
  "boolean",
  "null",
];

export function isNegativeNumber(p: Parser): boolean {
  return p.token === T.Operator && isNumber(p.peek(1)) && p.isWord("-") && !p.startsLine(p.index + 1);
}

export function literal(p: Parser): Literal {
  const { start } = p;
  if (p.token === T.Operator) p.next();
  const form = LITERAL_FORMS[p.token - T.Int];
  p.next();
  return make.Literal(start, p.end, form, p.text.slice(start, p.end));
}

export function ident(p: Parser): Ident {
  return make.Ident(p.start, p.ends[p.index], p.takeWord());
}

/** A name, `this` or `super`, with what belongs to the latter two: `C.this`, `C.super[M]`. */
export function pathStart(p: Parser): Expr {
  const { start } = p;
  let qualifier: Name | null = null;
  if (isName(p.token)) {
    if (p.peek(1) !== T.Dot || (p.peek(2) !== T.This && p.peek(2) !== T.Super)) return ident(p);
    qualifier = p.name();
    p.next();
  }
  if (p.take(T.This)) return make.This(start, p.end, qualifier);
  p.expect(T.Super, "a name");
  const mixin = p.token === T.LBracket ? p.bracketed(T.RBracket, () => p.name())[0] : null;
  if (p.token !== T.Dot) p.expected("`.`");
  return make.Super(start, p.end, qualifier, mixin);
}

export function select(p: Parser, start: number, qualifier: Expr): Expr {
  const name = p.name();
  return make.Select(start, p.end, qualifier, name);
}

/** The arguments of an interpolated string or XML literal, from its first piece of text to its last. */
export function embeddedArguments<Argument>(
  p: Parser,
  add: (p: Parser, args: Argument[]) => void,
): readonly Argument[] {
  const args: Argument[] = [];
  while (p.take(T.StringPart) || p.take(T.XmlPart)) add(p, args);
  if (!p.take(T.StringEnd)) p.expect(T.XmlEnd, "the rest of the literal");
  return args;
}

export function staged<Result>(p: Parser, staging: Staging, rule: (p: Parser) => Result): Result {
  const outer = p.staging;
  p.sawScala3 = true;
  p.staging = staging;
  const result = rule(p);
  p.staging = outer;
  return result;
}

export function quotation(p: Parser, staging: Staging): Quote | TypeQuote {
  const { start } = p;
  if (p.peek(1) !== T.LBrace && p.peek(1) !== T.LBracket) p.fail("this character literal is never closed");
  p.next();
  if (p.token === T.LBrace) {
    const body = staged(p, staging, braceBlock);
    return make.Quote(start, p.end, body);
  }
  p.open(RegionKind.Braces);
  const definitions: TypeDef[] = [];
  while (p.token === T.Type) {
    definitions.push(p.grammar.typeDef(p, p.start, NONE));
    p.take(T.Semi);
    p.skipNewlines();
  }
  const quoted = staged(p, staging, p.grammar.type);
  p.close(T.RBracket);
  return make.TypeQuote(start, p.end, definitions, quoted);
}

/** `'x` inside a splice. */
export function quotedName(p: Parser): Quote {
  const { start } = p;
  p.next();
  const name = p.text.slice(start + 1, p.end);
  return make.Quote(
    start,
    p.end,
    name === "this" ? make.This(start + 1, p.end, null) : make.Ident(start + 1, p.end, name),
  );
}

/** For a name at hand that starts with `$`. */
export function isSplice(p: Parser): boolean {
  const isQuoted = p.staging === Staging.Quote || p.staging === Staging.QuotedPattern;
  if (!p.isWord("$")) return isQuoted;
  if (p.peek(1) !== T.LBrace) return false;
  return p.isScala3 || isQuoted || (p.isGlued(p.index + 1) && p.index > 0 && p.peek(-1) === T.Equals);
}

export function splice(p: Parser): Splice {
  const { start } = p;
  const inPattern = p.staging === Staging.QuotedPattern;
  const name = p.takeWord().slice(1);
  if (name !== "") {
    const variable = name === "_" ? make.PatWildcard(start + 1, p.end) : make.PatVar(start + 1, p.end, name);
    return make.Splice(start, p.end, inPattern ? variable : make.Ident(start + 1, p.end, name));
  }
  p.skipNewlines();
  const body = inPattern
    ? staged(p, Staging.Splice, () => p.bracketed(T.RBrace, p.grammar.pattern)[0])
    : staged(p, Staging.Splice, braceBlock);
  return make.Splice(start, p.end, body);
}
