// What the repositories of a bulk run have in common, and what to do about them.
import { groupBy } from "../../core/driver/report";
import { placesWith } from "../../core/driver/triage";
import { listOf } from "../../core/util/words";
import { VERDICT_WORDS } from "../reports/words";
import { plural } from "../terminal";
import { compiles, countsOf, lacksJars, passes, type Results } from "./standing";
import type { RepositoryResult } from "./work-folder";

export interface SharedBlocker {
  readonly reason: string;
  /** Null unless it is the same everywhere. */
  readonly remedy: string | null;
  readonly repositories: readonly string[];
  readonly places: number;
}

/** Those that the most repositories have come first. */
export function sharedBlockers(results: Results): SharedBlocker[] {
  const entries = results.flatMap(({ name, summary }) => {
    if (summary === null) return [];
    const libraries = (summary.libraries ?? [])
      .filter(({ impact }) => impact === "blocks")
      .map((library) => ({ reason: `${library.name} ${VERDICT_WORDS[library.verdict]}`, remedy: library.remedy }));
    return [...libraries, ...placesWith("blocks", summary)].map(({ reason, remedy }) => ({ name, reason, remedy }));
  });
  return groupBy(entries, ({ reason }) => reason)
    .map((group): SharedBlocker => {
      const [{ reason, remedy }] = group;
      const repositories = [...new Set(group.map(({ name }) => name))];
      const isShared = group.every((entry) => entry.remedy === remedy);
      return { reason, remedy: isShared ? remedy : null, repositories, places: group.length };
    })
    .sort((a, b) => b.repositories.length - a.repositories.length);
}

export function nextStepsOfAll(results: Results): string[] {
  const step = (text: string, applies: (result: RepositoryResult) => boolean): string[] => {
    const names = results.filter(applies).map(({ name }) => name);
    return names.length === 0 ? [] : [`${text}: ${listOf(names)}.`];
  };
  const [first] = sharedBlockers(results).filter(({ repositories }) => repositories.length > 1);
  const isClear = (result: RepositoryResult): boolean => result.status !== "failed" && countsOf(result).blocks === 0;
  return [
    ...step("Find out why the run failed", ({ status }) => status === "failed"),
    ...step("Fetch the missing jars with the build tool, or let `bulk --upgrade` do that, and run again", lacksJars),
    ...(first === undefined
      ? []
      : [`Start with what ${plural(first.repositories.length, "repository", "repositories")} share: ${first.reason}.`]),
    ...step("Clear the blockers", (result) => countsOf(result).blocks > 0),
    ...step("Read what may change behaviour", (result) => countsOf(result).behaviour > 0),
    ...step(
      "Compile with Scala 3 and run the tests, as `bulk --upgrade` does",
      (result) => isClear(result) && compiles(result) === null && passes(result) === null,
    ),
    ...step(
      "Review and merge the branch",
      (result) => isClear(result) && result.branch !== null && passes(result) === true,
    ),
  ];
}
