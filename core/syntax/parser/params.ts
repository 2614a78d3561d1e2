import * as make from "../generated/make";
import type { Clause, ContextBound, Name, Param, ParamClause, TypeNode, TypeParam, TypeParamClause } from "../nodes";
import { isName, T } from "../scanner/kinds";
import { RegionKind } from "./cursor";
import { isUsing } from "./lookahead";
import { NONE, type Parser } from "./parser";
import { bound, contextBoundType, paramType, type } from "./types";

export function typeParamClause(p: Parser): TypeParamClause {
  const { start } = p;
  p.descend();
  const params = p.bracketed(T.RBracket, typeParam);
  p.depth--;
  return make.TypeParamClause(start, p.end, params);
}

export function optionalTypeParamClause(p: Parser): TypeParamClause | null {
  return p.reaches(T.LBracket) ? typeParamClause(p) : null;
}

function paramName(p: Parser): Name {
  return p.token === T.Underscore ? p.takeAsName() : p.name();
}

function typeParam(p: Parser): TypeParam {
  const { start } = p;
  const modifiers = p.token === T.At ? p.grammar.paramModifiers(p) : NONE;
  const isNamed = isName(p.peek(1)) || p.peek(1) === T.Underscore;
  const variance = !isNamed ? null : p.isWord("+") ? "+" : p.isWord("-") ? "-" : null;
  if (variance !== null) p.next();
  const name = paramName(p);
  const typeParams = optionalTypeParamClause(p);
  const lower = bound(p, T.Supertype);
  const upper = bound(p, T.Subtype);
  let viewBounds: readonly TypeNode[] = NONE;
  while (p.take(T.ViewBound)) viewBounds = [...viewBounds, type(p)];
  p.sawScala2 ||= viewBounds !== NONE;
  const bounds = contextBounds(p);
  return make.TypeParam(start, p.end, modifiers, variance, name, typeParams, lower, upper, viewBounds, bounds);
}

export function contextBounds(p: Parser): readonly ContextBound[] {
  if (p.token !== T.Colon) return NONE;
  const bounds: ContextBound[] = [];
  while (p.take(T.Colon)) {
    const isGroup = p.peek(0) === T.LBrace && p.peek(1) !== T.Type;
    for (const found of isGroup ? p.bracketed(T.RBrace, contextBound) : [contextBound(p)]) bounds.push(found);
  }
  return bounds;
}

function contextBound(p: Parser): ContextBound {
  const boundType = contextBoundType(p);
  const isNamed = p.isWord("as");
  if (isNamed) p.next();
  const name = isNamed ? p.name() : null;
  return make.ContextBound(boundType.start, p.end, boundType, name);
}

/** The type is optional: lambdas need none, and nor did overrides under `-Yinfer-argument-types`. */
export function param(p: Parser): Param {
  const { start } = p;
  const modifiers = p.grammar.paramModifiers(p);
  const name = paramName(p);
  const declared = p.take(T.Colon) ? paramType(p) : null;
  const defaultValue = p.take(T.Equals) ? p.grammar.body(p) : null;
  return make.Param(start, p.end, modifiers, name, declared, defaultValue);
}

/** A parameter that may be just a type. */
function contextParam(p: Parser): Param {
  const checkpoint = p.checkpoint();
  const { start } = p;
  const modifiers = p.grammar.paramModifiers(p);
  if (p.peek(1) === T.Colon) {
    p.rewind(checkpoint);
    return param(p);
  }
  const declared = paramType(p);
  return make.Param(start, p.end, modifiers, null, declared, null);
}

/** Types with commas between them and no parentheses round them. */
export function unnamedParams(p: Parser, item: (p: Parser) => TypeNode): Param[] {
  const params: Param[] = [];
  do {
    const declared = item(p);
    params.push(make.Param(declared.start, declared.end, NONE, null, declared, null));
  } while (p.take(T.Comma));
  return params;
}

/** `implied` is the keyword that the clause has without saying so. */
export function paramClause(p: Parser, implied: ParamClause["keyword"] = null): ParamClause {
  const { start } = p;
  p.open(RegionKind.Parens);
  const written = p.token === T.Implicit ? "implicit" : p.token === T.Ident && isUsing(p, p.index) ? "using" : null;
  if (written !== null) p.next();
  p.sawScala3 ||= written === "using";
  let params: readonly Param[] = NONE;
  if (p.token !== T.RParen) {
    const item = (written ?? implied) === "using" ? contextParam : param;
    const list = [item(p)];
    while (p.takeComma(T.RParen)) list.push(item(p));
    params = list;
  }
  p.close(T.RParen);
  return make.ParamClause(start, p.end, written ?? (params === NONE ? null : implied), true, params);
}

export function lambdaParamClause(p: Parser, start: number, keyword: ParamClause["keyword"]): ParamClause {
  const params = p.parenthesized(param);
  return make.ParamClause(start, p.end, keyword, true, params);
}

export function paramClauses(p: Parser): readonly ParamClause[] {
  let found: readonly ParamClause[] = NONE;
  for (;;) {
    const clause = p.reaches(T.LParen) ? paramClause(p) : (p.older?.contextClause(p, true) ?? null);
    if (clause === null) return found;
    found = found === NONE ? [clause] : [...found, clause];
  }
}

/** Type and term clauses in any order. */
export function clauses(p: Parser): readonly Clause[] {
  let found: Clause[] | null = null;
  for (let clause = nextClause(p); clause !== null; clause = nextClause(p)) {
    if (found === null) found = [clause];
    else found.push(clause);
  }
  return found ?? NONE;
}

function nextClause(p: Parser): Clause | null {
  if (p.reaches(T.LParen)) return paramClause(p);
  return optionalTypeParamClause(p) ?? p.older?.contextClause(p, false) ?? null;
}
