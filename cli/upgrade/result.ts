import type { ChangedFile, Report } from "../../core/driver/report";
import { EXIT } from "../../core/util/errors";
import type { Step } from "../worker/rewrite-job";

export interface ModuleOutcome {
  readonly name: string;
  /** Its Scala versions before and after. */
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** Why it stays on Scala 2; null if it does not. */
  readonly reason: string | null;
}

export interface Verification {
  readonly command: string;
  readonly passed: boolean;
  /** From the tests' own reports, each test once. Null if they left none. */
  readonly tests: { readonly passed: number; readonly failed: readonly string[] } | null;
  /** What the tool said, if it failed. */
  readonly complaint: readonly string[];
}

/** What an upgrade adds to the report of a run. It is plain data, and `upgrade` in the JSON report. */
export interface UpgradeFacts {
  readonly tool: string;
  readonly modules: readonly ModuleOutcome[];
  readonly advice: readonly string[];
  /** Null if nothing was run, since nothing was written or the sources do not compile. */
  readonly verification: Verification | null;
  /** How often the build tool was started. */
  readonly starts: number;
  readonly log: string;
}

export interface UpgradeResult {
  /** Its files and changes are those of the build and of the sources. */
  readonly report: Report;
  readonly facts: UpgradeFacts;
  readonly buildFiles: readonly ChangedFile[];
  /** If asked for: the changes to the sources, rule by rule. */
  readonly steps: readonly Step[];
}

export function isBuildRule(rule: string): boolean {
  return rule.startsWith("build-");
}

/** Why the project is not green on Scala 3, or null if it is. */
export function failureOf({
  report,
  facts,
}: Pick<UpgradeResult, "facts"> & { report: Pick<Report, "compilation"> }): string | null {
  const { modules, verification } = facts;
  if (report.compilation === undefined)
    return `no module can move: ${modules.find(({ reason }) => reason)?.reason ?? "none has Scala sources"}`;
  const errors = report.compilation.errorsLeft;
  if (errors > 0) return `Scala ${report.compilation.version} still finds ${errors} error${errors === 1 ? "" : "s"}`;
  return verification?.passed === false ? `\`${verification.command}\` fails` : null;
}

export function exitStatusOf(
  result: UpgradeResult,
  { written, strict }: Record<"written" | "strict", boolean>,
): number {
  const { report } = result;
  if (report.problems.length > 0) return EXIT.failed;
  const needsPerson = report.left.length + report.todos.length > 0;
  const isOpen = failureOf(result) !== null || (!written && report.files.length > 0) || (strict && needsPerson);
  return isOpen ? EXIT.found : EXIT.done;
}
