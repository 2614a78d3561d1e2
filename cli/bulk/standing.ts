// Where a repository stands, as every format of the bulk report tells it.
import { resolve } from "node:path";
import { countByImpact } from "../../core/driver/triage";
import type { Impact } from "../../core/engine";
import { portablePath } from "../../core/util/paths";
import { describeProblem } from "../reports/text";
import { plural } from "../terminal";
import type { RepositoryResult } from "./work-folder";

export type Results = readonly RepositoryResult[];

export function statusOf({ status, summary }: RepositoryResult): string {
  return status === "changed" && !summary?.written ? "would change" : status;
}

export function countsOf({ summary }: RepositoryResult): Record<Impact, number> {
  return countByImpact(summary ?? { left: [], todos: [] });
}

export function totalOf(results: Results, impact: Impact): number {
  return results.reduce((total, result) => total + countsOf(result)[impact], 0);
}

/** Null if Scala 3 was not asked. */
export function compiles({ summary }: RepositoryResult): boolean | null {
  return summary?.compilation === undefined ? null : summary.compilation.errorsLeft === 0;
}

/** Null if nothing was run. */
export function passes({ verified }: RepositoryResult): boolean | null {
  return verified ?? null;
}

export function lacksJars({ summary }: RepositoryResult): boolean {
  return summary?.missingJars !== undefined;
}

export function tally(results: Results): Record<string, number> {
  const count = (wanted: RepositoryResult["status"]): number =>
    results.filter(({ status }) => status === wanted).length;
  const isCheck = results.some((result) => statusOf(result) === "would change");
  return {
    [isCheck ? "would change" : "changed"]: count("changed"),
    unchanged: count("unchanged"),
    failed: count("failed"),
  };
}

export function noteOn({ name, failure, branch, commits, folder, resumed, summary }: RepositoryResult): string {
  if (failure !== null && branch === null) return failure.split("\n")[0];
  const shown = portablePath(process.cwd(), folder ?? "");
  const where = folder === resolve(name) ? "" : ` in ${shown}`;
  const problems = summary?.problems ?? [];
  return [
    ...(summary?.missingJars === undefined ? [] : ["jars are missing"]),
    ...(failure === null ? [] : [failure.split("\n")[0]]),
    ...(branch === null ? [] : [`${plural(commits, "commit")} on ${branch}${where}`]),
    ...(resumed ? ["done in an earlier run"] : []),
    ...(problems.length > 0 ? [`${plural(problems.length, "error")}, first ${describeProblem(problems[0])}`] : []),
    ...(summary?.notices ?? []).filter(({ level }) => level === "warning").map(({ message }) => message),
  ].join("; ");
}
