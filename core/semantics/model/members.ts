/** The members of a type by name, with overloads and without what is overridden. */
import { Flag } from "../../classpath/declarations";
import { CONSTRUCTOR, type Sym, type Member } from "./symbols";
import { applyType, hasUnknown, substitute } from "./type-map";
import { ANY, NONE, UNKNOWN, isMethodic, ref, refsTo, singleton, thisTypeOf, ownPrefix, type Type } from "./types";
import { asSeenFrom, baseClassesOf, classesOf, dealias, derivesFrom, findSingleMember, widenOnce } from "./views";

export type { Member };

export function member(sym: Sym, prefix: Type | null): Member {
  return { sym, prefix, refined: null };
}

/** The symbol alone, as reached where it is declared. */
export function ownMembersOf(sym: Sym): readonly Member[] {
  return (sym.ownMembers ??= [member(sym, ownPrefix(sym))]);
}

export function infoOf({ sym, prefix, refined }: Member): Type {
  if (sym.kind === "object" || sym.kind === "package")
    return sym.needsPrefix ? singleton(prefix, sym) : thisTypeOf(sym);
  return refined ?? asSeenFrom(sym.info, prefix, sym.owner);
}

/** Like `infoOf`, but never infers a result type. */
export function shapeOf(found: Member): Type {
  const { sym, prefix, refined } = found;
  return refined === null && sym.kind === "method" ? asSeenFrom(sym.shape, prefix, sym.owner) : infoOf(found);
}

export function typeRefOf({ sym, prefix }: Member): Type {
  return ref(prefix, sym);
}

export function findMembers(
  prefix: Type,
  name: string,
  isType: boolean,
  site: Type = prefix,
  depth = 0,
): readonly Member[] {
  const type = dealias(site);
  if (depth > 20) return NONE;
  if (type.kind === "ref" && type.sym.isTemplate) {
    if (!isType) return membersThrough(prefix, classMembers(type.sym, name));
    const sym = findSingleMember(type.sym, name, true);
    return sym === null ? NONE : [member(sym, prefix)];
  }
  const wider = type.kind === "refined" ? null : widenOnce(type);
  return wider === null
    ? findInParts(prefix, name, isType, type, depth)
    : findMembers(prefix, name, isType, wider, depth + 1);
}

function membersThrough(prefix: Type, syms: readonly Sym[]): readonly Member[] {
  if (syms.length <= 1) return syms.length === 0 ? NONE : [member(syms[0], prefix)];
  const members: Member[] = [];
  for (const sym of syms) members.push(member(sym, prefix));
  return members;
}

function findInParts(prefix: Type, name: string, isType: boolean, type: Type, depth: number): readonly Member[] {
  if (type.kind === "and") {
    return type.parts
      .map((part) => findMembers(prefix, name, isType, part, depth + 1))
      .reduce((first, second) => mergeMembers(first, second, comesLater));
  }
  if (type.kind !== "refined") return NONE;
  let all = findMembers(prefix, name, isType, type.base, depth + 1);
  for (const { sym, info } of type.members) {
    if (sym.name !== name || sym.isType !== isType) continue;
    const narrowed = all.find((other) => isType || signaturesMatch(shapeOf(other), info));
    all = [{ sym: narrowed?.sym ?? sym, prefix, refined: info }, ...all.filter((other) => other !== narrowed)];
  }
  return all;
}

/** The members that several parents give one name, the nearest parent first. */
export function mergeInherited(all: readonly (readonly Member[])[]): readonly Member[] {
  return all.reduce((first, second) => mergeMembers(first, second, supersedes), NONE);
}

function mergeMembers(
  first: readonly Member[],
  second: readonly Member[],
  wins: (later: Sym, earlier: Sym) => boolean,
): readonly Member[] {
  if (first.length === 0) return second;
  const merged = first.slice();
  for (const next of second) {
    const at = merged.findIndex(
      (known) => known.sym === next.sym || next.sym.isType || signaturesMatch(shapeOf(known), shapeOf(next)),
    );
    if (at < 0) merged.push(next);
    else if (merged[at].refined === null && (next.refined !== null || wins(next.sym, merged[at].sym)))
      merged[at] = next;
  }
  return merged;
}

/** In `A with B`, an override in `B` is taken to win, as it does in a class with these parents. */
function comesLater(later: Sym, earlier: Sym): boolean {
  if (supersedes(later, earlier)) return true;
  const isUnrelated = later.owner !== null && earlier.owner !== null && !derivesFrom(earlier.owner, later.owner);
  return isUnrelated && later.is(Flag.Override) && later.node?.kind === "DefDef" && later.node.rhs !== null;
}

/** Of two matching members, whether the one that was found later overrides the other. */
function supersedes(later: Sym, earlier: Sym): boolean {
  if (later.owner === null || earlier.owner === null || derivesFrom(earlier.owner, later.owner)) return false;
  return derivesFrom(later.owner, earlier.owner) || (earlier.is(Flag.Abstract) && !later.is(Flag.Abstract));
}

/** The term members of a class that have this name. */
export function classMembers(cls: Sym, name: string): readonly Sym[] {
  if (name === CONSTRUCTOR) return cls.declarations.get(name, false);
  return cls.memberCache?.get(name) ?? collectMembers(cls, name);
}

function collectMembers(cls: Sym, name: string): readonly Sym[] {
  const found: Sym[] = [];
  for (const base of baseClassesOf(cls)) {
    for (const sym of base.declarations.get(name, false)) {
      if (base !== cls && !isInherited(sym)) continue;
      const at = found.findIndex((known) => known.owner !== base && isInherited(known) && matchIn(cls, known, sym));
      if (at < 0) found.push(sym);
      else if (supersedes(sym, found[at]) || outlivesRedeclaration(cls, sym, found[at])) found[at] = sym;
    }
  }
  if (cls.baseClasses !== null && !cls.isUnsettled)
    (cls.memberCache ??= new Map()).set(name, found.length === 0 ? NONE : found);
  return found;
}

/** A concrete member that one parent declares abstract again still counts, if another parent brings it as it is. */
function outlivesRedeclaration(cls: Sym, concrete: Sym, abstract: Sym): boolean {
  if (abstract.owner === cls || !abstract.is(Flag.Abstract) || concrete.is(Flag.Abstract)) return false;
  const [a, b] = [concrete, abstract].map((sym) => shapeOf(member(sym, thisTypeOf(cls))));
  const parents = cls.parents.flatMap((parent) => classesOf(parent));
  return (
    identical(a, b) &&
    parents.some((parent) => !derivesFrom(parent, cls) && classMembers(parent, concrete.name).includes(concrete))
  );
}

export function isInherited(sym: Sym): boolean {
  return !sym.is(Flag.Private) || sym.within !== null;
}

/** Whether one of two members would override the other in a class that inherits both. */
export function matchIn(cls: Sym, first: Sym, second: Sym): boolean {
  if (first.isType || second.isType) return first.isType && second.isType;
  // Java keeps fields and methods apart.
  if (first.language === "java" && second.language === "java" && first.kind !== second.kind) return false;
  const self = thisTypeOf(cls);
  const [a, b] = [first, second].map((sym) => (sym.kind === "method" ? shapeOf(member(sym, self)) : ANY));
  return signaturesMatch(a, b, first.is(Flag.Override));
}

/** The members of base classes that a member overrides or implements, nearest first. */
export function overriddenBy(sym: Sym): Sym[] {
  const cls = sym.owner;
  if (cls === null || !cls.isTemplate || sym.name === CONSTRUCTOR || !isInherited(sym)) return [];
  return baseClassesOf(cls)
    .slice(1)
    .flatMap((base) => base.declarations.get(sym.name, sym.isType))
    .filter((other) => isInherited(other) && matchIn(cls, sym, other));
}

/** Whether two members take the same parameters. No list and one empty list count as the same. */
export function signaturesMatch(first: Type, second: Type, trustUnknown = false): boolean {
  if (first.kind === "poly" && second.kind === "poly") {
    if (first.params.length !== second.params.length) return false;
    return signaturesMatch(first.result, substitute(second.result, second.params, refsTo(first.params)), trustUnknown);
  }
  if (first.kind === "method" && second.kind === "method" && first.params.length === second.params.length) {
    const same = (type: Type, i: number): boolean =>
      identical(type, second.paramTypes[i]) || (trustUnknown && (hasUnknown(type) || hasUnknown(second.paramTypes[i])));
    if (!first.paramTypes.every(same)) return false;
    const paths = first.params.map((param) => singleton(null, param));
    return signaturesMatch(first.result, substitute(second.result, second.params, paths), trustUnknown);
  }
  if (isEmptyClause(first)) return signaturesMatch(first.result, second, trustUnknown);
  if (isEmptyClause(second)) return signaturesMatch(first, second.result, trustUnknown);
  return !isMethodic(first) && !isMethodic(second);
}

function isEmptyClause(type: Type): type is Type & { kind: "method" } {
  return type.kind === "method" && type.params.length === 0;
}

function isTop(type: Type): boolean {
  return (
    type === ANY || (type.kind === "ref" && type.sym.name === "Object" && type.sym.owner?.fullName === "java.lang")
  );
}

/** Structural equality up to aliases, with Java's `Object` taken for `Any`. It never constrains a variable. */
export function identical(first: Type, second: Type, depth = 0): boolean {
  if (first === second) return first !== UNKNOWN;
  const [a, b] = [dealias(first), dealias(second)];
  if (a === UNKNOWN || b === UNKNOWN || depth > 12) return false;
  if (a === b || (isTop(a) && isTop(b))) return true;
  const areClasses = a.kind === "ref" && b.kind === "ref" && a.sym.isTemplate;
  if (areClasses && (a.sym !== b.sym || a.args.length === 0)) return a.sym === b.sym && b.args.length === 0;
  return haveIdenticalParts(a, b, depth);
}

function haveIdenticalParts(a: Type, b: Type, depth: number): boolean {
  const same = (x: Type, y: Type): boolean => identical(x, y, depth + 1);
  const allSame = (xs: readonly Type[], ys: readonly Type[]): boolean =>
    xs.length === ys.length && xs.every((x, i) => same(x, ys[i]));
  if (a.kind === "lambda" || b.kind === "lambda") {
    const args = refsTo(a.kind === "lambda" ? a.params : b.kind === "lambda" ? b.params : NONE);
    return same(applyType(a, args), applyType(b, args));
  }
  switch (a.kind) {
    case "ref":
      if (b.kind !== "ref" || !allSame(a.args, b.args)) return false;
      return a.sym === b.sym || (a.sym.kind === "type" && b.sym.kind === "type" && a.sym.name === b.sym.name);
    case "singleton":
      return b.kind === "singleton" && a.sym === b.sym;
    case "this":
      return b.kind === "this";
    case "constant":
      return b.kind === "constant" && a.value === b.value;
    case "applied":
      return b.kind === "applied" && a.constructor === b.constructor && allSame(a.args, b.args);
    case "bounds":
      return b.kind === "bounds" && same(a.lower, b.lower) && same(a.upper, b.upper);
    case "and":
    case "or":
      return b.kind === a.kind && allSame(a.parts, b.parts);
    case "byName":
    case "repeated":
      return b.kind === a.kind && same(a.type, b.type);
    case "refined":
      return (
        b.kind === "refined" &&
        same(a.base, b.base) &&
        allSame(
          a.members.map(({ info }) => info),
          b.members.map(({ info }) => info),
        )
      );
    case "method":
      return b.kind === "method" && allSame(a.paramTypes, b.paramTypes) && same(a.result, b.result);
    default:
      return false;
  }
}

/** Inner classes whose outer instance no signature names. */
const HELPER = /^(java|scala\.(collection|math))\./;

/** Whether the types of a value's members may depend on the path that names it, as `x.Out` does. */
export function hasTypeMembers(type: Type): boolean {
  const isOpen = (sym: Sym): boolean =>
    !sym.is(Flag.Private) &&
    (sym.kind === "type" ? sym.bounds.lower !== sym.bounds.upper : sym.kind === "class" && !HELPER.test(sym.fullName));
  return classesOf(type)
    .flatMap(baseClassesOf)
    .some(({ declarations }) => declarations.all.some(isOpen));
}
