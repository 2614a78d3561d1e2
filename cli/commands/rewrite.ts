import { resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { groupBy, type Report, type Summary } from "../../core/driver/report";
import { describeMissingJars } from "../../core/project/missing-jars";
import { fileProblem } from "../../core/project/problems";
import { EXIT, UserError } from "../../core/util/errors";
import { watchLeftovers } from "../../core/util/leftovers";
import { portablePath } from "../../core/util/paths";
import { findConfig } from "../config";
import type { Flags, Format } from "../flags";
import { colourPatch, patchOf, summarize } from "../reports/diff";
import { githubReport } from "../reports/github";
import { htmlReport } from "../reports/html";
import { asJson, Output } from "../reports/output";
import { sarifLog, sarifRun } from "../reports/sarif";
import { diagnostics, textReport } from "../reports/text";
import { settingsFrom } from "../settings";
import { onSignal } from "../signals";
import { colorsFor, ProgressBar } from "../terminal";
import type { WorkerClient } from "../worker/client";
import { writeAll } from "../write/write";
import { existingPaths, workingFolder } from "./operands";

export const RENDERERS: Record<Exclude<Format, "text">, (summary: Summary) => string> = {
  json: asJson,
  sarif: (summary) => asJson(sarifLog([sarifRun(summary)])),
  github: githubReport,
  html: htmlReport,
};

export async function rewriteCommand(operands: readonly string[], flags: Flags, worker: WorkerClient): Promise<number> {
  const { diff = false, quiet = false, verbose = false } = flags;
  const stdinName = flags["stdin-filename"];
  const readsStdin = operands.includes("-") || stdinName !== undefined;
  if (readsStdin && operands.some((operand) => operand !== "-")) {
    throw new UserError("standard input (`-`, --stdin-filename) cannot be combined with other paths.");
  }
  const written = !diff && !flags.check;
  const cwd = workingFolder();
  const paths = readsStdin ? [resolve(stdinName ?? "stdin.scala")] : await existingPaths(operands);
  const settings = settingsFrom(flags, await findConfig(flags.config, paths[0]));
  const printsCode = diff || (readsStdin && written);
  const output = new Output(flags, printsCode ? process.stderr : process.stdout);
  const stdin = readsStdin ? { bytes: await buffer(process.stdin), inProject: stdinName !== undefined } : undefined;

  if (settings.compile) onSignal(watchLeftovers());
  const bar = new ProgressBar(!quiet);
  const job = { cwd, paths, settings, stdin, writesFiles: written && !readsStdin };
  let { report } = await worker.call("rewrite", job, (progress) => bar.show(progress)).finally(() => bar.clear());

  if (diff) printPatch(await patchOf(report.files));
  else if (stdin !== undefined && written) process.stdout.write(report.files[0]?.after ?? stdin.bytes);
  else if (written) report = await writeFiles(report, cwd);

  const { format, colors } = output;
  const { strict } = settings;
  output.write(
    format === "text"
      ? textReport(report, { written, quiet, verbose, strict, colors })
      : RENDERERS[format](await summarize(report, written)),
  );
  // A text report begins with that.
  const said = format === "text" && report.missingJars && describeMissingJars(report.missingJars);
  const notices = report.notices.filter(({ level, message }) => (!quiet || level === "warning") && message !== said);
  process.stderr.write(diagnostics(report.problems, notices, colorsFor(process.stderr)));
  return exitStatus(report, { written, strict });
}

export function exitStatus(
  report: Report | Summary,
  { written, strict }: Record<"written" | "strict", boolean>,
): number {
  if (report.problems.length > 0) return EXIT.failed;
  const needsPerson = report.left.length + report.todos.length > 0;
  if ((report.compilation?.errorsLeft ?? 0) > 0) return EXIT.found;
  return (!written && report.files.length > 0) || (strict && needsPerson) ? EXIT.found : EXIT.done;
}

/** Writes each project's files as one step, and takes those that could not be written out of the report. */
async function writeFiles(report: Report, cwd: string): Promise<Report> {
  const unwritten = new Set<string>();
  const problems = [...report.problems];
  for (const files of groupBy(report.files, ({ root }) => root)) {
    const failure = await writeAll(files[0].root, files);
    if (failure === null) continue;
    const message = `cannot be written: ${failure.cause}. No file of its project was changed`;
    problems.push(fileProblem("write", portablePath(cwd, failure.realPath), message));
    files.forEach(({ path }) => unwritten.add(path));
  }
  return {
    ...report,
    problems,
    buildNotes: unwritten.size > 0 && unwritten.size === report.files.length ? [] : report.buildNotes,
    files: report.files.filter(({ path }) => !unwritten.has(path)),
    changes: report.changes.filter(({ paths }) => !paths.some((path) => unwritten.has(path))),
  };
}

/** A pipe gets the exact bytes, and a terminal something to read. */
export function printPatch(patch: Buffer): void {
  process.stdout.write(process.stdout.isTTY ? colourPatch(patch.toString(), colorsFor(process.stdout)) : patch);
}
