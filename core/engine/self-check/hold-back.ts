import type { Explanation, Result, Run } from "../run";
import { placeOfSite } from "./alignment";
import { compareMeanings, type Comparison } from "./compare";
import { describeDifference, type Difference, keyOf } from "./difference";

interface Attempt extends Comparison {
  readonly result: Result;
}

type Vetoes = ReadonlyMap<string, Explanation>;

const REASON = "the self-check found that it would change what the code means";

/** Runs again and again from the original, each time without more of the changes that cause a difference. */
export function holdBackDifferences(run: Run, migrate: (run: Run) => Result): Result {
  const attempt = (vetoes: Vetoes): Attempt => {
    const vetoed = new Set([...(run.vetoed ?? []), ...vetoes.keys()]);
    const result = migrate({ ...run, vetoed, explainVeto: (id) => vetoes.get(id) ?? run.explainVeto?.(id) });
    return { result, ...compareMeanings(run, result) };
  };
  const blame = (ids: readonly string[], difference: Difference): [string, Explanation][] =>
    ids.map((id) => [id, { reason: REASON, remedy: describeDifference(difference, run.project) }]);

  let vetoes: Vetoes = new Map();
  let current = attempt(vetoes);
  while (current.differences.length > 0) {
    // The nearest change is mostly the cause, so one run tries that for all differences.
    const guesses = oneOfEachKind(current.differences).map((difference) => {
      return { difference, suspects: suspectsFor(difference, current) };
    });
    const blameNearest = (some: typeof guesses): Vetoes =>
      new Map([...vetoes, ...some.flatMap(({ suspects, difference }) => blame(suspects.slice(0, 1), difference))]);
    const trial = attempt(blameNearest(guesses));
    const right = guesses.filter(({ difference }) => !has(trial, difference));
    if (right.length > 0) {
      vetoes = blameNearest(right);
    } else {
      const [{ difference, suspects }] = guesses;
      const cures = (ids: readonly string[]): boolean =>
        !has(attempt(new Map([...vetoes, ...blame(ids, difference)])), difference);
      vetoes = new Map([...vetoes, ...blame(culpritsAmong(suspects, cures), difference)]);
    }
    current = right.length === guesses.length ? trial : attempt(vetoes);
  }
  return current.result;
}

function has({ differences }: Attempt, difference: Difference): boolean {
  return differences.some((other) => keyOf(other) === keyOf(difference));
}

/** Differences that read alike may have one cause, far from all but one of them. */
function oneOfEachKind(differences: readonly Difference[]): Difference[] {
  const kindOf = ({ aspect, lost, gained }: Difference): string =>
    JSON.stringify([aspect, lost.map(({ keys }) => keys), gained.map(({ keys }) => keys)]);
  return [...new Map(differences.map((difference) => [kindOf(difference), difference])).values()];
}

/** All changes, by how close their edits are to the place and to the definitions that are at stake. */
function suspectsFor({ site, lost, gained }: Difference, { result, alignment }: Attempt): string[] {
  const distances = new Map(result.changes.map(({ id }) => [id, Number.MAX_SAFE_INTEGER]));
  const places = [site, ...[...lost, ...gained].flatMap(({ definedAt }) => definedAt ?? [])].map(placeOfSite);
  for (const { path, start } of places) {
    for (const { before, changes } of alignment.hunksIn(path)) {
      const distance = Math.max(before.start - start, start - before.end, 0);
      for (const id of changes) distances.set(id, Math.min(distance, distances.get(id) ?? distance));
    }
  }
  return [...distances].sort(([, a], [, b]) => a - b).map(([id]) => id);
}

/**
 * The suspect that ends the shortest list from the front whose veto cures the difference. The first alone does not.
 * If no list does, then other changes have taken the place of these, and all go.
 */
function culpritsAmong(suspects: readonly string[], cures: (ids: readonly string[]) => boolean): readonly string[] {
  let [tooFew, enough] = [1, 2];
  for (; !cures(suspects.slice(0, enough)); [tooFew, enough] = [enough, enough * 4])
    if (enough >= suspects.length) return suspects;
  enough = Math.min(enough, suspects.length);
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >>> 1;
    if (cures(suspects.slice(0, middle))) enough = middle;
    else tooFew = middle;
  }
  return [suspects[enough - 1]];
}
