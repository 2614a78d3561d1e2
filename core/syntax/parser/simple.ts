// Simple expressions, and the selections and argument lists after them.
import * as make from "../generated/make";
import type { Arguments, Expr } from "../nodes";
import { Ch } from "../scanner/chars";
import { isLiteral, T } from "../scanner/kinds";
import {
  embeddedArguments,
  ident,
  isNegativeNumber,
  isSplice,
  literal,
  pathStart,
  quotation,
  quotedName,
  select,
  splice,
} from "./atoms";
import { cases } from "./cases";
import { RegionKind } from "./cursor";
import { colonLambda } from "./lambdas";
import { isColonBlock, isColonLambda, isUsing } from "./lookahead";
import { NONE, Staging, exact, type Parser } from "./parser";
import { braceBlock, indentedBlock } from "./statements";
import { newTemplate } from "./templates";
import { typeArguments } from "./types";
import { Site } from "./grammar";

export function simpleExpr(p: Parser): Expr {
  const { start, token } = p;
  const isPlain = token === T.Ident && p.buffer.codes[start] !== Ch.Dollar;
  let result = isPlain ? pathStart(p) : atom(p);
  let canApply = token !== T.New && token !== T.LBrace && token !== T.Indent;
  for (; ; canApply = true) {
    if (p.take(T.Dot)) {
      if (p.take(T.Match)) {
        const list = cases(p);
        result = make.Match(start, p.end, false, result, list);
      } else result = p.older?.contextArguments(p, result) ?? select(p, start, result);
    } else if (p.token === T.LBracket) {
      const typeArgs = typeArguments(p);
      result = make.TypeApply(start, p.end, result, typeArgs);
    } else if (p.take(T.Underscore)) return make.Eta(start, p.end, result);
    else {
      const args = canApply ? optionalArguments(p) : null;
      if (args === null) return result;
      result = make.Apply(start, p.end, result, args);
    }
  }
}

function atom(p: Parser): Expr {
  const { start, token } = p;
  if (token === T.Symbol && p.staging !== Staging.None) return quotedName(p);
  if (isLiteral(token)) return literal(p);
  switch (token) {
    case T.LParen:
      return parenthesizedExpr(p);
    case T.LBrace:
      return braceBlock(p);
    case T.Indent:
      return indentedBlock(p);
    case T.Ident:
      return isSplice(p) ? splice(p) : pathStart(p);
    case T.Operator:
      return isNegativeNumber(p) ? literal(p) : pathStart(p);
    case T.Backquoted:
    case T.This:
    case T.Super:
      return pathStart(p);
    case T.Underscore: {
      p.next();
      const placeholder = make.Placeholder(start, p.end);
      p.placeholders.push(placeholder);
      return placeholder;
    }
    case T.New: {
      p.next();
      const template = newTemplate(p);
      return make.New(start, p.end, template);
    }
    case T.Interpolator: {
      const interpolator = p.takeAsName();
      const args = embeddedArguments(p, addEmbeddedExpr);
      return make.Interpolation(start, p.end, interpolator, args);
    }
    case T.XmlPart:
    case T.XmlEnd: {
      const args = embeddedArguments(p, addEmbeddedExpr);
      return make.Xml(start, p.end, args);
    }
    case T.Quote:
      return p.older?.quotation(p) ?? quotation(p, Staging.Quote);
    default:
      return p.expected("an expression");
  }
}

function addEmbeddedExpr(p: Parser, args: Expr[]): void {
  args.push(p.token === T.LBrace ? braceBlock(p) : p.token === T.This ? pathStart(p) : ident(p));
}

export function parenthesizedExpr(p: Parser): Expr {
  const { start } = p;
  const elements = p.parenthesized(p.grammar.expr);
  if (elements.length === 0) return make.Literal(start, p.end, "unit", p.text.slice(start, p.end));
  return elements.length === 1 ? make.Parens(start, p.end, elements[0]) : make.Tuple(start, p.end, elements);
}

function optionalArguments(p: Parser): Arguments | null {
  const { start, token } = p;
  if (token === T.LParen) return parenArguments(p);
  if (token === T.LBrace || (token === T.Newline && (!p.isScala3 || p.hasOldBracketRules) && p.reaches(T.LBrace))) {
    const block = braceBlock(p);
    return make.Arguments(start, p.end, "braces", false, [block]);
  }
  if (token !== T.Colon || !isColonArgument(p)) return null;
  const value = colonArgument(p);
  return make.Arguments(start, p.end, "colon", false, [value]);
}

export function parenArguments(p: Parser): Arguments {
  const { start } = p;
  p.open(RegionKind.Parens);
  const using = p.token === T.Ident && isUsing(p, p.index);
  if (using) p.next();
  let values: readonly Expr[] = NONE;
  if (p.token !== T.RParen) {
    const list = [p.grammar.exprAt(p, Site.Argument)];
    while (p.takeComma(T.RParen)) list.push(p.grammar.exprAt(p, Site.Argument));
    values = list.length === 1 ? list : exact(list);
  }
  p.close(T.RParen);
  return make.Arguments(start, p.end, "parens", using, values);
}

export function argumentLists(p: Parser): readonly Arguments[] {
  if (p.token !== T.LParen) return NONE;
  const lists = [parenArguments(p)];
  while (p.token === T.LParen) lists.push(parenArguments(p));
  return lists;
}

export function isColonArgument(p: Parser): boolean {
  return isColonBlock(p) || isColonLambda(p) || (p.peek(1) === T.Case && !p.startsLine(p.index + 1));
}

/** The block, cases or lambda after the colon at hand. */
export function colonArgument(p: Parser): Expr {
  p.next();
  if (p.startsCase()) return cases(p);
  return p.startsLine(p.index) ? indentedBlock(p, true) : colonLambda(p);
}
