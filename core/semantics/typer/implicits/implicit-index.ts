import { Flag } from "../../../classpath/declarations";
import { classMembers } from "../../model/members";
import { isImplicit, type Sym } from "../../model/symbols";
import { clausesOf, finalResult, type Type } from "../../model/types";
import { baseClassesOf, classesOf, dealias, derivesFrom, hasGaps } from "../../model/views";

/** Which implicits are worth trying, judged cheaply by the classes of their types. */
export type Filter = (index: ImplicitIndex) => readonly Sym[];

/** The implicits of one class or block, filtered on demand. */
export class ImplicitIndex {
  private readonly byClass = new Map<Sym | null, readonly Sym[]>();
  private readonly viewsByClass = new Map<Sym | null, readonly Sym[]>();
  private readonly byMember = new Map<string, readonly Sym[]>();

  constructor(readonly all: readonly Sym[]) {}

  /** Those that could be values of a class; with null, of any type. */
  valuesOf(cls: Sym | null): readonly Sym[] {
    return this.cached(this.byClass, cls, (sym) => {
      if (isConversionMethod(sym)) return cls !== null && /^Function\d+$/.test(cls.name);
      return mayDerive(sym, cls);
    });
  }

  /** Those that could convert to a class; with null, to any type. */
  viewsTo(cls: Sym | null): readonly Sym[] {
    return this.cached(this.viewsByClass, cls, (sym) =>
      isConversionMethod(sym) ? mayDerive(sym, cls) : mayBeFunction(sym),
    );
  }

  /** Those that could add a member of this name to a value, by converting it or as an extension method. */
  adding(name: string): readonly Sym[] {
    return this.cached(this.byMember, name, (sym) => {
      const classes = resultClasses(sym);
      if (classes === null) return true;
      const members = classes.flatMap((cls) => classMembers(cls, name));
      if (!isConversionMethod(sym)) return mayBeFunction(sym) || members.some((each) => each.is(Flag.Extension));
      const result = dealias(finalResult(sym.info));
      return members.length > 0 || result.kind === "refined" || hasGaps(result);
    });
  }

  /** One whose type must be inferred is always kept: whether it may be asked for depends on the place of the search. */
  private cached<Key>(cache: Map<Key, readonly Sym[]>, key: Key, keep: (sym: Sym) => boolean): readonly Sym[] {
    let found = cache.get(key);
    if (found === undefined) cache.set(key, (found = this.all.filter((sym) => needsInference(sym) || keep(sym))));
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
