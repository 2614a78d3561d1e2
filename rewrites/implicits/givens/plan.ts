import type { ProjectContext } from "../../../core/engine";
import { editsOf, type Patch } from "../../../core/print";
import {
  isConversionMethod,
  Flag,
  isPublic,
  type ProjectFile,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { findModifier, hasModifier, walk, type Node, nodesOfKind } from "../../../core/syntax";
import { Choice } from "./choice";
import { ConversionUses } from "./conversion-uses";
import { Evaluation } from "./evaluation";
import { Imports } from "./imports";
import { Inheritance, OVERRIDES_VALUE } from "./inheritance";
import { HiddenSibling, Obstacle, type Implicit, type Migration, type RuleName } from "./migration";
import { UnseenSearches } from "./unseen";
import { Variants } from "./variants";
import { ConversionWriter } from "./write-conversion";
import { GivenWriter } from "./write-given";

const plans = new WeakMap<Semantics, Plan>();

/** Givens and conversions compete in the same searches and share imports, so one plan serves both rules. */
export function reportPlan(context: ProjectContext, rule: RuleName): void {
  const { types } = context;
  const plan = plans.get(types) ?? new Plan(context);
  plans.set(types, plan);
  plan.report(context, rule);
}

/** The largest set of implicits that we can prove safe to turn into givens together. */
class Plan {
  private readonly migrations = new Map<Sym, Migration>();
  private readonly held: (readonly [Implicit, Obstacle])[] = [];
  private conversions: ConversionUses | null = null;
  private repairs = new Map<Sym, Patch[]>();
  private revisions = 0;

  constructor(private readonly context: ProjectContext) {
    this.checkEach(context.files.flatMap((file) => this.implicitsIn(file)));
    if (this.migrations.size > 0) this.checkTogether();
  }

  report({ report }: ProjectContext, rule: RuleName): void {
    for (const [implicit, { reason, remedy }] of this.held)
      if (implicit.rule === rule) report.leave(implicit.keyword, reason, remedy);
    for (const { sym, keyword, patch, requires, rule: own } of this.migrations.values()) {
      if (own !== rule) continue;
      const message = rule === "given" ? "make it a given" : "make it a given `Conversion`";
      report.change(keyword, message, [patch, this.repairs.get(sym) ?? []], {
        elsewhere: this.conversions?.importsFor(sym),
        publicDefinitions: Number(isPublic(sym)),
        reliesOn: requires
          .flatMap((other) => this.migrations.get(other) ?? [])
          .map(({ rule, keyword }) => ({ rule, at: keyword })),
      });
    }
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
    const evaluation = new Evaluation(context);
    const inheritance = new Inheritance(context.types);
    const variants = new Variants(context);
    const writers = {
      given: new GivenWriter(context, evaluation),
      conversion: new ConversionWriter(context, evaluation),
    };
    const prove = (implicit: Implicit): Migration | Obstacle => {
      const { sym, file, rule } = implicit;
      if (context.options.keepApi && isPublic(sym))
        return new Obstacle("it would change the public API", "run without --keep-api");
      if (hasModifier(implicit.node, "abstract")) return new Obstacle("a given cannot be `abstract override`");
      const variant = sym.owner === null || isConfined(sym) ? null : variants.obstacleToMembersOf(sym.owner);
      if (variant !== null) return variant;
      const requires = inheritance.requirementsOf(sym);
      if (requires instanceof Obstacle) return requires;
      const rewrite = writers[rule].write(implicit);
      if (rewrite instanceof Obstacle) return rewrite;
      const places = [
        implicit.keyword,
        ...editsOf([rewrite.patch, rewrite.apart?.patch ?? []]).map(({ span }) => span),
      ];
      if (places.every((place) => context.mayEdit(file, place, rule))) return { ...implicit, ...rewrite, requires };
      return new Obstacle("it needs an edit in a suppressed place");
    };
    for (const implicit of implicits) {
      const result = prove(implicit);
      if (result instanceof Obstacle) this.held.push([implicit, result]);
      else this.migrations.set(implicit.sym, result);
    }
  }

  /** Holding one implicit back can unsettle another, so the checks repeat until none is. */
  private checkTogether(): void {
    const { context, migrations, hold } = this;
    const { types } = context;
    const imports = new Imports(context, migrations, hold);
    const conversions = (this.conversions = new ConversionUses(context, migrations, hold));
    const files = this.filesInReach().map((file) => ({
      file,
      uses: [...types.implicitUsesIn(file.syntax)],
      doubts: types.doubtsIn(file.syntax),
    }));
    for (const { file, uses, doubts } of files) {
      imports.read(file, uses, doubts);
      conversions.read(file, uses, doubts);
    }
    const unseen = new UnseenSearches(
      context,
      files.flatMap(({ doubts }) => doubts),
      migrations,
      hold,
    );
    const choice = new Choice(
      context,
      files.flatMap(({ file, uses }) => [...uses, ...types.conversionTestsIn(file.syntax)]),
      migrations,
      hold,
    );
    for (let checked = -1; checked < this.revisions && migrations.size > 0;) {
      checked = this.revisions;
      for (const { sym, requires } of migrations.values())
        if (!requires.every((other) => migrations.has(other))) hold(sym, OVERRIDES_VALUE);
      choice.check();
      unseen.check();
    }
    this.repairs = imports.repairs();
  }

  private filesInReach(): readonly ProjectFile[] {
    const planned = [...this.migrations.values()];
    if (planned.every(({ sym }) => isConfined(sym))) return [...new Set(planned.map(({ file }) => file))];
    return this.context.project.files.filter((file) => !file.scala2Only);
  }

  private readonly hold = (sym: Sym, obstacle: Obstacle): void => {
    const migration = this.migrations.get(sym);
    if (migration === undefined) return;
    this.revisions++;
    if (obstacle instanceof HiddenSibling && migration.apart !== undefined) {
      this.migrations.set(sym, { ...migration, ...migration.apart, apart: undefined });
    } else {
      this.held.push([migration, obstacle]);
      this.migrations.delete(sym);
    }
  };
}

/** A local or private implicit is seen in its own file alone. */
function isConfined(sym: Sym): boolean {
  return !sym.owner?.isTemplate || (sym.is(Flag.Private) && sym.within === null && !sym.owner.isPackageObject);
}

function firstVariable({ patterns }: Node & { kind: "ValDef" }): Node | null {
  let first: Node | null = null;
  walk(patterns[0], (node) => void (first ??= node.kind === "PatVar" ? node : null));
  return first;
}
