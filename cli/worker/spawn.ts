import { totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";

/** Starts the thread in which all Scala is read. Only a worker can be given a large stack. */
export function spawnWorker(): Worker {
  const resourceLimits = {
    // The parser and the typer recurse over the code, and generated code nests thousands deep.
    stackSizeMb: 256,
    // Measured: a larger nursery is collected less often, but its fresh pages cost more than that saves.
    maxYoungGenerationSizeMb: 24,
    maxOldGenerationSizeMb: Math.max(2048, Math.floor(totalmem() / 2 ** 21)),
  };
  // The worker writes to standard error directly, so its streams need no piping, which is slow to set up.
  return new Worker(join(__dirname, "worker.js"), { resourceLimits, stdout: true, stderr: true });
}
