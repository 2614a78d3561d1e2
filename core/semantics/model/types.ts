import type { Sym } from "./symbols";

/** A class, alias, abstract type or type parameter. The prefix is null where the symbol needs none. */
export interface Ref {
  readonly kind: "ref";
  readonly prefix: Type | null;
  readonly sym: Sym;
  readonly args: readonly Type[];
}

/** An application whose constructor is still being inferred. */
export interface Applied {
  readonly kind: "applied";
  readonly constructor: TypeVar;
  readonly args: readonly Type[];
}

/** `prefix.sym.type`: a stable value, an object or a package. */
export interface Singleton {
  readonly kind: "singleton";
  readonly prefix: Type | null;
  readonly sym: Sym;
  /** The value's declared type, once it has been worked out. */
  underlying: Type | null;
}

export interface ThisType {
  readonly kind: "this";
  readonly cls: Sym;
}

export interface Constant {
  readonly kind: "constant";
  readonly value: string;
  readonly underlying: Type;
}

export interface Junction {
  readonly kind: "and" | "or";
  readonly parts: readonly Type[];
}

export interface Refinement {
  readonly sym: Sym;
  readonly info: Type;
}

export interface Refined {
  readonly kind: "refined";
  readonly base: Type;
  readonly members: readonly Refinement[];
}

export interface LambdaType {
  readonly kind: "lambda";
  readonly params: readonly Sym[];
  readonly body: Type;
}

/** A wildcard argument, or the info of a type member or parameter. An alias has `lower === upper`. */
export interface Bounds {
  readonly kind: "bounds";
  readonly lower: Type;
  readonly upper: Type;
}

export type ClauseMode = "plain" | "implicit" | "using";

/** One parameter list. A method with none has just its result type. */
export interface MethodType {
  readonly kind: "method";
  readonly mode: ClauseMode;
  readonly params: readonly Sym[];
  readonly paramTypes: readonly Type[];
  readonly result: Type;
}

export interface PolyType {
  readonly kind: "poly";
  readonly params: readonly Sym[];
  readonly bounds: readonly Bounds[];
  readonly result: Type;
}

/** The type of a by-name or repeated parameter. */
export interface ParamType {
  readonly kind: "byName" | "repeated";
  readonly type: Type;
}

/** A type argument being inferred. Only `Constraints` changes it. */
export interface TypeVar {
  readonly kind: "var";
  readonly origin: Sym;
  lower: readonly Type[];
  upper: readonly Type[];
  instance: Type | null;
}

/** `unknown` is a gap in what we know; `wild` is the absence of an expectation, and fits everything. */
export interface Atom {
  readonly kind: "any" | "nothing" | "null" | "unknown" | "wild";
}

/** A Scala type. A class or an alias has the `kind` "ref", with its `sym` and its type arguments as `args`. */
export type Type =
  | Ref
  | Applied
  | Singleton
  | ThisType
  | Constant
  | Junction
  | Refined
  | LambdaType
  | Bounds
  | MethodType
  | PolyType
  | ParamType
  | TypeVar
  | Atom;

export const ANY: Type = { kind: "any" };
export const NOTHING: Type = { kind: "nothing" };
export const NULL: Type = { kind: "null" };
/** The type of what the typer cannot tell. A rule that meets it should leave the place. */
export const UNKNOWN: Type = { kind: "unknown" };
/** The expected type of a place that takes any. */
export const WILD: Type = { kind: "wild" };
export const UNBOUNDED: Bounds = { kind: "bounds", lower: NOTHING, upper: ANY };
/** Sliced from a list of objects, so that it has the same V8 element kind as other lists, which keeps reads fast. */
export const NONE: readonly never[] = [ANY as never].slice(1);

export function ref(prefix: Type | null, sym: Sym, args: readonly Type[] = NONE): Type {
  if (sym.atom !== null) return sym.atom;
  if (sym.needsPrefix || args.length > 0) return { kind: "ref", prefix: sym.needsPrefix ? prefix : null, sym, args };
  return (sym.plainRef ??= { kind: "ref", prefix: null, sym, args: NONE });
}

export function singleton(prefix: Type | null, sym: Sym, underlying: Type | null = null): Singleton {
  return { kind: "singleton", prefix: sym.needsPrefix ? prefix : null, sym, underlying };
}

export function bounds(lower: Type, upper: Type): Bounds {
  return { kind: "bounds", lower, upper };
}

export function alias(type: Type): Bounds {
  return bounds(type, type);
}

export function lambda(params: readonly Sym[], body: Type): Type {
  return params.length === 0 ? body : { kind: "lambda", params, body };
}

export function methodType(
  mode: ClauseMode,
  params: readonly Sym[],
  paramTypes: readonly Type[],
  result: Type,
): MethodType {
  return { kind: "method", mode, params, paramTypes, result };
}

export function polyType(params: readonly Sym[], paramBounds: readonly Bounds[], result: Type): Type {
  return params.length === 0 ? result : { kind: "poly", params, bounds: paramBounds, result };
}

export function junction(kind: "and" | "or", types: readonly Type[]): Type {
  const neutral = kind === "and" ? ANY : NOTHING;
  if (types.length === 1 && types[0].kind !== kind) return types[0];
  const unique = new Set<Type>();
  for (const type of types) {
    if (type.kind === kind) for (const part of type.parts) unique.add(part);
    else if (type !== neutral) unique.add(type);
  }
  const parts = [...unique];
  return parts.length === 0 ? neutral : parts.length === 1 ? parts[0] : { kind, parts };
}

/** Looks through type variables that have been solved. */
export function follow(type: Type): Type {
  while (type.kind === "var" && type.instance !== null) type = type.instance;
  return type;
}

export function isMethodic(type: Type): type is MethodType | PolyType {
  return type.kind === "method" || type.kind === "poly";
}

export function finalResult(type: Type): Type {
  while (isMethodic(type)) type = type.result;
  return type;
}

/** A method's parameter lists, without its type parameter lists. */
export function clausesOf(type: Type): MethodType[] {
  const clauses: MethodType[] = [];
  for (; isMethodic(type); type = type.result) if (type.kind === "method") clauses.push(type);
  return clauses;
}

/** The parameters of all of a method's lists, without its type parameters. */
export function valueParamsOf(method: Sym): Sym[] {
  return clausesOf(method.shape).flatMap(({ params }) => params);
}

/** The type of one argument for a parameter, be it by-name or repeated. */
export function argumentType(paramType: Type): Type {
  return paramType.kind === "byName" || paramType.kind === "repeated" ? argumentType(paramType.type) : paramType;
}

export function isVarargs(clause: MethodType): boolean {
  return clause.paramTypes.at(-1)?.kind === "repeated";
}

/** The type of `this` inside a class, object or package. */
export function thisTypeOf(owner: Sym): Type {
  return (owner.thisType ??=
    owner.kind === "class" ? { kind: "this", cls: owner } : singleton(ownPrefix(owner), owner));
}

/** The prefix that a symbol has where it is declared. */
export function ownPrefix(sym: Sym): Type | null {
  return sym.needsPrefix && sym.owner !== null ? thisTypeOf(sym.owner) : null;
}

/** A class applied to its own type parameters. */
export function ownType(cls: Sym): Type {
  return ref(ownPrefix(cls), cls, refsTo(cls.typeParams));
}

export function refsTo(params: readonly Sym[]): Type[] {
  return params.map((param) => ref(null, param));
}
