// Generated from nodes.ts by `npm run generate:nodes`. Do not edit.
import type * as N from "../nodes";

interface Orphan {
  parent: N.Node | null;
}

let nextId = 0;

function adoptAll(parent: N.Node, children: readonly N.Node[]): void {
  for (let i = 0; i < children.length; i++) (children[i] as Orphan).parent = parent;
}

export function Name(start: number, end: number, value: string): N.Name {
  return { kind: "Name", id: nextId++, start, end, parent: null, value };
}

export function Invalid(start: number, end: number, expected: string): N.Invalid {
  return { kind: "Invalid", id: nextId++, start, end, parent: null, expected };
}

export function Ident(start: number, end: number, name: string): N.Ident {
  return { kind: "Ident", id: nextId++, start, end, parent: null, name };
}

export function Literal(start: number, end: number, form: N.LiteralForm, text: string): N.Literal {
  return { kind: "Literal", id: nextId++, start, end, parent: null, form, text };
}

export function Interpolation(
  start: number,
  end: number,
  interpolator: N.Name,
  args: readonly N.Expr[],
): N.Interpolation {
  const node: N.Interpolation = { kind: "Interpolation", id: nextId++, start, end, parent: null, interpolator, args };
  (interpolator as Orphan).parent = node;
  adoptAll(node, args);
  return node;
}

export function Xml(start: number, end: number, args: readonly N.Expr[]): N.Xml {
  const node: N.Xml = { kind: "Xml", id: nextId++, start, end, parent: null, args };
  adoptAll(node, args);
  return node;
}

export function This(start: number, end: number, qualifier: N.Name | null): N.This {
  const node: N.This = { kind: "This", id: nextId++, start, end, parent: null, qualifier };
  if (qualifier !== null) (qualifier as Orphan).parent = node;
  return node;
}

export function Super(start: number, end: number, qualifier: N.Name | null, mixin: N.Name | null): N.Super {
  const node: N.Super = { kind: "Super", id: nextId++, start, end, parent: null, qualifier, mixin };
  if (qualifier !== null) (qualifier as Orphan).parent = node;
  if (mixin !== null) (mixin as Orphan).parent = node;
  return node;
}

export function Select(start: number, end: number, qualifier: N.Expr, name: N.Name): N.Select {
  const node: N.Select = { kind: "Select", id: nextId++, start, end, parent: null, qualifier, name };
  (qualifier as Orphan).parent = node;
  (name as Orphan).parent = node;
  return node;
}

export function Arguments(
  start: number,
  end: number,
  style: "parens" | "braces" | "colon",
  using: boolean,
  values: readonly N.Expr[],
): N.Arguments {
  const node: N.Arguments = { kind: "Arguments", id: nextId++, start, end, parent: null, style, using, values };
  adoptAll(node, values);
  return node;
}

export function Apply(start: number, end: number, fun: N.Expr, args: N.Arguments): N.Apply {
  const node: N.Apply = { kind: "Apply", id: nextId++, start, end, parent: null, fun, args };
  (fun as Orphan).parent = node;
  (args as Orphan).parent = node;
  return node;
}

export function TypeApply(start: number, end: number, fun: N.Expr, typeArgs: readonly N.TypeNode[]): N.TypeApply {
  const node: N.TypeApply = { kind: "TypeApply", id: nextId++, start, end, parent: null, fun, typeArgs };
  (fun as Orphan).parent = node;
  adoptAll(node, typeArgs);
  return node;
}

export function Infix(
  start: number,
  end: number,
  left: N.Expr,
  operator: N.Name,
  typeArgs: readonly N.TypeNode[],
  right: N.Expr,
): N.Infix {
  const node: N.Infix = { kind: "Infix", id: nextId++, start, end, parent: null, left, operator, typeArgs, right };
  (left as Orphan).parent = node;
  (operator as Orphan).parent = node;
  adoptAll(node, typeArgs);
  (right as Orphan).parent = node;
  return node;
}

export function Prefix(start: number, end: number, operator: N.Name, operand: N.Expr): N.Prefix {
  const node: N.Prefix = { kind: "Prefix", id: nextId++, start, end, parent: null, operator, operand };
  (operator as Orphan).parent = node;
  (operand as Orphan).parent = node;
  return node;
}

export function Postfix(start: number, end: number, operand: N.Expr, operator: N.Name): N.Postfix {
  const node: N.Postfix = { kind: "Postfix", id: nextId++, start, end, parent: null, operand, operator };
  (operand as Orphan).parent = node;
  (operator as Orphan).parent = node;
  return node;
}

export function Eta(start: number, end: number, method: N.Expr): N.Eta {
  const node: N.Eta = { kind: "Eta", id: nextId++, start, end, parent: null, method };
  (method as Orphan).parent = node;
  return node;
}

export function Assign(start: number, end: number, target: N.Expr, value: N.Expr): N.Assign {
  const node: N.Assign = { kind: "Assign", id: nextId++, start, end, parent: null, target, value };
  (target as Orphan).parent = node;
  (value as Orphan).parent = node;
  return node;
}

export function Ascription(start: number, end: number, expr: N.Expr, type: N.TypeNode): N.Ascription {
  const node: N.Ascription = { kind: "Ascription", id: nextId++, start, end, parent: null, expr, type };
  (expr as Orphan).parent = node;
  (type as Orphan).parent = node;
  return node;
}

export function Annotated(start: number, end: number, expr: N.Expr, annotations: readonly N.Annotation[]): N.Annotated {
  const node: N.Annotated = { kind: "Annotated", id: nextId++, start, end, parent: null, expr, annotations };
  (expr as Orphan).parent = node;
  adoptAll(node, annotations);
  return node;
}

export function Splat(start: number, end: number, expr: N.Expr, style: "ascription" | "postfix"): N.Splat {
  const node: N.Splat = { kind: "Splat", id: nextId++, start, end, parent: null, expr, style };
  (expr as Orphan).parent = node;
  return node;
}

export function Tuple(start: number, end: number, elements: readonly N.Expr[]): N.Tuple {
  const node: N.Tuple = { kind: "Tuple", id: nextId++, start, end, parent: null, elements };
  adoptAll(node, elements);
  return node;
}

export function Parens(start: number, end: number, expr: N.Expr): N.Parens {
  const node: N.Parens = { kind: "Parens", id: nextId++, start, end, parent: null, expr };
  (expr as Orphan).parent = node;
  return node;
}

export function Block(start: number, end: number, style: N.Delimiters, statements: readonly N.Statement[]): N.Block {
  const node: N.Block = { kind: "Block", id: nextId++, start, end, parent: null, style, statements };
  adoptAll(node, statements);
  return node;
}

export function Cases(start: number, end: number, style: N.Delimiters, cases: readonly N.Case[]): N.Cases {
  const node: N.Cases = { kind: "Cases", id: nextId++, start, end, parent: null, style, cases };
  adoptAll(node, cases);
  return node;
}

export function Case(start: number, end: number, pattern: N.Pattern, guard: N.Expr | null, body: N.Expr): N.Case {
  const node: N.Case = { kind: "Case", id: nextId++, start, end, parent: null, pattern, guard, body };
  (pattern as Orphan).parent = node;
  if (guard !== null) (guard as Orphan).parent = node;
  (body as Orphan).parent = node;
  return node;
}

export function Lambda(start: number, end: number, params: N.ParamClause, contextual: boolean, body: N.Expr): N.Lambda {
  const node: N.Lambda = { kind: "Lambda", id: nextId++, start, end, parent: null, params, contextual, body };
  (params as Orphan).parent = node;
  (body as Orphan).parent = node;
  return node;
}

export function PolyLambda(start: number, end: number, typeParams: N.TypeParamClause, body: N.Expr): N.PolyLambda {
  const node: N.PolyLambda = { kind: "PolyLambda", id: nextId++, start, end, parent: null, typeParams, body };
  (typeParams as Orphan).parent = node;
  (body as Orphan).parent = node;
  return node;
}

export function Placeholder(start: number, end: number): N.Placeholder {
  return { kind: "Placeholder", id: nextId++, start, end, parent: null };
}

export function PlaceholderLambda(
  start: number,
  end: number,
  body: N.Expr,
  placeholders: readonly N.Placeholder[],
): N.PlaceholderLambda {
  const node: N.PlaceholderLambda = {
    kind: "PlaceholderLambda",
    id: nextId++,
    start,
    end,
    parent: null,
    body,
    placeholders,
  };
  (body as Orphan).parent = node;
  return node;
}

export function If(
  start: number,
  end: number,
  inline: boolean,
  condition: N.Expr,
  thenBranch: N.Expr,
  elseBranch: N.Expr | null,
): N.If {
  const node: N.If = { kind: "If", id: nextId++, start, end, parent: null, inline, condition, thenBranch, elseBranch };
  (condition as Orphan).parent = node;
  (thenBranch as Orphan).parent = node;
  if (elseBranch !== null) (elseBranch as Orphan).parent = node;
  return node;
}

export function While(start: number, end: number, condition: N.Expr, body: N.Expr): N.While {
  const node: N.While = { kind: "While", id: nextId++, start, end, parent: null, condition, body };
  (condition as Orphan).parent = node;
  (body as Orphan).parent = node;
  return node;
}

export function DoWhile(start: number, end: number, body: N.Expr, condition: N.Expr): N.DoWhile {
  const node: N.DoWhile = { kind: "DoWhile", id: nextId++, start, end, parent: null, body, condition };
  (body as Orphan).parent = node;
  (condition as Orphan).parent = node;
  return node;
}

export function For(
  start: number,
  end: number,
  enumerators: readonly N.Enumerator[],
  yields: boolean,
  body: N.Expr,
): N.For {
  const node: N.For = { kind: "For", id: nextId++, start, end, parent: null, enumerators, yields, body };
  adoptAll(node, enumerators);
  (body as Orphan).parent = node;
  return node;
}

export function Generator(start: number, end: number, hasCase: boolean, pattern: N.Pattern, rhs: N.Expr): N.Generator {
  const node: N.Generator = { kind: "Generator", id: nextId++, start, end, parent: null, hasCase, pattern, rhs };
  (pattern as Orphan).parent = node;
  (rhs as Orphan).parent = node;
  return node;
}

export function ForValue(start: number, end: number, pattern: N.Pattern, rhs: N.Expr): N.ForValue {
  const node: N.ForValue = { kind: "ForValue", id: nextId++, start, end, parent: null, pattern, rhs };
  (pattern as Orphan).parent = node;
  (rhs as Orphan).parent = node;
  return node;
}

export function ForGuard(start: number, end: number, condition: N.Expr): N.ForGuard {
  const node: N.ForGuard = { kind: "ForGuard", id: nextId++, start, end, parent: null, condition };
  (condition as Orphan).parent = node;
  return node;
}

export function Try(start: number, end: number, body: N.Expr, handler: N.Expr | null, finalizer: N.Expr | null): N.Try {
  const node: N.Try = { kind: "Try", id: nextId++, start, end, parent: null, body, handler, finalizer };
  (body as Orphan).parent = node;
  if (handler !== null) (handler as Orphan).parent = node;
  if (finalizer !== null) (finalizer as Orphan).parent = node;
  return node;
}

export function Match(start: number, end: number, inline: boolean, scrutinee: N.Expr, cases: N.Cases): N.Match {
  const node: N.Match = { kind: "Match", id: nextId++, start, end, parent: null, inline, scrutinee, cases };
  (scrutinee as Orphan).parent = node;
  (cases as Orphan).parent = node;
  return node;
}

export function Throw(start: number, end: number, expr: N.Expr): N.Throw {
  const node: N.Throw = { kind: "Throw", id: nextId++, start, end, parent: null, expr };
  (expr as Orphan).parent = node;
  return node;
}

export function Return(start: number, end: number, expr: N.Expr | null): N.Return {
  const node: N.Return = { kind: "Return", id: nextId++, start, end, parent: null, expr };
  if (expr !== null) (expr as Orphan).parent = node;
  return node;
}

export function New(start: number, end: number, template: N.Template): N.New {
  const node: N.New = { kind: "New", id: nextId++, start, end, parent: null, template };
  (template as Orphan).parent = node;
  return node;
}

export function Quote(start: number, end: number, body: N.Expr): N.Quote {
  const node: N.Quote = { kind: "Quote", id: nextId++, start, end, parent: null, body };
  (body as Orphan).parent = node;
  return node;
}

export function TypeQuote(
  start: number,
  end: number,
  definitions: readonly N.TypeDef[],
  type: N.TypeNode,
): N.TypeQuote {
  const node: N.TypeQuote = { kind: "TypeQuote", id: nextId++, start, end, parent: null, definitions, type };
  adoptAll(node, definitions);
  (type as Orphan).parent = node;
  return node;
}

export function Splice(start: number, end: number, body: N.Expr | N.Pattern): N.Splice {
  const node: N.Splice = { kind: "Splice", id: nextId++, start, end, parent: null, body };
  (body as Orphan).parent = node;
  return node;
}

export function Macro(start: number, end: number, implementation: N.Expr): N.Macro {
  const node: N.Macro = { kind: "Macro", id: nextId++, start, end, parent: null, implementation };
  (implementation as Orphan).parent = node;
  return node;
}

export function PatWildcard(start: number, end: number): N.PatWildcard {
  return { kind: "PatWildcard", id: nextId++, start, end, parent: null };
}

export function PatVar(start: number, end: number, name: string): N.PatVar {
  return { kind: "PatVar", id: nextId++, start, end, parent: null, name };
}

export function PatBind(start: number, end: number, variable: N.PatVar | N.PatWildcard, pattern: N.Pattern): N.PatBind {
  const node: N.PatBind = { kind: "PatBind", id: nextId++, start, end, parent: null, variable, pattern };
  (variable as Orphan).parent = node;
  (pattern as Orphan).parent = node;
  return node;
}

export function PatTyped(start: number, end: number, pattern: N.Pattern, type: N.TypeNode): N.PatTyped {
  const node: N.PatTyped = { kind: "PatTyped", id: nextId++, start, end, parent: null, pattern, type };
  (pattern as Orphan).parent = node;
  (type as Orphan).parent = node;
  return node;
}

export function PatExtract(
  start: number,
  end: number,
  extractor: N.Expr,
  typeArgs: readonly N.TypeNode[],
  args: readonly N.Pattern[],
): N.PatExtract {
  const node: N.PatExtract = { kind: "PatExtract", id: nextId++, start, end, parent: null, extractor, typeArgs, args };
  (extractor as Orphan).parent = node;
  adoptAll(node, typeArgs);
  adoptAll(node, args);
  return node;
}

export function PatInfix(start: number, end: number, left: N.Pattern, operator: N.Ident, right: N.Pattern): N.PatInfix {
  const node: N.PatInfix = { kind: "PatInfix", id: nextId++, start, end, parent: null, left, operator, right };
  (left as Orphan).parent = node;
  (operator as Orphan).parent = node;
  (right as Orphan).parent = node;
  return node;
}

export function PatTuple(start: number, end: number, elements: readonly N.Pattern[]): N.PatTuple {
  const node: N.PatTuple = { kind: "PatTuple", id: nextId++, start, end, parent: null, elements };
  adoptAll(node, elements);
  return node;
}

export function PatParens(start: number, end: number, pattern: N.Pattern): N.PatParens {
  const node: N.PatParens = { kind: "PatParens", id: nextId++, start, end, parent: null, pattern };
  (pattern as Orphan).parent = node;
  return node;
}

export function PatAlternative(start: number, end: number, alternatives: readonly N.Pattern[]): N.PatAlternative {
  const node: N.PatAlternative = { kind: "PatAlternative", id: nextId++, start, end, parent: null, alternatives };
  adoptAll(node, alternatives);
  return node;
}

export function PatRest(
  start: number,
  end: number,
  variable: N.PatVar | N.PatWildcard,
  style: "postfix" | "bind" | "ascription",
): N.PatRest {
  const node: N.PatRest = { kind: "PatRest", id: nextId++, start, end, parent: null, variable, style };
  (variable as Orphan).parent = node;
  return node;
}

export function PatGiven(start: number, end: number, type: N.TypeNode): N.PatGiven {
  const node: N.PatGiven = { kind: "PatGiven", id: nextId++, start, end, parent: null, type };
  (type as Orphan).parent = node;
  return node;
}

export function PatNamed(start: number, end: number, name: N.Name, pattern: N.Pattern): N.PatNamed {
  const node: N.PatNamed = { kind: "PatNamed", id: nextId++, start, end, parent: null, name, pattern };
  (name as Orphan).parent = node;
  (pattern as Orphan).parent = node;
  return node;
}

export function PatInterpolation(
  start: number,
  end: number,
  interpolator: N.Name | null,
  args: readonly N.Pattern[],
): N.PatInterpolation {
  const node: N.PatInterpolation = {
    kind: "PatInterpolation",
    id: nextId++,
    start,
    end,
    parent: null,
    interpolator,
    args,
  };
  if (interpolator !== null) (interpolator as Orphan).parent = node;
  adoptAll(node, args);
  return node;
}

export function TypeName(start: number, end: number, name: string): N.TypeName {
  return { kind: "TypeName", id: nextId++, start, end, parent: null, name };
}

export function TypeSelect(start: number, end: number, qualifier: N.Expr, name: N.Name): N.TypeSelect {
  const node: N.TypeSelect = { kind: "TypeSelect", id: nextId++, start, end, parent: null, qualifier, name };
  (qualifier as Orphan).parent = node;
  (name as Orphan).parent = node;
  return node;
}

export function TypeProject(start: number, end: number, qualifier: N.TypeNode, name: N.Name): N.TypeProject {
  const node: N.TypeProject = { kind: "TypeProject", id: nextId++, start, end, parent: null, qualifier, name };
  (qualifier as Orphan).parent = node;
  (name as Orphan).parent = node;
  return node;
}

export function TypeSingleton(start: number, end: number, path: N.Expr): N.TypeSingleton {
  const node: N.TypeSingleton = { kind: "TypeSingleton", id: nextId++, start, end, parent: null, path };
  (path as Orphan).parent = node;
  return node;
}

export function TypeApplied(
  start: number,
  end: number,
  constructor: N.TypeNode,
  args: readonly N.TypeNode[],
): N.TypeApplied {
  const node: N.TypeApplied = { kind: "TypeApplied", id: nextId++, start, end, parent: null, constructor, args };
  (constructor as Orphan).parent = node;
  adoptAll(node, args);
  return node;
}

export function TypeInfix(
  start: number,
  end: number,
  left: N.TypeNode,
  operator: N.TypeName,
  right: N.TypeNode,
): N.TypeInfix {
  const node: N.TypeInfix = { kind: "TypeInfix", id: nextId++, start, end, parent: null, left, operator, right };
  (left as Orphan).parent = node;
  (operator as Orphan).parent = node;
  (right as Orphan).parent = node;
  return node;
}

export function TypeWith(start: number, end: number, parts: readonly N.TypeNode[]): N.TypeWith {
  const node: N.TypeWith = { kind: "TypeWith", id: nextId++, start, end, parent: null, parts };
  adoptAll(node, parts);
  return node;
}

export function TypeRefined(
  start: number,
  end: number,
  base: N.TypeNode | null,
  members: readonly N.Statement[],
): N.TypeRefined {
  const node: N.TypeRefined = { kind: "TypeRefined", id: nextId++, start, end, parent: null, base, members };
  if (base !== null) (base as Orphan).parent = node;
  adoptAll(node, members);
  return node;
}

export function TypeExistential(
  start: number,
  end: number,
  type: N.TypeNode,
  members: readonly N.Statement[],
): N.TypeExistential {
  const node: N.TypeExistential = { kind: "TypeExistential", id: nextId++, start, end, parent: null, type, members };
  (type as Orphan).parent = node;
  adoptAll(node, members);
  return node;
}

export function TypeFunction(
  start: number,
  end: number,
  params: readonly N.TypeNode[],
  contextual: boolean,
  result: N.TypeNode,
): N.TypeFunction {
  const node: N.TypeFunction = {
    kind: "TypeFunction",
    id: nextId++,
    start,
    end,
    parent: null,
    params,
    contextual,
    result,
  };
  adoptAll(node, params);
  (result as Orphan).parent = node;
  return node;
}

export function TypePolyFunction(
  start: number,
  end: number,
  typeParams: N.TypeParamClause,
  result: N.TypeNode,
): N.TypePolyFunction {
  const node: N.TypePolyFunction = {
    kind: "TypePolyFunction",
    id: nextId++,
    start,
    end,
    parent: null,
    typeParams,
    result,
  };
  (typeParams as Orphan).parent = node;
  (result as Orphan).parent = node;
  return node;
}

export function TypeLambda(start: number, end: number, typeParams: N.TypeParamClause, body: N.TypeNode): N.TypeLambda {
  const node: N.TypeLambda = { kind: "TypeLambda", id: nextId++, start, end, parent: null, typeParams, body };
  (typeParams as Orphan).parent = node;
  (body as Orphan).parent = node;
  return node;
}

export function TypeTuple(start: number, end: number, elements: readonly N.TypeNode[]): N.TypeTuple {
  const node: N.TypeTuple = { kind: "TypeTuple", id: nextId++, start, end, parent: null, elements };
  adoptAll(node, elements);
  return node;
}

export function TypeNamed(start: number, end: number, name: N.Name, type: N.TypeNode): N.TypeNamed {
  const node: N.TypeNamed = { kind: "TypeNamed", id: nextId++, start, end, parent: null, name, type };
  (name as Orphan).parent = node;
  (type as Orphan).parent = node;
  return node;
}

export function TypeParens(start: number, end: number, type: N.TypeNode): N.TypeParens {
  const node: N.TypeParens = { kind: "TypeParens", id: nextId++, start, end, parent: null, type };
  (type as Orphan).parent = node;
  return node;
}

export function TypeByName(start: number, end: number, type: N.TypeNode): N.TypeByName {
  const node: N.TypeByName = { kind: "TypeByName", id: nextId++, start, end, parent: null, type };
  (type as Orphan).parent = node;
  return node;
}

export function TypeRepeated(start: number, end: number, type: N.TypeNode): N.TypeRepeated {
  const node: N.TypeRepeated = { kind: "TypeRepeated", id: nextId++, start, end, parent: null, type };
  (type as Orphan).parent = node;
  return node;
}

export function TypeWildcard(
  start: number,
  end: number,
  lower: N.TypeNode | null,
  upper: N.TypeNode | null,
): N.TypeWildcard {
  const node: N.TypeWildcard = { kind: "TypeWildcard", id: nextId++, start, end, parent: null, lower, upper };
  if (lower !== null) (lower as Orphan).parent = node;
  if (upper !== null) (upper as Orphan).parent = node;
  return node;
}

export function TypeAnnotated(
  start: number,
  end: number,
  type: N.TypeNode,
  annotations: readonly N.Annotation[],
): N.TypeAnnotated {
  const node: N.TypeAnnotated = { kind: "TypeAnnotated", id: nextId++, start, end, parent: null, type, annotations };
  (type as Orphan).parent = node;
  adoptAll(node, annotations);
  return node;
}

export function TypeMatch(
  start: number,
  end: number,
  scrutinee: N.TypeNode,
  cases: readonly N.TypeCase[],
): N.TypeMatch {
  const node: N.TypeMatch = { kind: "TypeMatch", id: nextId++, start, end, parent: null, scrutinee, cases };
  (scrutinee as Orphan).parent = node;
  adoptAll(node, cases);
  return node;
}

export function TypeCase(start: number, end: number, pattern: N.TypeNode, body: N.TypeNode): N.TypeCase {
  const node: N.TypeCase = { kind: "TypeCase", id: nextId++, start, end, parent: null, pattern, body };
  (pattern as Orphan).parent = node;
  (body as Orphan).parent = node;
  return node;
}

export function Modifier(start: number, end: number, keyword: N.ModifierKeyword, within: N.Name | null): N.Modifier {
  const node: N.Modifier = { kind: "Modifier", id: nextId++, start, end, parent: null, keyword, within };
  if (within !== null) (within as Orphan).parent = node;
  return node;
}

export function Annotation(start: number, end: number, init: N.Init): N.Annotation {
  const node: N.Annotation = { kind: "Annotation", id: nextId++, start, end, parent: null, init };
  (init as Orphan).parent = node;
  return node;
}

export function Init(start: number, end: number, type: N.TypeNode, argLists: readonly N.Arguments[]): N.Init {
  const node: N.Init = { kind: "Init", id: nextId++, start, end, parent: null, type, argLists };
  (type as Orphan).parent = node;
  adoptAll(node, argLists);
  return node;
}

export function Param(
  start: number,
  end: number,
  modifiers: N.Modifiers,
  name: N.Name | null,
  type: N.TypeNode | null,
  defaultValue: N.Expr | null,
): N.Param {
  const node: N.Param = {
    kind: "Param",
    id: nextId++,
    start,
    end,
    parent: null,
    modifiers,
    name,
    type,
    default: defaultValue,
  };
  adoptAll(node, modifiers);
  if (name !== null) (name as Orphan).parent = node;
  if (type !== null) (type as Orphan).parent = node;
  if (defaultValue !== null) (defaultValue as Orphan).parent = node;
  return node;
}

export function ParamClause(
  start: number,
  end: number,
  keyword: "implicit" | "using" | null,
  parenthesized: boolean,
  params: readonly N.Param[],
): N.ParamClause {
  const node: N.ParamClause = {
    kind: "ParamClause",
    id: nextId++,
    start,
    end,
    parent: null,
    keyword,
    parenthesized,
    params,
  };
  adoptAll(node, params);
  return node;
}

export function ContextBound(start: number, end: number, type: N.TypeNode, name: N.Name | null): N.ContextBound {
  const node: N.ContextBound = { kind: "ContextBound", id: nextId++, start, end, parent: null, type, name };
  (type as Orphan).parent = node;
  if (name !== null) (name as Orphan).parent = node;
  return node;
}

export function TypeParam(
  start: number,
  end: number,
  modifiers: N.Modifiers,
  variance: "+" | "-" | null,
  name: N.Name,
  typeParams: N.TypeParamClause | null,
  lower: N.TypeNode | null,
  upper: N.TypeNode | null,
  viewBounds: readonly N.TypeNode[],
  contextBounds: readonly N.ContextBound[],
): N.TypeParam {
  const node: N.TypeParam = {
    kind: "TypeParam",
    id: nextId++,
    start,
    end,
    parent: null,
    modifiers,
    variance,
    name,
    typeParams,
    lower,
    upper,
    viewBounds,
    contextBounds,
  };
  adoptAll(node, modifiers);
  (name as Orphan).parent = node;
  if (typeParams !== null) (typeParams as Orphan).parent = node;
  if (lower !== null) (lower as Orphan).parent = node;
  if (upper !== null) (upper as Orphan).parent = node;
  adoptAll(node, viewBounds);
  adoptAll(node, contextBounds);
  return node;
}

export function TypeParamClause(start: number, end: number, params: readonly N.TypeParam[]): N.TypeParamClause {
  const node: N.TypeParamClause = { kind: "TypeParamClause", id: nextId++, start, end, parent: null, params };
  adoptAll(node, params);
  return node;
}

export function SelfType(start: number, end: number, name: N.Name, type: N.TypeNode | null): N.SelfType {
  const node: N.SelfType = { kind: "SelfType", id: nextId++, start, end, parent: null, name, type };
  (name as Orphan).parent = node;
  if (type !== null) (type as Orphan).parent = node;
  return node;
}

export function Body(
  start: number,
  end: number,
  style: N.Delimiters,
  self: N.SelfType | null,
  statements: readonly N.Statement[],
): N.Body {
  const node: N.Body = { kind: "Body", id: nextId++, start, end, parent: null, style, self, statements };
  if (self !== null) (self as Orphan).parent = node;
  adoptAll(node, statements);
  return node;
}

export function Template(
  start: number,
  end: number,
  early: N.Body | null,
  parents: readonly N.Init[],
  derives: readonly N.TypeNode[],
  body: N.Body | null,
): N.Template {
  const node: N.Template = { kind: "Template", id: nextId++, start, end, parent: null, early, parents, derives, body };
  if (early !== null) (early as Orphan).parent = node;
  adoptAll(node, parents);
  adoptAll(node, derives);
  if (body !== null) (body as Orphan).parent = node;
  return node;
}

export function ValDef(
  start: number,
  end: number,
  modifiers: N.Modifiers,
  keyword: "val" | "var",
  patterns: readonly N.Pattern[],
  type: N.TypeNode | null,
  rhs: N.Expr | null,
): N.ValDef {
  const node: N.ValDef = {
    kind: "ValDef",
    id: nextId++,
    start,
    end,
    parent: null,
    modifiers,
    keyword,
    patterns,
    type,
    rhs,
  };
  adoptAll(node, modifiers);
  adoptAll(node, patterns);
  if (type !== null) (type as Orphan).parent = node;
  if (rhs !== null) (rhs as Orphan).parent = node;
  return node;
}

export function DefDef(
  start: number,
  end: number,
  modifiers: N.Modifiers,
  name: N.Name,
  clauses: readonly N.Clause[],
  type: N.TypeNode | null,
  procedure: boolean,
  rhs: N.Expr | null,
): N.DefDef {
  const node: N.DefDef = {
    kind: "DefDef",
    id: nextId++,
    start,
    end,
    parent: null,
    modifiers,
    name,
    clauses,
    type,
    procedure,
    rhs,
  };
  adoptAll(node, modifiers);
  (name as Orphan).parent = node;
  adoptAll(node, clauses);
  if (type !== null) (type as Orphan).parent = node;
  if (rhs !== null) (rhs as Orphan).parent = node;
  return node;
}

export function TypeDef(
  start: number,
  end: number,
  modifiers: N.Modifiers,
  name: N.Name,
  typeParams: N.TypeParamClause | null,
  lower: N.TypeNode | null,
  upper: N.TypeNode | null,
  contextBounds: readonly N.ContextBound[],
  rhs: N.TypeNode | null,
): N.TypeDef {
  const node: N.TypeDef = {
    kind: "TypeDef",
    id: nextId++,
    start,
    end,
    parent: null,
    modifiers,
    name,
    typeParams,
    lower,
    upper,
    contextBounds,
    rhs,
  };
  adoptAll(node, modifiers);
  (name as Orphan).parent = node;
  if (typeParams !== null) (typeParams as Orphan).parent = node;
  if (lower !== null) (lower as Orphan).parent = node;
  if (upper !== null) (upper as Orphan).parent = node;
  adoptAll(node, contextBounds);
  if (rhs !== null) (rhs as Orphan).parent = node;
  return node;
}

export function ClassDef(
  start: number,
  end: number,
  modifiers: N.Modifiers,
  keyword: "class" | "trait" | "object" | "package object" | "enum" | "case",
  name: N.Name,
  typeParams: N.TypeParamClause | null,
  constructorModifiers: N.Modifiers,
  paramClauses: readonly N.ParamClause[],
  template: N.Template,
): N.ClassDef {
  const node: N.ClassDef = {
    kind: "ClassDef",
    id: nextId++,
    start,
    end,
    parent: null,
    modifiers,
    keyword,
    name,
    typeParams,
    constructorModifiers,
    paramClauses,
    template,
  };
  adoptAll(node, modifiers);
  (name as Orphan).parent = node;
  if (typeParams !== null) (typeParams as Orphan).parent = node;
  adoptAll(node, constructorModifiers);
  adoptAll(node, paramClauses);
  (template as Orphan).parent = node;
  return node;
}

export function EnumCases(start: number, end: number, modifiers: N.Modifiers, names: readonly N.Name[]): N.EnumCases {
  const node: N.EnumCases = { kind: "EnumCases", id: nextId++, start, end, parent: null, modifiers, names };
  adoptAll(node, modifiers);
  adoptAll(node, names);
  return node;
}

export function GivenDef(
  start: number,
  end: number,
  modifiers: N.Modifiers,
  name: N.Name | null,
  clauses: readonly N.Clause[],
  type: N.TypeNode | null,
  rhs: N.Expr | null,
  template: N.Template | null,
): N.GivenDef {
  const node: N.GivenDef = {
    kind: "GivenDef",
    id: nextId++,
    start,
    end,
    parent: null,
    modifiers,
    name,
    clauses,
    type,
    rhs,
    template,
  };
  adoptAll(node, modifiers);
  if (name !== null) (name as Orphan).parent = node;
  adoptAll(node, clauses);
  if (type !== null) (type as Orphan).parent = node;
  if (rhs !== null) (rhs as Orphan).parent = node;
  if (template !== null) (template as Orphan).parent = node;
  return node;
}

export function Extension(start: number, end: number, clauses: readonly N.Clause[], body: N.Body): N.Extension {
  const node: N.Extension = { kind: "Extension", id: nextId++, start, end, parent: null, clauses, body };
  adoptAll(node, clauses);
  (body as Orphan).parent = node;
  return node;
}

export function ImportSelector(
  start: number,
  end: number,
  form: "named" | "wildcard" | "given",
  name: N.Name | null,
  rename: N.Name | null,
  bound: N.TypeNode | null,
): N.ImportSelector {
  const node: N.ImportSelector = {
    kind: "ImportSelector",
    id: nextId++,
    start,
    end,
    parent: null,
    form,
    name,
    rename,
    bound,
  };
  if (name !== null) (name as Orphan).parent = node;
  if (rename !== null) (rename as Orphan).parent = node;
  if (bound !== null) (bound as Orphan).parent = node;
  return node;
}

export function Importer(
  start: number,
  end: number,
  qualifier: N.Expr | null,
  braces: boolean,
  selectors: readonly N.ImportSelector[],
): N.Importer {
  const node: N.Importer = { kind: "Importer", id: nextId++, start, end, parent: null, qualifier, braces, selectors };
  if (qualifier !== null) (qualifier as Orphan).parent = node;
  adoptAll(node, selectors);
  return node;
}

export function Import(
  start: number,
  end: number,
  keyword: "import" | "export",
  importers: readonly N.Importer[],
): N.Import {
  const node: N.Import = { kind: "Import", id: nextId++, start, end, parent: null, keyword, importers };
  adoptAll(node, importers);
  return node;
}

export function Package(start: number, end: number, path: readonly N.Name[], body: N.Body): N.Package {
  const node: N.Package = { kind: "Package", id: nextId++, start, end, parent: null, path, body };
  adoptAll(node, path);
  (body as Orphan).parent = node;
  return node;
}

export function EndMarker(start: number, end: number, name: N.Name): N.EndMarker {
  const node: N.EndMarker = { kind: "EndMarker", id: nextId++, start, end, parent: null, name };
  (name as Orphan).parent = node;
  return node;
}

export function CompilationUnit(start: number, end: number, statements: readonly N.Statement[]): N.CompilationUnit {
  const node: N.CompilationUnit = { kind: "CompilationUnit", id: nextId++, start, end, parent: null, statements };
  adoptAll(node, statements);
  return node;
}
