import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import type { ChangedFile } from "../../core/driver/report";
import { cacheFolder } from "../../core/project/cache/cache-file";
import { UserError } from "../../core/util/errors";
import { repositoryOf } from "../../core/util/git";
import { hashOf } from "../../core/util/hash";
import { watchLeftovers } from "../../core/util/leftovers";
import { portablePath } from "../../core/util/paths";
import { git } from "../bulk/git";
import { findConfig } from "../config";
import type { Flags } from "../flags";
import { patchOf, summarize } from "../reports/diff";
import { Output } from "../reports/output";
import { diagnostics } from "../reports/text";
import { settingsFrom } from "../settings";
import { onSignal } from "../signals";
import { unknownRule } from "../suggest";
import { colorsFor, printable } from "../terminal";
import { exitStatusOf } from "../upgrade/result";
import { upgradeSummary } from "../upgrade/summary";
import { buildAt, upgrade } from "../upgrade/upgrade";
import type { WorkerClient } from "../worker/client";
import { claimProjects } from "../write/claim";
import { guardedFolderOf, lockFolder } from "../write/lock";
import { writeAll } from "../write/write";
import { existingPaths, workingFolder } from "./operands";
import { printPatch, RENDERERS } from "./rewrite";

// This file is a bundle of its own, so `bulk --upgrade` takes its part from here.
export { upgradeForBulk } from "../upgrade/bulk";

export async function upgradeCommand(operands: readonly string[], flags: Flags, worker: WorkerClient): Promise<number> {
  const { diff = false, quiet = false, verbose = false, verify: command } = flags;
  if (operands.length > 1)
    throw new UserError("`migrate upgrade` takes one folder; `migrate bulk --upgrade` takes many.");
  if (command?.trim() === "") throw new UserError("--verify needs a command.");
  if (command !== undefined && diff) throw new UserError("--diff writes nothing for --verify to check.");
  const cwd = workingFolder();
  const [folder] = await existingPaths(operands);
  const { root } = buildAt(realpathSync.native(folder));
  const settings = settingsFrom(flags, await findConfig(flags.config, folder));
  const output = new Output(flags, diff ? process.stderr : process.stdout);
  // A slip in a rule's name should not show only after minutes of the build tool.
  const known = (await worker.call("describeRules", settings.plugins)).map(({ name }) => name);
  const unknown = [...settings.rules, ...settings.skip].find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownRule(unknown, known);

  const warn = (message: string): boolean =>
    process.stderr.write(diagnostics([], [{ level: "warning", message }], colorsFor(process.stderr)));
  for (const { message } of await claimProjects({ roots: [root], writes: !diff })) warn(message);
  const top = repositoryOf(root) ?? null;
  if (!diff && !flags["allow-dirty"]) {
    if (top === null) warn("this is no git repository, so the changes cannot be undone with git");
    else await requireClean(root);
  }

  onSignal(watchLeftovers());
  const result = await upgrade({
    root,
    top,
    cwd,
    settings,
    worker,
    logPath: join(cacheFolder(), "logs", `${basename(root)}-${hashOf(root).slice(0, 8)}.log`),
    verify: diff ? null : command === undefined ? "tests" : { command },
    say: (step) => void (quiet || process.stderr.write(`${printable(step)}\n`)),
    write: async (files) => (diff ? printPatch(await patchOf(files)) : writeFiles(root, files, cwd)),
  });

  const { report, facts } = result;
  const { format, colors } = output;
  const written = !diff;
  if (!quiet && format === "text") process.stderr.write("\n");
  output.write(
    format === "text"
      ? upgradeSummary(result, { written, verbose, colors })
      : RENDERERS[format](Object.assign(await summarize(report, written), { upgrade: facts })),
  );
  const warnings = report.notices.filter(({ level }) => level === "warning");
  process.stderr.write(diagnostics(report.problems, warnings, colorsFor(process.stderr)));
  return exitStatusOf(result, { written, strict: settings.strict });
}

async function requireClean(root: string): Promise<void> {
  const status = await git(root, ["status", "--porcelain", "--untracked-files=normal", "--", "."]);
  const [first, ...others] = status
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => line.slice(3));
  if (first === undefined) return;
  const places = others.length > 0 ? `${first} and ${others.length} more` : first;
  throw new UserError(
    `there are uncommitted changes in ${places}. Commit them, so that the upgrade is a diff of its own, or pass --allow-dirty.`,
  );
}

async function writeFiles(root: string, files: readonly ChangedFile[], cwd: string): Promise<void> {
  const failure = await writeAll(root, files);
  // The tests may take long, and a command that verifies may itself run us.
  await (await lockFolder(guardedFolderOf(root))).release();
  if (failure === null) return;
  throw new UserError(
    `${portablePath(cwd, failure.realPath)} cannot be written: ${failure.cause}. No file was changed.`,
  );
}
