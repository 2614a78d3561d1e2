import { COMPILE_RULE } from "../../core/driver/compile/remedy";
import type { RewriteJob } from "../../core/driver/job";
import { ProjectRun } from "../../core/driver/project-run";
import { type ChangedFile, type Report, sumOfCompilations } from "../../core/driver/report";
import { DEFAULT_OPTIONS, type Progress } from "../../core/engine";
import { joinMissingJars } from "../../core/project/missing-jars";
import { fileProblem } from "../../core/project/problems";
import { survey } from "../../core/project/survey";
import type { Claim } from "../write/claim";
import type { Recovery } from "../write/journal";
import { loadCatalog, selectRules } from "./rules";

/** The files that one rule changes, as it and those before it leave them. */
export interface Step {
  readonly rule: string;
  readonly files: readonly ChangedFile[];
}

export interface RewriteResult {
  readonly report: Report;
  /** If asked for, one for each rule that changes something. Together they lead to the files of the report. */
  readonly steps: readonly Step[];
}

/** Works out a whole run in memory. It writes nothing but the cache. */
export async function rewrite(
  job: RewriteJob,
  onProgress: (progress: Progress) => void,
  claim: (wanted: Claim) => Promise<{ recoveries: readonly Recovery[] }>,
): Promise<RewriteResult> {
  const catalog = await loadCatalog(job.settings.plugins);
  const rules = selectRules(catalog, job.settings);
  const { projects, problems, notices } = await survey(job, job.stdin?.inProject ?? true);
  const roots = job.stdin === undefined ? projects.map(({ build }) => build.root) : [];
  const { recoveries } = await claim({ roots, writes: job.writesFiles });

  const runs = projects.map((project) => new ProjectRun(job, project, catalog, onProgress));
  const reports: Report[] = [];
  for (const run of runs) reports.push(await run.report(rules));
  const all = <Item>(pick: (report: Report) => readonly Item[]): Item[] => reports.flatMap(pick);
  const sum = (pick: (report: Report) => number): number => reports.reduce((total, each) => total + pick(each), 0);
  const report: Report = {
    target:
      [...new Set(reports.map(({ target }) => target))].join(", ") || (job.settings.target ?? DEFAULT_OPTIONS.target),
    scalaVersions: [...new Set(all((each) => each.scalaVersions ?? []))],
    rules: rules.map(({ name, summary }) => ({ name, summary })),
    filesChecked: sum((each) => each.filesChecked),
    files: all((each) => each.files),
    changes: all((each) => each.changes),
    left: all((each) => each.left),
    todos: all((each) => each.todos),
    libraries: all((each) => each.libraries ?? []),
    missingJars: joinMissingJars(all((each) => (each.missingJars ? [each.missingJars] : []))),
    problems: [
      ...recoveries.filter(({ clean }) => !clean).map(({ message }) => fileProblem("write", null, message)),
      ...problems,
      ...all((each) => each.problems),
    ],
    notices: [
      ...recoveries.filter(({ clean }) => clean).map(({ message }) => ({ level: "warning", message }) as const),
      ...notices,
      ...all((each) => each.notices),
    ],
    buildNotes: [...new Set(all((each) => each.buildNotes ?? []))],
    publicDefinitionsChanged: sum((each) => each.publicDefinitionsChanged),
    unusedSuppressions: all((each) => each.unusedSuppressions),
    compilation: sumOfCompilations(reports.flatMap(({ compilation }) => compilation ?? [])),
  };
  return { report, steps: job.inSteps ? stepsTo(report, runs) : [] };
}

function stepsTo(report: Report, runs: readonly ProjectRun[]): Step[] {
  const active = [...report.rules.map(({ name }) => name), COMPILE_RULE].filter((name) =>
    report.changes.some(({ rule }) => rule === name),
  );
  const versions = runs.flatMap((run) => run.versionsAfter(active));
  return active.map((rule, step) => ({ rule, files: versions.flatMap((ofFile) => ofFile[step] ?? []) }));
}
