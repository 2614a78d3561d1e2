import type { ProjectContext } from "../../../core/engine";
import {
  rulesOfVersion,
  sameWitness,
  type Candidate,
  type ImplicitUse,
  type SearchOutcome,
  type SearchRules,
  type Sym,
  type Witness,
} from "../../../core/semantics";
import { placeOf } from "../../../core/syntax";
import type { Migration, Migrations, Planning } from "./migration";
import { definitionsAround } from "../shared/places";

/** The first version that prefers the most general given. The output must keep its meaning there too. */
const NEW_PRIORITY = "3.7";

/** The rules of the target, and those of 3.7 if they are later. */
export function rulesToKeep({ options, targets }: ProjectContext): SearchRules[] {
  return (targets(NEW_PRIORITY) ? [options.target] : [options.target, NEW_PRIORITY]).map(rulesOfVersion);
}

export function supposing(rules: SearchRules, migrations: Migrations): SearchRules {
  return { ...rules, becomes: (sym) => migrations.get(sym)?.form, newNameOf: (sym) => migrations.get(sym)?.anonymous };
}

/** Runs every known search again as if the planned implicits were givens, and holds those that change its result. */
export class Choice {
  /** For each use, the planned implicits that had a part in it when it was last checked. */
  private readonly involved = new Map<ImplicitUse, readonly Migration[]>();
  /** For each use, the implicits that competed in it. */
  private readonly rivals = new Map<ImplicitUse, readonly Sym[][]>();
  private readonly versions: readonly SearchRules[];

  constructor(
    private readonly context: ProjectContext,
    private readonly uses: readonly ImplicitUse[],
    private readonly plan: Planning,
  ) {
    this.versions = rulesToKeep(context);
  }

  check(): void {
    for (const use of this.uses) {
      const isCurrent = this.involved.get(use)?.every((each) => this.plan.migrations.get(each.sym) === each) ?? false;
      if (!isCurrent) this.checkUse(use);
    }
  }

  /** A search was proved with all of its rivals as givens, and may come out otherwise with only some. */
  tieRivals(): void {
    for (const syms of [...this.rivals.values()].flat()) this.plan.tie(syms);
  }

  private checkUse(use: ImplicitUse): void {
    const aliases = definitionsAround(use.node).flatMap((node) => this.context.types.definedBy(node) ?? []);
    const contests: (readonly Candidate[])[] = [];
    const watch = (contenders: readonly Candidate[]): number => contests.push(contenders);
    const verdicts = this.versions.map((rules) => {
      const planned = { ...supposing(rules, this.plan.migrations), watch };
      const after = use.searchWith(planned);
      if (sameWitness(after, use.outcome)) return null;
      const before = use.searchWith({ ...rules, watch });
      return sameWitness(before, after) ? null : { before, after, planned };
    });
    this.involved.set(
      use,
      [...new Set([...aliases, ...symbolsOf(contests)])].flatMap((sym) => this.plan.migrations.get(sym) ?? []),
    );
    const rivals = contests.filter((each) => each.length > 1).map((each) => symbolsOf([each]));
    if (rivals.length > 0) this.rivals.set(use, rivals);
    const remedy = `pass the instance by its name at ${placeOf(use.node)}, then run again`;
    // The code is taken to compile, so the compiler breaks this tie in a way that we do not know.
    if (use.outcome === "ambiguous" && use.kind === "argument") {
      const reason = "we cannot tell which of several instances is chosen, and a given might change that";
      for (const sym of this.planned(rivals.flat())) this.plan.hold(sym, { reason, remedy });
    }
    const verdict = verdicts.find((each) => each !== null);
    if (!verdict) return;

    const { before, after, planned } = verdict;
    const blind = this.planned(aliases).filter((sym) => this.plan.migrations.get(sym)?.form !== "instance");
    if (
      blind.length > 0 &&
      planned.hidesLaterGivens &&
      sameWitness(before, use.searchWith({ ...planned, hidesLaterGivens: false }))
    ) {
      const obstacle = {
        reason: "its body needs itself or a later implicit, which a given does not see from Scala 3.6",
        remedy: `move it below the implicits that ${placeOf(use.node)} needs, or pass them there by name`,
      };
      for (const sym of blind) this.plan.holdBody(sym, obstacle);
      return;
    }
    // Only the first group that has a planned implicit is held. The use is then checked again without those.
    const suspects = [
      use.kind === "view"
        ? [before, after].flatMap((each) => (typeof each === "string" ? [] : (each.symbol ?? [])))
        : [],
      divergence(before, after),
      symbolsOf(contests.filter((each) => each.length > 1)),
      symbolsOf(contests),
      aliases,
    ];
    const obstacle = { reason: "as a given it would change which instance is chosen", remedy };
    for (const sym of suspects.map((syms) => this.planned(syms)).find((syms) => syms.length > 0) ?? [])
      this.plan.hold(sym, obstacle);
  }

  private planned(syms: readonly Sym[]): Sym[] {
    return [...new Set(syms)].filter((sym) => this.plan.migrations.has(sym));
  }
}

function symbolsOf(contests: readonly (readonly Candidate[])[]): Sym[] {
  return contests.flat().map(({ member }) => member.sym);
}

/** The implicits at the points where two results part. */
function divergence(first: SearchOutcome, second: SearchOutcome): Sym[] {
  if (typeof first === "string" || typeof second === "string") return [];
  if (first.symbol !== second.symbol) return [first, second].flatMap(({ symbol }: Witness) => symbol ?? []);
  return first.args.flatMap((arg, i) => divergence(arg, second.args.at(i) ?? "none"));
}
