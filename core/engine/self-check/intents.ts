import { cached } from "../../util/memo";
import type { Intent, Rule } from "../rule";
import type { AppliedChange } from "../run";
import { type Alignment, placeOfSite } from "./alignment";

import type { Difference } from "./difference";
import type { Referent } from "./referents";

/** What the rules that made changes have declared in `intends`. */
export class Intents {
  private readonly declared: (readonly [Intent, ReadonlyMap<string, AppliedChange>])[];

  constructor(
    rules: readonly Rule[],
    changes: readonly AppliedChange[],
    private readonly alignment: Alignment,
  ) {
    const byRule = new Map<string, Map<string, AppliedChange>>();
    for (const change of changes) cached(byRule, change.rule, () => new Map()).set(change.id, change);
    this.declared = rules.flatMap(({ name, intends = [] }) => {
      const own = byRule.get(name);
      return own === undefined ? [] : intends.map((intent) => [intent, own] as const);
    });
  }

  cover(difference: Difference): boolean {
    const { aspect, lost, gained } = difference;
    return this.declared.some(([intent, changes]) =>
      typeof intent === "string"
        ? intent === aspect && this.isAtSome(difference, changes)
        : (intent.aspect ?? aspect) === aspect && matches(intent.was, lost) && matches(intent.now, gained),
    );
  }

  /** Whether one of the changes edits the expression, or is reported at code that holds it. */
  private isAtSome({ site, path, extent }: Difference, changes: ReadonlyMap<string, AppliedChange>): boolean {
    if (this.alignment.changesAt("before", path, extent).some((id) => changes.has(id))) return true;
    const { start } = placeOfSite(site);
    return [...changes.values()].some(({ location: at }) => at.path === path && at.start <= start && start < at.end);
  }
}

function matches(pattern: string | RegExp | undefined, referents: readonly Referent[]): boolean {
  if (pattern === undefined) return true;
  const fits = ({ fullName }: Referent): boolean =>
    typeof pattern === "string" ? fullName === pattern : fullName.search(pattern) >= 0;
  return referents.length > 0 && referents.every(fits);
}
