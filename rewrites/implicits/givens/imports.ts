import type { ProjectContext } from "../../../core/engine";
import { insertBefore, replace, span, wrap, type Patch } from "../../../core/print";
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
  needsBackquotes,
  placeOf,
  type Expr,
  type Importer,
  type ImportSelector,
  type Span,
  nodesOfKind,
} from "../../../core/syntax";
import { Obstacle, type Hold, type Migrations } from "./migration";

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
  /** They must be imported by their names. */
  readonly byName: boolean;
}

/** `import a.*` brings no givens. This finds the imports that must bring them, and repairs those. */
export class Imports {
  private readonly dependences: Dependence[] = [];
  /** The implicits that fit some search, by the import that made them visible. */
  private readonly found = new Map<Importer, Set<Sym>>();

  constructor(
    private readonly context: ProjectContext,
    private readonly migrations: Migrations,
    private readonly hold: Hold,
  ) {}

  read(file: ProjectFile, uses: readonly ImplicitUse[], doubts: readonly Doubt[]): void {
    let isTraced = false;
    for (const clause of nodesOfKind(file.syntax.root, "Import")) {
      for (const importer of clause.importers) {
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

  /** The repairs that each planned implicit needs. Those that share an import make the same edit. */
  repairs(): Map<Sym, Patch[]> {
    const repairs = new Map<Sym, Patch[]>();
    for (const dependence of this.dependences) {
      const needed = dependence.needed.filter((sym) => this.migrations.has(sym));
      if (needed.length === 0) continue;
      const patch = this.repair(dependence, needed);
      for (const sym of needed) repairs.set(sym, [...(repairs.get(sym) ?? []), patch]);
    }
    return repairs;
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
    return offered.filter((sym) => this.migrations.has(sym));
  }

  private holdNamesakes(importer: Importer, qualifier: Expr, offered: ReadonlySet<Sym>): void {
    const classes = this.context.types.spellings.classesBehind(qualifier);
    const packageName = this.context.types.symbolOf(qualifier) === undefined ? nameOf(qualifier) : null;
    const isBehind = (owner: Sym): boolean =>
      classes.has(owner) || (owner.isPackageObject && owner.owner?.name === packageName);
    const remedy = `pass --classpath, or see ${placeOf(importer)}`;
    const obstacle = new Obstacle("an import that cannot be resolved may bring it", remedy);
    for (const sym of this.migrations.keys())
      if (sym.owner?.isTemplate && isBehind(sym.owner) && !offered.has(sym)) this.hold(sym, obstacle);
  }

  /** A path of unknown type may lead to a class of the project, unless it starts in a library. */
  private holdPossibleMembers(importer: Importer, qualifier: Expr): void {
    const { types } = this.context;
    let root = qualifier;
    while (root.kind === "Select" && types.symbolOf(root) === undefined) root = root.qualifier;
    const start = types.symbolOf(root)?.node;
    if (!start || ("type" in start && start.type !== null) || start.kind === "ClassDef") return;
    const obstacle = new Obstacle(
      "it may be imported from a value whose type is unknown",
      `write the type of the value at ${placeOf(importer)}`,
    );
    for (const sym of this.migrations.keys()) {
      const { owner } = sym;
      const isCandidate = root === qualifier ? owner?.kind === "class" : owner?.name === nameOf(qualifier);
      if (isCandidate && !(sym.is(Flag.Private) && sym.within === null)) this.hold(sym, obstacle);
    }
  }

  private holdExported(importer: Importer, offered: readonly Sym[]): void {
    const obstacle = new Obstacle("it is exported, and its forwarder would change too", `see ${placeOf(importer)}`);
    const isOpen = importer.selectors.some(({ form }) => form !== "named");
    for (const sym of offered) if (isOpen || isNamedIn(importer, sym)) this.hold(sym, obstacle);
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
    const wildcard = wildcardOf(importer);
    const bringsGivens = importer.selectors.some(({ form, bound }) => form === "given" && bound === null);
    if (wildcard === undefined || bringsGivens || importer.qualifier === null) return;
    const isInDoubt = doubts.some(({ node }) => isWithin(node, extent));
    /** The imports that supply its name where that is used; null stands for one that we cannot tell. */
    const suppliers = ({ name }: Sym): (Importer | null)[] =>
      nodesNamed(file.syntax, name).flatMap((node) => {
        if (node.kind !== "Ident" || !isWithin(node, extent)) return [];
        const content = types.resolve(name, "term", node)?.scope.content;
        return content === undefined ? [null] : content.kind === "import" ? [content.importer] : [];
      });
    const isNamed = (sym: Sym): boolean => suppliers(sym).some((each) => each === null || each === importer);
    const holdAll = (syms: readonly Sym[], reason: string, verb = "see"): void =>
      syms.forEach((sym) => this.hold(sym, new Obstacle(reason, `${verb} ${placeOf(importer)}`)));
    const unnamed = offered.filter((sym) => !isNamedIn(importer, sym));
    if (importer.selectors.some(({ form }) => form === "given"))
      return holdAll(unnamed.filter(isNamed), "it is used by name through an import that keeps it from searches");

    const needed = unnamed.filter(
      (sym) => isInDoubt || this.found.get(importer)?.has(sym) || isNamed(sym) || isSearchedUnasked(sym),
    );
    const unrepairable = needed.filter((sym) => !mayEdit(file, wildcard, this.migrations.get(sym)?.rule ?? "given"));
    holdAll(unrepairable, "an import of it would need an edit that this run may not make", "include");
    const prefix = types.typeOf(importer.qualifier);
    // `given` would also bring the givens that this import has left out so far.
    const byName = types
      .implicitsOf(prefix)
      .some(({ member: { sym } }) => sym.is(Flag.Given) && !isNamedIn(importer, sym));
    const isContested = (sym: Sym): boolean => suppliers(sym).some((each) => each !== null && each !== importer);
    if (byName) holdAll(needed.filter(isContested), "an import of it by name would clash with another import");
    this.dependences.push({ importer, wildcard, file, prefix, extent, needed, byName });
  }

  private repair(dependence: Dependence, needed: readonly Sym[]): Patch {
    const { importer, wildcard, byName } = dependence;
    if (!byName && !this.needsWildcard(dependence)) return replace(wildcard, "given");
    const names = new Set(needed.map(({ name }) => (needsBackquotes(name) ? `\`${name}\`` : name)));
    const added = `${byName ? [...names].join(", ") : "given"}, `;
    if (!importer.braces) return wrap(wildcard, `{${added}`, "}");
    return insertBefore(importer.selectors.find(({ form }) => form !== "named") ?? wildcard, added);
  }

  /** Whether anything but the new givens may be reached through the import by name, or as an extension. */
  private needsWildcard({ file, prefix, extent }: Dependence): boolean {
    if (classOf(prefix)?.kind === "package" || hasGaps(prefix)) return true;
    const names = file.syntax.tokens.names(extent);
    return classesOf(prefix)
      .flatMap(baseClassesOf)
      .filter(({ fullName }) => fullName !== "scala.Any" && fullName !== "java.lang.Object")
      .flatMap((base) => base.declarations.all)
      .some((sym) => sym.is(Flag.Extension) || (names.has(sym.name) && !this.migrations.has(sym)));
  }
}

function wildcardOf({ selectors }: Importer): ImportSelector | undefined {
  return selectors.find(({ form }) => form === "wildcard");
}

function isNamedIn({ selectors }: Importer, sym: Sym): boolean {
  return selectors.some(({ name }) => name?.value === sym.name);
}

function isSearchedUnasked(sym: Sym): boolean {
  const classes = sym.kind === "object" ? [sym] : classesOf(finalResult(sym.info));
  return classes.flatMap(baseClassesOf).some(({ fullName }) => SEARCHED_UNASKED.test(fullName));
}
