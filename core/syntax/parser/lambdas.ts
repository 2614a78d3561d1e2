import * as make from "../generated/make";
import type { Expr, Ident, Param, ParamClause, Placeholder, TypeNode } from "../nodes";
import { isArrow, isName, T } from "../scanner/kinds";
import { lambdaParamClause, typeParamClause } from "./params";
import { NONE, type Parser } from "./parser";
import { bareBlock, indentedBlock } from "./statements";
import { infixType } from "./types";
import { Site } from "./grammar";

export function isLambda(p: Parser): boolean {
  const { token } = p;
  if (token === T.LParen) return isArrow(p.kindAt(p.after(p.index)));
  return isArrow(p.peek(1)) && (isName(token) || token === T.Underscore);
}

export function lambda(p: Parser, site: Site): Expr {
  return lambdaWith(p, site === Site.Block && p.token !== T.LBracket ? bareBlock : p.grammar.body);
}

/** The lambda after the colon of `xs.map: x =>`, whose body is indented in any dialect. */
export function colonLambda(p: Parser): Expr {
  return lambdaWith(p, () => (p.startsLine(p.index) ? indentedBlock(p) : colonLambda(p)));
}

function lambdaWith(p: Parser, result: (p: Parser) => Expr): Expr {
  if (p.token !== T.LBracket) return lambdaFrom(p, lambdaParams(p), result);
  const typeParams = typeParamClause(p);
  p.expect(T.Arrow, "`=>`");
  p.descend();
  const value = result(p);
  p.depth--;
  return make.PolyLambda(typeParams.start, p.end, typeParams, value);
}

function lambdaParams(p: Parser): ParamClause {
  const { start } = p;
  const keyword = p.take(T.Implicit) ? "implicit" : null;
  if (p.token === T.LParen) return lambdaParamClause(p, start, keyword);
  const name = p.takeAsName();
  const type = p.take(T.Colon) ? infixType(p) : null;
  return make.ParamClause(start, p.end, keyword, false, [make.Param(name.start, p.end, NONE, name, type, null)]);
}

/** `{ x: Int => .. }`, whose parameter was first read as an ascription. */
export function typedLambda(p: Parser, variable: Ident | Placeholder, type: TypeNode): Expr {
  if (variable.kind === "Placeholder") p.placeholders.pop();
  const name = make.Name(variable.start, variable.end, variable.kind === "Ident" ? variable.name : "_");
  const params: Param[] = [make.Param(name.start, p.end, NONE, name, type, null)];
  return lambdaFrom(p, make.ParamClause(name.start, p.end, null, false, params), bareBlock);
}

function lambdaFrom(p: Parser, params: ParamClause, result: (p: Parser) => Expr): Expr {
  const contextual = p.peek(0) === T.ContextArrow;
  if (!isArrow(p.peek(0))) p.expected("`=>`");
  p.next();
  p.descend();
  const value = result(p);
  p.depth--;
  return make.Lambda(params.start, p.end, params, contextual, value);
}
