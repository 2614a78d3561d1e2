import type { Worker } from "node:worker_threads";
import { codeOf, EXIT } from "../core/util/errors";
import { version } from "../package.json";
import { type Command, parseArguments } from "./arguments";
import { parseCommand } from "./commands/parse";
import { rewriteCommand } from "./commands/rewrite";
import { explainCommand, rulesCommand } from "./commands/rules";
import { COMPLETION_REQUEST, completions, helpFor, printCompletionScript } from "./help";
import { printError } from "./terminal";
import { WorkerClient } from "./worker/client";

/** Runs a command line and gives its exit status. */
export async function run(args: readonly string[], thread: Worker): Promise<number> {
  const worker = new WorkerClient(thread);
  // A reader that has seen enough, such as `head`, is no fault.
  process.stdout.on("error", (error) => {
    if (codeOf(error) === "EPIPE") return;
    printError(`cannot write to standard output: ${error.message}`);
    process.exit(EXIT.failed);
  });
  try {
    if (args[0] !== COMPLETION_REQUEST) return await dispatch(parseArguments(args), worker);
    const ruleNames = async (): Promise<string[]> => (await worker.call("describeRules", [])).map(({ name }) => name);
    return answer((await completions(args.slice(2), ruleNames)).join("\n"));
  } catch (error) {
    // Each bundle has its own copy of the class.
    if ((error as Error).name === "UserError") printError((error as Error).message);
    else printError(`this is a bug in migrate; please report it.\n${(error as Error).stack ?? String(error)}`);
    return EXIT.failed;
  }
}

async function dispatch({ name, operands, flags }: Command, worker: WorkerClient): Promise<number> {
  if (flags.help) return answer(await helpFor(name));
  if (flags.version) return answer(version);
  switch (name) {
    case "completion":
      await printCompletionScript();
      return EXIT.done;
    case "rewrite":
      return rewriteCommand(operands, flags, worker);
    case "rules":
      return rulesCommand(operands, flags, worker);
    case "explain":
      return explainCommand(operands, flags, worker);
    case "parse":
      return parseCommand(operands, flags, worker);
    case "upgrade":
      return (await import("./commands/upgrade")).upgradeCommand(operands, flags, worker);
    case "bulk":
      return (await import("./commands/bulk")).bulkCommand(operands, flags, worker);
  }
}

function answer(text: string): number {
  if (text !== "") process.stdout.write(`${text}\n`);
  return EXIT.done;
}
