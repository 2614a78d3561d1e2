/** Ways to look at a type: through its aliases and bounds, as one of its base classes, or from a prefix. */
import { Flag } from "../../classpath/declarations";
import { varianceOf, type Sym } from "./symbols";
import { applyType, mapParts, somePart, substitute } from "./type-map";
import {
  ANY,
  NONE,
  UNKNOWN,
  alias,
  bounds,
  follow,
  isMethodic,
  junction,
  ownType,
  ref,
  singleton,
  type Bounds,
  type Ref,
  type Singleton,
  type Type,
} from "./types";

/** A limit for cyclic aliases and bounds. Scala rejects them, but we also read code that does not compile. */
const MAX_STEPS = 40;

/** What a type alias stands for; any other type as it is. */
export function dealias(type: Type): Type {
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const next = dealiasOnce(type);
    if (next === type) return type;
    type = next;
  }
  return UNKNOWN;
}

export function dealiasOnce(type: Type): Type {
  if (type.kind === "var") return follow(type);
  if (type.kind === "applied")
    return type.constructor.instance === null ? type : applyType(type.constructor, type.args);
  if (type.kind !== "ref" || type.sym.kind !== "type") return type;
  const { lower, upper } = constructorBounds(type);
  return lower === upper ? applyType(upper, type.args) : type;
}

/** The bounds of an abstract type or a type parameter, applied to its arguments. */
export function boundsOf(type: Ref): Bounds {
  const { lower, upper } = constructorBounds(type);
  return bounds(applyType(lower, type.args), applyType(upper, type.args));
}

function constructorBounds({ prefix, sym }: Ref): Bounds {
  const info = prefix === null ? sym.bounds : (memberInfo(prefix, sym.name, true) ?? declaredInfo(prefix, sym));
  return info.kind === "bounds" ? info : alias(UNKNOWN);
}

function declaredInfo(prefix: Type, sym: Sym): Type {
  if (sym.kind === "class") return alias(ref(prefix, sym));
  if (sym.kind === "object") return ref(prefix, sym);
  return asSeenFrom(sym.info, prefix, sym.owner);
}

/** The info of the type member or the value of that name, which a subclass or a refinement may have narrowed. */
function memberInfo(prefix: Type, name: string, isType: boolean, site: Type = prefix, depth = 0): Type | null {
  const type = dealias(site);
  if (type === UNKNOWN || depth > MAX_STEPS) return isType ? alias(UNKNOWN) : null;
  if (type.kind === "refined") {
    const member = type.members.find(({ sym }) => sym.name === name && sym.isType === isType);
    return member?.info ?? memberInfo(prefix, name, isType, type.base, depth + 1);
  }
  if (type.kind === "and") {
    const infos = type.parts.flatMap((part) => memberInfo(prefix, name, isType, part, depth + 1) ?? []);
    return infos.length <= 1 ? (infos[0] ?? null) : meetInfos(infos);
  }
  if (type.kind === "ref" && type.sym.isTemplate) {
    const sym = findSingleMember(type.sym, name, isType);
    return sym && declaredInfo(prefix, sym);
  }
  const wider = widenOnce(type);
  return wider && memberInfo(prefix, name, isType, wider, depth + 1);
}

function meetInfos(infos: readonly Type[]): Type {
  const all = infos.filter((info) => info.kind === "bounds");
  if (all.length === 0) return infos.reduce(narrower);
  return (
    all.find(({ lower, upper }) => lower === upper) ??
    bounds(all[0].lower, all.map(({ upper }) => upper).reduce(narrower))
  );
}

/** The type member, or the parameterless term member, of that name. A definition beats a declaration. */
export function findSingleMember(cls: Sym, name: string, isType: boolean): Sym | null {
  const own = cls.declarations.get(name, isType);
  if (own.length === 1) return own[0];
  if (!isType) return findInherited(cls, name, false);
  let found = cls.typeMemberCache?.get(name);
  if (found === undefined) {
    found = findInherited(cls, name, true);
    if (cls.baseClasses !== null && !baseClassesOf(cls).some((base) => base.isUnsettled))
      (cls.typeMemberCache ??= new Map()).set(name, found);
  }
  return found;
}

function findInherited(cls: Sym, name: string, isType: boolean): Sym | null {
  let found: Sym | null = null;
  for (const base of baseClassesOf(cls)) {
    for (const sym of base.declarations.get(name, isType)) {
      if (base !== cls && sym.is(Flag.Private) && sym.within === null) continue;
      if (!isType && sym.kind === "method" && isMethodic(sym.shape)) continue;
      if (!isType || sym.kind === "class" || !sym.is(Flag.Abstract)) return sym;
      found ??= sym;
    }
  }
  return found;
}

export function underlying(type: Singleton): Type {
  if (type.underlying !== null) return type.underlying;
  const { prefix, sym } = type;
  if (sym.kind === "object" || sym.kind === "package") return (type.underlying = ref(prefix, sym));
  const info = prefix === null ? sym.info : (memberInfo(prefix, sym.name, false) ?? declaredInfo(prefix, sym));
  return isMethodic(info) ? UNKNOWN : info;
}

/** The next wider type of one that is not itself a class type, a junction or an atom; else null. */
export function widenOnce(type: Type): Type | null {
  switch (type.kind) {
    case "singleton":
      return underlying(type);
    case "this":
      return type.cls.instanceType ?? instanceTypeOf(type.cls);
    case "ref":
      return type.sym.isTemplate || type.sym.kind === "package" ? null : boundsOf(type).upper;
    case "constant":
      return type.underlying;
    case "refined":
      return type.base;
    case "bounds":
      return type.upper;
    case "byName":
      return type.type;
    case "lambda":
      return type.body;
    default:
      return null;
  }
}

function instanceTypeOf(cls: Sym): Type {
  const self = cls.selfType;
  const type = self === null ? ownType(cls) : junction("and", [ownType(cls), self]);
  if (cls.knowsOwnType) cls.instanceType = type;
  return type;
}

/** Drops singleton and literal types, as inference does. An object keeps its own type. */
export function widen(type: Type): Type {
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    type = follow(type);
    const isValuePath = type.kind === "singleton" && type.sym.kind !== "object" && type.sym.kind !== "package";
    if (!isValuePath && type.kind !== "this" && type.kind !== "constant" && type.kind !== "byName") return type;
    type = widenOnce(type) ?? UNKNOWN;
  }
  return UNKNOWN;
}

/** Widens until a class type, a junction, an open variable or an atom is left. */
export function classView(type: Type): Type {
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    type = dealias(type);
    const wider = widenOnce(type);
    if (wider === null) return type;
    type = wider;
  }
  return UNKNOWN;
}

/** The class or object that a value of this type is an instance of, if it is known. */
export function classOf(type: Type): Sym | null {
  const view = classView(type);
  return view.kind === "ref" ? view.sym : null;
}

/** The classes that a type is known to be an instance of: one, or those of an intersection's parts. */
export function classesOf(type: Type, depth = 0): readonly Sym[] {
  const view = classView(type);
  if (view.kind === "and" && depth < 6) return view.parts.flatMap((part) => classesOf(part, depth + 1));
  return view.kind === "ref" ? [view.sym] : NONE;
}

const linearizing = new Set<Sym>();

/** The linearization: the class first, `Any` last. */
export function baseClassesOf(cls: Sym): readonly Sym[] {
  return cls.baseClasses ?? linearize(cls);
}

function linearize(cls: Sym): readonly Sym[] {
  const parents = cls.parents;
  if (linearizing.has(cls)) return [cls];
  let inherited: readonly Sym[] = NONE;
  let settled = !cls.isUnsettled;
  linearizing.add(cls);
  try {
    for (const parent of parents.flatMap((type) => classesOf(type))) {
      const added = baseClassesOf(parent).filter((base) => base !== cls && !inherited.includes(base));
      inherited = [...added, ...inherited];
      settled &&= parent.baseClasses !== null;
    }
  } finally {
    linearizing.delete(cls);
  }
  const all = [cls, ...inherited];
  if (settled) cls.baseClasses = all;
  return all;
}

/** Whether a class is the other or extends it. */
export function derivesFrom(cls: Sym, base: Sym): boolean {
  return cls === base || baseClassesOf(cls).includes(base);
}

/** Whether a type may have parents or members that we could not find. */
export function hasGaps(type: Type, depth = 0): boolean {
  const view = classView(type);
  if (view.kind === "ref") return view.sym.hasGaps ?? classHasGaps(view.sym);
  if (view.kind !== "and" && view.kind !== "or") return view === UNKNOWN;
  for (const part of view.parts) if (depth > 6 || hasGaps(part, depth + 1)) return true;
  return false;
}

function classHasGaps(cls: Sym): boolean {
  const isGap = (parent: Type): boolean => classView(parent).kind !== "ref" && classesOf(parent).length === 0;
  const found = baseClassesOf(cls).some(
    (base) => base.parents.some(isGap) || (base.file !== null && base.declarations.hasGaps),
  );
  if (cls.baseClasses !== null) cls.hasGaps = found;
  return found;
}

/** The type as an instance of one of its base classes, with that class's arguments; null if it is not one. */
export function baseType(type: Type, base: Sym, depth = 0): Ref | null {
  const view = classView(type);
  if (view.kind === "and" && depth < 6) return baseTypeOfAll(view.parts, base, depth + 1);
  if (view.kind !== "ref") return null;
  if (view.sym === base) return view;
  const declared = declaredBaseType(view.sym, base);
  if (declared === null || (declared.args.length === 0 && declared.prefix === null)) return declared;
  const seen = view.prefix === null ? declared : asSeenFrom(declared, view.prefix, view.sym.owner);
  return (view.args.length === 0 ? seen : substitute(seen, view.sym.typeParams, view.args)) as Ref;
}

function baseTypeOfAll(types: readonly Type[], base: Sym, depth: number): Ref | null {
  return mergeBaseTypes(types.map((type) => baseType(type, base, depth)));
}

function declaredBaseType(cls: Sym, base: Sym): Ref | null {
  const cached = cls.baseTypes?.get(base);
  if (cached !== undefined) return cached as Ref | null;
  if (!derivesFrom(cls, base)) return null;
  const cache = (cls.baseTypes ??= new Map());
  cache.set(base, null);
  const found = baseTypeOfAll(cls.parents, base, 0);
  if (cls.baseClasses === null) cache.delete(base);
  else cache.set(base, found);
  return found;
}

/** A class may inherit a variant trait several times, with narrower arguments each time. */
function mergeBaseTypes(candidates: readonly (Ref | null)[]): Ref | null {
  return candidates.reduce((first, second) => {
    if (first === null || second === null || first.args.length === 0) return first ?? second;
    const args = first.args.map((arg, i) => {
      const other = second.args[i] ?? arg;
      const narrow = narrower(arg, other);
      return varianceOf(first.sym.typeParams[i]) >= 0 ? narrow : narrow === arg ? other : arg;
    });
    return { ...second, args };
  }, null);
}

/** Of two types of which one is known to conform to the other, the one that does, judged by their classes. */
function narrower(first: Type, second: Type): Type {
  if (first === second || second === ANY) return first;
  if (first === ANY) return second;
  const [a, b] = [dealias(first), dealias(second)];
  const isAbstract = (type: Type): boolean => type.kind === "ref" && !type.sym.isTemplate;
  if (isAbstract(a) !== isAbstract(b)) return isAbstract(a) ? first : second;
  const [firstClass, secondClass] = [classOf(a), classOf(b)];
  if (firstClass === null || secondClass === null) return second;
  if (firstClass !== secondClass) return derivesFrom(firstClass, secondClass) ? first : second;
  return a.kind === "ref" && b.kind === "ref" && a.sym === b.sym ? (mergeBaseTypes([a, b]) ?? second) : second;
}

/** Translates a type written inside `owner` for one who reaches `owner`'s members through `prefix`. */
export function asSeenFrom(type: Type, prefix: Type | null, owner: Sym | null): Type {
  if (prefix === null || owner === null || owner.isStaticOwner) return type;
  const isOwn = prefix.kind === "this" && prefix.cls === owner;
  return isOwn || !somePart(type, dependsOnPrefix) ? type : translate(type, prefix, owner);
}

function dependsOnPrefix(part: Type): boolean {
  return (
    part.kind === "this" ||
    part.kind === "var" ||
    (part.kind === "ref" && part.sym.kind === "typeParam" && part.sym.owner?.kind === "class")
  );
}

function translate(type: Type, prefix: Type, owner: Sym): Type {
  const map = (part: Type): Type => {
    if (part.kind === "this") return outerPrefix(prefix, owner, part.cls) ?? part;
    if (part.kind === "ref" && part.sym.kind === "typeParam" && part.sym.owner?.kind === "class") {
      const arg = classArgument(prefix, owner, part.sym, part.sym.owner);
      if (arg !== null) return applyType(arg, part.args.map(map));
    }
    return mapParts(part, map);
  };
  return map(type);
}

function outerPrefix(prefix: Type | null, owner: Sym | null, cls: Sym): Type | null {
  for (; prefix !== null && owner !== null && owner.isTemplate; owner = owner.owner) {
    if (owner === cls || (derivesFrom(cls, owner) && baseType(prefix, cls) !== null)) return prefix;
    if (classView(prefix) === UNKNOWN) return UNKNOWN;
    prefix = baseType(prefix, owner)?.prefix ?? null;
  }
  return null;
}

function classArgument(prefix: Type | null, owner: Sym | null, param: Sym, cls: Sym): Type | null {
  for (; prefix !== null && owner !== null && owner.isTemplate; owner = owner.owner) {
    const base = baseType(prefix, owner);
    if (base === null) return owner.isInside(cls) ? UNKNOWN : null;
    if (owner === cls) return boundedArgument(base, param);
    prefix = base.prefix;
  }
  return null;
}

/** A wildcard keeps the bound that its parameter was declared with. */
function boundedArgument(base: Ref, param: Sym): Type {
  const params = base.sym.typeParams;
  const arg = base.args[params.indexOf(param)] ?? UNKNOWN;
  if (arg.kind !== "bounds" || arg.upper !== ANY || param.bounds.upper === ANY) return arg;
  return bounds(arg.lower, substitute(param.bounds.upper, params, base.args));
}

/** The shortest path to the same value: `val a: b.type` is `b`. */
export function canonicalPath(path: Type): Type {
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    path = dealias(path);
    if (path.kind === "ref" && path.sym.kind === "object") return singleton(path.prefix, path.sym);
    if (path.kind !== "singleton" || path.sym.kind === "object" || path.sym.kind === "package") break;
    const target = dealias(underlying(path));
    const isPath =
      target.kind === "singleton" || target.kind === "this" || (target.kind === "ref" && target.sym.kind === "object");
    if (!isPath) break;
    path = target;
  }
  return path;
}
