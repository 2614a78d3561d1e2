import { Flag, type Language } from "../../classpath/declarations";
import type { Node } from "../../syntax";
import type { ProjectFile } from "../project";
import { NONE, UNBOUNDED, UNKNOWN, type Bounds, type Type } from "./types";

/** An object is one symbol: both the value and its class. */
export type SymKind = "package" | "class" | "object" | "method" | "value" | "param" | "type" | "typeParam";

/** How a symbol's details are worked out. Each is called at most once, when first needed. */
export interface Completer {
  /** A term's type, or a type's `Bounds`. */
  info?(): Type;
  /** A method's parameter lists, for those whose result type would have to be inferred. */
  shape?(): Type;
  typeParams?(): readonly Sym[];
  parents?(): readonly Type[];
  selfType?(): Type | null;
  declare?(table: SymbolTable): void;
  annotations?(): readonly string[];
  /** What an opaque type stands for inside its scope. */
  opaqueAlias?(): Type;
}

/** A symbol as reached through a prefix. */
export interface Member {
  readonly sym: Sym;
  readonly prefix: Type | null;
  /** Its type where a refinement gives it. */
  readonly refined: Type | null;
}

const NO_COMPLETER: Completer = Object.freeze({});

export const CONSTRUCTOR = "<init>";

const MAX_UNINDEXED = 6;

export class SymbolTable {
  readonly all: Sym[] = [];
  /** It may have members that we could not find, such as those of an unresolved export. */
  hasGaps = false;
  /** Most tables are those of small blocks, and are searched without these. */
  private terms: Map<string, Sym[]> | null = null;
  private types: Map<string, Sym[]> | null = null;

  add(sym: Sym): Sym {
    this.all.push(sym);
    if (this.terms !== null) this.index(sym);
    else if (this.all.length > MAX_UNINDEXED) {
      [this.terms, this.types] = [new Map(), new Map()];
      for (const each of this.all) this.index(each);
    }
    return sym;
  }

  get(name: string, isType: boolean): readonly Sym[] {
    const names = isType ? this.types : this.terms;
    if (names !== null) return names.get(name) ?? NONE;
    let found: readonly Sym[] = NONE;
    for (let i = 0; i < this.all.length; i++) {
      const sym = this.all[i];
      if (sym.name === name && sym.isType === isType) found = found === NONE ? [sym] : [...found, sym];
    }
    return found;
  }

  has(name: string): boolean {
    return this.get(name, false).length > 0 || this.get(name, true).length > 0;
  }

  private index(sym: Sym): void {
    const names = sym.isType ? this.types : this.terms;
    const known = names?.get(sym.name);
    if (known === undefined) names?.set(sym.name, [sym]);
    else known.push(sym);
  }
}

const enum Busy {
  Info = 1,
  Shape = 2,
  Parents = 4,
  SelfType = 8,
  Declarations = 16,
  TypeParams = 32,
}

/** A definition, in the sources or in a library. Within one pass, compare symbols with `===`. */
export class Sym {
  readonly isType: boolean;
  /** Defined inside a method, a value or a block. */
  readonly isLocal: boolean;
  /** A package, or an object that is reached through packages and such objects alone. */
  readonly isStaticOwner: boolean;
  /** A member of a class or of an inner object, which means different things in different instances. */
  readonly needsPrefix: boolean;
  language: Language;
  /** The `p` of `private[p]`. */
  within: string | null = null;
  /** Its definition, if that is in the project's Scala files. */
  node: Node | null = null;
  nameNode: Node | null = null;
  /** Null for a symbol of a library or of a Java source. */
  file: ProjectFile | null;
  completer: Completer = NO_COMPLETER;
  /** What an `export` forwarder or the like stands for. */
  original: Sym | null = null;
  /** Set for `Any`, `Nothing` and `Null`, whose types are constants. */
  atom: Type | null = null;

  // Caches that other modules of the model fill.
  thisType: Type | null = null;
  instanceType: Type | null = null;
  plainRef: Type | null = null;
  /** A term's type when it is named where it is declared. */
  ownReference: Type | null = null;
  ownMembers: readonly Member[] | null = null;
  baseClasses: readonly Sym[] | null = null;
  baseTypes: Map<Sym, Type | null> | null = null;
  memberCache: Map<string, readonly Sym[]> | null = null;
  typeMemberCache: Map<string, Sym | null> | null = null;
  hasGaps: boolean | null = null;

  private busy = 0;
  private knownInfo: Type | null = null;
  private knownShape: Type | null = null;
  private knownTypeParams: readonly Sym[] | null = null;
  private knownParents: readonly Type[] | null = null;
  private knownSelfType: Type | null | undefined = undefined;
  private table: SymbolTable | null = null;
  private knownFullName: string | null = null;

  constructor(
    readonly kind: SymKind,
    readonly name: string,
    readonly owner: Sym | null,
    public flags: Flag = Flag.None,
  ) {
    this.isType = kind === "class" || kind === "type" || kind === "typeParam";
    this.language = owner?.language ?? "scala2";
    this.file = owner?.file ?? null;
    const isMember = owner !== null && owner.isTemplate;
    this.isLocal = owner !== null && (owner.isLocal || (!isMember && owner.kind !== "package"));
    this.isStaticOwner = kind === "package" || (kind === "object" && owner !== null && owner.isStaticOwner);
    this.needsPrefix = isMember && !owner.isStaticOwner && kind !== "typeParam";
  }

  /** Whether any of the flags is set. */
  is(flags: Flag): boolean {
    return (this.flags & flags) !== 0;
  }

  get isTemplate(): boolean {
    return this.kind === "class" || this.kind === "object";
  }

  /** Its type is being inferred right now, so that asking for it would be a cycle. */
  get isInferring(): boolean {
    return (this.busy & Busy.Info) !== 0;
  }

  /** Its parents or members are being worked out, so that what is found of them now must not be cached. */
  get isUnsettled(): boolean {
    return (this.busy & (Busy.Parents | Busy.Declarations)) !== 0;
  }

  /** Its type parameters and its self type have been worked out. */
  get knowsOwnType(): boolean {
    return this.knownTypeParams !== null && this.knownSelfType !== undefined;
  }

  get hasInfo(): boolean {
    return this.knownInfo !== null;
  }

  /** A term's type, with a method's parameter lists; a type's bounds. */
  get info(): Type {
    if (this.knownInfo !== null) return this.knownInfo;
    if (this.busy & Busy.Info) return UNKNOWN;
    const info = this.complete(Busy.Info, this.completer.info) ?? UNKNOWN;
    return (this.knownInfo ??= info);
  }

  set info(info: Type) {
    this.knownInfo = info;
    this.ownReference = null;
  }

  /** Like `info`, but never infers a result type. */
  get shape(): Type {
    if (this.completer.shape === undefined) return this.info;
    if (this.knownShape !== null) return this.knownShape;
    if (this.busy & Busy.Shape) return UNKNOWN;
    return (this.knownShape = this.complete(Busy.Shape, this.completer.shape) ?? UNKNOWN);
  }

  get bounds(): Bounds {
    const info = this.info;
    return info.kind === "bounds" ? info : { ...UNBOUNDED, upper: UNKNOWN };
  }

  get typeParams(): readonly Sym[] {
    if (this.knownTypeParams !== null) return this.knownTypeParams;
    if (this.busy & Busy.TypeParams) return NONE;
    return (this.knownTypeParams = this.complete(Busy.TypeParams, this.completer.typeParams) ?? NONE);
  }

  /** The types that a class or an object extends. */
  get parents(): readonly Type[] {
    if (this.knownParents !== null) return this.knownParents;
    if (this.busy & Busy.Parents) return NONE;
    return (this.knownParents = this.complete(Busy.Parents, this.completer.parents) ?? NONE);
  }

  get selfType(): Type | null {
    if (this.knownSelfType !== undefined) return this.knownSelfType;
    if (this.busy & Busy.SelfType) return null;
    return (this.knownSelfType = this.complete(Busy.SelfType, this.completer.selfType) ?? null);
  }

  get declarations(): SymbolTable {
    return this.table ?? this.declare();
  }

  /** The dotted names of its annotations' classes. */
  get annotations(): readonly string[] {
    return this.completer.annotations?.() ?? NONE;
  }

  /** Dotted, with package objects left out: `scala.collection.Seq.apply`. */
  get fullName(): string {
    return (this.knownFullName ??= this.joinNames());
  }

  private joinNames(): string {
    const outer = this.owner?.fullName ?? "";
    if (this.isPackageObject) return outer;
    return outer === "" ? this.name : `${outer}.${this.name}`;
  }

  /** A package object, or the object that holds a file's top-level definitions. */
  get isPackageObject(): boolean {
    return this.kind === "object" && (this.name === "package" || this.name.endsWith("$package"));
  }

  isInside(other: Sym): boolean {
    return this === other || (this.owner !== null && this.owner.isInside(other));
  }

  private declare(): SymbolTable {
    const table = (this.table = new SymbolTable());
    this.complete(Busy.Declarations, () => this.completer.declare?.(table));
    return table;
  }

  private complete<T>(part: Busy, compute: (() => T) | undefined): T | undefined {
    this.busy |= part;
    try {
      return compute?.();
    } finally {
      this.busy &= ~part;
    }
  }
}

/** A symbol whose type is known at once. */
export function symbolWithInfo(kind: SymKind, name: string, owner: Sym | null, info: Type, flags = Flag.None): Sym {
  const sym = new Sym(kind, name, owner, flags);
  sym.info = info;
  return sym;
}

/** 1 for a covariant type parameter, -1 for a contravariant one, else 0. */
export function varianceOf(param: Sym | undefined): number {
  return param === undefined ? 0 : param.is(Flag.Covariant) ? 1 : param.is(Flag.Contravariant) ? -1 : 0;
}

/** Whether a term is `implicit` or a given. */
export function isImplicit(sym: Sym): boolean {
  return sym.is(Flag.Implicit | Flag.Given) && !sym.isType;
}

/** Whether other projects can refer to it. The members of a private class count, since a public one may inherit them. */
export function isPublic(sym: Sym): boolean {
  const { owner } = sym;
  if (sym.isLocal || sym.is(Flag.Private) || (sym.within !== null && !sym.is(Flag.Protected))) return false;
  return owner === null || (owner.kind === "class" && sym.name !== CONSTRUCTOR) || isPublic(owner);
}

/** Whether a path that ends in it names the same value each time. */
export function isStable(sym: Sym): boolean {
  if (sym.kind === "object" || sym.kind === "package") return true;
  if (sym.kind === "method") return sym.original !== null && isStable(sym.original);
  return !sym.is(Flag.Mutable) && !sym.isType;
}

/** A type parameter like the given one, to be bound where that one may occur free. */
export function copyParam(param: Sym): Sym {
  const copy = new Sym("typeParam", param.name, null, param.flags);
  copy.original = param;
  copy.completer = { typeParams: () => param.typeParams, info: () => param.info };
  return copy;
}
