import { totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Progress } from "../../core/engine";
import { codeOf, UserError } from "../errors";
import type { Jobs, Reply, Request } from "./worker";

const RESOURCE_LIMITS = {
  // The parser and the typer recurse over the code, and generated code nests thousands deep.
  stackSizeMb: 256,
  // Trees live until the end, so a large nursery saves copying them again and again.
  maxYoungGenerationSizeMb: 192,
  maxOldGenerationSizeMb: Math.max(2048, Math.floor(totalmem() / 2 ** 21)),
};

/**
 * The thread in which all Scala is read. Only a worker can be given a large stack, and when a plugin or a lack of
 * memory ends it, this thread is still there to say so. It takes one call at a time.
 */
export class WorkerClient {
  private readonly worker = new Worker(join(__dirname, "worker.js"), { resourceLimits: RESOURCE_LIMITS });
  private readonly death = new Promise<Error>((resolve) => {
    this.worker.once("error", (error) => resolve(explainDeath(error)));
    this.worker.once("exit", (status) => resolve(new UserError(`a plugin ended the run with exit(${status}).`)));
  });

  constructor() {
    this.worker.unref();
  }

  async call<Name extends keyof Jobs>(
    job: Name,
    input: Parameters<Jobs[Name]>[0],
    onProgress?: (progress: Progress) => void,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    try {
      return await new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
        void this.death.then(reject);
        this.worker.on("message", (reply: Reply) => {
          if ("progress" in reply) onProgress?.(reply.progress);
          else if ("refusal" in reply) reject(new UserError(reply.refusal));
          else resolve(reply.output as Awaited<ReturnType<Jobs[Name]>>);
        });
        this.worker.ref();
        this.worker.postMessage({ job, input } satisfies Request);
      });
    } finally {
      this.worker.removeAllListeners("message");
      this.worker.unref();
    }
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

function explainDeath(error: Error): Error {
  if (codeOf(error) !== "ERR_WORKER_OUT_OF_MEMORY") return error;
  return new UserError("out of memory; nothing was written. Run on fewer files at a time.");
}
