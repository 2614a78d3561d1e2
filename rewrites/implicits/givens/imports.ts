import type { ProjectContext } from "../../../core/engine";
import { insertBefore, replace, span, wrap, type Patch } from "../../../core/print";
import { spelled, type Obstacle } from "../../../core/refactor";
import {
  Flag,
  UNKNOWN,
  baseClassesOf,
  classOf,
  classesOf,
  finalResult,
  hasGaps,
  nameOf,
  nodesNamed,
  rulesOfVersion,
  widen,
  type Candidate,
  type Doubt,
  type ImplicitUse,
  type ProjectFile,
  type Sym,
  type Type,
} from "../../../core/semantics";
import {
  isWithin,
  placeOf,
  type Expr,
  type Importer,
  type ImportSelector,
  type Span,
  nodesOfKind,
} from "../../../core/syntax";
import type { Planning } from "./migration";
import { importByType, typeToImport, type ByType } from "./named-imports";

/** For each planned implicit, the edits of imports that it needs. */
export type Repairs = Map<Sym, [ProjectFile, Patch][]>;

/** The compiler looks for these itself, for `==`, patterns, arrays and literals. */
const SEARCHED_UNASKED = /^scala\.(CanEqual|reflect\.(ClassTag|TypeTest)|util\.FromDigits|quoted\.(Type|Quotes))$/;

/** A wildcard import through which planned implicits are, or may be, used. */
interface Dependence {
  readonly importer: Importer;
  readonly wildcard: ImportSelector;
  readonly file: ProjectFile;
  readonly prefix: Type;
  /** The code that it is in force for. */
  readonly extent: Span;
  readonly needed: readonly Sym[];
  /** Those that a search may find through it, also by a named selector. An anonymous given is needed only for that. */
  readonly searched: readonly Sym[];
  /** They must be imported by their names. */
  readonly byName: boolean;
}

/** `import a.*` brings no givens. This finds the imports that must bring them, and repairs those. */
export class Imports {
  private readonly dependences: Dependence[] = [];
  /** The implicits that fit some search, by the import that made them visible. */
  private readonly found = new Map<Importer, Set<Sym>>();
  private values: ReadonlyMap<string, readonly Sym[]> | null = null;
  private readonly byType = new Map<Importer, ByType[]>();
  /** Why a value's given cannot be anonymous. */
  private readonly needName = new Map<Sym, Obstacle>();

  constructor(
    private readonly context: ProjectContext,
    private readonly plan: Planning,
  ) {}

  read(file: ProjectFile, uses: readonly ImplicitUse[], doubts: readonly Doubt[]): void {
    let isTraced = false;
    for (const clause of nodesOfKind(file.syntax.root, "Import")) {
      for (const importer of clause.importers) {
        this.readUnresolvedSelectors(importer);
        const offered = this.plannedMembers(importer);
        if (offered.length === 0) continue;
        if (clause.keyword === "export") {
          this.holdExported(importer, offered);
          continue;
        }
        if (!isTraced) this.trace(uses);
        isTraced = true;
        this.readImport(file, importer, span(importer.end, (clause.parent ?? clause).end), offered, doubts);
      }
    }
  }

  /** Holds the values whose anonymous givens some import could not bring. */
  checkAnonymous(): void {
    for (const [sym, obstacle] of this.needName) if (this.isAnonymous(sym)) this.plan.hold(sym, obstacle);
  }

  /** Implicits that share an import make the same edit. */
  repairs(): Repairs {
    const repairs: Repairs = new Map();
    const add = (syms: readonly Sym[], importer: Importer, patch: Patch): void => {
      const file = this.context.fileOf(importer);
      for (const sym of syms) repairs.set(sym, [...(repairs.get(sym) ?? []), [file, patch]]);
    };
    for (const dependence of this.dependences) {
      const needed = [
        ...dependence.needed.filter((sym) => this.plan.migrations.has(sym) && !this.isAnonymous(sym)),
        ...dependence.searched.filter((sym) => this.isAnonymous(sym)),
      ];
      if (needed.length > 0) add(needed, dependence.importer, this.repair(dependence, needed));
    }
    for (const [importer, all] of this.byType) {
      const added = all.filter(({ sym }) => this.isAnonymous(sym));
      const syms = added.map(({ sym }) => sym);
      if (added.length > 0) add(syms, importer, importByType(importer, added));
      this.plan.tie(syms);
    }
    return repairs;
  }

  private isAnonymous(sym: Sym): boolean {
    return this.plan.migrations.get(sym)?.anonymous !== undefined;
  }

  private mayBeAnonymous(sym: Sym): boolean {
    return this.isAnonymous(sym) || this.plan.migrations.get(sym)?.fallback !== undefined;
  }

  private requireName(sym: Sym, importer: Importer): void {
    this.needName.set(sym, {
      reason: "it must stay a `val`, and an import could not bring just its given",
      remedy: `add a given with a name that returns \`${sym.name}\`, and import that at ${placeOf(importer)}`,
    });
  }

  private readUnresolvedSelectors(importer: Importer): void {
    for (const selector of importer.selectors) {
      const namesakes = this.valuesByName().get(selector.name?.value ?? "") ?? [];
      if (namesakes.length === 0 || this.context.types.symbolsOf(selector) !== undefined) continue;
      for (const sym of namesakes) this.requireName(sym, importer);
    }
  }

  private valuesByName(): ReadonlyMap<string, readonly Sym[]> {
    if (this.values !== null) return this.values;
    const values = new Map<string, Sym[]>();
    for (const sym of this.plan.migrations.keys())
      if (sym.owner?.isTemplate && this.mayBeAnonymous(sym))
        values.set(sym.name, [...(values.get(sym.name) ?? []), sym]);
    return (this.values = values);
  }

  private plannedMembers(importer: Importer): Sym[] {
    const { qualifier } = importer;
    if (qualifier === null) return [];
    const { types } = this.context;
    const prefix = types.typeOf(qualifier);
    if (widen(prefix) === UNKNOWN && wildcardOf(importer) !== undefined) this.holdPossibleMembers(importer, qualifier);
    const offered = types.implicitsOf(prefix).map(({ member }) => member.sym);
    const isOpen = classOf(prefix)?.kind !== "package" && hasGaps(prefix);
    if (isOpen && wildcardOf(importer) !== undefined) this.holdNamesakes(importer, qualifier, new Set(offered));
    return offered.filter((sym) => this.plan.migrations.has(sym));
  }

  private holdNamesakes(importer: Importer, qualifier: Expr, offered: ReadonlySet<Sym>): void {
    const classes = this.context.types.spellings.classesBehind(qualifier);
    const packageName = this.context.types.symbolOf(qualifier) === undefined ? nameOf(qualifier) : null;
    const isBehind = (owner: Sym): boolean =>
      classes.has(owner) || (owner.isPackageObject && owner.owner?.name === packageName);
    const remedy = `pass --classpath, so that the import at ${placeOf(importer)} can be read`;
    const obstacle = { reason: "an import that cannot be resolved may bring it", remedy };
    for (const sym of this.plan.migrations.keys())
      if (sym.owner?.isTemplate && isBehind(sym.owner) && !offered.has(sym)) this.plan.hold(sym, obstacle);
  }

  /** A path of unknown type may lead to a class of the project, unless it starts in a library. */
  private holdPossibleMembers(importer: Importer, qualifier: Expr): void {
    const { types } = this.context;
    let root = qualifier;
    while (root.kind === "Select" && types.symbolOf(root) === undefined) root = root.qualifier;
    const start = types.symbolOf(root)?.node;
    if (!start || ("type" in start && start.type !== null) || start.kind === "ClassDef") return;
    const obstacle = {
      reason: "it may be imported from a value whose type is unknown",
      remedy: `write the type of the value at ${placeOf(importer)}`,
    };
    for (const sym of this.plan.migrations.keys()) {
      const { owner } = sym;
      const isCandidate = root === qualifier ? owner?.kind === "class" : owner?.name === nameOf(qualifier);
      if (isCandidate && !(sym.is(Flag.Private) && sym.within === null)) this.plan.hold(sym, obstacle);
    }
  }

  private holdExported(importer: Importer, offered: readonly Sym[]): void {
    const obstacle = {
      reason: "it is exported, and its forwarder would change too",
      remedy: `change it by hand, and export the given at ${placeOf(importer)}`,
    };
    const isOpen = importer.selectors.some(({ form }) => form !== "named");
    for (const sym of offered) if (isOpen || isNamedIn(importer, sym)) this.plan.hold(sym, obstacle);
  }

  private trace(uses: readonly ImplicitUse[]): void {
    const watch = (contenders: readonly Candidate[]): void => {
      for (const { member, scope } of contenders) {
        if (scope?.content.kind !== "import") continue;
        const { importer } = scope.content;
        this.found.set(importer, (this.found.get(importer) ?? new Set<Sym>()).add(member.sym));
      }
    };
    const rules = { ...rulesOfVersion(this.context.options.target), watch };
    for (const use of uses) use.searchWith(rules);
  }

  private readImport(
    file: ProjectFile,
    importer: Importer,
    extent: Span,
    offered: readonly Sym[],
    doubts: readonly Doubt[],
  ): void {
    const { types, mayEdit } = this.context;
    if (importer.qualifier === null) return;
    const prefix = types.typeOf(importer.qualifier);
    const wildcard = wildcardOf(importer);
    const isInDoubt = doubts.some(({ node }) => isWithin(node, extent));
    const searched = offered.filter((sym) => isInDoubt || this.found.get(importer)?.has(sym) || isSearchedUnasked(sym));
    const isSearched = new Set(searched);
    /** The imports that supply a name where that is used; null stands for one that we cannot tell. */
    const suppliers = ({ name }: Sym): (Importer | null)[] =>
      nodesNamed(file.syntax, name).flatMap((node) => {
        if (node.kind !== "Ident" || !isWithin(node, extent)) return [];
        const content = types.resolve(name, "term", node)?.scope.content;
        return content === undefined ? [null] : content.kind === "import" ? [content.importer] : [];
      });
    const isNamed = (sym: Sym): boolean => suppliers(sym).some((each) => each === null || each === importer);
    for (const sym of offered.filter((each) => this.mayBeAnonymous(each)))
      this.readValue(sym, importer, prefix, isSearched.has(sym), isNamed(sym));
    if (wildcard === undefined || bringsAllGivens(importer)) return;

    const holdAll = (syms: readonly Sym[], reason: string, remedy: string): void =>
      syms.forEach((sym) => this.plan.hold(sym, { reason, remedy: `${remedy} ${placeOf(importer)}` }));
    const unnamed = offered.filter((sym) => !isNamedIn(importer, sym));
    if (hasGivenSelector(importer)) {
      const reason = "it is used by name through an import that keeps it from searches";
      return holdAll(unnamed.filter(isNamed), reason, "import it by its name at");
    }
    const needed = unnamed.filter((sym) => isSearched.has(sym) || isNamed(sym));
    const isEditable = (sym: Sym): boolean => mayEdit(file, wildcard, this.plan.migrations.get(sym)?.rule ?? "given");
    const reason = "an import of it would need an edit that this run may not make";
    const remedy = this.context.remedyForReadOnly(file) ?? `let the run also change ${placeOf(importer)}`;
    for (const sym of needed.filter((each) => !isEditable(each))) this.plan.hold(sym, { reason, remedy });
    // `given` would also bring the givens that this import has left out so far.
    const byName = types
      .implicitsOf(prefix)
      .some(({ member: { sym } }) => sym.is(Flag.Given) && !isNamedIn(importer, sym));
    const isContested = (sym: Sym): boolean => suppliers(sym).some((each) => each !== null && each !== importer);
    if (byName) {
      const reason = "an import of it by name would clash with another import";
      holdAll(needed.filter(isContested), reason, "change it by hand, and import it at");
    }
    for (const sym of searched) if (byName || !isEditable(sym)) this.requireName(sym, importer);
    this.dependences.push({ importer, wildcard, file, prefix, extent, needed, searched, byName });
  }

  /** What an import must do for a value that stays a `val`, apart from bringing givens with its wildcard. */
  private readValue(sym: Sym, importer: Importer, prefix: Type, isSearched: boolean, isNamed: boolean): void {
    const { types, mayEdit, fileOf } = this.context;
    const selector = importer.selectors.find(({ name }) => name?.value === sym.name);
    const hasWildcard = wildcardOf(importer) !== undefined;
    if (selector === undefined) {
      // `given` alone brings an implicit by its name, but not a plain value.
      if (isNamed && !hasWildcard) this.requireName(sym, importer);
    } else if (selector.rename?.value === "_") {
      if (hasWildcard || hasGivenSelector(importer)) this.requireName(sym, importer);
    } else if (isSearched && !bringsAllGivens(importer) && (!hasWildcard || hasGivenSelector(importer))) {
      const offered = types.implicitsOf(prefix).map(({ member }) => member);
      const type = hasWildcard ? undefined : typeToImport(sym, importer, offered, this.context);
      if (type === undefined || !mayEdit(fileOf(importer), importer, "given")) return this.requireName(sym, importer);
      const keepsName = isNamed || selector.rename !== null || types.symbolsOf(selector)?.length !== 1;
      this.byType.set(importer, [...(this.byType.get(importer) ?? []), { sym, selector, type, keepsName }]);
    }
  }

  private repair(dependence: Dependence, needed: readonly Sym[]): Patch {
    const { importer, wildcard, byName } = dependence;
    if (!byName && !this.needsWildcard(dependence)) return replace(wildcard, "given");
    const names = new Set(needed.map(({ name }) => spelled(name)));
    const added = `${byName ? [...names].join(", ") : "given"}, `;
    if (!importer.braces) return wrap(wildcard, `{${added}`, "}");
    return insertBefore(importer.selectors.find(({ form }) => form !== "named") ?? wildcard, added);
  }

  /** Whether anything but the new givens may be reached through the import by name, or as an extension. */
  private needsWildcard({ file, prefix, extent }: Dependence): boolean {
    if (classOf(prefix)?.kind === "package" || hasGaps(prefix)) return true;
    const names = file.syntax.tokens.names(extent);
    const isGiven = (sym: Sym): boolean => this.plan.migrations.has(sym) && !this.isAnonymous(sym);
    return classesOf(prefix)
      .flatMap(baseClassesOf)
      .filter(({ fullName }) => fullName !== "scala.Any" && fullName !== "java.lang.Object")
      .flatMap((base) => base.declarations.all)
      .some((sym) => sym.is(Flag.Extension) || (names.has(sym.name) && !isGiven(sym)));
  }
}

function wildcardOf({ selectors }: Importer): ImportSelector | undefined {
  return selectors.find(({ form }) => form === "wildcard");
}

function hasGivenSelector({ selectors }: Importer): boolean {
  return selectors.some(({ form }) => form === "given");
}

function bringsAllGivens({ selectors }: Importer): boolean {
  return selectors.some(({ form, bound }) => form === "given" && bound === null);
}

function isNamedIn({ selectors }: Importer, sym: Sym): boolean {
  return selectors.some(({ name }) => name?.value === sym.name);
}

function isSearchedUnasked(sym: Sym): boolean {
  const classes = sym.kind === "object" ? [sym] : classesOf(finalResult(sym.info));
  return classes.flatMap(baseClassesOf).some(({ fullName }) => SEARCHED_UNASKED.test(fullName));
}
