// Context parameters, arguments and functions.
import * as make from "../generated/make";
import type { Span } from "../lines";
import { isVariableName } from "../names";
import type { Arguments, Expr, Init, ParamClause, TypeNode } from "../nodes";
import { RegionKind } from "../parser/cursor";
import { body, expr, prefixExpr } from "../parser/expressions";
import { afterType } from "../parser/givens";
import { looksLikeParams } from "../parser/lookahead";
import { param, paramClause, unnamedParams } from "../parser/params";
import { NONE, type Parser } from "../parser/parser";
import { argumentLists } from "../parser/simple";
import { bareBlock } from "../parser/statements";
import { annotatedType, infixType, type, typeInParens } from "../parser/types";
import { isClosing, isName, STARTS_SIMPLE_EXPR, T } from "../scanner/kinds";
import type { ContextClause } from "./forms";
import { takeSpan, tokenSpan, type Notes } from "./notes";
import { ANY_RELEASE, between, M2, type Releases } from "./releases";
import { Site } from "../parser/grammar";

const INFIX_GIVEN = between(13, 18);

export function skipErased(p: Parser, notes: Notes): void {
  const next = p.peek(1);
  if (p.wordAt(p.index) !== "erased" || !(isName(next) || next === T.LParen)) return;
  notes.add({ kind: "dropped", ...takeSpan(p), releases: null, feature: "erased" });
}

/** Whether the `given` at `index`, the first token in parentheses, stands for `using`. */
export function isGivenAsUsing(p: Parser, notes: Notes, index: number): boolean {
  const next = p.kindAt(index + 1);
  if (p.wordAt(index) !== "given" || next === T.Colon || next === T.Comma || next === T.Dot || isClosing(next))
    return false;
  if (next === T.Match) return false;
  const readings = "a context lambda up to 0.18, a lambda as a context argument from 0.19";
  return p.kindAt(p.after(index + 1)) !== T.Arrow || !notes.isFrom(1, 18, tokenSpan(p, index), readings);
}

/** A clause that `given` or `with` starts. On a new line after a class or instance, `given` may start a definition. */
export function contextClause(p: Parser, notes: Notes, mayEnd: boolean): ContextClause | null {
  const { index } = p;
  const isWith =
    p.token === T.With && (mayEnd ? p.peek(1) === T.LParen && looksLikeParams(p, index + 1) : !p.startsLine(index + 1));
  const continues = p.token === T.Newline && p.wordAt(index) === "given" && (!mayEnd || continuesHead(p, notes));
  if (p.token !== T.InfixGiven && !isWith && !continues) return null;
  const keyword = takeSpan(p);
  p.skipNewlines();
  skipErased(p, notes);
  const hasParentheses = p.token === T.LParen && looksLikeParams(p, p.index);
  const params = hasParentheses ? paramClause(p, "using").params : unnamedParams(p, annotatedType);
  const node = make.ParamClause(keyword.start, p.end, "using", hasParentheses, params);
  return { kind: "contextClause", ...keyword, releases: isWith ? ANY_RELEASE : INFIX_GIVEN, node };
}

function continuesHead(p: Parser, notes: Notes): boolean {
  if (!notes.mayBe(13, 18) || !p.isIndented(p.index) || p.peek(1) === T.LBracket) return false;
  let at = p.after(p.index + 1);
  if (p.kindAt(at) === T.LBracket) at = p.after(at);
  const startsInstance =
    p.peek(1) !== T.LParen && (p.wordAt(at) === "as" || p.kindAt(at) === T.With || p.kindAt(at) === T.Equals);
  return !startsInstance && p.wordAt(p.index + 1) !== "as" && !(p.kindAt(at) === T.Colon && !p.startsLine(at + 1));
}

function argumentsAfterKeyword(p: Parser, start: number): Arguments {
  p.skipNewlines();
  const values = p.token === T.LParen ? p.parenthesized(expr) : [prefixExpr(p)];
  return make.Arguments(start, p.end, "parens", true, values);
}

/** `fun given c`, `fun with c`, or after its dot the rest of `fun.with(c)`. */
export function contextArguments(p: Parser, notes: Notes, fun: Expr): Expr | null {
  const isWith = p.token === T.With && STARTS_SIMPLE_EXPR[p.peek(1)] === 1;
  if (p.token !== T.InfixGiven && !isWith) return null;
  const start = p.peek(-1) === T.Dot ? p.starts[p.index - 1] : p.start;
  const { end } = takeSpan(p);
  const node = argumentsAfterKeyword(p, start);
  notes.add({
    kind: "contextArguments",
    start,
    end,
    releases: isWith ? ANY_RELEASE : INFIX_GIVEN,
    node,
    fun,
    parentheses: null,
  });
  return make.Apply(fun.start, p.end, fun, node);
}

function holdsInfixGiven(p: Parser): boolean {
  const end = p.after(p.index);
  for (let at = p.index + 1; at < end; at = p.after(at)) if (p.kindAt(at) === T.InfixGiven) return true;
  return false;
}

/** A parent, which may be `(K given c)` or, unless `given` would start a clause there, `K given c`. */
export function parent(p: Parser, notes: Notes, takesBareGiven: boolean): Init {
  const { start } = p;
  const isParenthesized = p.token === T.LParen && holdsInfixGiven(p);
  if (isParenthesized) p.open(RegionKind.Parens);
  const parentType = annotatedType(p);
  const argLists = [...argumentLists(p)];
  const keywords = new Map<Arguments, Span>();
  while (p.token === T.InfixGiven && (isParenthesized || takesBareGiven)) {
    const keyword = takeSpan(p);
    const args = argumentsAfterKeyword(p, keyword.start);
    keywords.set(args, keyword);
    argLists.push(args);
  }
  if (isParenthesized) p.close(T.RParen);
  const parentheses = isParenthesized ? { start, end: p.end } : null;
  for (const [node, keyword] of keywords) {
    notes.add({ kind: "contextArguments", ...keyword, releases: INFIX_GIVEN, node, fun: null, parentheses });
  }
  const rest = isParenthesized ? argumentLists(p) : NONE;
  return make.Init(start, p.end, parentType, [...argLists, ...rest]);
}

/** The index of `given` or `using` in `(given ..) =>`; else -1. */
function keywordInParentheses(p: Parser): number {
  const keyword = p.index + 1;
  const isKeyword = p.wordAt(keyword) === "given" || p.wordAt(keyword) === "using";
  const next = p.kindAt(keyword + 1);
  const hasParams = isName(next) || next === T.LParen || next === T.Underscore || next === T.Arrow;
  return p.token === T.LParen && isKeyword && hasParams && p.kindAt(p.after(p.index)) === T.Arrow ? keyword : -1;
}

function releasesOfKeyword(p: Parser, keyword: number, isInside: boolean): Releases {
  if (p.kindAt(keyword) === T.Implicit) return between(1, 12);
  if (p.wordAt(keyword) === "using") return between(22, M2);
  return isInside ? between(19, 22) : INFIX_GIVEN;
}

/** What stands in the parentheses of `(given ..)`. */
function itemsAfterKeyword<Item>(p: Parser, notes: Notes, item: (p: Parser) => Item): Item[] {
  return p.bracketed(T.RParen, () => {
    if (p.peek(-1) === T.LParen) p.next();
    skipErased(p, notes);
    return item(p);
  });
}

export function contextFunctionType(p: Parser, notes: Notes): TypeNode | null {
  const { start } = p;
  const inside = keywordInParentheses(p);
  const isBefore = p.token === T.Implicit || (p.isWord("given") && (isName(p.peek(1)) || p.peek(1) === T.LParen));
  if (inside < 0 && !isBefore) {
    const { index } = p;
    skipErased(p, notes);
    return p.index > index ? type(p) : null;
  }
  const keyword = isBefore ? p.index : inside;
  let params: readonly TypeNode[];
  if (isBefore) {
    p.next();
    skipErased(p, notes);
    params =
      p.token === T.LParen && p.kindAt(p.after(p.index)) === T.Arrow ? p.parenthesized(typeInParens) : [infixType(p)];
  } else params = itemsAfterKeyword(p, notes, typeInParens);
  const arrow = tokenSpan(p);
  p.expect(T.Arrow, "`=>`");
  const result = type(p);
  const node = make.TypeFunction(start, p.end, params, true, result);
  notes.add({
    kind: "contextFunction",
    ...tokenSpan(p, keyword),
    releases: releasesOfKeyword(p, keyword, !isBefore),
    node,
    arrow,
  });
  return node;
}

/** Whether `given c =>` or `given (c: C) =>` is at `index`, and not the condition of a given. */
export function isGivenLambda(p: Parser, index: number): boolean {
  if (p.wordAt(index) !== "given") return false;
  const first = p.wordAt(index + 1) === "erased" && p.kindAt(index + 2) !== T.Arrow ? index + 2 : index + 1;
  const arrow = p.after(first);
  if (p.kindAt(first) !== T.LParen) {
    const isParam = p.kindAt(first) === T.Underscore || (isName(p.kindAt(first)) && isVariableName(p.wordAt(first)));
    return isParam && p.kindAt(arrow) === T.Arrow;
  }
  if (p.kindAt(arrow) !== T.Arrow) return false;
  const next = p.kindAt(afterType(p, arrow + 1));
  const namesType = isName(p.kindAt(arrow + 1)) && !isVariableName(p.wordAt(arrow + 1));
  return (
    !namesType || (next !== T.Equals && next !== T.With && next !== T.Colon && next !== T.LBrace && next !== T.Arrow)
  );
}

export function contextLambda(p: Parser, notes: Notes, site: Site): Expr | null {
  const { start } = p;
  const inside = keywordInParentheses(p);
  if (inside < 0 && !isGivenLambda(p, p.index)) return null;
  const keyword = inside < 0 ? p.index : inside;
  const clause =
    inside < 0
      ? paramsAfterGiven(p, notes)
      : make.ParamClause(start, p.ends[p.after(p.index) - 1], null, true, itemsAfterKeyword(p, notes, param));
  const arrow = takeSpan(p);
  const result = site === Site.Block ? bareBlock(p) : body(p);
  const node = make.Lambda(start, p.end, clause, true, result);
  notes.add({
    kind: "contextFunction",
    ...tokenSpan(p, keyword),
    releases: releasesOfKeyword(p, keyword, inside >= 0),
    node,
    arrow,
  });
  return node;
}

function paramsAfterGiven(p: Parser, notes: Notes): ParamClause {
  p.next();
  skipErased(p, notes);
  const { start } = p;
  const hasParentheses = p.token === T.LParen;
  const params = hasParentheses ? p.parenthesized(param) : [param(p)];
  return make.ParamClause(start, p.end, null, hasParentheses, params);
}
