import * as make from "../generated/make";
import { isVariableName } from "../names";
import type { Body, Clause, GivenDef, Init, Modifiers, Name, TypeNode } from "../nodes";
import { isName, STARTS_TYPE, T } from "../scanner/kinds";
import { body } from "./expressions";
import { isUsing, startsDeclaration } from "./lookahead";
import { clauses, paramClause, typeParamClause, unnamedParams } from "./params";
import { NONE, type Parser } from "./parser";
import { Place } from "./statements";
import { braceBody, indentedBody, indentedMembers, init, optionalBraceBody } from "./templates";
import { givenType, type } from "./types";

/** Both the syntax of 3.0, `given n[A](using C): T with`, and that of 3.6, `given n: [A] => C => T:`. */
export function givenDef(p: Parser, start: number, modifiers: Modifiers): GivenDef {
  p.next();
  p.skipNewlines();
  let name: Name | null = null;
  const found: Clause[] = [];
  if (hasSignature(p)) {
    name = isName(p.token) ? p.name() : null;
    for (const clause of clauses(p)) found.push(clause);
    p.next();
  }
  const typeStart = readConditions(p, found);
  const checkpoint = p.checkpoint();
  let given = givenType(p);
  if ((p.token === T.With || p.token === T.LBrace) && isAlias(p)) {
    p.rewind(checkpoint);
    given = type(p);
  }
  if (p.take(T.Equals)) {
    const rhs = body(p);
    return make.GivenDef(start, p.end, modifiers, name, found, given, rhs, null);
  }
  const isStructural =
    p.older?.lacksOpener(p, Place.Template) ||
    p.token === T.LParen ||
    p.token === T.With ||
    p.token === T.Comma ||
    p.token === T.Colon;
  if (!isStructural && !p.reaches(T.LBrace) && name !== null) {
    return make.GivenDef(start, p.end, modifiers, name, found, given, null, null);
  }
  const parents = givenParents(p, given);
  const members = givenBody(p);
  const template = make.Template(typeStart, p.end, null, parents, NONE, members);
  return make.GivenDef(start, p.end, modifiers, name, found, null, null, template);
}

function hasSignature(p: Parser): boolean {
  const isNamed = isName(p.token);
  let at = isNamed ? p.index + 1 : p.index;
  let hasUsing = false;
  for (; p.kindAt(at) === T.LParen || p.kindAt(at) === T.LBracket; at = p.after(at)) hasUsing ||= isUsing(p, at + 1);
  if (p.kindAt(at) !== T.Colon) return false;
  if (!p.startsLine(at + 1) || hasUsing) return true;
  // A colon at the end of the line may also open the body of `given Ord[Int]:`.
  if (startsDeclaration(p, at + 1) || p.wordAt(at + 1) === "end") return false;
  return !isNamed || isVariableName(p.wordAt(p.index)) || p.kindAt(afterType(p, at + 1)) === T.With;
}

export function afterType(p: Parser, index: number): number {
  let at = index;
  for (; ; at = p.after(at)) {
    const kind = p.kindAt(at);
    const isPart =
      isName(kind) || kind === T.LParen || kind === T.LBracket || kind === T.Dot || kind === T.Hash || kind === T.This;
    const endsPath = kind === T.Type && p.kindAt(at - 1) === T.Dot;
    if ((!isPart && !endsPath) || (at > index && p.startsLine(at) && kind !== T.Dot)) return at;
  }
}

/** Adds the clauses before each `=>`, and gives the offset of the type after them. */
function readConditions(p: Parser, found: Clause[]): number {
  for (;;) {
    const { start } = p;
    if (p.token === T.LBracket) found.push(typeParamClause(p));
    else if (p.token === T.LParen && p.kindAt(p.after(p.index)) === T.Arrow) found.push(paramClause(p, "using"));
    else if (isBareCondition(p)) {
      const params = unnamedParams(p, givenType);
      found.push(make.ParamClause(start, p.end, "using", false, params));
    } else return start;
    p.expect(T.Arrow, "`=>`");
  }
}

/** Dotty 0.21 took several, with commas between them. */
function isBareCondition(p: Parser): boolean {
  let end = afterType(p, p.index);
  while (p.older !== null && p.kindAt(end) === T.Comma) end = afterType(p, end + 1);
  return p.kindAt(end) === T.Arrow;
}

/** Whether the `with` or `{` at hand belongs to the type of an alias. */
function isAlias(p: Parser): boolean {
  let at = p.index;
  while (p.kindAt(at) === T.LBrace || (p.kindAt(at) === T.With && !p.startsLine(at + 1))) {
    at = p.kindAt(at) === T.LBrace ? p.after(at) : afterType(p, at + 1);
  }
  return p.kindAt(at) === T.Equals;
}

function givenParents(p: Parser, first: TypeNode): Init[] {
  const parents = [init(p, first)];
  while (p.token === T.Comma || (p.token === T.With && startsParent(p, p.index + 1))) {
    p.next();
    parents.push(init(p));
  }
  return parents;
}

function startsParent(p: Parser, index: number): boolean {
  return !p.startsLine(index) && STARTS_TYPE[p.kindAt(index)] === 1 && p.kindAt(index) !== T.LBrace;
}

export function givenBody(p: Parser): Body | null {
  if (p.token === T.With && p.peek(1) === T.LBrace) {
    p.next();
    return braceBody(p, Place.Template);
  }
  if (p.token === T.With || p.token === T.Colon) return indentedBody(p, Place.Template);
  if (p.older?.lacksOpener(p, Place.Template)) return indentedMembers(p, Place.Template, p.start);
  return optionalBraceBody(p, Place.Template);
}
