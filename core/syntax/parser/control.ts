import * as make from "../generated/make";
import type { Enumerator, Expr } from "../nodes";
import { isClosing, STARTS_EXPR, STARTS_SIMPLE_EXPR, T } from "../scanner/kinds";
import { cases } from "./cases";
import { RegionKind } from "./cursor";
import { conditionGoesOn, holdsEnumerators } from "./lookahead";
import type { Parser } from "./parser";
import { generatorPattern } from "./patterns";
import { parenthesizedExpr } from "./simple";
import { observeIndent } from "./indentation";

/** An expression that starts with a keyword. */
export function controlExpr(p: Parser): Expr {
  const { start } = p;
  switch (p.token) {
    case T.If:
      return ifExpr(p, start, false);
    case T.For:
      return forExpr(p);
    case T.Try:
      return tryExpr(p);
    case T.Do:
      return doWhile(p);
    case T.While: {
      p.next();
      const isOldStyle = p.is(T.LParen) && !conditionGoesOn(p, T.Do);
      const condition = isOldStyle ? parenthesizedExpr(p) : scala3Body(p);
      const repeated = loopBody(p, isOldStyle);
      return make.While(start, p.end, condition, repeated);
    }
    case T.Throw: {
      p.next();
      const thrown = p.grammar.body(p);
      return make.Throw(start, p.end, thrown);
    }
    default: {
      p.next();
      const value = STARTS_EXPR[p.token] === 1 || (p.token !== T.Newline && isDeeper(p)) ? p.grammar.body(p) : null;
      return make.Return(start, p.end, value);
    }
  }
}

function isDeeper(p: Parser): boolean {
  return p.isScala3 && p.isIndented(p.index) && (p.token === T.Val || p.token === T.Var || p.token === T.Def);
}

/** `inline if` or `inline x match`; null if `inline` is just a name. */
export function inlineExpr(p: Parser): Expr | null {
  const { start } = p;
  const next = p.peek(1);
  if (p.startsLine(p.index + 1)) return null;
  if (next === T.If) {
    p.next();
    return ifExpr(p, start, true);
  }
  if (STARTS_SIMPLE_EXPR[next] === 0 || (!p.isScala3 && (next === T.Operator || p.isGlued(p.index + 1)))) return null;
  return p.attempt(() => {
    p.next();
    const result = p.grammar.infixExpr(p);
    return result.kind === "Match" ? make.Match(start, p.end, true, result.scrutinee, result.cases) : null;
  });
}

/** After a keyword that only Scala 3 has there, indentation counts in any dialect. */
function scala3Body(p: Parser): Expr {
  p.sawScala3 = true;
  observeIndent(p, true);
  return p.grammar.expr(p);
}

/** What follows the closing parenthesis or brace of a condition or of enumerators. */
function bodyAfterBracket(p: Parser): Expr {
  observeIndent(p, p.isScala3 && p.region.kind !== RegionKind.Parens);
  p.skipNewlines();
  if (p.token === T.Outdent) p.token = p.peek(0);
  return p.grammar.expr(p);
}

/** Takes the keyword, also after a semicolon. */
function takeAfterSeparator(p: Parser, keyword: T): boolean {
  if (p.token === T.Semi && p.peek(1) === keyword) p.next();
  return p.take(keyword);
}

interface Branch {
  readonly start: number;
  readonly condition: Expr;
  readonly result: Expr;
}

/** Reads a chain of `else if` in a loop, as generated code has them by the thousand. */
function ifExpr(p: Parser, start: number, inline: boolean): Expr {
  const branches: Branch[] = [];
  let elseBranch: Expr | null = null;
  for (let branchStart = start; ; branchStart = p.start) {
    p.next();
    const isOldStyle = p.token === T.LParen && !conditionGoesOn(p, T.Then);
    const condition = isOldStyle ? parenthesizedExpr(p) : scala3Body(p);
    if (p.token === T.Outdent && p.peek(0) === T.Then) p.token = T.Then;
    const hasThen = p.take(T.Then) || (!isOldStyle && p.older !== null && p.older.impliesThen(p));
    if (!hasThen && !isOldStyle) p.expected("`then`");
    branches.push({ start: branchStart, condition, result: hasThen ? scala3Body(p) : bodyAfterBracket(p) });
    if (!takeAfterSeparator(p, T.Else)) break;
    observeIndent(p, hasThen || p.isScala3);
    if (p.token === T.If) continue;
    elseBranch = p.grammar.expr(p);
    break;
  }
  for (let i = branches.length - 1; i > 0; i--) {
    elseBranch = make.If(branches[i].start, p.end, false, branches[i].condition, branches[i].result, elseBranch);
  }
  return make.If(start, p.end, inline, branches[0].condition, branches[0].result, elseBranch);
}

function loopBody(p: Parser, isOldStyle: boolean): Expr {
  if (p.peek(0) !== T.Do) return isOldStyle ? bodyAfterBracket(p) : p.expected("`do`");
  p.token = T.Do;
  const nested = isOldStyle && !p.isScala3 ? p.attempt(wholeDoWhile) : null;
  if (nested !== null) return nested;
  p.next();
  return scala3Body(p);
}

/** Tells `while (a) do b while (c)` from `while (a) do b` with another loop after it. */
function wholeDoWhile(p: Parser): Expr | null {
  const loop = doWhile(p);
  const isWhole = p.token === T.Semi || p.token === T.EOF || isClosing(p.token) || p.token === T.Newline;
  return isWhole && p.peek(0) !== T.Do && !p.isIndented(p.index) ? loop : null;
}

function doWhile(p: Parser): Expr {
  const { start } = p;
  p.next();
  const repeated = p.grammar.body(p);
  p.skipNewlines();
  if (!takeAfterSeparator(p, T.While)) p.expected("`while`");
  p.sawScala2 = true;
  const condition = p.token === T.LParen ? parenthesizedExpr(p) : p.grammar.expr(p);
  return make.DoWhile(start, p.end, repeated, condition);
}

function tryExpr(p: Parser): Expr {
  const { start } = p;
  p.next();
  const tried = p.grammar.body(p);
  const handler = !takeAfterSeparator(p, T.Catch) ? null : p.startsCase() ? cases(p) : p.grammar.body(p);
  const finalizer = takeAfterSeparator(p, T.Finally) ? p.grammar.body(p) : null;
  return make.Try(start, p.end, tried, handler, finalizer);
}

function forExpr(p: Parser): Expr {
  const { start } = p;
  p.next();
  const inBraces = p.token === T.LBrace;
  const isOldStyle = inBraces || (p.token === T.LParen && holdsEnumerators(p));
  const isIndented = !isOldStyle && p.startsLine(p.index);
  if (isOldStyle) p.open(inBraces ? RegionKind.Braces : RegionKind.Parens);
  else if (isIndented) p.openIndented();
  else p.enter(RegionKind.Braces);
  const list = enumerators(p);
  if (isOldStyle) p.close(inBraces ? T.RBrace : T.RParen);
  else p.closeIndented();
  const yields = p.peek(0) === T.Yield;
  if (yields) p.next();
  const result = !yields ? loopBody(p, isOldStyle) : isOldStyle ? p.grammar.body(p) : scala3Body(p);
  return make.For(start, p.end, list, yields, result);
}

function enumerators(p: Parser): Enumerator[] {
  const list = [enumerator(p)];
  for (;;) {
    const isSeparated = p.token === T.Semi || p.token === T.Newline || p.token === T.If;
    while (p.take(T.Semi));
    p.skipNewlines();
    if (!isSeparated || isClosing(p.token) || p.token === T.Do || p.token === T.Yield || p.token === T.Outdent)
      return list;
    list.push(enumerator(p));
  }
}

function enumerator(p: Parser): Enumerator {
  const { start } = p;
  if (p.take(T.If)) {
    observeIndent(p);
    const condition = p.grammar.infixExpr(p);
    return make.ForGuard(start, p.end, condition);
  }
  const hasCase = p.take(T.Case);
  p.take(T.Val);
  const pattern = generatorPattern(p);
  const isValue = p.take(T.Equals);
  if (!isValue) p.expect(T.LeftArrow, "`<-` or `=`");
  const rhs = p.grammar.body(p);
  return isValue ? make.ForValue(start, p.end, pattern, rhs) : make.Generator(start, p.end, hasCase, pattern, rhs);
}
