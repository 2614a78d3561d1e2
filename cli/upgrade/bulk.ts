import type { Settings } from "../../core/project/settings";
import { UserError } from "../../core/util/errors";
import { isWithin } from "../../core/util/paths";
import type { Checkout } from "../bulk/checkout";
import { BUILD_STEP } from "../bulk/commits";
import type { WorkerClient } from "../worker/client";
import type { RewriteResult } from "../worker/rewrite-job";
import { failureOf, type UpgradeFacts } from "./result";
import { buildAt, upgrade } from "./upgrade";

export interface BulkUpgrade extends RewriteResult {
  readonly facts: UpgradeFacts;
  /** Why it is not green, or null. */
  readonly failure: string | null;
}

/** Upgrades a repository without touching it. The build's changes are the first step. */
export async function upgradeForBulk(
  { folder, top }: Checkout,
  settings: Settings,
  worker: WorkerClient,
  logPath: string,
  /** The seconds that its tests may take; null to run none. */
  testSeconds: number | null,
): Promise<BulkUpgrade> {
  const { root } = buildAt(folder);
  if (!isWithin(root, top)) throw new UserError("its build lies outside the repository");
  const result = await upgrade({
    root,
    top,
    cwd: folder,
    settings,
    worker,
    logPath,
    verify: testSeconds === null ? null : "tests",
    verifySeconds: testSeconds ?? undefined,
    inSteps: true,
    say: () => undefined,
    write: () => Promise.resolve(),
  });
  const { report, facts, buildFiles, steps } = result;
  return { report, steps: [{ rule: BUILD_STEP, files: buildFiles }, ...steps], facts, failure: failureOf(result) };
}
