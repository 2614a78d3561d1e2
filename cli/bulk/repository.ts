import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Summary } from "../../core/driver/report";
import type { Notice } from "../../core/project/problems";
import type { Settings } from "../../core/project/settings";
import { causeOf, UserError } from "../../core/util/errors";
import { ancestorsOf, isWithin, portablePath } from "../../core/util/paths";
import { CONFIG_NAME, loadConfig, type LoadedConfig } from "../config";
import type { Flags } from "../flags";
import { summarize } from "../reports/diff";
import { describeProblem } from "../reports/text";
import { settingsFrom } from "../settings";
import { plural } from "../terminal";
import type { BulkUpgrade } from "../upgrade/bulk";
import { WorkerClient } from "../worker/client";
import type { RewriteResult } from "../worker/rewrite-job";
import { spawnWorker } from "../worker/spawn";
import { type Checkout, checkOut, hasBranch, hasMergedBranch, requireClean, trackedFiles } from "./checkout";
import { commitSteps } from "./commits";
import { git } from "./git";
import { resultKey } from "./result-key";
import { inScratchTree, removeScratchTree } from "./scratch-tree";
import { type Repository, withoutPasswords } from "./sources";
import { type Verification, verify } from "./verify";
import type { RepositoryResult, WorkFolder } from "./work-folder";

export interface Plan {
  readonly flags: Flags;
  /** From `--config`. It takes the place of each repository's own. */
  readonly config: LoadedConfig | null;
  /** Null under `--check`. */
  readonly branch: string | null;
  readonly verification: Verification | null;
  /** How long a project's own tests may take under `--upgrade`. */
  readonly testSeconds: number;
  readonly work: WorkFolder;
  /** The rules that exist before any repository's plugins are loaded. */
  readonly knownRules: readonly string[];
}

class VerifyError extends UserError {}

/** One repository from start to end. Whatever goes wrong is its result, not an exception. */
export async function migrateRepository(repository: Repository, plan: Plan): Promise<RepositoryResult> {
  const { branch, verification, work } = plan;
  const blank = { name: repository.name, failure: null, folder: null, branch: null, commits: 0, resumed: false };
  let summary: Summary | null = null;
  try {
    const checkout = await checkOut(repository, work);
    const { settings, notices } = await settingsFor(checkout, plan);
    await removeScratchTree(checkout.top, work.pathOf("trees", repository));
    const place = { folder: checkout.top, subfolder: portablePath(checkout.top, checkout.folder) };
    const key = resultKey(checkout, settings, branch, verification?.command) + (plan.flags.upgrade ? " upgrade" : "");
    const branchExists = branch !== null && (await hasBranch(checkout, branch));
    const earlier = work.recall(repository, key);
    if (earlier !== null && (earlier.branch === null || branchExists)) return { ...earlier, ...place };
    await requireClean(checkout);

    const upgraded = plan.flags.upgrade ? await upgradeInIsolation(repository, checkout, settings, plan) : null;
    const outcome = upgraded ?? (await rewriteInIsolation(checkout, settings, branch !== null));
    const { report, steps } = branchExists ? await afterMerge(outcome, checkout, branch) : outcome;
    summary = await summarize({ ...report, notices: [...notices, ...report.notices] }, branch !== null);
    const isChanged = report.files.length > 0;
    if (!isChanged && report.problems.length > 0) throw new UserError(describeProblem(report.problems[0]));
    // An upgrade that is not green yet keeps its branch, for a person to go on from.
    const failure = upgraded?.failure ?? null;
    const status = failure !== null ? "failed" : isChanged ? "changed" : "unchanged";
    const facts = upgraded && { upgrade: upgraded.facts, verified: upgraded.facts.verification?.passed };
    const result = { ...blank, status, failure, ...place, summary, ...facts } as const;
    if (branch === null || (!isChanged && failure !== null)) return result;
    if (!isChanged) {
      work.remember(repository, key, result);
      return result;
    }
    const { commits, tip } = await commitAndVerify(repository, checkout, { report, steps }, plan);
    const done = { ...result, branch, commits, ...(verification && !upgraded && { verified: true }) };
    // The branch is created last and in one step, so an interrupted run leaves no half-made branch.
    work.remember(repository, key, done);
    await git(checkout.top, ["branch", "--", branch, tip]);
    return done;
  } catch (error) {
    const failure = withoutPasswords(causeOf(error));
    const verified = error instanceof VerifyError ? false : undefined;
    return { ...blank, status: "failed", failure, verified, summary: summary && { ...summary, written: false } };
  }
}

/**
 * A branch that exists is never moved. If nothing is left to change, as after a squash, or the branch is merged, the
 * repository is done.
 */
async function afterMerge({ report }: RewriteResult, checkout: Checkout, branch: string): Promise<RewriteResult> {
  if (report.files.length === 0) return { report, steps: [] };
  const remedy = "delete it, or pass --branch";
  if (!(await hasMergedBranch(checkout, branch))) throw new UserError(`the branch ${branch} exists already; ${remedy}`);
  const message = `the branch ${branch} is merged; to migrate ${plural(report.files.length, "more file")}, ${remedy}`;
  const notices = [...report.notices, { level: "warning", message } as const];
  return { report: { ...report, files: [], changes: [], buildNotes: [], notices }, steps: [] };
}

async function settingsFor(checkout: Checkout, plan: Plan): Promise<{ settings: Settings; notices: Notice[] }> {
  const { folder, top } = checkout;
  const path = ancestorsOf(folder)
    .filter((ancestor) => isWithin(ancestor, top))
    .map((ancestor) => join(ancestor, CONFIG_NAME))
    .find((candidate) => existsSync(candidate));
  const own = plan.config === null && path !== undefined ? await loadConfig(path) : null;
  if (!own?.config.plugins?.length || plan.flags["trust-plugins"]) {
    // The user's config speaks of every repository, so its globs are relative to each.
    const settings = settingsFrom(plan.flags, plan.config ?? own, folder);
    const exclude = settings.exclude.map((glob) => (own === null ? { ...glob, folder } : glob));
    return { settings: { ...settings, exclude }, notices: [] };
  }
  const isKnown = (rule: string): boolean => plan.knownRules.includes(rule);
  const config = { ...own.config, plugins: [], skip: own.config.skip?.filter(isKnown) };
  const settings = settingsFrom(plan.flags, { ...own, config }, folder);
  const rules = settings.rules.filter(isKnown);
  if (rules.length === 0 && settings.rules.length > 0 && settings.preset === null) {
    throw new UserError("its config runs only the rules of its own plugins; pass --trust-plugins to load them");
  }
  const message = "its config's plugins were not loaded; --trust-plugins loads them";
  return { settings: { ...settings, rules }, notices: [{ level: "warning", message }] };
}

/** A worker for each repository: no state of a plugin, and no crash, reaches the next one. */
async function rewriteInIsolation(checkout: Checkout, settings: Settings, inSteps: boolean): Promise<RewriteResult> {
  const worker = new WorkerClient(spawnWorker());
  try {
    const { folder } = checkout;
    const tracked = await trackedFiles(checkout);
    const job = { cwd: folder, paths: [folder], settings: { ...settings, cache: false }, writesFiles: false };
    return await worker.call("rewrite", { ...job, tracked, inSteps });
  } finally {
    await worker.close();
  }
}

/** `--verify` takes the place of the project's tests, and runs on the commits. */
async function upgradeInIsolation(
  repository: Repository,
  checkout: Checkout,
  settings: Settings,
  { work, branch, verification, testSeconds }: Plan,
): Promise<BulkUpgrade> {
  const { upgradeForBulk } = await import("../commands/upgrade");
  const worker = new WorkerClient(spawnWorker());
  try {
    const log = work.pathOf("logs", repository, ".upgrade.log");
    return await upgradeForBulk(
      checkout,
      settings,
      worker,
      log,
      branch !== null && verification === null ? testSeconds : null,
    );
  } finally {
    await worker.close();
  }
}

function commitAndVerify(
  repository: Repository,
  checkout: Checkout,
  { report, steps }: RewriteResult,
  { work, verification }: Plan,
): Promise<{ commits: number; tip: string }> {
  const tree = work.pathOf("trees", repository);
  return inScratchTree(checkout, tree, async () => {
    const commits = await commitSteps(checkout.top, tree, steps, report);
    const tip = await git(tree, ["rev-parse", "HEAD"]);
    const log = work.pathOf("logs", repository, ".log");
    const failure =
      verification && (await verify(verification, join(tree, relative(checkout.top, checkout.folder)), log));
    if (failure !== null) throw new VerifyError(`--verify ${failure}; see ${portablePath(process.cwd(), log)}`);
    return { commits, tip };
  });
}
