import type { Sym } from "./symbols";
import {
  UNKNOWN,
  bounds,
  follow,
  junction,
  methodType,
  polyType,
  NONE,
  type MethodType,
  type PolyType,
  type Refined,
  ref,
  singleton,
  type Bounds,
  type Type,
  type TypeVar,
} from "./types";

type Mapper = (type: Type) => Type;

function mapAll<T>(items: readonly T[], map: (item: T) => T): readonly T[] {
  let mapped: T[] | null = null;
  for (let i = 0; i < items.length; i++) {
    const item = map(items[i]);
    if (item !== items[i]) (mapped ??= items.slice())[i] = item;
  }
  return mapped ?? items;
}

function mapBounds(type: Bounds, map: Mapper): Bounds {
  const upper = map(type.upper);
  const lower = type.lower === type.upper ? upper : map(type.lower);
  return lower === type.lower && upper === type.upper ? type : bounds(lower, upper);
}

function mapPoly(type: PolyType, map: Mapper): Type {
  const mapped = mapAll(type.bounds, (each) => mapBounds(each, map));
  const result = map(type.result);
  return mapped === type.bounds && result === type.result ? type : polyType(type.params, mapped, result);
}

function mapRefined(type: Refined, map: Mapper): Type {
  const base = map(type.base);
  const members = mapAll(type.members, (member) => {
    const info = map(member.info);
    return info === member.info ? member : { sym: member.sym, info };
  });
  return base === type.base && members === type.members ? type : { kind: "refined", base, members };
}

/** Rebuilds a type with `map` applied to its direct parts. An unchanged type is returned as it is. */
export function mapParts(type: Type, map: Mapper): Type {
  switch (type.kind) {
    case "ref": {
      const prefix = type.prefix && map(type.prefix);
      const args = mapAll(type.args, map);
      return prefix === type.prefix && args === type.args ? type : ref(prefix, type.sym, args);
    }
    case "singleton": {
      const prefix = type.prefix && map(type.prefix);
      return prefix === type.prefix ? type : singleton(prefix, type.sym);
    }
    case "method": {
      const paramTypes = mapAll(type.paramTypes, map);
      const result = map(type.result);
      return paramTypes === type.paramTypes && result === type.result
        ? type
        : methodType(type.mode, type.params, paramTypes, result);
    }
    case "poly":
      return mapPoly(type, map);
    case "var":
      return type.instance === null ? type : map(type.instance);
    case "applied": {
      const constructor = map(type.constructor);
      const args = mapAll(type.args, map);
      return constructor === type.constructor && args === type.args ? type : applyType(constructor, args);
    }
    case "bounds":
      return mapBounds(type, map);
    case "and":
    case "or": {
      const parts = mapAll(type.parts, map);
      return parts === type.parts ? type : junction(type.kind, parts);
    }
    case "refined":
      return mapRefined(type, map);
    case "lambda": {
      const body = map(type.body);
      return body === type.body ? type : { ...type, body };
    }
    case "byName":
    case "repeated": {
      const inner = map(type.type);
      return inner === type.type ? type : { kind: type.kind, type: inner };
    }
    default:
      return type;
  }
}

/** Whether the type or any part of it, at any depth, passes the test. */
export function somePart(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "ref":
      return (type.prefix !== null && somePart(type.prefix, test)) || someOf(type.args, test);
    case "singleton":
      return type.prefix !== null && somePart(type.prefix, test);
    case "var":
      return type.instance !== null && somePart(type.instance, test);
    case "method":
      return someOf(type.paramTypes, test) || somePart(type.result, test);
    case "poly":
      return someOf(type.bounds, test) || somePart(type.result, test);
    case "applied":
      return somePart(type.constructor, test) || someOf(type.args, test);
    case "bounds":
      return somePart(type.upper, test) || (type.lower !== type.upper && somePart(type.lower, test));
    case "and":
    case "or":
      return someOf(type.parts, test);
    case "refined":
      return (
        somePart(type.base, test) ||
        someOf(
          type.members.map(({ info }) => info),
          test,
        )
      );
    case "lambda":
      return somePart(type.body, test);
    case "byName":
    case "repeated":
      return somePart(type.type, test);
    default:
      return false;
  }
}

function someOf(types: readonly Type[], test: (part: Type) => boolean): boolean {
  for (let i = 0; i < types.length; i++) if (somePart(types[i], test)) return true;
  return false;
}

export function isOpenVar(type: Type): type is TypeVar {
  return type.kind === "var" && type.instance === null;
}

export function hasOpenVars(type: Type): boolean {
  return somePart(type, isOpenVar);
}

export function openVarsIn(type: Type): readonly TypeVar[] {
  return hasOpenVars(type) ? collectOpenVars(type) : NONE;
}

function collectOpenVars(type: Type): TypeVar[] {
  const found: TypeVar[] = [];
  somePart(type, (part) => {
    if (isOpenVar(part) && !found.includes(part)) found.push(part);
    return false;
  });
  return found;
}

/** Whether a type or any part of it is `UNKNOWN`. */
export function hasUnknown(type: Type): boolean {
  return somePart(type, (part) => part === UNKNOWN);
}

export function mentions(type: Type, syms: readonly Sym[]): boolean {
  return somePart(type, (part) => (part.kind === "ref" || part.kind === "singleton") && syms.includes(part.sym));
}

/** Whether the types of a list's parameters, or what follows the list, speak of those parameters. */
export function isDependent(clause: MethodType): boolean {
  return somePart(clause, isParamPath) && mentions(clause, clause.params);
}

function isParamPath(type: Type): boolean {
  return type.kind === "singleton" && type.prefix === null && !type.sym.isStaticOwner;
}

/** Replaces solved type variables by their solutions, throughout. */
export function resolveVars(type: Type): Type {
  return mapParts(type, resolveVars);
}

/** Replaces type parameters, and the singleton types of value parameters. */
export function substitute(type: Type, from: readonly Sym[], to: readonly Type[]): Type {
  return from.length === 0 ? type : substituteIn(type, from, to);
}

function substituteIn(type: Type, from: readonly Sym[], to: readonly Type[]): Type {
  const map = (part: Type): Type => {
    if ((part.kind === "ref" || part.kind === "singleton") && part.prefix === null) {
      const index = from.indexOf(part.sym);
      if (index >= 0) {
        const replacement = to[index] ?? UNKNOWN;
        return part.kind === "ref" ? applyType(replacement, mapAll(part.args, map)) : replacement;
      }
    }
    return mapParts(part, map);
  };
  return map(type);
}

function applyParts(type: Type, args: readonly Type[]): Type {
  return mapParts(type, (part) => applyType(part, args));
}

export function applyType(constructor: Type, args: readonly Type[]): Type {
  if (args.length === 0) return constructor;
  const type = follow(constructor);
  switch (type.kind) {
    case "ref":
      return ref(type.prefix, type.sym, args);
    case "lambda":
      return type.params.length === args.length ? substitute(type.body, type.params, args) : UNKNOWN;
    case "var":
      return { kind: "applied", constructor: type, args };
    case "bounds":
    case "and":
    case "or":
      return applyParts(type, args);
    case "any":
    case "nothing":
    case "wild":
      return type;
    default:
      return UNKNOWN;
  }
}

/** Scala 2 joins `List` and `Vector` to `Any` as the argument for a `CC[_]`. Scala 3 rejects that as the wrong kind. */
export function hasAnyForConstructor(type: Type): boolean {
  return (
    type.kind === "ref" &&
    type.args.some((arg, i) => arg.kind === "any" && type.sym.typeParams[i]?.typeParams.length > 0)
  );
}

const MAX_PARTS = 5000;

/** A type can double with each step of inference. Beyond this size it counts as unknown. */
export function isTooLarge(type: Type): boolean {
  if (type.kind === "ref" && type.args.length === 0) return false;
  let parts = 0;
  return somePart(type, () => ++parts > MAX_PARTS);
}
