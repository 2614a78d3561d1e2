import { join } from "node:path";
import { type Build, findBuild } from "../../core/builds";
import { BuildFiles } from "../../core/builds/edit";
import { sbtVersionsFor, setSbtVersion } from "../../core/builds/edit/sbt";
import type { ReportedModule } from "../../core/builds/reported";
import type { ChangedFile, Report } from "../../core/driver/report";
import { BuildUpgrade, hasScala3, type UpgradedBuild } from "../../core/driver/upgrade/build-upgrade";
import { neededFromScala2, sourceJobFor } from "../../core/driver/upgrade/job";
import { targetsFor } from "../../core/driver/upgrade/targets";
import { optionSparing } from "../../core/driver/upgrade/warnings";
import { LibraryFacts } from "../../core/libraries";
import type { Settings } from "../../core/project/settings";
import { UserError } from "../../core/util/errors";
import { withTemporaryFolder } from "../../core/util/leftovers";
import { isWithin, portablePath } from "../../core/util/paths";
import type { WorkerClient } from "../worker/client";
import type { RewriteResult } from "../worker/rewrite-job";
import { Mirror } from "./mirror";
import { emptyReport, joinReports, stayingPlace } from "./reports";
import type { ModuleOutcome, UpgradeResult, Verification } from "./result";
import { testsReportedIn } from "./test-reports";
import { toolFor } from "./tools";
import { Runner, type Tool } from "./tools/runner";

export interface UpgradeRequest {
  /** The real path of the build's root. */
  readonly root: string;
  /** That of its git repository, if it is in one. */
  readonly top: string | null;
  /** What the paths in the report are relative to. */
  readonly cwd: string;
  readonly settings: Settings;
  readonly worker: WorkerClient;
  readonly logPath: string;
  /** The project's tests, a shell command that runs in the project once it is written, or nothing. */
  readonly verify: "tests" | { readonly command: string } | null;
  /** How long that may take. */
  readonly verifySeconds?: number;
  readonly inSteps?: boolean;
  say(step: string): void;
  /** Is given all the changes at once, before they are verified. */
  write(files: readonly ChangedFile[]): Promise<void>;
}

export function buildAt(folder: string): Build & { readonly tool: NonNullable<Build["tool"]> } {
  const build = findBuild(folder);
  if (build.tool !== null) return build as ReturnType<typeof buildAt>;
  throw new UserError(
    `found no build of sbt, Maven, Mill, Gradle or Scala CLI at ${portablePath(process.cwd(), folder)}. \`migrate --compile\` moves sources that have none.`,
  );
}

/** Works a whole upgrade out in a copy of the project. Only `request.write` changes the project. */
export function upgrade(request: UpgradeRequest): Promise<UpgradeResult> {
  const { root, top, logPath } = request;
  const { tool } = buildAt(root);
  return withTemporaryFolder(async (scratch) => {
    const mirror = await Mirror.of(root, top, scratch);
    const runner = new Runner(mirror.root, root, scratch, logPath);
    try {
      return await new Upgrade(request, mirror, runner, toolFor(tool, runner)).run();
    } finally {
      runner.stopAll();
    }
  });
}

class Upgrade {
  private readonly targets: readonly string[];
  private sbtVersion: string | null = null;

  constructor(
    private readonly request: UpgradeRequest,
    private readonly mirror: Mirror,
    private readonly runner: Runner,
    private readonly driver: Tool,
  ) {
    this.targets = targetsFor(request.settings);
  }

  async run(): Promise<UpgradeResult> {
    const { request, mirror, driver, targets } = this;
    const { settings, cwd, say } = request;
    say(`1/4 Getting the modules and their jars from ${driver.tool}`);
    const modules = await this.inspect();
    const facts = new LibraryFacts(settings);
    const planner = new BuildUpgrade({
      driver,
      workspace: mirror,
      modules,
      facts,
      targets,
      sbtVersion: this.sbtVersion,
      say: (step) => say(`    ${step}`),
    });
    const shown = planner.modules.filter((module) => planner.hasSources(module));
    if (shown.length > 0 && shown.every(({ failure }) => failure !== null)) {
      const complaints = shown.map(({ name, failure }) => `${name}: ${failure}`).join("\n");
      throw this.runner.failure(`${driver.tool} cannot resolve the project's libraries as they are`, complaints);
    }
    say("2/4 Rewriting the build");
    const moved = await this.move(planner, modules);
    const outcomes = shown.map((module) => outcomeOf(module, planner, moved?.build ?? null));
    const staying = outcomes.flatMap((outcome, index) => {
      return outcome.reason === null
        ? []
        : stayingPlace(outcome, [mirror.originalOf(shown[index].directory), request.root], cwd);
    });
    const resultOf = (report: Report, verification: Verification | null): Pick<UpgradeResult, "report" | "facts"> => ({
      report: { ...report, todos: [...report.todos, ...staying] },
      facts: {
        tool: driver.tool,
        modules: outcomes,
        advice: moved?.build.advice ?? [],
        verification,
        starts: this.runner.starts,
        log: request.logPath,
      },
    });
    if (moved === null) return { ...resultOf(emptyReport(targets[0]), null), buildFiles: [], steps: [] };

    const { build, outcome } = moved;
    const buildFiles = mirror.changes(cwd);
    const steps = outcome.steps.map(({ rule, files }) => ({
      rule,
      files: files.map((file) => mirror.toOriginal(file, cwd)),
    }));
    for (const { realPath, after } of outcome.report.files) mirror.write(realPath, after);
    const report = joinReports(outcome.report, build.changes, mirror.changes(cwd), mirror, cwd);
    await request.write(report.files);
    const verification = report.compilation?.errorsLeft === 0 ? await this.verify(build) : null;
    return { ...resultOf(report, verification), buildFiles, steps };
  }

  /** An sbt that is too old for the target is replaced first, so that the one process can do all. */
  private async inspect(): Promise<ReportedModule[]> {
    const { mirror, driver } = this;
    const versions = driver.tool === "sbt" ? sbtVersionsFor(new BuildFiles(mirror.root), this.targets[0]) : [];
    for (;;) {
      const files = new BuildFiles(mirror.root);
      this.sbtVersion = versions.shift() ?? null;
      if (this.sbtVersion !== null) setSbtVersion(files, this.sbtVersion);
      for (const { path, after } of files.edited) mirror.write(path, after);
      try {
        return await driver.inspect();
      } catch (error) {
        if (versions.length === 0) throw error;
      } finally {
        mirror.restore();
      }
    }
  }

  /** The build and the sources. Only the compiler knows whether a module needs a Scala 2 macro, and so must stay. */
  private async move(
    planner: BuildUpgrade,
    modules: readonly ReportedModule[],
  ): Promise<{ build: UpgradedBuild; outcome: RewriteResult } | null> {
    for (;;) {
      const build = await planner.settle();
      if (build === null) return null;
      this.request.say(`3/4 Rewriting the sources for Scala ${build.plan.target}`);
      const outcome = await this.rewrite(modules, build);
      const macroCalls = outcome.report.todos.filter(
        ({ rule, remedy }) => rule === "compile" && /Scala 2 macro/.test(remedy ?? ""),
      );
      const callers = planner.modules.flatMap((module) => {
        const folders = hasScala3(module) ? [] : module.sourceSets.flatMap((set) => set.folders);
        const call = macroCalls.find(({ location }) =>
          folders.some((folder) => isWithin(join(this.mirror.root, location.path), folder)),
        );
        return call && planner.stays.reasonOf(module) === null ? { module, ...call } : [];
      });
      for (const { module, location, source } of callers) {
        planner.stay(module, `it calls a macro that only Scala 2 can expand (${location.path}: ${source})`);
      }
      if (callers.length === 0) return this.spareWarnings(planner, build, outcome);
    }
  }

  private async rewrite(modules: readonly ReportedModule[], build: UpgradedBuild): Promise<RewriteResult> {
    const { request, mirror } = this;
    const { settings, worker, inSteps, say } = request;
    const staying = neededFromScala2(build);
    if (staying.length > 0) await this.driver.compile(staying);
    const inCopy = (folder: string): string => join(mirror.root, portablePath(mirror.original, folder));
    const exclude = settings.exclude.map(({ text, folder }) => ({ text, folder: inCopy(folder) }));
    const job = sourceJobFor(mirror.root, modules, build, { ...settings, exclude });
    return worker.call("rewrite", { ...job, inSteps }, ({ step }) => step !== undefined && say(`    ${step}`));
  }

  /** Warnings stay fatal, but for the kinds that Scala 3 is the first to give. Their places are listed. */
  private async spareWarnings(
    planner: BuildUpgrade,
    build: UpgradedBuild,
    outcome: RewriteResult,
  ): Promise<{ build: UpgradedBuild; outcome: RewriteResult }> {
    const { compilation, todos } = outcome.report;
    const warnings = compilation?.fatalWarnings ?? [];
    const owners = warnings.map(({ module }) =>
      planner.modules.find(({ sourceSets }) => sourceSets.some(({ name }) => name === module)),
    );
    if (!compilation || warnings.length === 0 || owners.some((owner) => !owner || hasScala3(owner)))
      return { build, outcome };
    warnings.forEach((warning, index) => planner.addOptions(owners[index]?.name ?? "", [optionSparing(warning)]));
    const spared = (await planner.settle()) ?? build;
    const options = [...new Set(warnings.map(optionSparing))];
    const given = spared.modules.flatMap(({ sourceSets }) => sourceSets[0].options);
    if (!options.every((option) => given.includes(option))) return { build: spared, outcome };
    const reason = "a warning that is new in Scala 3, which a `-Wconf` in the build now spares";
    const report: Report = {
      ...outcome.report,
      compilation: { ...compilation, errorsLeft: compilation.errorsLeft - warnings.length, fatalWarnings: [] },
      todos: todos.map((todo) =>
        todo.rule === "compile" && todo.reason.startsWith("a warning") ? { ...todo, reason, impact: "optional" } : todo,
      ),
    };
    return { build: spared, outcome: { ...outcome, report } };
  }

  private async verify({ plan }: UpgradedBuild): Promise<Verification | null> {
    const { runner, mirror } = this;
    const { verify, verifySeconds, say } = this.request;
    if (verify === null) return null;
    say(`4/4 Running ${verify === "tests" ? "the project's tests" : verify.command}`);
    let lateness: string | null = null;
    const stop = (): void => {
      lateness = `it took more than ${verifySeconds} s`;
      runner.stopAll();
    };
    const timer = verifySeconds === undefined ? undefined : setTimeout(stop, verifySeconds * 1000).unref();
    const { command, succeeded, output } =
      verify === "tests" ? await this.driver.test(plan) : { ...verify, ...(await runner.runInShell(verify.command)) };
    clearTimeout(timer);
    const tests = verify === "tests" ? testsReportedIn(mirror.root) : null;
    return {
      command,
      passed: succeeded,
      tests,
      complaint: succeeded ? [] : lateness ? [lateness] : runner.complaintIn(output),
    };
  }
}

function outcomeOf(module: ReportedModule, planner: BuildUpgrade, build: UpgradedBuild | null): ModuleOutcome {
  const { name, version, crossVersions } = module;
  const from = crossVersions.length > 1 ? crossVersions : [version ?? ""];
  const reason = planner.stays.reasonOf(module);
  if (build === null || reason !== null || hasScala3(module)) return { name, from, to: from, reason };
  return { name, from, to: [...(build.plan.isCross ? from : []), build.plan.target], reason };
}
