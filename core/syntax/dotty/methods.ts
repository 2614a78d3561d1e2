import * as make from "../generated/make";
import type { Clause, Extension, Modifiers, Name, ParamClause } from "../nodes";
import { RegionKind } from "../parser/cursor";
import { methodRest } from "../parser/definitions";
import { clauses, optionalTypeParamClause, param, paramClause } from "../parser/params";
import type { Parser } from "../parser/parser";
import { isName, T } from "../scanner/kinds";
import { takeSpan, type Notes } from "./notes";
import { ANY_RELEASE, between } from "./releases";

/** `def [A](x: T) m`, `def (x: T).m[A]` or `def m[A](this x: T)`, if one is at hand. */
export function extensionMethod(p: Parser, notes: Notes, start: number, modifiers: Modifiers): Extension | null {
  const isPrefixed = p.peek(1) === T.LParen || p.peek(1) === T.LBracket;
  if (p.token !== T.Def || (!isPrefixed && !hasThisParam(p))) return null;
  const keyword = takeSpan(p);
  let name: Name | null = isPrefixed ? null : p.name();
  const leading = optionalTypeParamClause(p);
  if (!p.reaches(T.LParen)) p.expected("the receiver in parentheses");
  const receiver = isPrefixed ? paramClause(p) : thisClause(p);
  if (receiver.params.length !== 1) p.fail("an extension method takes one receiver");
  p.skipNewlines();
  const hasDot = p.take(T.Dot);
  name ??= p.name();
  const typeParams = leading ?? optionalTypeParamClause(p);
  const method = methodRest(p, start, modifiers, name, clauses(p));
  const own: Clause[] = typeParams === null ? [receiver] : [typeParams, receiver];
  const node = make.Extension(start, p.end, own, make.Body(start, p.end, "bare", null, [method]));
  const from = hasDot ? 22 : leading === null ? 12 : 20;
  const releases = isPrefixed ? between(from, leading === null && typeParams !== null ? 24 : 27) : ANY_RELEASE;
  notes.add({ kind: "extensionMethod", ...keyword, releases, node, method });
  return node;
}

function hasThisParam(p: Parser): boolean {
  const clause = p.peek(2) === T.LBracket ? p.after(p.index + 2) : p.index + 2;
  return p.kindAt(clause) === T.LParen && p.kindAt(clause + 1) === T.This && isName(p.kindAt(clause + 2));
}

function thisClause(p: Parser): ParamClause {
  const { start } = p;
  p.open(RegionKind.Parens);
  p.next();
  const receiver = param(p);
  p.close(T.RParen);
  return make.ParamClause(start, p.end, null, true, [receiver]);
}
