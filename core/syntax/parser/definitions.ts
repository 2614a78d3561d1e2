import * as make from "../generated/make";
import type { Body, ClassDef, Clause, DefDef, Expr, Modifiers, Name, Statement, TypeDef } from "../nodes";
import { isLiteral, isName, T } from "../scanner/kinds";
import { body, expr } from "./expressions";
import { givenDef } from "./givens";
import { importClause } from "./imports";
import { isExport, isExtension } from "./lookahead";
import { constructorModifiers, definitionModifiers } from "./modifiers";
import { clauses, contextBounds, optionalTypeParamClause, paramClauses } from "./params";
import { NONE, type Parser } from "./parser";
import { definedPattern } from "./patterns";
import { braceBlock, Place } from "./statements";
import { braceBody, classTemplate, indentedBody, indentedMembers } from "./templates";
import { bound } from "./types";

/** A definition, extension, import or export. */
export function declaration(p: Parser, place: Place): Statement {
  const { start } = p;
  if (p.token === T.Import) return p.older?.importClause(p) ?? importClause(p);
  if (p.token === T.Ident) {
    // Only Scala 3 has definitions that start with a name: soft modifiers, `given`, `enum`, `extension` and `export`.
    p.sawScala3 = true;
    const older = p.older?.importClause(p) ?? null;
    if (older !== null) return older;
    if (isExport(p, p.index)) return importClause(p);
    if (isExtension(p, p.index)) return extension(p);
  }
  const modifiers = definitionModifiers(p);
  const older = p.older?.definition(p, start, modifiers) ?? null;
  if (older !== null) return older;
  switch (p.token) {
    case T.Def:
      return defDef(p, start, modifiers);
    case T.Val:
    case T.Var:
      return valDef(p, start, modifiers);
    case T.Type:
      return typeDef(p, start, modifiers);
    case T.Class:
      return classDef(p, start, modifiers, "class");
    case T.Trait:
      return classDef(p, start, modifiers, "trait");
    case T.Object:
      return classDef(p, start, modifiers, "object");
    default:
      if (p.token === T.Case && place === Place.Enum) return enumCase(p, start, modifiers);
      if (p.isWord("enum")) return classDef(p, start, modifiers, "enum");
      if (p.isWord("given")) return givenDef(p, start, modifiers);
      if (p.token !== T.Package || p.peek(1) !== T.Object) p.expected("a definition");
      p.next();
      return classDef(p, start, modifiers, "package object");
  }
}

function valDef(p: Parser, start: number, modifiers: Modifiers): Statement {
  const keyword = p.token === T.Val ? "val" : "var";
  p.next();
  const patterns = [definedPattern(p)];
  while (p.take(T.Comma)) patterns.push(definedPattern(p));
  const unchecked = p.older?.uncheckedValue(p) ?? null;
  if (unchecked !== null) return make.ValDef(start, p.end, modifiers, keyword, patterns, null, unchecked);
  const type = bound(p, T.Colon);
  const unbound = p.placeholders.length;
  const rhs = p.take(T.Equals) ? body(p) : null;
  // The `_` of `var x: T = _` is no parameter of an enclosing function.
  if (p.placeholders.length > unbound) p.placeholders.length = unbound;
  if (type === null && rhs === null) p.expected("`:` or `=`");
  return make.ValDef(start, p.end, modifiers, keyword, patterns, type, rhs);
}

function defDef(p: Parser, start: number, modifiers: Modifiers): Statement {
  p.next();
  const name = p.token === T.This ? p.takeAsName() : p.name();
  return methodRest(p, start, modifiers, name, clauses(p));
}

/** The result type and the body. */
export function methodRest(
  p: Parser,
  start: number,
  modifiers: Modifiers,
  name: Name,
  found: readonly Clause[],
): DefDef {
  const type = p.older?.resultBound(p) ?? bound(p, T.Colon);
  if (p.take(T.Equals)) {
    const rhs = methodBody(p);
    return make.DefDef(start, p.end, modifiers, name, found, type, false, rhs);
  }
  const block = type === null && p.reaches(T.LBrace) ? braceBlock(p) : null;
  p.sawScala2 ||= type === null;
  return make.DefDef(start, p.end, modifiers, name, found, type, type === null, block);
}

function methodBody(p: Parser): Expr {
  if (
    p.token !== T.Ident ||
    !p.isWord("macro") ||
    !(isName(p.peek(1)) || isLiteral(p.peek(1)) || p.peek(1) === T.LBrace)
  )
    return body(p);
  const { start } = p;
  p.next();
  p.skipNewlines();
  const implementation = expr(p);
  return make.Macro(start, p.end, implementation);
}

export function typeDef(p: Parser, start: number, modifiers: Modifiers): TypeDef {
  p.next();
  p.skipNewlines();
  const name = p.name();
  const typeParams = optionalTypeParamClause(p);
  const lower = bound(p, T.Supertype);
  const upper = bound(p, T.Subtype);
  const bounds = contextBounds(p);
  const rhs = bound(p, T.Equals);
  return make.TypeDef(start, p.end, modifiers, name, typeParams, lower, upper, bounds, rhs);
}

function classDef(p: Parser, start: number, modifiers: Modifiers, keyword: ClassDef["keyword"]): ClassDef {
  p.next();
  const name = p.name();
  const isObject = keyword === "object" || keyword === "package object";
  const typeParams = isObject ? null : optionalTypeParamClause(p);
  const access = isObject ? NONE : constructorModifiers(p);
  const params = isObject ? NONE : paramClauses(p);
  const template = classTemplate(p, keyword === "enum" ? Place.Enum : Place.Template);
  return make.ClassDef(start, p.end, modifiers, keyword, name, typeParams, access, params, template);
}

function enumCase(p: Parser, start: number, modifiers: Modifiers): Statement {
  const next = p.peek(2);
  const hasMore = next === T.LParen || next === T.LBracket || next === T.Extends;
  if (hasMore || ((next === T.At || next === T.Private || next === T.Protected) && !p.startsLine(p.index + 2))) {
    return classDef(p, start, modifiers, "case");
  }
  p.next();
  const names = [p.name()];
  while (p.take(T.Comma)) names.push(p.name());
  return make.EnumCases(start, p.end, modifiers, names);
}

function extension(p: Parser): Statement {
  const { start } = p;
  p.next();
  const found = clauses(p);
  const members = extensionBody(p);
  return make.Extension(start, p.end, found, members);
}

function extensionBody(p: Parser): Body {
  if (p.reaches(T.LBrace)) return braceBody(p, Place.Template);
  if (p.token === T.Colon) return indentedBody(p, Place.Template);
  if (p.isIndented(p.index)) return indentedMembers(p, Place.Template, p.start);
  p.skipNewlines();
  p.descend();
  const only = declaration(p, Place.Template);
  p.depth--;
  return make.Body(only.start, p.end, "bare", null, [only]);
}
