import * as make from "../generated/make";
import { isVariableName } from "../names";
import type { Body, Expr, Import, Init, Modifiers, ParamClause, Statement, TypeNode } from "../nodes";
import { staged } from "../parser/atoms";
import { cases } from "../parser/cases";
import { body } from "../parser/expressions";
import type { Site } from "../parser/grammar";
import { opensIndented, startsDeclaration } from "../parser/lookahead";
import { lambda } from "../parser/lambdas";
import { paramClause } from "../parser/params";
import type { OlderGrammar } from "../parser/older";
import { Staging, type Parser } from "../parser/parser";
import { parenthesizedExpr, simpleExpr } from "../parser/simple";
import { Place } from "../parser/statements";
import { braceBody, indentedBody, indentedMembers } from "../parser/templates";
import { type } from "../parser/types";
import { isName, T } from "../scanner/kinds";
import {
  contextArguments,
  contextClause,
  contextFunctionType,
  contextLambda,
  isGivenAsUsing,
  isGivenLambda,
  parent,
  skipErased,
} from "./contexts";
import { importClause, isQualifiedExport } from "./imports";
import { instance, shapeAt, wrapper } from "./instances";
import { extensionMethod } from "./methods";
import { takeSpan, tokenSpan, type Notes } from "./notes";
import { between, M3, type Releases } from "./releases";

const RELEASES_OF_MATCH = new Map<string, Releases>([
  ["implicit", between(11, 18)],
  ["delegate", between(16, 18)],
  ["given", between(17, 18)],
]);

/** A list of parents may also break after `with`. Its line names a type, and no statement lines up below it. */
function isLineOfParents(p: Parser, first: number): boolean {
  let at = first;
  while (isName(p.kindAt(at)) && p.kindAt(at + 1) === T.Dot) at += 2;
  if (!isName(p.kindAt(at)) || isVariableName(p.wordAt(at))) return false;
  do at = p.after(at);
  while (!p.startsLine(at) && (p.kindAt(at) === T.LBracket || p.kindAt(at) === T.LParen));
  if (p.startsLine(at)) return p.indentAt(at) !== p.indentAt(first) || p.kindAt(at) === T.With;
  return (
    [T.With, T.LBrace, T.Comma, T.Colon, T.EOF, T.RBrace, T.Semi].includes(p.kindAt(at)) || p.wordAt(at) === "derives"
  );
}

/** Takes every form that only one reading fits, whatever the release; the release settles the others. */
export class DottyGrammar implements OlderGrammar {
  constructor(private readonly notes: Notes) {}

  startsDeclaration(p: Parser, index: number): boolean | null {
    if (this.isSearchMatch(p, index) || (this.notes.mayBe(13, 18) && isGivenLambda(p, index))) return false;
    return isQualifiedExport(p, index) || shapeAt(p, this.notes, index) !== null ? true : null;
  }

  definition(p: Parser, start: number, modifiers: Modifiers): Statement | null {
    const shape = shapeAt(p, this.notes, p.index);
    if (shape === null) return extensionMethod(p, this.notes, start, modifiers);
    return (shape === "instance" ? instance : wrapper)(p, this.notes, start, modifiers);
  }

  importClause(p: Parser): Import | null {
    return importClause(p, this.notes);
  }

  isUsing(p: Parser, index: number): boolean {
    return isGivenAsUsing(p, this.notes, index);
  }

  contextClause(p: Parser, ofClass: boolean): ParamClause | null {
    if (p.isWord("erased") && p.peek(1) === T.LParen) {
      skipErased(p, this.notes);
      return paramClause(p);
    }
    const form = contextClause(p, this.notes, ofClass);
    if (form !== null) this.notes.add(form);
    return form?.node ?? null;
  }

  resultBound(p: Parser): TypeNode | null {
    if (p.token !== T.Subtype) return null;
    const sign = takeSpan(p);
    const node = type(p);
    this.notes.add({ kind: "resultBound", ...sign, releases: between(11, 24), node });
    return node;
  }

  parent(p: Parser): Init {
    // In `a + new K given c` the arguments are those of `+`.
    const isOperand = p.peek(-1) === T.New && isName(p.peek(-2)) && !p.startsLine(p.index - 1);
    return parent(p, this.notes, !isOperand);
  }

  isOpener(p: Parser): boolean {
    if (p.token !== T.With) return false;
    const next = p.index + 1;
    if (p.peek(1) === T.LBrace || p.wordAt(next) === "end") return true;
    if (!opensIndented(p, p.index)) return false;
    return this.notes.mayBe(20, M3) && !isLineOfParents(p, next);
  }

  lacksOpener(p: Parser, place: Place): boolean {
    if (p.token !== T.Newline || !p.isIndented(p.index) || p.peek(0) === T.LBrace) return false;
    if (p.startsCase() ? place !== Place.Enum : p.wordAt(p.index) === "end" && !startsDeclaration(p, p.index))
      return false;
    return this.notes.isFrom(
      19,
      22,
      tokenSpan(p),
      "members of the definition above in 0.19 to 0.22, its neighbours in other releases",
    );
  }

  body(p: Parser, place: Place): Body | null {
    const hasOpener = this.isOpener(p);
    if (!hasOpener && !this.lacksOpener(p, place)) return null;
    const opener = hasOpener ? tokenSpan(p) : { start: p.end, end: p.end };
    if (hasOpener && p.peek(1) === T.LBrace) p.next();
    const node =
      p.token === T.LBrace
        ? braceBody(p, place)
        : hasOpener
          ? indentedBody(p, place)
          : indentedMembers(p, place, p.start);
    this.notes.add({ kind: "opener", ...opener, releases: hasOpener ? between(20, M3) : null, node });
    return node;
  }

  expression(p: Parser, site: Site): Expr | null {
    if (p.token === T.Indent) return null;
    if (p.isWord("erased") && p.peek(1) !== T.Arrow && p.kindAt(p.after(p.index + 1)) === T.Arrow) {
      skipErased(p, this.notes);
      return lambda(p, site);
    }
    if (!this.isSearchMatch(p, p.index)) return contextLambda(p, this.notes, site);
    const { start } = p;
    const releases = RELEASES_OF_MATCH.get(p.takeWord()) ?? null;
    p.next();
    const fun = make.Ident(start, p.end, "summonFrom");
    const list = cases(p);
    this.notes.add({ kind: "searchMatch", start, end: fun.end, releases, node: list });
    return make.Apply(start, p.end, fun, make.Arguments(list.start, p.end, "braces", false, [list]));
  }

  /** `delegate` is a common name, and was reserved in three releases only. */
  private isSearchMatch(p: Parser, index: number): boolean {
    if (p.kindAt(index + 1) !== T.Match || !RELEASES_OF_MATCH.has(p.wordAt(index))) return false;
    return (
      p.wordAt(index) !== "delegate" ||
      this.notes.isFrom(16, 18, tokenSpan(p, index), "a keyword in 0.16 to 0.18, a name in other releases")
    );
  }

  contextArguments(p: Parser, fun: Expr): Expr | null {
    return contextArguments(p, this.notes, fun);
  }

  uncheckedValue(p: Parser): Expr | null {
    if (p.token !== T.Colon || p.peek(1) !== T.At || p.wordAt(p.index + 2) !== "unchecked") return null;
    const { start } = takeSpan(p);
    p.next();
    const movedFrom = { start, end: takeSpan(p).end };
    p.expect(T.Equals, "`=`");
    const value = body(p);
    if (value.kind === "Block" && value.style === "indented") p.fail("`@unchecked` cannot follow an indented block");
    const parenthesizes = ["Ident", "Select", "Apply", "Tuple", "Literal", "Infix"].includes(value.kind) ? null : value;
    this.notes.respell({ start: p.end, end: p.end }, ": @unchecked", between(15, M3), { movedFrom, parenthesizes });
    return value;
  }

  impliesThen(p: Parser): boolean {
    if (p.token !== T.Newline || !p.isIndented(p.index)) return false;
    this.notes.respell({ start: p.end, end: p.end }, " then", between(19, 27));
    return true;
  }

  quotation(p: Parser): Expr | null {
    if (p.peek(1) !== T.LParen) return null;
    const mark = takeSpan(p);
    const quoted = staged(p, Staging.Quote, parenthesizedExpr);
    const node = make.Quote(mark.start, p.end, quoted);
    this.notes.add({ kind: "staging", ...mark, releases: between(1, 13), node });
    return node;
  }

  type(p: Parser): TypeNode | null {
    if (!p.isWord("~") || !isName(p.peek(1)) || !p.isGlued(p.index + 1)) return contextFunctionType(p, this.notes);
    const sign = takeSpan(p);
    const spliced = simpleExpr(p);
    const node = make.Splice(sign.start, p.end, spliced);
    this.notes.add({ kind: "staging", ...sign, releases: between(1, 13), node });
    return node;
  }
}
