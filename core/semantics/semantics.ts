import { onScala212 } from "../classpath";
import {
  isTypeNode,
  scanNodes,
  type Apply,
  type Arguments,
  type ImportSelector,
  type Infix,
  type Modifier,
  type Name,
  type Node,
  type Package,
  type SourceFile,
  type TypeApply,
} from "../syntax";
import type { Shift } from "./indexes/span-set";
import { doubtsIn, type Doubt } from "./analysis/doubts";
import { Enrichments } from "./analysis/enrichments";
import { Spellings } from "./indexes/spellings";
import { Usages } from "./indexes/usages";
import { member, overriddenBy, type Member } from "./model/members";
import { showSymbol, showType } from "./model/show";
import { Sym } from "./model/symbols";
import { resolveVars } from "./model/type-map";
import { UNKNOWN, type Type } from "./model/types";
import { NewImports } from "./printing/new-imports";
import { References } from "./printing/references";
import { printType, type PrintOptions } from "./printing/type-printer";
import { printWitnessName } from "./printing/witnesses";
import type { Project, ProjectFile } from "./project";
import { EmptyListFilter } from "./typer/empty-list-filter";
import type { Candidate } from "./typer/implicits/context";
import { rank, takeSameArgument } from "./typer/implicits/ranking";
import {
  rulesOfVersion,
  type ImplicitUse,
  type SearchOutcome,
  type SearchRules,
  type Witness,
} from "./typer/implicits/witness";
import { PlainCode } from "./typer/plain-code";
import { enclosingNamed } from "./typer/source/access";
import { isScala2, type Binding, type Scope } from "./typer/source/scope";
import { Typer } from "./typer/typer";
import type { ArgumentBinding, AutoApplication, EtaExpansion, NodeFacts } from "./typer/typing/facts";
import type { Standard } from "./typer/universe/standard";

/**
 * What names refer to and what types expressions have, for one state of a project. Only what is asked about is typed.
 * Where the typer cannot tell what the compiler would answer, it gives `undefined` or `UNKNOWN`.
 */
export class Semantics {
  readonly usages: Usages;
  readonly spellings: Spellings = new Spellings(this);
  readonly enrichments: Enrichments;
  private readonly t: Typer;
  private readonly emptyLists: EmptyListFilter;
  private readonly newImports: NewImports;
  private readonly typedFiles = new Set<SourceFile>();
  private readonly plainCode: PlainCode;
  private oldReading: Semantics | null = null;

  /**
   * It reuses what is still valid in `previous`, which must not be used again. `shifts` has the edits since, by path,
   * or is null if they may have changed what the calls that they do not touch mean.
   */
  constructor(
    readonly project: Project,
    previous?: Semantics,
    shifts: ReadonlyMap<string, readonly Shift[]> | null = new Map(),
  ) {
    this.t = new Typer(project, previous?.t);
    this.plainCode = (shifts && previous?.plainCode) ?? new PlainCode();
    for (const [path, ofFile] of shifts ?? []) this.plainCode.follow(path, ofFile);
    this.usages = new Usages(this);
    this.emptyLists = new EmptyListFilter(project);
    this.newImports = new NewImports(this.t);
    this.enrichments = new Enrichments(this.t, this);
  }

  /** The standard classes, and the parts of function and tuple types. */
  get std(): Standard {
    return this.t.std;
  }

  /** The Scala 2 files against the library of 2.12. The two readings share their nodes, but no symbol or type. */
  get asScala212(): Semantics {
    const { project } = this;
    return (this.oldReading ??= new Semantics({
      ...project,
      files: project.files.filter(isScala2),
      libraries: onScala212(project.libraries),
    }));
  }

  fileOf(node: Node): ProjectFile {
    return this.t.fileOf(node);
  }

  /** What an identifier, selection, operator, type name or constructor call refers to. */
  symbolOf(node: Node): Sym | undefined {
    return this.memberOf(node)?.sym;
  }

  /** Like `symbolOf`, with the prefix that the symbol is reached through. */
  memberOf(node: Node): Member | undefined {
    const { parent } = node;
    if (node.kind === "Name" && parent !== null) {
      if (parent.kind === "ImportSelector") return this.imported(parent)?.[0];
      if (parent.kind === "Modifier" || parent.kind === "Package") return this.enclosingNamedBy(node, parent);
      if (parent.kind !== "This" && parent.kind !== "Super") return this.memberOf(parent);
    }
    return this.factsOf(node)?.reference ?? undefined;
  }

  /** All that an overloaded name could mean, whether or not one was chosen. */
  alternativesOf(node: Node): readonly Sym[] | undefined {
    return this.factsOf(node)?.details?.alternatives ?? undefined;
  }

  /** The terms and types that a named selector imports. */
  symbolsOf(selector: ImportSelector): readonly Sym[] | undefined {
    return this.imported(selector)?.map(({ sym }) => sym);
  }

  /**
   * The member that syntax calls without naming it: the `apply`, `update` or constructor of an expression that is
   * followed by arguments, an assignment's setter, a pattern's `unapply`, a generator's last method.
   */
  impliedMemberOf(node: Node): Sym | undefined {
    return this.factsOf(node)?.details?.implied?.sym;
  }

  insertedApplyOf(node: Apply | TypeApply): Sym | undefined {
    return this.impliedMemberOf(node.fun);
  }

  extractorOf(node: Node): Sym | undefined {
    return this.impliedMemberOf(node);
  }

  /** The symbol that a definition, parameter, pattern variable or template defines. */
  definedBy(node: Node): Sym | undefined {
    return this.guarded(() => this.t.namer.definedBy(node));
  }

  /**
   * The type of an expression, pattern or type, after `()` and implicit arguments are supplied and before any
   * conversion. A path has its singleton type: see `widen`. A method that is followed by its arguments has none.
   */
  typeOf(node: Node): Type {
    return resolveVars(this.factsOf(node)?.type ?? UNKNOWN);
  }

  /** The type that an expression's place asks for; `WILD` where it asks for none. */
  expectedTypeOf(node: Node): Type {
    return resolveVars(this.factsOf(node)?.expected ?? UNKNOWN);
  }

  /**
   * The inferred type arguments of the method or constructor that a name, an operator or an `Init` stands for, of the
   * `apply` that follows an expression, or of a pattern's extractor. Undefined where they are written, or where there are none.
   */
  typeArgumentsOf(callee: Node): readonly Type[] | undefined {
    return this.factsOf(callee)?.typeArguments?.map(resolveVars);
  }

  /** Whether we found that an expression does not fit its place, even with a conversion. */
  isMismatch(node: Node): boolean {
    return this.factsOf(node)?.details?.isMismatch ?? false;
  }

  /** False if a call surely lacks no `()` that Scala 3 asks for. It types nothing, so ask this first. */
  mayLackEmptyList(node: Node): boolean {
    if (!this.emptyLists.mayLackList(node)) return false;
    // The scope inside a context function is known only once the code around it is typed.
    if (node.kind !== "Ident" || this.t.usesScala3) return true;
    const binding = this.guarded(() => this.t.names.resolve(node.name, false, this.t.scopes.at(node)));
    return binding?.members.some(({ sym }) => sym.kind === "method") ?? true;
  }

  /** The wider number that Scala 2 makes of an argument, as of `n` in `List(n, 0.5)`. */
  numericWideningOf(argument: Node): Type | undefined {
    return this.factsOf(argument)?.details?.widenedTo ?? undefined;
  }

  /** The numeric type of a conditional, where its branches decide it and not the expected type. */
  joinedNumberOf(conditional: Node): Type | undefined {
    const type = this.factsOf(conditional)?.details?.isJoined ? this.typeOf(conditional) : undefined;
    return type !== undefined && this.std.numericRank(type) > 0 ? type : undefined;
  }

  /** The empty argument lists that the compiler supplies after an expression. */
  autoApplicationOf(node: Node): AutoApplication | undefined {
    return this.factsOf(node)?.details?.autoApplication ?? undefined;
  }

  /** Set for `m _`, and for a bare method where it means a function. */
  etaExpansionOf(node: Node): EtaExpansion | undefined {
    const found = this.factsOf(node)?.details?.etaExpansion;
    return found ? { ...found, type: resolveVars(found.type) } : undefined;
  }

  /** The parameter list that an `Arguments` node, an operator's operand or an assignment's value goes to. */
  bindingOf(list: Node): ArgumentBinding | undefined {
    return this.factsOf(list)?.binding ?? undefined;
  }

  /** Whether an earlier pass saw a list go to plain parameters. It types nothing, so it can spare `bindingOf`. */
  wasPlainList(list: Arguments | Infix, source: SourceFile): boolean {
    return this.plainCode.hasList(list, source);
  }

  /** Whether an earlier pass saw a selection name a member of its receiver, with no conversion or extension. */
  wasOwnMember(selection: Node, source: SourceFile): boolean {
    return this.plainCode.hasSelection(selection, source);
  }

  /** Every implicit argument, conversion and extension that the compiler inserts in a file. It types the whole file. */
  implicitUsesIn(source: SourceFile): readonly ImplicitUse[] {
    const { roots } = this.t;
    if (!this.typedFiles.has(source)) {
      this.typedFiles.add(source);
      const isPlain = this.plainCode.rootTestFor(source);
      scanNodes(source.root, (node) => {
        if (isPlain(node)) return false;
        if (roots.isUntypedRoot(node)) this.factsOf(node);
        return true;
      });
    }
    return this.t.facts.implicitUses(this.t.fileOf(source.root));
  }

  /** The implicit arguments, conversions and extensions that the compiler inserts at a node. It types only the code around that. */
  implicitUsesAt(node: Node): readonly ImplicitUse[] {
    this.factsOf(node);
    return this.t.facts.implicitUsesAt(node);
  }

  /** The searches for a conversion that decided between overloads in a file, whether or not one was then applied. */
  conversionTestsIn(source: SourceFile): readonly ImplicitUse[] {
    this.implicitUsesIn(source);
    return this.t.implicits.testsIn(this.t.fileOf(source.root));
  }

  /** Searches for an implicit value as the compiler would at a node. */
  searchImplicit(type: Type, at: Node, rules?: SearchRules): SearchOutcome {
    return this.guarded(() => this.t.implicits.ask(at, (search) => search.value(type), rules)) ?? "unknown";
  }

  /** The places in a file where the compiler may insert an implicit that `implicitUsesIn` does not know. */
  doubtsIn(source: SourceFile): readonly Doubt[] {
    return doubtsIn(this, source, this.plainCode.rootTestFor(source));
  }

  /** The implicits that Scala 3 sees at a node without a prefix, innermost first. */
  implicitsAt(node: Node): readonly Candidate[] {
    return this.t.implicits.context.candidates(this.scopeAt(node), ({ all }) => all, rulesOfVersion("3.3"));
  }

  /** The implicit members of a value or a package. */
  implicitsOf(prefix: Type): readonly Candidate[] {
    return this.t.implicits.context
      .sourcesOf(prefix)
      .flatMap((source) =>
        source.index.all.map((sym) => ({ member: member(sym, source.prefix), level: 0, scope: null })),
      );
  }

  /** Which of two implicits wins at a node if both fit. Positive means the first, and zero neither. */
  rank(first: Candidate, second: Candidate, at: Node, rules: SearchRules): number {
    return this.t.roots.within(at, () => rank(this.t, first, second, rules));
  }

  /** Whether some argument fits both of these conversion methods. */
  takeSameArgument(first: Candidate, second: Candidate, at: Node): boolean {
    return this.t.roots.within(at, () => takeSameArgument(this.t, first, second));
  }

  scopeAt(node: Node): Scope {
    // The scope inside a context function is known only once the code around it is typed.
    if (this.t.usesScala3) this.factsOf(node);
    return this.t.scopes.at(node);
  }

  /** What a simple name would mean at a node. */
  resolve(name: string, namespace: "term" | "type", at: Node): Binding | undefined {
    return this.guarded(() => this.t.names.resolve(name, namespace === "type", this.scopeAt(at))) ?? undefined;
  }

  /** The scopes that bind a simple name at a node, or that may. With none, the name surely means nothing there. */
  bindersOf(name: string, namespace: "term" | "type", at: Node): readonly Scope[] | undefined {
    return this.guarded(() =>
      this.t.names.layersOf(name, this.scopeAt(at), namespace === "type").map(({ scope }) => scope),
    );
  }

  /** A second binding that makes a simple name ambiguous at a node for Scala 3. */
  rivalOf(name: string, namespace: "term" | "type", at: Node): Binding | undefined {
    return this.guarded(() => this.t.names.rivalOf(name, namespace === "type", this.scopeAt(at))) ?? undefined;
  }

  /** The members of a type or package that code at a node may use; undefined if there may be some that we cannot see. */
  membersOf(type: Type, name: string, namespace: "term" | "type", at: Node): readonly Member[] | undefined {
    const find = (): readonly Member[] | null =>
      namespace === "term"
        ? this.t.callees.membersOf(type, name, at)
        : this.t.names.membersIn(type, name, true, this.scopeAt(at));
    return this.guarded(find) ?? undefined;
  }

  /** Whether `private` and `protected` let code at a node use a symbol. */
  isAccessible(sym: Sym, at: Node): boolean {
    return this.t.access.allows(member(sym, null), this.scopeAt(at));
  }

  /** Whether one type conforms to another; undefined if an unknown part leaves that open. */
  conforms(type: Type, bound: Type): boolean | undefined {
    const { subtyping, constraints } = this.t;
    return (
      subtyping.surelyConforms(type, bound) ||
      (constraints.probe(() => subtyping.conforms(type, bound)) ? undefined : false)
    );
  }

  /** Whether a function literal can have a type: a function, a partial one, or a class with one abstract method. */
  takesLambda(type: Type): boolean {
    return this.t.lambdas.expectedShape(type, null) !== null;
  }

  /** The object of a class, or the class of an object. */
  companionOf(sym: Sym): Sym | undefined {
    return this.t.companionOf(sym) ?? undefined;
  }

  /** The members of base classes that a member overrides or implements, nearest first. */
  overriddenBy(sym: Sym): readonly Sym[] {
    return overriddenBy(sym);
  }

  /** The terms of the same name that a symbol's owner declares, in order. */
  overloadsOf(sym: Sym): readonly Sym[] {
    return sym.owner?.isTemplate ? sym.owner.declarations.get(sym.name, false) : [sym];
  }

  /** The imports of the typed files that name something we cannot find, as they are written. */
  unresolvedImports(): string[] {
    const importers = this.guarded(() => this.t.names.unresolvedImporters()) ?? [];
    return importers.map((importer) => this.t.textOf(importer));
  }

  /**
   * A type as source that means that type at a node, by the shortest names that do. Undefined if a part of it is
   * unknown or cannot be named there. For a method's result, ask at its body, which sees the parameters.
   */
  printType(type: Type, at: Node, options: PrintOptions = {}): string | undefined {
    return this.guarded(() => {
      const scope = this.scopeAt(at);
      return printType(this.t, type, scope, options, (sym) => this.newImports.pathOf(sym, at, scope));
    });
  }

  /** The path that a singleton or `this` type stands for, as an expression at a node. */
  printPath(path: Type, at: Node): string | undefined {
    return this.guarded(() => new References(this.t, this.scopeAt(at)).path(path)) ?? undefined;
  }

  /** The name of a chosen implicit as an expression at a node, without its own implicit arguments. */
  printWitnessName(witness: Witness, at: Node): string | undefined {
    return this.guarded(() => printWitnessName(witness, new References(this.t, this.scopeAt(at)))) ?? undefined;
  }

  /** Notes where the files that were typed as a whole have nothing implicit, for the states that follow this one. */
  learnPlainCode(): void {
    for (const source of this.typedFiles) {
      if (this.plainCode.knows(source)) continue;
      const others = [...this.conversionTestsIn(source), ...this.doubtsIn(source)];
      this.plainCode.learn(source, this.t.facts, this.implicitUsesIn(source), others);
    }
  }

  /** A symbol or a type in short form, for messages. It need not be valid source. */
  show(what: Sym | Type): string {
    return what instanceof Sym ? showSymbol(what) : showType(what);
  }

  private enclosingNamedBy(name: Name, holder: Modifier | Package): Member | undefined {
    const { owner } = this.t.scopes.at(holder);
    const sym =
      holder.kind === "Modifier"
        ? enclosingNamed(name.value, owner)
        : this.t.namer.packageOf({ path: holder.path.slice(0, holder.path.indexOf(name) + 1) }, owner);
    return sym === null ? undefined : member(sym, null);
  }

  private imported(selector: ImportSelector): readonly Member[] | undefined {
    const { name, parent } = selector;
    if (name === null || parent?.kind !== "Importer") return undefined;
    this.factsOf(selector);
    const found = this.guarded(() => this.t.names.selected(parent, name.value));
    return found?.length ? found : undefined;
  }

  private factsOf(node: Node): NodeFacts | undefined {
    if (this.t.facts.isTyped(node)) return this.t.facts.find(node);
    try {
      this.t.roots.ensureTyped(node);
      if (isTypeNode(node) && node.kind !== "Splice") this.t.typeTrees.typeOf(node);
      return this.t.facts.find(node);
    } catch (error) {
      return ignoreOverflow(error);
    }
  }

  private guarded<T>(ask: () => T): T | undefined {
    try {
      return ask();
    } catch (error) {
      return ignoreOverflow(error);
    }
  }
}

/** Code that nests deeper than the stack allows is unknown. */
function ignoreOverflow(error: unknown): undefined {
  if (error instanceof RangeError) return undefined;
  throw error;
}
