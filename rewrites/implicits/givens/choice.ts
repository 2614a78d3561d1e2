import type { ProjectContext } from "../../../core/engine";
import {
  rulesOfVersion,
  sameWitness,
  type Candidate,
  type ImplicitUse,
  type Outcome,
  type SearchRules,
  type Sym,
  type Witness,
} from "../../../core/semantics";
import { placeOf } from "../../../core/syntax";
import { HiddenSibling, Obstacle, type Hold, type Migration, type Migrations } from "./migration";
import { definitionsAround } from "./places";

/** The first version that prefers the most general given. The output must keep its meaning there too. */
const NEW_PRIORITY = "3.7";

/** The rules of the target, and those of 3.7 if they are later. */
export function rulesToKeep({ options, targets }: ProjectContext): SearchRules[] {
  return (targets(NEW_PRIORITY) ? [options.target] : [options.target, NEW_PRIORITY]).map(rulesOfVersion);
}

export function supposing(rules: SearchRules, migrations: Migrations): SearchRules {
  return { ...rules, becomes: (sym) => migrations.get(sym)?.form };
}

/** Runs every known search again as if the planned implicits were givens, and holds those that change its result. */
export class Choice {
  /** For each use, the planned implicits that had a part in it when it was last checked. */
  private readonly involved = new Map<ImplicitUse, readonly Migration[]>();
  private readonly versions: readonly SearchRules[];

  constructor(
    private readonly context: ProjectContext,
    private readonly uses: readonly ImplicitUse[],
    private readonly migrations: Migrations,
    private readonly hold: Hold,
  ) {
    this.versions = rulesToKeep(context);
  }

  check(): void {
    for (const use of this.uses) {
      const isCurrent = this.involved.get(use)?.every((each) => this.migrations.get(each.sym) === each) ?? false;
      if (!isCurrent) this.checkUse(use);
    }
  }

  private checkUse(use: ImplicitUse): void {
    const aliases = definitionsAround(use.node).flatMap((node) => this.context.types.definedBy(node) ?? []);
    const contests: (readonly Candidate[])[] = [];
    const watch = (contenders: readonly Candidate[]): number => contests.push(contenders);
    const verdicts = this.versions.map((rules) => {
      const planned = { ...supposing(rules, this.migrations), watch };
      const after = use.searchWith(planned);
      if (sameWitness(after, use.outcome)) return null;
      const before = use.searchWith({ ...rules, watch });
      return sameWitness(before, after) ? null : { before, after, planned };
    });
    this.involved.set(
      use,
      [...new Set([...aliases, ...symbolsOf(contests)])].flatMap((sym) => this.migrations.get(sym) ?? []),
    );
    const verdict = verdicts.find((each) => each !== null);
    if (!verdict) return;

    const { before, after, planned } = verdict;
    const remedy = `pass the argument by hand at ${placeOf(use.node)}`;
    const blind = this.planned(aliases).filter((sym) => this.migrations.get(sym)?.form !== "instance");
    if (
      blind.length > 0 &&
      planned.hidesLaterGivens &&
      sameWitness(before, use.searchWith({ ...planned, hidesLaterGivens: false }))
    ) {
      const obstacle = new HiddenSibling(
        "its body needs itself or a later implicit, which a given does not see",
        remedy,
      );
      for (const sym of blind) this.hold(sym, obstacle);
      return;
    }
    // The fewer are held, the more remain; the use is checked again without them.
    const suspects = [
      use.kind === "view"
        ? [before, after].flatMap((each) => (typeof each === "string" ? [] : (each.symbol ?? [])))
        : [],
      divergence(before, after),
      symbolsOf(contests.filter((each) => each.length > 1)),
      symbolsOf(contests),
      aliases,
    ];
    const obstacle = new Obstacle("as a given it would change which instance is chosen", remedy);
    for (const sym of suspects.map((syms) => this.planned(syms)).find((syms) => syms.length > 0) ?? [])
      this.hold(sym, obstacle);
  }

  private planned(syms: readonly Sym[]): Sym[] {
    return [...new Set(syms)].filter((sym) => this.migrations.has(sym));
  }
}

function symbolsOf(contests: readonly (readonly Candidate[])[]): Sym[] {
  return contests.flat().map(({ member }) => member.sym);
}

/** The implicits at the points where two results part. */
function divergence(first: Outcome, second: Outcome): Sym[] {
  if (typeof first === "string" || typeof second === "string") return [];
  if (first.symbol !== second.symbol) return [first, second].flatMap(({ symbol }: Witness) => symbol ?? []);
  return first.args.flatMap((arg, i) => divergence(arg, second.args.at(i) ?? "none"));
}
