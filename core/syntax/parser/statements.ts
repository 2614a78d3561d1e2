import * as make from "../generated/make";
import type { Body, CompilationUnit, Delimiters, Expr, Statement } from "../nodes";
import { isClosing, isName, kindSet, STARTS_STATEMENT, T } from "../scanner/kinds";
import { isExpr } from "../tree";
import { cases } from "./cases";
import { RegionKind, type Region } from "./cursor";
import { startsDeclaration } from "./lookahead";
import { NONE, exact, type Parser } from "./parser";
import { Site } from "./grammar";

/** What a sequence of statements is the inside of. */
export const enum Place {
  Package,
  Template,
  Enum,
  Block,
}

/** Besides closing brackets and outdents, what may follow the last statement of a block that has no braces. */
const ENDS_OPEN_BLOCK = kindSet([
  T.Comma,
  T.Then,
  T.Else,
  T.Do,
  T.Catch,
  T.Finally,
  T.Yield,
  T.Case,
  T.RParen,
  T.RBracket,
]);

const ENDED_KEYWORDS = kindSet([T.If, T.While, T.For, T.Match, T.Try, T.New, T.This, T.Val, T.Throw]);

export function compilationUnit(p: Parser): CompilationUnit {
  return make.CompilationUnit(0, p.text.length, statements(p, Place.Package));
}

/** Leaves `p.end` at the end of the last statement, before any semicolon. */
export function statements(p: Parser, place: Place, list: Statement[] = []): Statement[] {
  p.descend();
  const { region, depth, staging } = p;
  let { end } = p;
  for (;;) {
    while (p.take(T.Semi));
    p.skipNewlines();
    if (p.isScript && place === Place.Package && takeStageSeparator(p)) continue;
    if (endsStatements(p, place)) break;
    const { index } = p;
    const placeholderCount = p.placeholders.length;
    try {
      const next = statement(p, place, list);
      if (p.token !== T.Newline && p.token !== T.Semi && !followsLastStatement(p, place))
        p.expected("the end of the statement");
      list.push(next);
    } catch (thrown) {
      p.absorb(thrown);
      const failedAt = p.index;
      p.rewind({ index, token: p.kindAt(index), end, region, depth, staging, placeholderCount });
      list.push(skipStatement(p, failedAt, region));
    }
    end = p.end;
    if (p.token !== T.Newline && p.token !== T.Semi && followsLastStatement(p, place)) break;
  }
  p.end = end;
  p.depth--;
  return exact(list);
}

/** Ammonite compiles the parts of a script one by one. A line with just `@` separates them. */
function takeStageSeparator(p: Parser): boolean {
  return p.startsLine(p.index) && (p.startsLine(p.index + 1) || p.peek(1) === T.EOF) && p.take(T.At);
}

function endsStatements(p: Parser, place: Place): boolean {
  const { token } = p;
  if (token === T.Case) return place === Place.Block && p.startsCase();
  if (token === T.Do) return p.region.kind >= RegionKind.Indented && closesLoopHead(p);
  return STARTS_STATEMENT[token] === 0 && followsLastStatement(p, place);
}

/** Whether the `do` at hand belongs to a `while` whose indented condition it is aligned with. */
function closesLoopHead(p: Parser): boolean {
  let at = p.index - 1;
  while (at > 0 && !(p.startsLine(at) && p.indentAt(at) < p.region.width)) at--;
  return p.kindAt(at) === T.While && p.startsLine(at + 1);
}

function followsLastStatement(p: Parser, place: Place): boolean {
  const { token, region } = p;
  if (token === T.EOF || token === T.Outdent) return true;
  if (token === T.RBrace) return region.outer !== null;
  if (region.kind === RegionKind.Braces) return token === T.Case && place === Place.Block && p.startsCase();
  return ENDS_OPEN_BLOCK[token] === 1 && (token !== T.Case || p.startsCase());
}

/** Skips to where the next statement should start: past the error, on a line no further indented, outside brackets. */
function skipStatement(p: Parser, failedAt: number, region: Region): Statement {
  const { start, index: first } = p;
  const width = p.lineIndentAt(first);
  const step = (index: number): number =>
    p.after(index) > p.buffer.count - 1 && p.buffer.partners[index] < 0 ? index + 1 : p.after(index);
  let at = step(first);
  for (; p.kindAt(at) !== T.EOF; at = step(at)) {
    const kind = p.kindAt(at);
    if (isClosing(kind) && p.buffer.partners[at] >= 0 && p.buffer.partners[at] < first && region.outer !== null) break;
    if (at < failedAt) continue;
    if (kind === T.Semi || (p.startsLine(at) && p.indentAt(at) <= width && STARTS_STATEMENT[kind] === 1)) break;
  }
  p.index = at;
  p.end = p.ends[at - 1];
  p.markStatementEnd();
  return make.Invalid(start, p.end, "a statement");
}

function statement(p: Parser, place: Place, before: readonly Statement[]): Statement {
  const { token, index } = p;
  if (token === T.Package && place === Place.Package && p.peek(1) !== T.Object) return packageClause(p);
  if (token === T.Package || token === T.Case || startsDeclaration(p, index)) return p.grammar.declaration(p, place);
  if (token === T.Ident && p.isWord("end") && isEndMarker(p, before.at(-1))) {
    const { start } = p;
    p.next();
    const name = p.takeAsName();
    p.markStatementEnd();
    return make.EndMarker(start, p.end, name);
  }
  return p.grammar.exprAt(p, place === Place.Block ? Site.Block : Site.Elsewhere);
}

function isEndMarker(p: Parser, previous: Statement | undefined): boolean {
  const { index } = p;
  const isAlone = p.startsLine(index) && !p.startsLine(index + 1) && (p.startsLine(index + 2) || p.peek(2) === T.EOF);
  if (!isAlone || !isName(p.peek(1))) return isAlone && ENDED_KEYWORDS[p.peek(1)] === 1;
  if (p.isScala3) return true;
  // In Scala 2 this is a postfix call or half an infix one, unless it names what came before.
  if (previous === undefined || isExpr(previous)) return false;
  const head = p.text.slice(previous.start, previous.end).split(/[^\p{L}\p{N}_$`]+/u);
  return head.includes(p.wordAt(index + 1)) && !head.slice(0, 2).includes("end");
}

function packageClause(p: Parser): Statement {
  const { start } = p;
  p.next();
  const path = [p.name()];
  while (p.take(T.Dot)) path.push(p.name());
  const body = packageBody(p);
  return make.Package(start, p.end, path, body);
}

function packageBody(p: Parser): Body {
  if (p.reaches(T.LBrace)) return p.grammar.braceBody(p, Place.Package);
  if (p.token === T.Colon) return p.grammar.indentedBody(p, Place.Package);
  const older = p.older?.isOpener(p) ? p.older.body(p, Place.Package) : null;
  if (older !== null) return older;
  if (p.token !== T.Newline && p.token !== T.Semi && !followsLastStatement(p, Place.Package))
    p.expected("the end of the line");
  const members = statements(p, Place.Package);
  p.sawScala3 ||= members.some(({ kind }) => kind === "DefDef" || kind === "ValDef" || kind === "TypeDef");
  return make.Body(members.length > 0 ? members[0].start : p.end, p.end, "bare", null, members);
}

export function braceBlock(p: Parser): Expr {
  if (p.peek(1) === T.Case && p.peek(2) !== T.Class && p.peek(2) !== T.Object) return cases(p);
  const { start } = p;
  p.open(RegionKind.Braces);
  const list = statements(p, Place.Block);
  p.close(T.RBrace);
  return make.Block(start, p.end, "braces", list);
}

export function indentedStatements(p: Parser, place: Place): Statement[] {
  p.openIndented();
  const list = statements(p, place);
  p.closeIndented();
  return list;
}

/** `keepsBlock` is for an argument after a colon, which is a block even round one expression. */
export function indentedBlock(p: Parser, keepsBlock: boolean = false): Expr {
  if (p.startsCase()) return cases(p);
  const list = indentedStatements(p, Place.Block);
  if (list.length === 0 && p.peek(-1) !== T.Semi) p.expected("an expression");
  return keepsBlock && list.length > 0
    ? make.Block(list[0].start, p.end, "indented", list)
    : blockOf(p, "indented", list);
}

/** The body of a case, or of a lambda in a block: all statements up to the next case or the end of the block. */
export function bareBlock(p: Parser): Expr {
  const isIndented = p.isScala3 && p.token !== T.Outdent && p.isIndented(p.index);
  if (isIndented && p.startsCase() && p.indentAt(p.index) > p.lineIndentAt(p.index - 1)) return cases(p);
  const list = isIndented ? indentedStatements(p, Place.Block) : [];
  return blockOf(p, "bare", statements(p, Place.Block, list));
}

function blockOf(p: Parser, style: Delimiters, list: readonly Statement[]): Expr {
  if (list.length === 0) return make.Block(p.end, p.end, style, NONE);
  const first = list[0];
  return list.length === 1 && isExpr(first) ? first : make.Block(first.start, p.end, style, list);
}
