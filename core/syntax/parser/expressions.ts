import * as make from "../generated/make";
import { isPrefixOperator, precedenceOf } from "../names";
import type { Expr, Name, TypeNode } from "../nodes";
import { isArrow, isName, STARTS_EXPR, STARTS_SIMPLE_EXPR, T } from "../scanner/kinds";
import { isNegativeNumber } from "./atoms";
import { cases } from "./cases";
import { controlExpr, inlineExpr } from "./control";
import { isLambda, lambda, typedLambda } from "./lambdas";
import { isImplicitLambda } from "./lookahead";
import { annotations } from "./modifiers";
import { bindsFirst, type Pending } from "./operators";
import type { Parser } from "./parser";
import { colonArgument, isColonArgument, simpleExpr } from "./simple";
import { infixType, optionalTypeArguments, type } from "./types";
import { Site } from "./grammar";
import { observeIndent } from "./indentation";

export function expr(p: Parser): Expr {
  return exprAt(p, Site.Elsewhere);
}

/** An expression in a place where an indented block may stand for one. */
export function body(p: Parser): Expr {
  observeIndent(p);
  return exprAt(p, Site.Elsewhere);
}

export function exprAt(p: Parser, site: Site): Expr {
  p.descend();
  const unbound = p.placeholders.length;
  let result = unboundExpr(p, site);
  if (p.placeholders.length > unbound && !isPlaceholder(result)) {
    result = make.PlaceholderLambda(result.start, result.end, result, p.placeholders.splice(unbound));
  }
  p.depth--;
  return result;
}

function isPlaceholder(tree: Expr): boolean {
  let inner = tree;
  while (
    inner.kind === "Ascription" ||
    inner.kind === "Annotated" ||
    inner.kind === "Parens" ||
    inner.kind === "Splat"
  ) {
    inner = inner.expr;
  }
  return inner.kind === "Placeholder";
}

function unboundExpr(p: Parser, site: Site): Expr {
  const { start, token } = p;
  const older = p.older?.expression(p, site) ?? null;
  if (older !== null) return older;
  if (STARTS_SIMPLE_EXPR[token] === 1) {
    if (isLambda(p)) return lambda(p, site);
    if (token === T.Ident && p.isWord("inline")) {
      const inlined = inlineExpr(p);
      if (inlined !== null) return inlined;
    }
  } else if (STARTS_EXPR[token] === 1) return controlExpr(p);
  else if (token === T.LBracket || (token === T.Implicit && isImplicitLambda(p, p.index))) return lambda(p, site);
  const result = infixExpr(p, site);
  if (p.token === T.Colon) return ascription(p, start, result, site);
  if (!p.take(T.Equals)) return result;
  observeIndent(p);
  // A named argument may be a sequence: `f(xs = ys*)`.
  const value = exprAt(p, site === Site.Argument ? site : Site.Elsewhere);
  return make.Assign(start, p.end, result, value);
}

function ascription(p: Parser, start: number, ascribed: Expr, site: Site): Expr {
  p.next();
  if (p.token === T.Underscore && p.wordAt(p.index + 1) === "*") {
    p.next();
    p.next();
    return make.Splat(start, p.end, ascribed, "ascription");
  }
  if (p.token === T.At) {
    const found = annotations(p);
    const annotated = make.Annotated(start, p.end, ascribed, found);
    if (!p.take(T.Match)) return annotated;
    const list = cases(p);
    return make.Match(start, p.end, false, annotated, list);
  }
  const mayBeParam = site === Site.Block && (ascribed.kind === "Ident" || ascribed.kind === "Placeholder");
  const ascribedType = mayBeParam && p.token !== T.LBracket ? infixType(p) : type(p);
  if (mayBeParam && isArrow(p.token)) return typedLambda(p, ascribed, ascribedType);
  return make.Ascription(start, p.end, ascribed, ascribedType);
}

/** Operators, postfix calls and `match`. */
export function infixExpr(p: Parser, site: Site = Site.Elsewhere): Expr {
  const { start } = p;
  let result = prefixExpr(p);
  for (;;) {
    if (isName(p.token)) result = operations(p, result, site);
    if (p.take(T.Match)) {
      const list = cases(p);
      result = make.Match(start, p.end, false, result, list);
      continue;
    }
    const applied = p.older?.contextArguments(p, result) ?? null;
    if (applied === null) return result;
    result = applied;
  }
}

interface InfixOperator {
  readonly name: Name;
  readonly typeArgs: readonly TypeNode[];
}

function operations(p: Parser, first: Expr, site: Site): Expr {
  let pending: Pending<Expr, InfixOperator> | null = null;
  let right = first;
  let postfix: Name | null = null;
  let isSplat = false;
  while (isName(p.token)) {
    isSplat = site === Site.Argument && isSplatStar(p);
    const name = p.takeAsName();
    const typeArgs = optionalTypeArguments(p);
    const takesColon = p.token === T.Colon && isColonArgument(p);
    if (!takesColon && !reachesOperand(p)) {
      if (typeArgs.length > 0) p.expected("an expression");
      postfix = name;
      break;
    }
    const precedence = precedenceOf(name.value);
    for (; pending !== null && bindsFirst(pending.precedence, name.value, precedence); pending = pending.outer) {
      right = infix(pending, right);
    }
    pending = { left: right, operator: { name, typeArgs }, precedence, outer: pending };
    right = takesColon ? colonArgument(p) : prefixExpr(p);
  }
  for (; pending !== null; pending = pending.outer) right = infix(pending, right);
  if (postfix === null) return right;
  return isSplat ? make.Splat(right.start, p.end, right, "postfix") : make.Postfix(right.start, p.end, right, postfix);
}

function infix({ left, operator }: Pending<Expr, InfixOperator>, right: Expr): Expr {
  return make.Infix(left.start, right.end, left, operator.name, operator.typeArgs, right);
}

function reachesOperand(p: Parser): boolean {
  return STARTS_SIMPLE_EXPR[p.peek(0)] === 1 && p.reaches(p.peek(0));
}

/** In Scala 2 `f(xs *)` is a postfix call, but `f(xs*)` is read as 2.13 reads it with `-Xsource:3`. */
function isSplatStar(p: Parser): boolean {
  return (p.peek(1) === T.RParen || p.peek(1) === T.Comma) && p.isWord("*") && (p.isScala3 || p.isGlued(p.index));
}

export function prefixExpr(p: Parser): Expr {
  if (p.token !== T.Operator || !isPrefixOperator(p.wordAt(p.index)) || isNegativeNumber(p)) return simpleExpr(p);
  if (STARTS_SIMPLE_EXPR[p.peek(1)] === 0 || p.startsLine(p.index + 1)) return simpleExpr(p);
  const operator = p.takeAsName();
  const operand = simpleExpr(p);
  return make.Prefix(operator.start, p.end, operator, operand);
}
