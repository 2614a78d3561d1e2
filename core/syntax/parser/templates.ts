import * as make from "../generated/make";
import type { Body, Init, SelfType, Template, TypeNode } from "../nodes";
import { isName, T } from "../scanner/kinds";
import { RegionKind } from "./cursor";
import { isColonBlock, opensIndented } from "./lookahead";
import { NONE, type Parser } from "./parser";
import { Place, statements } from "./statements";
import { annotatedType, infixType, simpleType } from "./types";

export function init(p: Parser, type: TypeNode = annotatedType(p)): Init {
  const argLists = p.grammar.argumentLists(p);
  return make.Init(type.start, p.end, type, argLists);
}

function parentList(p: Parser, allowsCommas: boolean): Init[] {
  const parents: Init[] = [];
  do parents.push(p.older?.parent(p) ?? init(p));
  while (!p.older?.isOpener(p) && (p.take(T.With) || (allowsCommas && p.take(T.Comma))));
  return parents;
}

/** What follows the parameters of a class, trait, object, enum or enum case. */
export function classTemplate(p: Parser, place: Place): Template {
  const extendsSomething = p.take(T.Extends) || p.take(T.Subtype);
  const { start } = p;
  const first = extendsSomething && p.token === T.LBrace ? braceBody(p, place) : null;
  if (first !== null && !p.take(T.With)) return make.Template(start, p.end, null, NONE, NONE, first);
  const parents = extendsSomething ? parentList(p, true) : NONE;
  const derives = derivesClause(p);
  const body = p.token === T.Colon ? indentedBody(p, place) : (p.older?.body(p, place) ?? optionalBraceBody(p, place));
  return make.Template(Math.min(start, p.end), p.end, first, parents, derives, body);
}

function derivesClause(p: Parser): readonly TypeNode[] {
  if (p.wordAt(p.index) !== "derives" || !isName(p.peek(1)) || p.token === T.Outdent) return NONE;
  const derives: TypeNode[] = [];
  p.sawScala3 = true;
  do {
    p.next();
    derives.push(simpleType(p));
  } while (p.token === T.Comma);
  return derives;
}

export function newTemplate(p: Parser): Template {
  const { start } = p;
  const first = p.token === T.LBrace ? braceBody(p, Place.Template) : null;
  if (first !== null && !p.take(T.With)) return make.Template(start, p.end, null, NONE, NONE, first);
  const parents = p.token === T.Colon || p.older?.isOpener(p) ? NONE : parentList(p, false);
  const older = p.older?.isOpener(p) ? p.older.body(p, Place.Template) : null;
  const isIndented = p.token === T.Colon && (isColonBlock(p) || p.wordAt(p.index + 1) === "end");
  const body = older ?? (isIndented ? indentedBody(p, Place.Template) : optionalBraceBody(p, Place.Template));
  if (body === null && parents === NONE) p.expected("a type");
  return make.Template(start, p.end, first, parents, NONE, body);
}

export function optionalBraceBody(p: Parser, place: Place): Body | null {
  return p.reaches(T.LBrace) ? braceBody(p, place) : null;
}

export function braceBody(p: Parser, place: Place, start: number = p.start): Body {
  p.open(RegionKind.Braces);
  const self = selfType(p);
  if (self !== null && p.isIndented(p.index)) p.region.width = p.indentAt(p.index);
  const members = statements(p, place);
  p.close(T.RBrace);
  return make.Body(start, p.end, "braces", self, members);
}

/** From the `:` or `with` at hand. With no indented line after it the body is empty, which takes an end marker. */
export function indentedBody(p: Parser, place: Place): Body {
  const { start, token } = p;
  const hasMembers = opensIndented(p, p.index);
  p.next();
  if (hasMembers) return indentedMembers(p, place, start);
  if (token === T.Colon && p.wordAt(p.index) !== "end") p.expected("an indented line");
  p.markStatementEnd();
  return make.Body(start, p.end, "indented", null, NONE);
}

export function indentedMembers(p: Parser, place: Place, start: number): Body {
  p.openIndented();
  const self = selfType(p);
  const members = statements(p, place);
  p.closeIndented();
  return make.Body(start, p.end, "indented", self, members);
}

function selfType(p: Parser): SelfType | null {
  if (!isName(p.token) && p.token !== T.This && p.token !== T.Underscore) return null;
  if (p.peek(1) !== T.Arrow && p.peek(1) !== T.Colon) return null;
  return p.attempt(() => {
    const name = p.takeAsName();
    const type = p.take(T.Colon) ? infixType(p) : null;
    return p.take(T.Arrow) ? make.SelfType(name.start, p.end, name, type) : null;
  });
}
