import { DEFAULT_OPTIONS, type Progress, type Rule } from "../../core/engine";
import { recoverWrites } from "../files/journal";
import { type ChangedFile, fileProblem, type Report } from "../reports/model";
import { ProjectRun } from "./project-run";
import { loadCatalog, selectRules } from "./rules";
import { type PathsJob, survey } from "./survey";

export interface RewriteJob extends PathsJob {
  /** The caller will write the changed files in place. */
  readonly writesFiles: boolean;
  /** The content of the only path. Unless it is `inProject`, no other file is read. */
  readonly stdin?: { readonly bytes: Uint8Array; readonly inProject: boolean };
  /** For a run that commits: the only files that may change, by real path. */
  readonly tracked?: ReadonlySet<string>;
  readonly inSteps?: boolean;
}

/** The files as one rule and those before it leave them. */
export interface Step {
  readonly rule: string;
  readonly files: readonly ChangedFile[];
}

export interface Outcome {
  readonly report: Report;
  /** If asked for, one for each rule that changes something. The last has the files of the report. */
  readonly steps: readonly Step[];
}

/** Works out a whole run in memory. It writes nothing but the cache, and the repair of an interrupted run. */
export async function rewrite(job: RewriteJob, onProgress: (progress: Progress) => void): Promise<Outcome> {
  const catalog = await loadCatalog(job.settings.plugins);
  const rules = selectRules(catalog, job.settings);
  const { projects, problems, notices } = await survey(job, job.stdin?.inProject ?? true);
  const roots = job.stdin === undefined ? projects.map(({ build }) => build.root) : [];
  const recoveries = roots.flatMap((root) => recoverWrites(root, !job.writesFiles));

  const runs = projects.map((project) => new ProjectRun(job, project, catalog, onProgress));
  const reports = runs.map((run) => run.report(rules));
  const all = <Item>(pick: (report: Report) => readonly Item[]): Item[] => reports.flatMap(pick);
  const sum = (pick: (report: Report) => number): number => reports.reduce((total, each) => total + pick(each), 0);
  const report: Report = {
    target:
      [...new Set(reports.map(({ target }) => target))].join(", ") || (job.settings.target ?? DEFAULT_OPTIONS.target),
    rules: rules.map(({ name, summary }) => ({ name, summary })),
    filesChecked: sum((each) => each.filesChecked),
    files: all((each) => each.files),
    changes: all((each) => each.changes),
    left: all((each) => each.left),
    todos: all((each) => each.todos),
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
    publicDefinitionsChanged: sum((each) => each.publicDefinitionsChanged),
    unusedSuppressions: all((each) => each.unusedSuppressions),
  };
  return { report, steps: job.inSteps ? stepsTo(report, rules, runs) : [] };
}

/**
 * Each step starts again from the original text, with one more rule. Applying the rules one after another would be
 * cheaper, but could end elsewhere than a plain run does, since a rule may ask which others take part.
 */
function stepsTo(report: Report, rules: readonly Rule[], runs: readonly ProjectRun[]): Step[] {
  const active = rules.filter(({ name }) => report.changes.some(({ rule }) => rule === name));
  return active.map((rule) => {
    const soFar = rules.slice(0, rules.indexOf(rule) + 1);
    return {
      rule: rule.name,
      files: rule === active.at(-1) ? report.files : runs.flatMap((run) => run.report(soFar).files),
    };
  });
}
