import * as make from "../generated/make";
import { precedenceOf } from "../names";
import type { Statement, TypeCase, TypeName, TypeNode } from "../nodes";
import { Ch } from "../scanner/chars";
import { isArrow, isLiteral, isName, STARTS_TYPE, T } from "../scanner/kinds";
import { isNegativeNumber, isSplice, literal, pathStart, select, splice } from "./atoms";
import { caseList } from "./cases";
import { RegionKind } from "./cursor";
import { isSoftParamModifier, opensIndented, startsDeclaration } from "./lookahead";
import { infixChain, type InfixGrammar } from "./operators";
import { NONE, type Parser } from "./parser";
import { indentedStatements, Place, statements } from "./statements";

export function type(p: Parser): TypeNode {
  p.descend();
  const result = p.older?.type(p) ?? (p.token === T.LBracket ? typeWithParams(p) : plainType(p));
  p.depth--;
  return result;
}

function plainType(p: Parser): TypeNode {
  const { start } = p;
  if (p.token === T.LParen && isArrow(p.kindAt(p.after(p.index)))) {
    return functionType(p, start, p.parenthesized(typeInParens));
  }
  const first = infixType(p);
  if (isArrow(p.token)) return functionType(p, start, [first]);
  if (p.take(T.ForSome)) {
    p.sawScala2 = true;
    const members = refinement(p);
    return make.TypeExistential(start, p.end, first, members);
  }
  if (!p.take(T.Match)) return first;
  p.sawScala3 = true;
  const cases = caseList(p, typeCase);
  return make.TypeMatch(start, p.end, first, cases);
}

function typeWithParams(p: Parser): TypeNode {
  const { start } = p;
  const typeParams = p.grammar.typeParamClause(p);
  p.skipNewlines();
  const isLambda = p.isWord("=>>");
  if (!isLambda && p.token !== T.Arrow) p.expected("`=>>` or `=>`");
  p.next();
  p.skipNewlines();
  p.sawScala3 = true;
  const body = type(p);
  return (isLambda ? make.TypeLambda : make.TypePolyFunction)(start, p.end, typeParams, body);
}

function functionType(p: Parser, start: number, params: readonly TypeNode[]): TypeNode {
  const contextual = p.peek(0) === T.ContextArrow;
  p.sawScala3 ||= contextual;
  p.next();
  const result = type(p);
  return make.TypeFunction(start, p.end, params, contextual, result);
}

function typeCase(p: Parser): TypeCase {
  const { start } = p;
  p.open(RegionKind.Parens);
  const pattern = infixType(p);
  p.leave();
  p.expect(T.Arrow, "`=>`");
  const body = type(p);
  return make.TypeCase(start, p.end, pattern, body);
}

/** A type that may be by-name or repeated. */
export function paramType(p: Parser): TypeNode {
  const { start } = p;
  if (p.take(T.Arrow)) {
    const byName = repeatableType(p);
    return make.TypeByName(start, p.end, byName);
  }
  return repeatableType(p);
}

function repeatableType(p: Parser): TypeNode {
  const { start } = p;
  const result = type(p);
  if (!p.isWord("*")) return result;
  p.next();
  return make.TypeRepeated(start, p.end, result);
}

export function typeInParens(p: Parser): TypeNode {
  if (p.isWord("erased") && isSoftParamModifier(p, p.index)) p.next();
  return isName(p.token) && p.peek(1) === T.Colon ? namedType(p) : paramType(p);
}

function typeArgument(p: Parser): TypeNode {
  return isName(p.token) && p.peek(1) === T.Equals ? namedType(p) : type(p);
}

function namedType(p: Parser): TypeNode {
  const name = p.name();
  p.next();
  const named = paramType(p);
  return make.TypeNamed(name.start, p.end, name, named);
}

export function typeArguments(p: Parser): readonly TypeNode[] {
  return p.bracketed(T.RBracket, typeArgument);
}

function typeName(p: Parser): TypeName {
  return make.TypeName(p.start, p.ends[p.index], p.takeWord());
}

function takeTypeOperator(p: Parser): TypeName | null {
  if (!isName(p.token) || STARTS_TYPE[p.peek(1)] === 0) return null;
  const operator = typeName(p);
  p.skipNewlines();
  return operator;
}

const INFIX_TYPE: InfixGrammar<Parser, TypeNode, TypeName> = {
  operator: takeTypeOperator,
  operand: refinedType,
  // In Scala 2 all type operators bind alike; `&` can only have come from `with`, and binds as that did.
  precedence: (p, operator) => (p.isScala3 || p.older !== null || operator === "&" ? precedenceOf(operator) : 0),
  combine: (left, operator, right) => make.TypeInfix(left.start, right.end, left, operator, right),
};

const CONTEXT_BOUND: typeof INFIX_TYPE = {
  ...INFIX_TYPE,
  operator: (p) => (p.isWord("as") ? null : takeTypeOperator(p)),
};

const PATTERN_TYPE: typeof INFIX_TYPE = {
  ...INFIX_TYPE,
  operator: (p) => (p.isWord("|") ? null : takeTypeOperator(p)),
};

const GIVEN_TYPE: typeof INFIX_TYPE = { ...INFIX_TYPE, operand: annotatedType };

export function infixType(p: Parser): TypeNode {
  const first = refinedType(p);
  return isName(p.token) ? infixChain(p, first, INFIX_TYPE) : first;
}

/** Stops before `as`. */
export function contextBoundType(p: Parser): TypeNode {
  if (p.token === T.LBracket) return type(p);
  const { start } = p;
  const bound = infixChain(p, refinedType(p), CONTEXT_BOUND);
  return isArrow(p.token) ? functionType(p, start, [bound]) : bound;
}

/** Stops before `|` and `=>`. */
export function patternType(p: Parser): TypeNode {
  const first = refinedType(p);
  return isName(p.token) ? infixChain(p, first, PATTERN_TYPE) : first;
}

/** Stops before `with`, `{` and `=>`. */
export function givenType(p: Parser): TypeNode {
  return infixChain(p, annotatedType(p), GIVEN_TYPE);
}

function refinedType(p: Parser): TypeNode {
  const { start } = p;
  let result = withType(p);
  while (startsRefinement(p)) {
    const members = refinement(p);
    result = make.TypeRefined(start, p.end, result, members);
    if (p.token === T.With) result = withParts(p, result);
  }
  return result;
}

function startsRefinement(p: Parser): boolean {
  if (p.token === T.Colon) return opensIndented(p, p.index) && startsDeclaration(p, p.index + 1);
  return p.token === T.LBrace || (p.token === T.Newline && !p.isScala3 && p.reaches(T.LBrace));
}

function refinement(p: Parser): readonly Statement[] {
  if (p.take(T.Colon)) return indentedStatements(p, Place.Template);
  if (p.token !== T.LBrace) p.expected("`{`");
  p.open(RegionKind.Braces);
  const members = statements(p, Place.Template);
  p.close(T.RBrace);
  return members;
}

function bareRefinement(p: Parser): TypeNode {
  const { start } = p;
  const members = refinement(p);
  return make.TypeRefined(start, p.end, null, members);
}

function withType(p: Parser): TypeNode {
  const first = p.token === T.LBrace ? bareRefinement(p) : annotatedType(p);
  return p.token === T.With ? withParts(p, first) : first;
}

function withParts(p: Parser, first: TypeNode): TypeNode {
  const parts = [first];
  while (p.take(T.With)) parts.push(p.token === T.LBrace ? bareRefinement(p) : annotatedType(p));
  return make.TypeWith(first.start, p.end, parts);
}

export function annotatedType(p: Parser): TypeNode {
  const { start } = p;
  const result = simpleType(p);
  if (p.token !== T.At) return result;
  const found = p.grammar.annotations(p);
  return make.TypeAnnotated(start, p.end, result, found);
}

export function simpleType(p: Parser): TypeNode {
  const { start } = p;
  const isPlain = p.token === T.Ident && p.peek(1) !== T.Dot && p.buffer.codes[start] !== Ch.Dollar;
  let result = isPlain ? typeName(p) : typeAtom(p);
  for (;;) {
    if (p.token === T.LBracket) {
      const args = typeArguments(p);
      result = make.TypeApplied(start, p.end, result, args);
    } else if (p.take(T.Hash)) {
      const name = p.name();
      result = make.TypeProject(start, p.end, result, name);
    } else return result;
  }
}

function typeAtom(p: Parser): TypeNode {
  const { start, token } = p;
  if (token === T.LParen) {
    const elements = p.parenthesized(typeInParens);
    const isTuple = elements.length !== 1 || elements[0].kind === "TypeNamed";
    return isTuple ? make.TypeTuple(start, p.end, elements) : make.TypeParens(start, p.end, elements[0]);
  }
  if (token === T.Underscore || isQuestionMarkWildcard(p)) {
    p.next();
    const lower = bound(p, T.Supertype);
    const upper = bound(p, T.Subtype);
    return make.TypeWildcard(start, p.end, lower, upper);
  }
  if (isLiteral(token) || isNegativeNumber(p)) return literal(p);
  if (p.peek(1) === T.Underscore && (p.isWord("+") || p.isWord("-"))) {
    const name = p.takeWord() + p.takeWord();
    return make.TypeName(start, p.end, name);
  }
  if (token === T.Ident && p.buffer.codes[start] === Ch.Dollar && isSplice(p)) return splice(p);
  if (isName(token) && p.peek(1) !== T.Dot) return typeName(p);
  if (!isName(token) && token !== T.This && token !== T.Super) p.expected("a type");
  return pathType(p);
}

function isQuestionMarkWildcard(p: Parser): boolean {
  if (!p.isWord("?")) return false;
  return p.peek(1) === T.Subtype || p.peek(1) === T.Supertype || (p.isScala3 && p.peek(1) !== T.LBracket);
}

function pathType(p: Parser): TypeNode {
  const { start } = p;
  let path = pathStart(p);
  p.expect(T.Dot, "`.`");
  while (p.token !== T.Type && p.peek(1) === T.Dot) {
    path = select(p, start, path);
    p.next();
  }
  if (p.take(T.Type)) return make.TypeSingleton(start, p.end, path);
  const name = p.name();
  return make.TypeSelect(start, p.end, path, name);
}

/** The type after `operator`, if that is at hand. */
export function bound(p: Parser, operator: T): TypeNode | null {
  return p.take(operator) ? type(p) : null;
}

export function optionalTypeArguments(p: Parser): readonly TypeNode[] {
  return p.token === T.LBracket ? typeArguments(p) : NONE;
}
