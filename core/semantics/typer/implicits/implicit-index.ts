import { Flag } from "../../../classpath/declarations";
import { cached } from "../../../util/memo";
import { classMembers } from "../../model/members";
import { isImplicit, varianceOf, type Sym } from "../../model/symbols";
import { argumentType, clausesOf, finalResult, thisTypeOf, type Type } from "../../model/types";
import { baseClassesOf, baseType, classesOf, dealias, derivesFrom, hasGaps, widen } from "../../model/views";
import { classKeys, KeyedImplicits, plainClassOf } from "./class-index";

/** Which implicits are worth trying, judged cheaply by the classes of their types. */
export type Filter = (index: ImplicitIndex) => readonly Sym[];

/** From these sizes on, an index costs less than it saves. */
const MANY = 12;
const MANY_WRAPPERS = 100;

/** The implicits of one class or block, filtered on demand. */
export class ImplicitIndex {
  private readonly byClass = new Map<Sym | null, readonly Sym[]>();
  private readonly viewsByClass = new Map<Sym | null, readonly Sym[]>();
  private readonly byMember = new Map<string, readonly Sym[]>();
  private readonly byArgument = new Map<readonly Sym[], KeyedImplicits<Sym>>();
  private byDeclaredName: KeyedImplicits<string | Sym> | null = null;
  private readonly libraryBases = new Set<Sym>();

  constructor(readonly all: readonly Sym[]) {}

  /** Those that could be values of a class; with null, of any type. */
  valuesOf(cls: Sym | null): readonly Sym[] {
    return this.cached(this.byClass, cls, (sym) => {
      if (isConversionMethod(sym)) return cls !== null && /^Function\d+$/.test(cls.name);
      return mayDerive(sym, cls);
    });
  }

  /** Like `valuesOf`. Of many, it leaves out those whose first type argument is of the wrong class. */
  valuesFor(wanted: Type, cls: Sym | null): readonly Sym[] {
    const all = this.valuesOf(cls);
    const view = all.length < MANY ? null : dealias(wanted);
    const argument = view?.kind === "ref" && view.sym === cls ? plainClassOf(view.args[0]) : null;
    if (argument === null || cls === null) return all;
    const keys = classKeys(varianceOf(cls.typeParams[0]));
    const keysOf = (sym: Sym): readonly Sym[] | null => {
      if (needsInference(sym) || isConversionMethod(sym)) return null;
      const own = plainClassOf(baseType(sym.kind === "object" ? thisTypeOf(sym) : finalResult(sym.info), cls)?.args[0]);
      return own && keys.offered(own);
    };
    return cached(this.byArgument, all, () => new KeyedImplicits(all, keysOf)).with(keys.wanted(argument));
  }

  /** Of many conversions, leaves out those whose parameter is of another class than a value. */
  taking(value: Type, conversions: readonly Sym[]): readonly Sym[] {
    const cls = conversions.length < MANY ? null : plainClassOf(widen(value));
    if (cls === null) return conversions;
    const keysOf = (sym: Sym): Sym[] | null => {
      const param = isConversionMethod(sym)
        ? clausesOf(sym.shape).find(({ mode }) => mode === "plain")?.paramTypes[0]
        : undefined;
      const own = plainClassOf(param && argumentType(param));
      return own && [own];
    };
    return cached(this.byArgument, conversions, () => new KeyedImplicits(conversions, keysOf)).with(baseClassesOf(cls));
  }

  /** Those that could convert to a class; with null, to any type. */
  viewsTo(cls: Sym | null): readonly Sym[] {
    return this.cached(this.viewsByClass, cls, (sym) =>
      isConversionMethod(sym) ? mayDerive(sym, cls) : mayBeFunction(sym),
    );
  }

  /** Those that could add a member of this name to a value, by converting it or as an extension method. */
  adding(name: string): readonly Sym[] {
    const keep = (sym: Sym): boolean => {
      const classes = resultClasses(sym);
      if (classes === null) return true;
      const members = classes.flatMap((cls) => classMembers(cls, name));
      if (!isConversionMethod(sym)) return mayBeFunction(sym) || members.some((each) => each.is(Flag.Extension));
      const result = dealias(finalResult(sym.info));
      return members.length > 0 || result.kind === "refined" || hasGaps(result);
    };
    return this.byMember.get(name) ?? this.cached(this.byMember, name, keep, this.mayAdd(name));
  }

  /** Of many, only those whose result is a library's class, or one of the project's that declares the name. */
  private mayAdd(name: string): readonly Sym[] {
    if (this.all.length < MANY_WRAPPERS) return this.all;
    this.byDeclaredName ??= new KeyedImplicits<string | Sym>(this.all, (sym) => {
      const cls = !needsInference(sym) && isConversionMethod(sym) ? plainClassOf(finalResult(sym.info)) : null;
      if (cls === null || cls.file === null || cls.isUnsettled) return null;
      return baseClassesOf(cls).flatMap((base): readonly (string | Sym)[] => {
        if (base.file !== null) return base.declarations.all.map((each) => each.name);
        this.libraryBases.add(base);
        return [base];
      });
    });
    return this.byDeclaredName.with([name, ...[...this.libraryBases].filter((base) => base.declarations.has(name))]);
  }

  /** One whose type must be inferred is always kept: whether it may be asked for depends on the place of the search. */
  private cached<Key>(
    cache: Map<Key, readonly Sym[]>,
    key: Key,
    keep: (sym: Sym) => boolean,
    among = this.all,
  ): readonly Sym[] {
    let found = cache.get(key);
    if (found === undefined) cache.set(key, (found = among.filter((sym) => needsInference(sym) || keep(sym))));
    return found;
  }
}

/** The implicit members of a class, inherited ones included. */
export function implicitMembersOf(cls: Sym): Sym[] {
  const names = new Set<string>();
  for (const base of baseClassesOf(cls))
    for (const sym of base.declarations.all) if (isImplicit(sym)) names.add(sym.name);
  return [...names].flatMap((name) => classMembers(cls, name).filter(isImplicit));
}

export function needsInference({ node, kind }: Sym): boolean {
  if (node === null || kind === "object") return false;
  return (
    node.kind === "PatVar" ||
    ((node.kind === "ValDef" || node.kind === "DefDef" || node.kind === "Param") && node.type === null)
  );
}

export function isConversionMethod(sym: Sym): boolean {
  return (
    sym.kind === "method" && clausesOf(sym.shape).some(({ mode, params }) => mode === "plain" && params.length > 0)
  );
}

/** The classes of an implicit's result, or null if those depend on its prefix or its type arguments. */
function resultClasses(sym: Sym): readonly Sym[] | null {
  return sym.kind === "object" ? [sym] : fixedClasses(finalResult(sym.info));
}

function fixedClasses(type: Type): readonly Sym[] | null {
  const view = dealias(type);
  if (view.kind === "refined" || view.kind === "byName")
    return fixedClasses(view.kind === "refined" ? view.base : view.type);
  if (view.kind === "and") return view.parts.every(fixedClasses) ? classesOf(view) : null;
  return (view.kind === "ref" && view.sym.isTemplate) || view.kind === "singleton" ? classesOf(view) : null;
}

function mayDerive(sym: Sym, cls: Sym | null): boolean {
  const classes = cls === null ? null : resultClasses(sym);
  return (
    cls === null ||
    classes === null ||
    classes.some((each) => derivesFrom(each, cls)) ||
    (sym.kind !== "object" && hasGaps(finalResult(sym.info)))
  );
}

function mayBeFunction(sym: Sym): boolean {
  return resultClasses(sym)?.some((cls) => baseClassesOf(cls).some(({ name }) => name === "Function1")) ?? true;
}
