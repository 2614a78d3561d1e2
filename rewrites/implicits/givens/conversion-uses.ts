import type { ProjectContext } from "../../../core/engine";
import { editsOf, type Patch } from "../../../core/print";
import type { Obstacle } from "../../../core/refactor";
import {
  Effects,
  classMembers,
  classesOf,
  dealias,
  finalResult,
  nameOf,
  rulesOfVersion,
  somePart,
  widen,
  type Candidate,
  type Doubt,
  type ImplicitUse,
  type ProjectFile,
  type Sym,
  type Witness,
} from "../../../core/semantics";
import { isExpr, placeOf, type Node } from "../../../core/syntax";
import { enableConversions } from "./language-import";
import type { Planning } from "./migration";

/** The extension method that every given `Conversion` brings. */
const CONVERT = "convert";

/** Checks each place where a planned conversion is applied, and gathers the language imports that those need. */
export class ConversionUses {
  private readonly imports = new Map<Sym, Map<ProjectFile, Patch[]>>();
  private readonly effects: Effects;

  constructor(
    private readonly context: ProjectContext,
    private readonly plan: Planning,
  ) {
    this.effects = new Effects(context.types, "later");
  }

  read(file: ProjectFile, uses: readonly ImplicitUse[], doubts: readonly Doubt[]): void {
    if (![...this.plan.migrations.keys()].some((sym) => this.isPlanned(sym))) return;
    for (const use of uses) {
      const { kind, found, node } = use;
      if (kind !== "argument" && node.parent !== null && nameOf(node.parent) === CONVERT) this.holdExtensions(use);
      if (found === undefined) continue;
      for (const passed of kind === "argument" ? [found] : found.args) this.holdPassed(passed, node);
      if (kind !== "view" || found.symbol === null || !this.isPlanned(found.symbol)) continue;
      const obstacle = this.obstacleAt(use, found.symbol, found);
      if (obstacle === null) this.enable(found.symbol, file, node);
      else this.plan.hold(found.symbol, obstacle);
    }
    for (const doubt of doubts) for (const sym of this.possiblyAppliedAt(doubt)) this.enable(sym, file, doubt.node);
  }

  importsFor(sym: Sym): (readonly [ProjectFile, Patch])[] {
    return [...(this.imports.get(sym) ?? [])];
  }

  private isPlanned(sym: Sym): boolean {
    return this.plan.migrations.get(sym)?.form === "conversion";
  }

  /** A method is expanded to a function of the wanted type, where a `Conversion` must conform to it as it is. */
  private holdPassed({ symbol, args }: Witness, at: Node): void {
    if (symbol !== null && this.isPlanned(symbol)) {
      const reason = "it is also passed as an implicit function, which is inferred differently from a `Conversion`";
      this.plan.hold(symbol, { reason, remedy: `keep it as it is while ${placeOf(at)} needs it as a function` });
    }
    for (const arg of args) this.holdPassed(arg, at);
  }

  private holdExtensions(use: ImplicitUse): void {
    const obstacle = {
      reason: "a `Conversion` would add its own `convert` to a value",
      remedy: `rename the \`convert\` that ${placeOf(use.node)} calls, then run again`,
    };
    const { enrichments } = this.context.types;
    for (const sym of [...this.plan.migrations.keys()])
      if (this.isPlanned(sym) && enrichments.mayTake(sym, use.wanted)) this.plan.hold(sym, obstacle);
  }

  private obstacleAt({ node, wanted }: ImplicitUse, sym: Sym, { args }: Witness): Obstacle | null {
    const remedy = `call \`${sym.name}\` by its name at ${placeOf(node)}, or keep it as it is`;
    if (sym.info.kind === "poly" && (hasWildcardArgument(wanted) || this.feedsInference(node)))
      return { reason: "a `Conversion` might get other type arguments where it is applied", remedy };
    const commutes = args.every((arg) => this.effects.isUnobservableImplicit(arg, node));
    if (!commutes && !(isExpr(node) && this.effects.isUnobservable(node, null)))
      return { reason: "a `Conversion` would evaluate its context before its argument", remedy };
    return null;
  }

  /** Whether the converted value is an argument from which the callee's type arguments are inferred. */
  private feedsInference(node: Node): boolean {
    const list = node.parent;
    if (list?.kind !== "Arguments" || !isExpr(node)) return false;
    if (list.parent?.kind === "Apply" && list.parent.fun.kind === "TypeApply") return false;
    const binding = this.context.types.bindingOf(list);
    const shape = binding?.method?.shape;
    const param = binding?.params[list.values.indexOf(node)];
    if (param === undefined || shape?.kind !== "poly") return false;
    const names = new Set(shape.params.map(({ name }) => name));
    return somePart(
      param.info,
      (part) => part.kind === "ref" && part.sym.kind === "typeParam" && names.has(part.sym.name),
    );
  }

  private possiblyAppliedAt({ node, member, use }: Doubt): Sym[] {
    const found: Candidate[] = [];
    if (use?.kind === "view") {
      use.searchWith({ ...rulesOfVersion(this.context.options.target), watch: (each) => found.push(...each) });
    } else if (member !== null) {
      const adds = ({ info }: Sym): boolean =>
        classesOf(finalResult(info)).some((cls) => classMembers(cls, member).length > 0);
      return this.context.types.enrichments.addersAt(member, node).filter((sym) => this.isPlanned(sym) && adds(sym));
    }
    return found.map(({ member: { sym } }) => sym).filter((sym) => this.isPlanned(sym));
  }

  private enable(sym: Sym, file: ProjectFile, use: Node): void {
    const patch = enableConversions(this.context, file, use);
    if (patch === null) return;
    if (!editsOf(patch).every((edit) => this.context.mayEdit(file, edit.span, "conversion"))) {
      const reason = "a use of it would need a language import that this run may not add";
      const remedy = this.context.remedyForReadOnly(file) ?? `let the run also change ${placeOf(use)}`;
      return this.plan.hold(sym, { reason, remedy });
    }
    const byFile = this.imports.get(sym) ?? new Map<ProjectFile, Patch[]>();
    this.imports.set(sym, byFile.set(file, [...(byFile.get(file) ?? []), patch]));
  }
}

/** Only a method's argument has its wildcards captured. */
function hasWildcardArgument(type: ImplicitUse["wanted"]): boolean {
  const view = dealias(widen(type));
  return view.kind === "ref" && view.args.some(({ kind }) => kind === "bounds");
}
