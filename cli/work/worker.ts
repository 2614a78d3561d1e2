import { writeSync } from "node:fs";
import { format } from "node:util";
import { parentPort } from "node:worker_threads";
import type { Progress } from "../../core/engine";
import { UserError } from "../errors";
import { parseFiles } from "./parse-job";
import { rewrite } from "./rewrite-job";
import { describeRules } from "./rules";

const jobs = { rewrite, parseFiles, describeRules };

export type Jobs = typeof jobs;

export interface Request {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

export type Reply = { readonly output: unknown } | { readonly refusal: string } | { readonly progress: Progress };

const PROGRESS_MILLISECONDS = 100;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

let lastProgress = performance.now();

function onProgress(progress: Progress): void {
  if (performance.now() - lastProgress < PROGRESS_MILLISECONDS) return;
  lastProgress = performance.now();
  reply({ progress });
}

// What a rule logs must not end up in a patch or a report, nor be lost when the run ends.
console.log = console.info = console.warn = console.error = (...values) => writeSync(2, `${format(...values)}\n`);

parentPort?.on("message", async ({ job, input }: Request) => {
  try {
    reply({ output: await jobs[job](input as never, onProgress) });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reply({ refusal: error.message });
  }
});
