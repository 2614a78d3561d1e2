import type { Worker } from "node:worker_threads";
import type { Progress } from "../../core/engine";
import { codeOf, UserError } from "../../core/util/errors";
import { type Claim, claimProjects } from "../write/claim";
import type { Grant, Jobs, Reply, Request } from "./worker";

/**
 * The main thread's side of a worker. When a plugin or a lack of memory ends the worker, this thread is still there to
 * say so. It takes one call at a time.
 */
export class WorkerClient {
  private readonly death: Promise<Error>;

  constructor(private readonly worker: Worker) {
    this.death = new Promise((resolve) => {
      worker.once("error", (error) => resolve(explainDeath(error)));
      worker.once("exit", (status) => resolve(new UserError(`a plugin ended the run with exit(${status}).`)));
    });
    worker.unref();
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
          else if ("claim" in reply) this.grant(reply.claim).catch(reject);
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

  private async grant(claim: Claim): Promise<void> {
    this.worker.postMessage({ recoveries: await claimProjects(claim) } satisfies Grant);
  }
}

function explainDeath(error: Error): Error {
  if (codeOf(error) !== "ERR_WORKER_OUT_OF_MEMORY") return error;
  return new UserError("out of memory; nothing was written. Run on fewer files at a time.");
}
