import type { ProjectContext } from "../../../core/engine";
import { editsOf } from "../../../core/print";
import { isObstacle, scala3Files, type Obstacle } from "../../../core/refactor";
import { isConversionMethod, isPublic, type ProjectFile, type Sym } from "../../../core/semantics";
import { findModifier, hasModifier, walk, type Node, nodesOfKind } from "../../../core/syntax";
import { KEEP_IT } from "../shared/remedies";
import { Choice } from "./choice";
import { ConversionUses } from "./conversion-uses";
import { Evaluation } from "./evaluation";
import { Imports, type Repairs } from "./imports";
import { Inheritance, OVERRIDES_VALUE } from "./inheritance";
import { isConfined, type Implicit, type Migration, type Planning, type RuleName } from "./migration";
import { UnseenSearches } from "./unseen";
import { Variants } from "./variants";
import { ConversionWriter } from "./write-conversion";
import { GivenWriter } from "./write-given";

/** Givens and conversions compete in the same searches and share imports, so one plan serves both rules. */
export function reportPlan(context: ProjectContext, rule: RuleName): void {
  context.shared(Plan, () => new Plan(context)).report(context, rule);
}

/** The largest set of implicits that we can prove safe to turn into givens together. */
class Plan implements Planning {
  readonly migrations = new Map<Sym, Migration>();
  private readonly held: (readonly [Implicit, Obstacle])[] = [];
  private readonly ties: (readonly Sym[])[] = [];
  private conversions: ConversionUses | null = null;
  private repairs: Repairs = new Map();
  private revisions = 0;

  constructor(private readonly context: ProjectContext) {
    this.checkEach(context.files.flatMap((file) => this.implicitsIn(file)));
    if (this.migrations.size > 0) this.checkTogether();
  }

  report({ report }: ProjectContext, rule: RuleName): void {
    for (const [implicit, { reason, remedy }] of this.held)
      if (implicit.rule === rule) report.leave(implicit.keyword, reason, remedy);
    const partners = this.partners();
    for (const { sym, keyword, patch, requires, rule: own } of this.migrations.values()) {
      if (own !== rule) continue;
      const message = rule === "given" ? "make it a given" : "make it a given `Conversion`";
      report.change(keyword, message, patch, {
        elsewhere: [...(this.repairs.get(sym) ?? []), ...(this.conversions?.importsFor(sym) ?? [])],
        publicDefinitions: Number(isPublic(sym)),
        reliesOn: [...requires, ...(partners.get(sym) ?? [])]
          .flatMap((other) => this.migrations.get(other) ?? [])
          .map((other) => ({ rule: other.rule, at: other.keyword })),
      });
    }
  }

  hold(sym: Sym, obstacle: Obstacle): void {
    const migration = this.migrations.get(sym);
    if (migration === undefined) return;
    this.revisions++;
    this.held.push([migration, obstacle]);
    this.migrations.delete(sym);
  }

  holdBody(sym: Sym, obstacle: Obstacle): void {
    const migration = this.migrations.get(sym);
    if (migration?.fallback === undefined) return this.hold(sym, obstacle);
    this.revisions++;
    this.migrations.set(sym, { ...migration, ...migration.fallback, fallback: undefined });
  }

  tie(syms: readonly Sym[]): void {
    if (syms.length > 1) this.ties.push(syms);
  }

  /** Each of a tied group relies on the next, in a ring, so that all are made or none. */
  private partners(): Map<Sym, Set<Sym>> {
    const partners = new Map<Sym, Set<Sym>>();
    for (const tied of this.ties) {
      const ring = tied.filter((sym) => this.migrations.has(sym));
      for (const [index, sym] of ring.entries())
        partners.set(sym, (partners.get(sym) ?? new Set<Sym>()).add(ring[(index + 1) % ring.length]));
    }
    return partners;
  }

  private implicitsIn(file: ProjectFile): Implicit[] {
    const found: Implicit[] = [];
    for (const node of nodesOfKind(file.syntax.root, "ValDef", "DefDef", "ClassDef")) {
      if (node.kind === "ClassDef" && node.keyword !== "object") continue;
      const keyword = findModifier(node, "implicit");
      const defined = keyword && (node.kind === "ValDef" ? firstVariable(node) : node);
      const sym = defined && this.context.types.definedBy(defined);
      if (!keyword || !sym) continue;
      const rule = isConversionMethod(sym) ? "conversion" : "given";
      if (this.context.isEnabled(rule)) found.push({ node, keyword, sym, file, rule });
    }
    return found;
  }

  /** The proofs that concern one definition alone. */
  private checkEach(implicits: readonly Implicit[]): void {
    const { context } = this;
    const evaluation = new Evaluation(context.types);
    const inheritance = new Inheritance(context.types);
    const variants = new Variants(context);
    const givens = new GivenWriter(context, evaluation);
    const conversions = new ConversionWriter(context, evaluation);
    const prove = (implicit: Implicit): Migration | Obstacle => {
      const { sym, file, rule, keyword } = implicit;
      if (context.options.keepApi && isPublic(sym))
        return { reason: "it would change the public API", remedy: "run without --keep-api" };
      if (hasModifier(implicit.node, "abstract"))
        return { reason: "a given cannot be `abstract override`", remedy: KEEP_IT };
      const variant = sym.owner === null || isConfined(sym) ? null : variants.obstacleToMembersOf(sym.owner);
      if (variant !== null) return variant;
      const family = inheritance.requirementsOf(sym);
      if (isObstacle(family)) return family;
      const rewrite = rule === "given" ? givens.write(implicit, family.staysValue) : conversions.write(implicit);
      if (isObstacle(rewrite)) return rewrite;
      const places = [keyword, ...editsOf([rewrite.patch, rewrite.fallback?.patch ?? []]).map(({ span }) => span)];
      if (places.every((place) => context.mayEdit(file, place, rule)))
        return { ...implicit, ...rewrite, requires: family.requires };
      return { reason: "it needs an edit in a suppressed place", remedy: "remove the `migrate:` comment to change it" };
    };
    for (const implicit of implicits) {
      const result = prove(implicit);
      if (isObstacle(result)) this.held.push([implicit, result]);
      else this.migrations.set(implicit.sym, result);
    }
  }

  /** Holding one implicit back can unsettle another, so the checks repeat until none is. */
  private checkTogether(): void {
    const { context, migrations } = this;
    const { types } = context;
    const imports = new Imports(context, this);
    const conversions = (this.conversions = new ConversionUses(context, this));
    const files = this.filesInReach().map((file) => ({
      file,
      uses: [...types.implicitUsesIn(file.syntax)],
      doubts: types.doubtsIn(file.syntax),
    }));
    for (const { file, uses, doubts } of files) {
      imports.read(file, uses, doubts);
      conversions.read(file, uses, doubts);
    }
    const allDoubts = files.flatMap(({ doubts }) => doubts);
    const searches = files.flatMap(({ file, uses }) => [...uses, ...types.conversionTestsIn(file.syntax)]);
    const unseen = new UnseenSearches(context, allDoubts, this);
    const choice = new Choice(context, searches, this);
    for (let checked = -1; checked < this.revisions && migrations.size > 0;) {
      checked = this.revisions;
      for (const { sym, requires } of migrations.values())
        if (!requires.every((other) => migrations.has(other))) this.hold(sym, OVERRIDES_VALUE);
      imports.checkAnonymous();
      choice.check();
      unseen.check();
    }
    choice.tieRivals();
    unseen.tieRivals();
    this.repairs = imports.repairs();
  }

  private filesInReach(): readonly ProjectFile[] {
    const planned = [...this.migrations.values()];
    if (planned.every(({ sym }) => isConfined(sym))) return [...new Set(planned.map(({ file }) => file))];
    return scala3Files(this.context.project);
  }
}

function firstVariable({ patterns }: Node & { kind: "ValDef" }): Node | null {
  let first: Node | null = null;
  walk(patterns[0], (node) => void (first ??= node.kind === "PatVar" ? node : null));
  return first;
}
