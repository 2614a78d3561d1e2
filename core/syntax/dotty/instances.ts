// Instances, and the givens that only wrap extension methods.
import * as make from "../generated/make";
import type { Span } from "../lines";
import { isVariableName } from "../names";
import type { Body, Clause, GivenDef, Init, Modifiers, Name, TypeNode } from "../nodes";
import { body } from "../parser/expressions";
import { givenBody } from "../parser/givens";
import { isUsing, looksLikeParams, startsDeclaration } from "../parser/lookahead";
import { paramClause, typeParamClause } from "../parser/params";
import { NONE, type Parser } from "../parser/parser";
import { Place } from "../parser/statements";
import { indentedMembers } from "../parser/templates";
import { givenType, type } from "../parser/types";
import { isName, kindSet, T } from "../scanner/kinds";
import { contextClause, parent } from "./contexts";
import type { ContextClause } from "./forms";
import { takeSpan, tokenSpan, type Notes } from "./notes";
import { ANY_RELEASE, between, M2, type Releases } from "./releases";

const RELEASES_OF_KEYWORD = new Map<string, Releases>([
  ["implied", between(13, 18)],
  ["delegate", between(16, 18)],
  ["witness", ANY_RELEASE],
  ["instance", ANY_RELEASE],
  ["given", between(17, M2)],
  ["extension", between(22, 26)],
]);

const IN_HEAD = kindSet([T.LParen, T.LBracket, T.InfixGiven, T.Comma, T.Dot, T.Hash, T.With, T.This], isName);

function isSeparatorWord(p: Parser, index: number): boolean {
  const next = p.kindAt(index + 1);
  const word = p.wordAt(index);
  return (word === "as" || word === "of") && next !== T.Colon && next !== T.LBracket && p.wordAt(index + 1) !== word;
}

/** The index after the name and the clauses that follow the keyword at `index`. */
function headEnd(p: Parser, index: number): number {
  let at = index + 1;
  for (; IN_HEAD[p.kindAt(at)] === 1 && !isSeparatorWord(p, at); at = p.after(at)) {
    if (p.kindAt(at) === T.With && (p.startsLine(at + 1) || p.kindAt(at + 1) === T.LBrace)) break;
    if (at === index + 1 || !p.startsLine(at) || !isName(p.kindAt(at)) || p.kindAt(at - 1) === T.Comma) continue;
    const continues =
      p.wordAt(at) === "given" && p.indentAt(at) > p.lineIndentAt(index) && p.kindAt(at + 2) !== T.Colon;
    if (!continues) break;
  }
  return at;
}

/** Whether `[A](x: T)` or `(x: T)` starts at `index`, and is not the condition of a given. */
function isReceiver(p: Parser, index: number): boolean {
  const at = p.kindAt(index) === T.LBracket ? p.after(index) : index;
  return (
    p.kindAt(at) === T.LParen && looksLikeParams(p, at) && !isUsing(p, at + 1) && p.kindAt(p.after(at)) !== T.Arrow
  );
}

function opensMembers(p: Parser, index: number): boolean {
  const kind = p.kindAt(index);
  if (kind === T.LBrace) return p.kindAt(p.after(index)) !== T.Equals;
  const first = kind === T.Colon || kind === T.With ? index + 1 : index;
  if (kind === T.With && p.kindAt(first) === T.LBrace) return true;
  return p.startsLine(first) && p.isIndented(first) && p.kindAt(first) !== T.Ident && startsDeclaration(p, first);
}

/** Whether the body that opens at `index` has a `def (x: T) m` of its own. */
function holdsExtensionMethod(p: Parser, index: number): boolean {
  const inBraces = p.kindAt(index) === T.LBrace;
  const end = inBraces ? p.after(index) : p.buffer.count;
  for (let at = index + 1; at < end && (inBraces || !p.startsLine(at) || p.isIndented(at)); at = p.after(at)) {
    if (p.kindAt(at) === T.Def && (p.kindAt(at + 1) === T.LParen || p.kindAt(at + 1) === T.LBracket)) return true;
  }
  return false;
}

type Shape = "instance" | "wrapper" | null;

/** What the keyword at `index` starts, unless today's grammar reads it. */
export function shapeAt(p: Parser, notes: Notes, index: number): Shape {
  const keyword = p.wordAt(index);
  if (!RELEASES_OF_KEYWORD.has(keyword) || p.kindAt(index) !== T.Ident) return null;
  if (keyword === "instance" && p.kindAt(index + 1) === T.Def) return p.startsLine(index + 1) ? null : "instance";
  if (p.kindAt(index + 1) === T.Dot || (p.startsLine(index + 1) && keyword !== "implied")) return null;
  if (keyword === "extension") return isExtensionWrapper(p, index) ? "wrapper" : null;
  const end = headEnd(p, index);
  if (p.kindAt(end) === T.For && (!p.startsLine(end) || p.isIndented(end))) return "instance";
  if (keyword === "given") return givenShape(p, notes, index, end);
  if (isSeparatorWord(p, end))
    return p.wordAt(end) === "of" && isName(p.kindAt(end + 1)) && !isVariableName(p.wordAt(end + 1))
      ? "instance"
      : null;
  if (keyword === "witness" || keyword === "instance" || !opensMembers(p, end)) return null;
  return holdsExtensionMethod(p, end) || (keyword === "implied" && end > index + 1) ? "wrapper" : null;
}

function isExtensionWrapper(p: Parser, index: number): boolean {
  const isLink = (at: number): boolean => (p.wordAt(at) === "on" || p.wordAt(at) === "of") && isReceiver(p, at + 1);
  if (isLink(index + 1) || (isName(p.kindAt(index + 1)) && isLink(index + 2))) return true;
  const opener = isName(p.kindAt(index + 1)) ? index + 2 : index + 1;
  return opensMembers(p, opener) && holdsExtensionMethod(p, opener);
}

function givenShape(p: Parser, notes: Notes, index: number, end: number): Shape {
  if (p.wordAt(end) === "as" || p.kindAt(end) === T.Subtype) return "instance";
  const isNamed = isName(p.kindAt(index + 1));
  const afterName = isNamed ? index + 2 : index + 1;
  if (isReceiver(p, afterName)) return "wrapper";
  if (p.kindAt(end) === T.Colon && !p.startsLine(end + 1)) {
    const rest = p.wordAt(end + 1) === "extension" ? end + 2 : end + 1;
    return isReceiver(p, rest) || opensMembers(p, end + 1) ? "wrapper" : null;
  }
  if (!opensMembers(p, end)) return null;
  const afterTypeParams = p.kindAt(afterName) === T.LBracket ? p.after(afterName) : afterName;
  if (p.wordAt(afterTypeParams) === "given") return "wrapper";
  if (
    afterTypeParams !== end &&
    !(p.kindAt(afterTypeParams) === T.LParen && !isNamed && isUsing(p, afterTypeParams + 1))
  )
    return null;
  if (!isNamed) return "wrapper";
  if (p.kindAt(end) === T.With || !holdsExtensionMethod(p, end)) return null;
  return notes.isFrom(1, 18, tokenSpan(p, index), "a name up to 0.18, a type from 0.19") ? "wrapper" : null;
}

/** What stands between an instance's keyword and its parents, and after those. */
class Head {
  readonly clauses: Clause[] = [];
  readonly contextClauses: ContextClause[] = [];

  constructor(
    private readonly p: Parser,
    private readonly notes: Notes,
  ) {}

  read(isAfterParents: boolean): void {
    const { p } = this;
    for (;;) {
      if (!isAfterParents && p.reaches(T.LBracket)) this.clauses.push(typeParamClause(p));
      else if (!isAfterParents && p.reaches(T.LParen)) this.clauses.push(paramClause(p));
      else {
        const isOpener = p.token === T.With && p.peek(1) === T.LBrace;
        const form = isOpener ? null : contextClause(p, this.notes, isAfterParents);
        if (form === null) return;
        this.contextClauses.push(form);
        this.clauses.push(form.node);
      }
    }
  }
}

export function instance(p: Parser, notes: Notes, start: number, modifiers: Modifiers): GivenDef {
  const word = p.wordAt(p.index);
  const keyword = takeSpan(p);
  const keywordEnd = p.take(T.Def) ? p.end : keyword.end;
  p.skipNewlines();
  const name = isName(p.token) && !isSeparatorWord(p, p.index) ? p.name() : null;
  const head = new Head(p, notes);
  head.read(false);
  const separator = takeSeparator(p);
  const isBound = p.peek(-1) === T.Subtype;
  const isPlainType = isBound || isAliasType(p);
  const aliased = isPlainType ? (isBound ? type(p) : givenType(p)) : null;
  const parents = aliased === null ? parentList(p, notes) : NONE;
  const leadingClauses = head.clauses.length;
  head.read(true);
  const node = rest(p, start, modifiers, name, head.clauses, aliased, parents);
  const releases = releasesOfInstance(
    word,
    p.text.slice(separator.start, separator.end),
    head.clauses.length > leadingClauses,
  );
  notes.add({
    kind: "instance",
    start: keyword.start,
    end: keywordEnd,
    releases,
    node,
    separator,
    contextClauses: head.contextClauses,
  });
  return node;
}

function releasesOfInstance(keyword: string, separator: string, hasTrailingClause: boolean): Releases {
  if (separator.endsWith("<:")) return between(20, 24);
  const releases = RELEASES_OF_KEYWORD.get(keyword) ?? ANY_RELEASE;
  return hasTrailingClause ? between(Math.max(15, releases.from), 18) : releases;
}

function takeSeparator(p: Parser): Span {
  p.skipNewlines();
  const { start } = p;
  if (p.token !== T.For && p.token !== T.Colon && p.token !== T.Subtype && !isSeparatorWord(p, p.index))
    p.expected("`for` or `as`");
  p.next();
  if (p.peek(0) === T.Underscore && p.peek(1) === T.Subtype) {
    p.next();
    p.next();
  }
  p.skipNewlines();
  return { start, end: p.end };
}

/** Whether only a type, which may be infix, stands before the `=`. */
function isAliasType(p: Parser): boolean {
  let at = p.index;
  while (isName(p.kindAt(at)) || p.kindAt(at) === T.LParen || p.kindAt(at) === T.LBracket || p.kindAt(at) === T.Dot) {
    at = p.after(at);
    if (p.startsLine(at)) break;
  }
  return p.kindAt(at) === T.Equals;
}

function parentList(p: Parser, notes: Notes): Init[] {
  const parents = [parent(p, notes, false)];
  while (p.token === T.Comma || (p.token === T.With && isName(p.peek(1)) && !p.startsLine(p.index + 1))) {
    p.next();
    parents.push(parent(p, notes, false));
  }
  return parents;
}

function rest(
  p: Parser,
  start: number,
  modifiers: Modifiers,
  name: Name | null,
  clauses: Clause[],
  aliased: TypeNode | null,
  parents: readonly Init[],
): GivenDef {
  if (aliased !== null || (p.token === T.Equals && parents.length === 1)) {
    p.expect(T.Equals, "`=`");
    const rhs = body(p);
    return make.GivenDef(start, p.end, modifiers, name, clauses, aliased ?? parents[0].type, rhs, null);
  }
  const members = givenBody(p);
  const template = make.Template(parents[0].start, p.end, null, parents, NONE, members);
  return make.GivenDef(start, p.end, modifiers, name, clauses, null, null, template);
}

export function wrapper(p: Parser, notes: Notes, start: number, modifiers: Modifiers): GivenDef {
  const word = p.wordAt(p.index);
  const keyword = takeSpan(p);
  const isLink = (): boolean =>
    (p.isWord("on") || p.isWord("of") || p.isWord("extension")) && isReceiver(p, p.index + 1);
  const name = isName(p.token) && !isLink() ? p.name() : null;
  const skipLabel = (): void => void (p.token === T.Colon && !p.startsLine(p.index + 1) && p.next());
  skipLabel();
  if (isLink()) p.next();
  const isCollective = isReceiver(p, p.index);
  const head = new Head(p, notes);
  head.read(false);
  skipLabel();
  if (p.isWord("extended")) p.next();
  const members = givenBody(p) ?? openMembers(p);
  const collective = isCollective ? make.Extension(head.clauses[0].start, p.end, head.clauses, members) : null;
  const inside = collective === null ? members : make.Body(collective.start, p.end, members.style, null, [collective]);
  const anyRef = make.TypeName(inside.start, inside.start, "AnyRef");
  const template = make.Template(
    inside.start,
    p.end,
    null,
    [make.Init(inside.start, inside.start, anyRef, NONE)],
    NONE,
    inside,
  );
  const node = make.GivenDef(start, p.end, modifiers, name, isCollective ? NONE : head.clauses, null, null, template);
  const releases = word === "given" ? between(isCollective ? 18 : 17, 22) : (RELEASES_OF_KEYWORD.get(word) ?? null);
  notes.add({ kind: "wrapper", ...keyword, releases, node, collective, contextClauses: head.contextClauses });
  return node;
}

function openMembers(p: Parser): Body {
  if (!p.isIndented(p.index)) p.expected("`{` or an indented line");
  return indentedMembers(p, Place.Template, p.start);
}
