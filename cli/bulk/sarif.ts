import { posix } from "node:path";
import type { Log, Run } from "sarif";
import { fileProblem } from "../../core/project/problems";
import { sarifLog, sarifRun } from "../reports/sarif";
import type { RepositoryResult } from "./work-folder";

/** GitHub refuses a file with more runs, and one in which two runs have the same category. */
const MAX_RUNS = 20;

/** One run for each repository, with paths from its top. Beyond GitHub's limit, several repositories share a run. */
export function bulkSarif(results: readonly RepositoryResult[]): Log {
  if (results.length <= MAX_RUNS) {
    return sarifLog(
      results.map((result, index) => ({ ...runOf(result, ""), automationDetails: { id: categoryOf(results, index) } })),
    );
  }
  const size = Math.ceil(results.length / MAX_RUNS);
  const parts = Array.from({ length: Math.ceil(results.length / size) }, (_, index) =>
    results.slice(index * size, (index + 1) * size),
  );
  return sarifLog(
    parts.map((part, index) => ({ ...sharedRun(part), automationDetails: { id: `migrate/part-${index + 1}/` } })),
  );
}

/** What precedes the last slash is the category. Two lists may give different repositories one name. */
function categoryOf(results: readonly RepositoryResult[], index: number): string {
  const label = labelOf(results[index]);
  const isFirst = results.findIndex((other) => labelOf(other) === label) === index;
  return `migrate/${label}${isFirst ? "" : `-${index + 1}`}/`;
}

function labelOf({ name }: RepositoryResult): string {
  return (
    name
      .replace(/^\w+:\/\/|\.git$/g, "")
      .replace(/[^\w.-]+/g, "-")
      .replace(/^[.-]+|-$/g, "") || "repository"
  );
}

function runOf({ name, failure, summary, subfolder = "." }: RepositoryResult, prefix: string): Run {
  const problems = [
    ...(failure === null ? [] : [fileProblem("write", null, `${name}: ${failure}`)]),
    ...(summary?.problems ?? []),
  ];
  const nothing = { written: false, rules: [], changes: [], left: [], todos: [] };
  const run = sarifRun({ ...(summary ?? nothing), problems }, (path) => posix.join(prefix, subfolder, path));
  return { ...run, properties: { ...run.properties, repository: name } };
}

/** Each path starts with its repository's name. */
function sharedRun(results: readonly RepositoryResult[]): Run {
  const runs = results.map((result) => runOf(result, labelOf(result)));
  const rules = new Map(runs.flatMap(({ tool }) => tool.driver.rules ?? []).map((rule) => [rule.id, rule]));
  return {
    ...runs[0],
    tool: { driver: { ...runs[0].tool.driver, rules: [...rules.values()] } },
    invocations: runs.flatMap(({ invocations = [] }) => invocations),
    results: runs.flatMap((run) =>
      (run.results ?? []).map((each) => ({
        ...each,
        properties: { ...each.properties, repository: run.properties?.repository },
      })),
    ),
    properties: { repositories: results.map(({ name }) => name) },
  };
}
