import type { Worker } from "node:worker_threads";
import { codeOf, EXIT } from "../core/util/errors";
import { type Program, runCommandLine } from "./command-line";
import { parseCommand } from "./commands/parse";
import { rewriteCommand } from "./commands/rewrite";
import { explainCommand, rulesCommand } from "./commands/rules";
import { completions } from "./completion";
import { printError } from "./terminal";
import { WorkerClient } from "./worker/client";

/** Runs a command line and gives its exit status. */
export async function run(args: readonly string[], thread: Worker): Promise<number> {
  const worker = new WorkerClient(thread);
  // A reader that closes the pipe early, such as `head`, is not an error.
  process.stdout.on("error", (error) => {
    if (codeOf(error) === "EPIPE") return;
    printError(`cannot write to standard output: ${error.message}`);
    process.exit(EXIT.failed);
  });
  try {
    return await runCommandLine(args, programWith(worker));
  } catch (error) {
    // Each bundle has its own copy of the class.
    if ((error as Error).name === "UserError") printError((error as Error).message);
    else printError(`this is a bug in migrate; please report it.\n${(error as Error).stack ?? String(error)}`);
    return EXIT.failed;
  }
}

function programWith(worker: WorkerClient): Program {
  const ruleNames = async (): Promise<string[]> => (await worker.call("describeRules", [])).map(({ name }) => name);
  return {
    commands: {
      rewrite: (operands, flags) => rewriteCommand(operands, flags, worker),
      rules: (operands, flags) => rulesCommand(operands, flags, worker),
      explain: (operands, flags) => explainCommand(operands, flags, worker),
      parse: (operands, flags) => parseCommand(operands, flags, worker),
      upgrade: async (operands, flags) => (await import("./commands/upgrade")).upgradeCommand(operands, flags, worker),
      bulk: async (operands, flags) => (await import("./commands/bulk")).bulkCommand(operands, flags, worker),
    },
    complete: (words) => completions(words, ruleNames),
  };
}
