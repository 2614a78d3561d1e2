import { existsSync } from "node:fs";
import { binaryVersion } from "../../builds/draft";
import { type BuildChange, BuildFiles, type BuildPlan, type Correction } from "../../builds/edit";
import { editorFor, editScalafmt, NO_CORRECTION } from "../../builds/edit";
import { setSbtVersion } from "../../builds/edit/sbt";
import { idOf, type ReportedModule } from "../../builds/reported";
import type { LibraryFacts } from "../../libraries";
import { UserError } from "../../util/errors";
import { isAtLeast } from "../../util/versions";
import { type Comparison, correctionFor, hasWrongVersion, libraryFaultOf } from "./corrections";
import { type Choices, chooseDependencies } from "./dependencies";
import { Resolver } from "./resolver";
import { Sources } from "./sources";
import { dependenciesOf, Stays } from "./stays";
import type { ToolDriver, Workspace } from "./tool";

export interface BuildInput {
  readonly driver: ToolDriver;
  readonly workspace: Workspace;
  /** As the tool described them before any edit. */
  readonly modules: readonly ReportedModule[];
  readonly facts: LibraryFacts;
  /** The compilers to try, in order. */
  readonly targets: readonly string[];
  /** The sbt to move to, if the build's own is too old. */
  readonly sbtVersion: string | null;
  readonly say: (step: string) => void;
}

/** A build that its tool has accepted for Scala 3. Its files are in the workspace. */
export interface UpgradedBuild {
  readonly plan: BuildPlan;
  /** As the tool describes them under Scala 3. */
  readonly modules: readonly ReportedModule[];
  readonly compilerJars: readonly string[];
  readonly changes: readonly BuildChange[];
  readonly advice: readonly string[];
}

/** Edits a build until its tool describes what was planned. A module for which that fails stays on Scala 2. */
export class BuildUpgrade {
  /** The modules that Scala compiles. */
  readonly modules: readonly ReportedModule[];
  readonly stays: Stays;
  private readonly isCross: boolean;
  private readonly resolver: Resolver;
  private readonly sources: Sources;
  private readonly corrections = new Map<string, Correction>();
  /** The options that replace a compiler plugin, and that a plugin of the build turned out to give already. */
  private readonly givenOptions = new Set<string>();

  constructor(private readonly input: BuildInput) {
    this.modules = input.modules.filter(({ version }) => version !== null);
    this.sources = new Sources(input.workspace.root);
    this.resolver = new Resolver(input.driver);
    const binaries = ({ crossVersions }: ReportedModule): number => new Set(crossVersions.map(binaryVersion)).size;
    this.isCross = this.modules.some((module) => binaries(module) > 1 && !module.isToolPlugin);
    this.stays = new Stays(
      this.modules.filter((module) => !hasScala3(module)),
      this.isCross,
    );
    const obstacles = this.modules.map((module) => (hasScala3(module) ? null : this.obstacleTo(module)));
    this.modules.forEach((module, index) => obstacles[index] && this.stays.add(module, obstacles[index]));
  }

  hasSources(module: ReportedModule): boolean {
    return this.sources.of(module).length > 0;
  }

  /** Gives Scala 3 further options in a module. They count from the next `settle` on. */
  addOptions(module: string, options: readonly string[]): void {
    const correction = this.corrections.get(module) ?? NO_CORRECTION;
    this.corrections.set(module, { ...correction, withOptions: [...new Set([...correction.withOptions, ...options])] });
  }

  /** Null if no module with sources can move. Call it again after more modules have been found to stay. */
  async settle(): Promise<UpgradedBuild | null> {
    const { driver, workspace, facts, targets, say } = this.input;
    for (;;) {
      workspace.restore();
      const moving = this.modules.filter((module) => this.stays.reasonOf(module) === null);
      if (!moving.some((module) => this.hasSources(module))) return null;
      const files = new BuildFiles(workspace.root);
      const paths = this.modules.flatMap((module) => this.sources.of(module)).map(({ path }) => path);
      const editor = editorFor(
        driver.tool,
        files,
        this.input.modules.map(({ directory }) => directory),
        [...new Set(paths)],
      );

      const { isCross, resolver, sources } = this;
      const modules = moving.filter((module) => !hasScala3(module));
      const addsLibrary = driver.tool !== "maven" && driver.tool !== "gradle";
      const choose = (target: string): Promise<Choices> =>
        chooseDependencies({
          modules,
          target,
          isCross,
          facts,
          resolver,
          sources,
          addsLibrary,
          isDeclared: editor.declares,
        });
      // Asked for together, the compiler and the libraries need one start of the tool.
      const [{ target, compilerJars }] = await Promise.all([this.findCompiler(), choose(targets[0])]);
      const choices = await choose(target);
      const blocked = modules.flatMap((module) =>
        module.dependencies.flatMap((each) => {
          const obstacle = choices.obstacles.get(idOf(each));
          return obstacle === undefined ? [] : { module, obstacle };
        }),
      );
      for (const { module, obstacle } of blocked) this.stays.add(module, obstacle);
      if (blocked.length > 0) continue;

      const dependencies = choices.changes.map((change) => ({
        ...change,
        options: change.options.filter((option) => !this.givenOptions.has(option)),
      }));
      const plan: BuildPlan = { target, isCross, dependencies, modules: this.plannedModules() };
      const isNew = modules.length > 0;
      if (this.input.sbtVersion !== null) setSbtVersion(files, this.input.sbtVersion);
      if (isNew) editor.edit(plan);
      const formatting = isNew ? editScalafmt(files, plan) : null;
      for (const { path, after } of files.edited) workspace.write(path, after);
      say(`asking ${driver.tool} about the build for Scala ${target}`);
      const reported = await driver.inspectTarget(plan);
      if (await this.learnFrom(plan, reported)) continue;
      const jars = reported.find((module) => module.version === target && module.compilerJars.length > 0)?.compilerJars;
      // The build may give a library to Scala 2 alone.
      const present = reported.flatMap((module) => module.dependencies.map(({ name }) => name));
      const absent = dependencies.filter(({ to }) => to !== null && !present.includes(to.name));
      const isMoot = (text: string): boolean => absent.some(({ from }) => text.startsWith(`${from.name} `));
      const advice = [
        ...choices.advice.filter((text) => !isMoot(text)),
        ...(formatting === null ? [] : [`${formatting}.`]),
      ];
      return { plan, modules: reported, compilerJars: jars ?? compilerJars, changes: files.changes, advice };
    }
  }

  private isIdle(module: ReportedModule): boolean {
    const isEmpty = !this.hasSources(module) && !module.sourceSets.some(({ generated }) => generated.some(existsSync));
    return isEmpty && !this.modules.some((other) => dependenciesOf(other, this.modules).includes(module));
  }

  private obstacleTo(module: ReportedModule): string | null {
    if (module.isToolPlugin)
      return `it is a plugin of ${this.input.driver.tool}, which runs it on Scala ${binaryVersion(module.version ?? "")}`;
    if (module.failure !== null) return `its libraries cannot be resolved as it is: ${module.failure}`;
    return this.sources.obstacleIn(module);
  }

  private plannedModules(): BuildPlan["modules"] {
    return this.modules
      .filter((module) => !hasScala3(module))
      .map((module) => {
        const { name, directory, crossVersions } = module;
        const moves = this.stays.reasonOf(module) === null;
        return {
          name,
          directory,
          version: module.version ?? "",
          crossVersions,
          moves,
          correction: this.corrections.get(name) ?? NO_CORRECTION,
        };
      });
  }

  /** A build that has a Scala 3 keeps it. */
  private async findCompiler(): Promise<{ target: string; compilerJars: readonly string[] }> {
    const { driver, targets } = this.input;
    const present = this.modules.flatMap(({ version, crossVersions }) => [version ?? "", ...crossVersions]);
    const own = present.filter((version) => version.startsWith("3")).sort((a, b) => (isAtLeast(a, b) ? 1 : -1));
    for (const version of own.length > 0 ? own.slice(0, 1) : targets) {
      const wanted = driver.compilerArtifacts.map((artifact) => ({
        group: "org.scala-lang",
        artifact,
        version,
        module: this.modules[0].name,
      }));
      const [compilerJars, ...others] = await Promise.all(wanted.map((artifact) => this.resolver.jarsOf(artifact)));
      if (compilerJars !== null && !others.includes(null)) return { target: version, compilerJars };
    }
    throw new UserError(
      `${driver.tool} cannot fetch Scala ${own[0] ?? targets.join(" or ")}. Name a version that it can with --target. Nothing was changed.`,
    );
  }

  /** Compares the tool's answer with the plan. Says whether the build must be edited again. */
  private async learnFrom(plan: BuildPlan, reported: readonly ReportedModule[]): Promise<boolean> {
    const comparisons = plan.modules.flatMap((planned): Comparison[] => {
      const before = this.modules.find(({ name }) => name === planned.name) as ReportedModule;
      const after =
        reported.find(({ name }) => name === planned.name) ??
        reported.find(({ directory }) => directory === planned.directory);
      // A project that only gathers others may have any version.
      return after && !(this.isIdle(before) && hasWrongVersion({ planned, before, after }))
        ? [{ planned, before, after }]
        : [];
    });
    const isRepeated = (option: string): boolean =>
      comparisons.some(
        ({ after }) => after.sourceSets[0].options.filter((each) => each.split(":")[0] === option).length > 1,
      );
    const repeated = plan.dependencies.flatMap(({ options }) => options).filter(isRepeated);
    repeated.forEach((option) => this.givenOptions.add(option));
    if (repeated.length > 0) return true;

    const corrected = comparisons.filter((comparison) => {
      // Options do not matter where nothing is compiled.
      if (this.isIdle(comparison.before) && comparison.after.failure === null) return false;
      const correction = correctionFor(comparison, plan, this.sources);
      this.corrections.set(comparison.planned.name, correction);
      return JSON.stringify(correction) !== JSON.stringify(comparison.planned.correction);
    });
    if (corrected.length > 0) return true;
    if (await this.resolver.learnFrom(reported.map(({ failure }) => failure ?? "").join("\n"))) return true;

    const isFailing = (module: ReportedModule): boolean => module.failure !== null;
    const faults = comparisons.flatMap((comparison) => {
      const { planned, before, after } = comparison;
      if (hasWrongVersion(comparison)) {
        const reason = planned.moves
          ? "its Scala version is set in a way that could not be followed"
          : `it has one Scala version with ${planned.name}, which stays`;
        return (planned.moves ? [before] : this.modules).map((module) => ({ module, reason }));
      }
      // It may fail only because a module that it depends on does.
      if (!planned.moves || dependenciesOf(after, reported).some(isFailing)) return [];
      const reason = libraryFaultOf(comparison, plan);
      return reason === null ? [] : [{ module: before, reason }];
    });
    for (const { module, reason } of faults) this.stay(module, reason);
    return faults.length > 0;
  }

  /** What was learnt about a module that moves is no longer true of one that stays. */
  stay(module: ReportedModule, reason: string): void {
    const moving = this.modules.filter((each) => this.stays.reasonOf(each) === null);
    this.stays.add(module, reason);
    for (const each of moving) if (this.stays.reasonOf(each) !== null) this.corrections.delete(each.name);
  }
}

export function hasScala3({ version, crossVersions }: ReportedModule): boolean {
  return [version ?? "", ...crossVersions].some((each) => each.startsWith("3"));
}
