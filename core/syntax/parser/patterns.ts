import * as make from "../generated/make";
import { isVariableName, precedenceOf } from "../names";
import type { Ident, Pattern, PatRest, PatVar, PatWildcard } from "../nodes";
import { isClosing, isLiteral, isName, T } from "../scanner/kinds";
import { embeddedArguments, ident, isNegativeNumber, literal, pathStart, quotation, quotedName, select } from "./atoms";
import { infixChain, type InfixGrammar } from "./operators";
import { NONE, Staging, type Parser } from "./parser";
import { optionalTypeArguments, patternType } from "./types";

export function pattern(p: Parser): Pattern {
  p.descend();
  const { start } = p;
  let result = typedPattern(p, boundPattern(p));
  if (p.isWord("|")) {
    const alternatives = [result];
    while (p.isWord("|")) {
      p.next();
      alternatives.push(typedPattern(p, boundPattern(p)));
    }
    result = make.PatAlternative(start, p.end, alternatives);
  }
  p.depth--;
  return result;
}

/** The pattern of a `val`, where a lone name is a variable whatever its case. */
export function definedPattern(p: Parser): Pattern {
  const next = p.peek(1);
  const isLone = next === T.Equals || next === T.Colon || next === T.Comma || next === T.LeftArrow;
  return isName(p.token) && (isLone || p.startsLine(p.index + 1)) ? variable(p) : boundPattern(p);
}

export function generatorPattern(p: Parser): Pattern {
  return typedPattern(p, definedPattern(p));
}

function typedPattern(p: Parser, untyped: Pattern): Pattern {
  if (!p.take(T.Colon)) return untyped;
  if (isWildcardStar(p) && (untyped.kind === "PatVar" || untyped.kind === "PatWildcard")) {
    return rest(p, untyped, "ascription");
  }
  // Before a type, a name in backquotes is a variable too.
  const isVariable = untyped.kind === "Ident" && isVariableName(untyped.name);
  const typed = isVariable ? make.PatVar(untyped.start, untyped.end, untyped.name) : untyped;
  const type = patternType(p);
  return make.PatTyped(untyped.start, p.end, typed, type);
}

function variable(p: Parser): PatVar | PatWildcard {
  const { start } = p;
  return p.take(T.Underscore) ? make.PatWildcard(start, p.end) : make.PatVar(start, p.ends[p.index], p.takeWord());
}

function isFinalStar(p: Parser, index: number): boolean {
  return p.wordAt(index) === "*" && (isClosing(p.kindAt(index + 1)) || p.kindAt(index + 1) === T.Comma);
}

function isWildcardStar(p: Parser): boolean {
  return p.token === T.Underscore && isFinalStar(p, p.index + 1);
}

function rest(p: Parser, bound: PatVar | PatWildcard, style: PatRest["style"]): Pattern {
  if (style !== "postfix") p.next();
  p.next();
  return make.PatRest(bound.start, p.end, bound, style);
}

function boundPattern(p: Parser): Pattern {
  if (!isName(p.token) && p.token !== T.Underscore) return infixPattern(p);
  if (p.peek(1) === T.Operator && isFinalStar(p, p.index + 1)) return rest(p, variable(p), "postfix");
  if (p.peek(1) !== T.At) return infixPattern(p);
  const bound = variable(p);
  p.next();
  if (isWildcardStar(p)) return rest(p, bound, "bind");
  p.descend();
  const inner = boundPattern(p);
  p.depth--;
  return make.PatBind(bound.start, p.end, bound, inner);
}

const INFIX_PATTERN: InfixGrammar<Parser, Pattern, Ident> = {
  operator(p) {
    if (!isName(p.token) || p.isWord("|")) return null;
    const operator = ident(p);
    p.skipNewlines();
    return operator;
  },
  operand: simplePattern,
  precedence: (_, operator) => precedenceOf(operator),
  combine: (left, operator, right) => make.PatInfix(left.start, right.end, left, operator, right),
};

function infixPattern(p: Parser): Pattern {
  const first = simplePattern(p);
  return isName(p.token) ? infixChain(p, first, INFIX_PATTERN) : first;
}

function simplePattern(p: Parser): Pattern {
  const { start, token } = p;
  if (token === T.Symbol && p.staging === Staging.Splice) return quotedName(p);
  if (isLiteral(token) || isNegativeNumber(p)) return literal(p);
  if (isName(token) || token === T.This || token === T.Super) return namedPattern(p);
  switch (token) {
    case T.Underscore:
      return variable(p);
    case T.LParen: {
      const elements = p.parenthesized(argumentPattern);
      if (elements.length === 0) return make.Literal(start, p.end, "unit", p.text.slice(start, p.end));
      const isTuple = elements.length > 1 || elements[0].kind === "PatNamed";
      return isTuple ? make.PatTuple(start, p.end, elements) : make.PatParens(start, p.end, elements[0]);
    }
    case T.Interpolator:
    case T.XmlPart:
    case T.XmlEnd: {
      const interpolator = token === T.Interpolator ? p.takeAsName() : null;
      const args = embeddedArguments(p, addEmbeddedPatterns);
      return make.PatInterpolation(start, p.end, interpolator, args);
    }
    case T.Quote:
      return quotation(p, Staging.QuotedPattern);
    default:
      return p.expected("a pattern");
  }
}

function addEmbeddedPatterns(p: Parser, args: Pattern[]): void {
  if (p.token === T.LBrace) for (const arg of p.bracketed(T.RBrace, pattern)) args.push(arg);
  else args.push(p.token === T.Underscore || isVariableName(p.wordAt(p.index)) ? variable(p) : ident(p));
}

function isGivenPattern(p: Parser): boolean {
  const next = p.peek(1);
  if (!p.isWord("given")) return false;
  if (next === T.Underscore) return p.older !== null;
  return next === T.Ident || next === T.Backquoted || (next === T.LParen && (p.isScala3 || !p.isGlued(p.index + 1)));
}

function namedPattern(p: Parser): Pattern {
  const { start } = p;
  if (isGivenPattern(p)) {
    p.next();
    const type = patternType(p);
    return make.PatGiven(start, p.end, type);
  }
  const next = p.peek(1);
  const isPath = next === T.Dot || next === T.LParen || next === T.LBracket;
  if (p.token === T.Ident && !isPath && isVariableName(p.wordAt(p.index))) return variable(p);
  let path = pathStart(p);
  while (p.take(T.Dot)) path = select(p, start, path);
  const typeArgs = optionalTypeArguments(p);
  if (p.token !== T.LParen && typeArgs === NONE) return path as Pattern;
  const args = p.token === T.LParen ? p.parenthesized(argumentPattern) : NONE;
  return make.PatExtract(start, p.end, path, typeArgs, args);
}

function argumentPattern(p: Parser): Pattern {
  if (p.peek(1) !== T.Equals || !isName(p.token)) return pattern(p);
  const name = p.name();
  p.next();
  const inner = pattern(p);
  return make.PatNamed(name.start, p.end, name, inner);
}
