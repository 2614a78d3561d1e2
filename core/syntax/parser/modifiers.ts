import * as make from "../generated/make";
import type { Annotation, Arguments, Modifier, ModifierKeyword, Modifiers, Name } from "../nodes";
import { isModifier, T } from "../scanner/kinds";
import { isSoftModifier, isSoftParamModifier, looksLikeParams } from "./lookahead";
import { NONE, type Parser } from "./parser";
import { argumentLists, parenArguments } from "./simple";
import { simpleType } from "./types";

function annotation(p: Parser, onConstructor: boolean): Annotation {
  const { start } = p;
  p.next();
  p.descend();
  const type = simpleType(p);
  p.depth--;

  const argLists = onConstructor ? constructorAnnotationArguments(p) : argumentLists(p);
  return make.Annotation(start, p.end, make.Init(type.start, p.end, type, argLists));
}

/** Stops at the class's parameters. Empty parentheses are the annotation's only if they come first. */
function constructorAnnotationArguments(p: Parser): readonly Arguments[] {
  const lists: Arguments[] = [];
  while (p.token === T.LParen && !looksLikeParams(p, p.index) && (lists.length === 0 || p.peek(1) !== T.RParen)) {
    lists.push(parenArguments(p));
  }
  return lists;
}

export function annotations(p: Parser): readonly Annotation[] {
  const found: Annotation[] = [];
  while (p.token === T.At) found.push(annotation(p, false));
  return found;
}

function modifier(p: Parser): Modifier {
  const { start, token } = p;
  const keyword = p.takeWord() as ModifierKeyword;
  const isQualified = (token === T.Private || token === T.Protected) && p.token === T.LBracket;
  const within = isQualified ? p.bracketed(T.RBracket, accessQualifier)[0] : null;
  return make.Modifier(start, p.end, keyword, within);
}

function accessQualifier(p: Parser): Name {
  return p.token === T.This ? p.takeAsName() : p.name();
}

function modifiersWhile(p: Parser, isAtHand: (p: Parser) => boolean): Modifiers {
  if (p.token !== T.At && !isAtHand(p)) return NONE;
  const found: (Modifier | Annotation)[] = [];
  do {
    found.push(p.token === T.At ? annotation(p, false) : modifier(p));
    p.skipNewlines();
  } while (p.token === T.At || isAtHand(p));
  return found;
}

function isDefinitionModifier(p: Parser): boolean {
  const { token } = p;
  return isModifier(token) || (token === T.Case ? !p.startsCase() : token === T.Ident && isSoftModifier(p, p.index));
}

function isParamModifier(p: Parser): boolean {
  const { token } = p;
  return token === T.Ident ? isSoftParamModifier(p, p.index) : isModifier(token) || token === T.Val || token === T.Var;
}

export function definitionModifiers(p: Parser): Modifiers {
  return modifiersWhile(p, isDefinitionModifier);
}

export function paramModifiers(p: Parser): Modifiers {
  return modifiersWhile(p, isParamModifier);
}

export function constructorModifiers(p: Parser): Modifiers {
  if (p.token !== T.At && p.token !== T.Private && p.token !== T.Protected) return NONE;
  const found: (Modifier | Annotation)[] = [];
  while (p.token === T.At) found.push(annotation(p, true));
  if (p.token === T.Private || p.token === T.Protected) found.push(modifier(p));
  return found;
}
