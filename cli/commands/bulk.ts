import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { EXIT, UserError } from "../../core/util/errors";
import { watchLeftovers } from "../../core/util/leftovers";
import { askGit, git, stopGit } from "../bulk/git";
import { bulkReport } from "../bulk/report";
import { migrateRepository, type Plan } from "../bulk/repository";
import { removeScratchTreesNow } from "../bulk/scratch-tree";
import { repositoriesIn, shardOf } from "../bulk/sources";
import { statusOf } from "../bulk/standing";
import { stopVerifying } from "../bulk/verify";
import { WorkFolder } from "../bulk/work-folder";
import { loadConfig } from "../config";
import type { Flags } from "../flags";
import { Output } from "../reports/output";
import { settingsFrom } from "../settings";
import { onSignal } from "../signals";
import { unknownRule } from "../suggest";
import { printable, ProgressBar } from "../terminal";
import type { WorkerClient } from "../worker/client";
import { exitStatus } from "./rewrite";

/** Timers overflow at about 24 days. */
const MAX_TIMEOUT_SECONDS = 2_000_000;

export async function bulkCommand(operands: readonly string[], flags: Flags, worker: WorkerClient): Promise<number> {
  if (operands.length === 0) throw new UserError("`migrate bulk` takes folders, git URLs, or files that list them.");
  const listed = repositoriesIn(operands);
  if (listed.length === 0) throw new UserError(`${operands.join(", ")} lists no repository.`);
  const repositories = shardOf(listed, flags.shard);
  // A build tool and a compiler use several cores by themselves.
  const jobs = positiveNumber("--jobs", flags.jobs) ?? Math.ceil(availableParallelism() / (flags.upgrade ? 4 : 1));
  const output = new Output(flags, process.stdout, operands);
  const plan = await planFrom(flags, worker);
  const removeLeftovers = watchLeftovers();
  onSignal(() => {
    removeLeftovers();
    stopVerifying();
    stopGit();
    removeScratchTreesNow();
  });

  const { default: pLimit } = await import("p-limit");
  const bar = new ProgressBar(!flags.quiet);
  let done = 0;
  const results = await pLimit(jobs).map(repositories, async (repository) => {
    const result = await migrateRepository(repository, plan);
    bar.clear();
    done++;
    if (!flags.quiet)
      process.stderr.write(`[${done}/${repositories.length}] ${printable(result.name)}: ${statusOf(result)}\n`);
    bar.update("repositories", done, repositories.length);
    return result;
  });
  bar.clear();

  output.write(bulkReport(results, output.format, output.colors));
  const { strict } = settingsFrom(flags, plan.config);
  return results.reduce((worst, { failure, summary }) => {
    const status = failure !== null || summary === null ? EXIT.failed : exitStatus(summary, { ...summary, strict });
    return Math.max(worst, status);
  }, EXIT.done as number);
}

/** Checks all that the repositories share, so that a mistake gives one error, not one for each repository. */
async function planFrom(flags: Flags, worker: WorkerClient): Promise<Plan> {
  const config = flags.config === undefined ? null : await loadConfig(resolve(flags.config));
  const settings = settingsFrom(flags, config);
  const knownRules = (await worker.call("describeRules", settings.plugins)).map(({ name }) => name);
  const unknown = [...settings.rules, ...settings.skip].find((name) => !knownRules.includes(name));
  if (unknown !== undefined && !flags["trust-plugins"]) throw unknownRule(unknown, knownRules);

  const { branch = "scala-migrate", verify: command } = flags;
  await git(".", ["--version"]);
  if ((await askGit(".", ["check-ref-format", "--branch", branch])) !== branch) {
    throw new UserError(`git does not take "${branch}" as the name of a branch.`);
  }
  if (command?.trim() === "") throw new UserError("--verify needs a command.");
  if (command !== undefined && flags.check) throw new UserError("--check makes no commits for --verify to check.");
  const seconds = Math.min(positiveNumber("--verify-timeout", flags["verify-timeout"]) ?? 3600, MAX_TIMEOUT_SECONDS);
  return {
    flags,
    config,
    knownRules,
    branch: flags.check ? null : branch,
    verification: command === undefined ? null : { command, seconds },
    testSeconds: seconds,
    work: new WorkFolder(flags["work-dir"] ?? "migrate-bulk"),
  };
}

function positiveNumber(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UserError(`${flag} takes a whole number above zero, not "${text}".`);
}
