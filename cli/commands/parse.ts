import { EXIT } from "../../core/util/errors";
import { findConfig } from "../config";
import type { Flags } from "../flags";
import { diagnostics } from "../reports/text";
import { settingsFrom } from "../settings";
import { colorsFor } from "../terminal";
import type { WorkerClient } from "../worker/client";
import { existingPaths, workingFolder } from "./operands";

export async function parseCommand(operands: readonly string[], flags: Flags, worker: WorkerClient): Promise<number> {
  const paths = await existingPaths(operands);
  const settings = settingsFrom(flags, await findConfig(undefined, paths[0]));
  const job = { cwd: workingFolder(), paths, settings, printsTrees: !flags.quiet };
  const { trees, problems, notices } = await worker.call("parseFiles", job);
  for (const tree of trees) process.stdout.write(tree);
  process.stderr.write(diagnostics(problems, flags.quiet ? [] : notices, colorsFor(process.stderr)));
  return problems.length > 0 ? EXIT.failed : EXIT.done;
}
