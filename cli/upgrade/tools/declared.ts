import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Library, type ModuleDraft, testsOf } from "../../../core/builds/draft";
import type { BuildPlan } from "../../../core/builds/edit";
import { classpathOf } from "../../../core/builds/jars/classpath";
import { readBuildIn } from "../../../core/builds/locate";
import { translateOptions } from "../../../core/builds/options";
import { type Dependency, type ReportedModule, type SourceSet, splitSuffix } from "../../../core/builds/reported";
import type { Artifact } from "../../../core/driver/upgrade/tool";
import type { Runner, TestRun, Tool } from "./runner";

interface Commands {
  readonly wrappers: readonly string[];
  /** Downloads the libraries, and compiles nothing of the project. */
  fetch(scratch: string): string[];
  test(isCross: boolean): string[];
}

const GRADLE_FETCH = `allprojects {
  tasks.register("migrateFetch") {
    def names = ["compileClasspath", "testCompileClasspath", "scalaCompilerPlugins"]
    def external = { it instanceof org.gradle.api.artifacts.component.ModuleComponentIdentifier }
    def jars = configurations.matching { it.name in names }.collect { it.incoming.artifactView { componentFilter(external) }.files }
    doLast { jars.each { it.files } }
  }
}
`;

const COMMANDS = {
  mill: { wrappers: ["mill", "millw"], fetch: () => ["-i", "__.prepareOffline"], test: () => ["-i", "__.test"] },
  gradle: {
    wrappers: ["gradlew"],
    fetch(scratch) {
      writeFileSync(join(scratch, "fetch.gradle"), GRADLE_FETCH);
      return ["--no-daemon", "--init-script", join(scratch, "fetch.gradle"), "migrateFetch"];
    },
    test: () => ["--no-daemon", "test"],
  },
  "scala-cli": {
    wrappers: ["scala-cli", "scala"],
    fetch: () => ["compile", "--test", "--server=false", "project.scala"],
    test: (isCross) => [
      ...(isCross ? ["--power"] : []),
      "test",
      "--server=false",
      ...(isCross ? ["--cross"] : []),
      ".",
    ],
  },
} satisfies Record<string, Commands>;

/** A tool that only fetches and tests. Its modules are those that its files declare, and its jars are found in its cache. */
export class DeclaredBuild implements Tool {
  readonly compilerArtifacts = ["scala3-compiler_3"];
  private readonly command: readonly string[];

  constructor(
    readonly tool: keyof typeof COMMANDS,
    private readonly runner: Runner,
  ) {
    [this.command] = runner.commandsFor(tool, COMMANDS[tool].wrappers);
  }

  async inspect(): Promise<ReportedModule[]> {
    const { succeeded, output } = await this.runner.run([
      ...this.command,
      ...COMMANDS[this.tool].fetch(this.runner.scratch),
    ]);
    if (!succeeded) throw this.runner.failure(`${this.tool} failed to fetch the project's libraries`, output);
    return this.modulesOf(this.drafts, null);
  }

  async inspectTarget(plan: BuildPlan): Promise<ReportedModule[]> {
    const { succeeded, output } = await this.runner.run([
      ...this.command,
      ...COMMANDS[this.tool].fetch(this.runner.scratch),
    ]);
    const named = new Set(output.match(/[\w.-]+:[\w.-]+_[\d.]+:\d[\w.+-]*\w/g));
    const complaint = output.split("\n").filter((line) => /not (be )?(found|find)|Error downloading/i.test(line));
    const missing = [...named].filter((id) => complaint.some((line) => line.includes(id)));
    if (!succeeded && missing.length === 0)
      throw this.runner.failure(`${this.tool} failed to load the edited build`, output);
    return this.modulesOf(
      this.drafts.map((draft) => underTarget(draft, plan)),
      succeeded ? null : `${missing.join(", ")} not found`,
    );
  }

  /** It tells only when it fetches, and its complaint then makes the next version be tried. */
  resolve(artifacts: readonly Artifact[]): Promise<(readonly string[])[]> {
    return Promise.resolve(artifacts.map(() => []));
  }

  compile(): Promise<void> {
    return Promise.resolve();
  }

  async test({ isCross }: BuildPlan): Promise<TestRun> {
    const args = COMMANDS[this.tool].test(isCross);
    return { ...(await this.runner.run([...this.command, ...args])), command: [this.tool, ...args].join(" ") };
  }

  private get drafts(): readonly ModuleDraft[] {
    return readBuildIn(this.runner.root)?.drafts ?? [];
  }

  private modulesOf(drafts: readonly ModuleDraft[], failure: string | null): ReportedModule[] {
    const { tool } = this;
    const sourceSetOf = (draft: ModuleDraft): SourceSet => {
      const seen = new Set([draft]);
      for (const { dependsOn } of seen) drafts.forEach((other) => dependsOn?.includes(other.name) && seen.add(other));
      return {
        name: draft.name,
        isTest: draft.isTest,
        folders: draft.sourceFolders,
        generated: [],
        classes: null,
        dependsOn: draft.dependsOn ?? [],
        classpath: classpathOf([{ drafts: [...seen], tool, root: this.runner.root }]).entries,
        options: draft.options.filter((option) => !option.startsWith("-Xplugin:")),
      };
    };
    const ownerOf = (draft: ModuleDraft): ModuleDraft =>
      (draft.isTest && drafts.find(({ name }) => testsOf(name) === draft.name || name === draft.dependsOn?.[0])) ||
      draft;
    return drafts
      .filter((draft) => ownerOf(draft) === draft)
      .map((main): ReportedModule => {
        const parts = [main, ...drafts.filter((draft) => draft !== main && ownerOf(draft) === main)];
        const { name, directory, version, crossVersions } = main;
        const dependencies = [
          ...parts.flatMap(({ libraries }) => libraries.map((library) => dependencyOf(library, false))),
          ...(main.compilerPlugins ?? []).map((library) => dependencyOf(library, true)),
        ];
        const platform = /\b(js|native)\b/.test(name) ? `_${name}` : "";
        return {
          name,
          directory,
          version,
          crossVersions,
          platform,
          isToolPlugin: false,
          dependencies,
          sourceSets: parts.map(sourceSetOf),
          compilerJars: [],
          failure,
        };
      });
  }
}

function dependencyOf({ group, artifact, version }: Library, isCompilerPlugin: boolean): Dependency {
  return { group, ...splitSuffix(artifact), version, isCompilerPlugin };
}

/** A cross-build is read at its Scala 2, and no reader knows where a 2.13 build is asked for. The plan knows both. */
function underTarget(draft: ModuleDraft, { target, dependencies }: BuildPlan): ModuleDraft {
  if (![draft.version, ...draft.crossVersions].includes(target)) return draft;
  const changeOf = ({ group, artifact }: Library): BuildPlan["dependencies"][number] | undefined =>
    dependencies.find(({ from, to }) =>
      [from, to].some((each) => each?.group === group && each.name === splitSuffix(artifact).name),
    );
  const libraries = draft.libraries.flatMap((library) => {
    const { name, suffix } = splitSuffix(library.artifact);
    const to = changeOf(library)?.to;
    return to === null
      ? []
      : suffix === "none"
        ? library
        : { ...library, artifact: `${name}_${to?.suffix === "2.13" ? "2.13" : "3"}` };
  });
  const replacing = (draft.compilerPlugins ?? []).flatMap((plugin) => changeOf(plugin)?.options ?? []);
  const options = draft.version === target ? draft.options : [...translateOptions(draft.options, target), ...replacing];
  return { ...draft, version: target, libraries, compilerPlugins: [], options, recordedClasspath: undefined };
}
