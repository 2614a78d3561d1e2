import { writeSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { parentPort } from "node:worker_threads";
import type { Progress } from "../../core/engine";
import type { Claim } from "../write/claim";
import type { Recovery } from "../write/journal";
import { loadBundle } from "./code-cache";
import type * as ParseJob from "./parse-job";
import type * as RuleJobs from "./rule-jobs";

export type Jobs = Pick<typeof ParseJob, "parseFiles"> & typeof RuleJobs;

export interface Request {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

export type Reply =
  | { readonly output: unknown }
  | { readonly refusal: string }
  | { readonly progress: Progress }
  | { readonly claim: Claim };

/** The answer to a claim. */
export interface Grant {
  readonly recoveries: readonly Recovery[];
}

const BUNDLE_OF_JOB: Record<keyof Jobs, string> = {
  parseFiles: "parse-job",
  rewrite: "rule-jobs",
  describeRules: "rule-jobs",
};

const PROGRESS_MILLISECONDS = 100;

const bundles = new Map<string, Jobs>();

function jobNamed(name: keyof Jobs): Jobs[keyof Jobs] {
  const bundle = bundles.get(BUNDLE_OF_JOB[name]) ?? loadBundle<Jobs>(BUNDLE_OF_JOB[name]);
  bundles.set(BUNDLE_OF_JOB[name], bundle);
  // A run is too short to repay deep inlining, which doubles the optimizer's work. This comes after loading, since
  // bytecode that was cached under other flags is refused, Node's own included.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
  return bundle[name];
}

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

let lastProgress = process.uptime();

function onProgress(progress: Progress): void {
  if (progress.step === undefined && (process.uptime() - lastProgress) * 1000 < PROGRESS_MILLISECONDS) return;
  lastProgress = process.uptime();
  reply({ progress });
}

let onGrant: (grant: Grant) => void;

/** The main thread holds the locks, since this one is too busy to keep them fresh. */
function claim(wanted: Claim): Promise<Grant> {
  reply({ claim: wanted });
  return new Promise((resolve) => (onGrant = resolve));
}

// What a rule prints must not end up in a patch or a report, nor be lost when the run ends.
process.stdout.write = process.stderr.write = (text: string | Uint8Array) => writeSync(2, Buffer.from(text)) >= 0;

parentPort?.on("message", async (message: Request | Grant) => {
  if ("recoveries" in message) return onGrant(message);
  const { job, input } = message;
  try {
    reply({ output: await jobNamed(job)(input as never, onProgress, claim) });
  } catch (error) {
    // Each bundle has its own copy of the class.
    if ((error as Error).name !== "UserError") throw error;
    reply({ refusal: (error as Error).message });
  }
});
