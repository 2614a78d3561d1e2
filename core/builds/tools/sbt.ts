import { basename, join } from "node:path";
import { type Disk, pathsIn } from "../disk";
import { type ModuleDraft, type ToolReader, leadingVersion, pluginOption, testsOf } from "../draft";
import { sbtExportedClasspath } from "../jars/recorded";
import { Evaluator } from "../script/evaluator";
import { loadScript } from "../script/load";
import { Scope } from "../script/scope";
import { UNKNOWN, type Value, flatten, list, stringsIn, term } from "../script/values";
import { localPlugins, pluginSettings } from "./sbt-plugins";
import { type SbtProject, configurationOf, originOf, projectFrom, projectOf } from "./sbt-projects";
import { ProjectSettings, SbtDialect, type Setting, dependencyOf, isBuildWide, settingsIn } from "./sbt-settings";

export const sbt: ToolReader = {
  tool: "sbt",
  markers: ["build.sbt", "project/build.properties"],
  read: (root, disk) => new SbtBuild(root, disk).modules(),
  fetchCommand: () => "sbt Test/externalDependencyClasspath",
};

class SbtBuild {
  private readonly dialect = new SbtDialect();
  private readonly evaluator = new Evaluator(this.dialect);
  /** The objects of `project/*.scala`, and within it the vals of the root's `*.sbt`. */
  private readonly buildCode = new Scope(null);
  private projects: SbtProject[] = [];
  private readonly buildWide: Setting[];
  private readonly hasTypelevelSettings: boolean;

  constructor(
    private readonly root: string,
    private readonly disk: Disk,
  ) {
    const codeFolders = [join(root, "project"), join(root, "project/src/main/scala")];
    for (const path of codeFolders.flatMap((folder) => pathsIn(folder, /\.scala$/))) {
      loadScript(path, disk, this.evaluator, this.buildCode, this.buildCode);
    }
    const definitions = new Scope(this.buildCode);
    const rootSettings = this.settingsInFolder(root, definitions);
    for (const name of definitions.names) {
      const project = projectOf(name, definitions.own(name) ?? UNKNOWN, root);
      // `val coreJVM = core.jvm` names no further project.
      if (project && !this.projects.some(({ origin }) => origin === project.origin)) this.projects.push(project);
    }
    if (!this.projects.some(({ directory }) => directory === root)) this.projects.push(this.defaultRootProject());
    const plugins = localPlugins(this.buildCode);
    this.projects = this.projects.map((project) => {
      const own = project.base === root ? rootSettings : this.settingsInFolder(project.base, new Scope(definitions));
      const fromPlugins = pluginSettings(plugins, project.enabledPlugins, project.disabledPlugins);
      return { ...project, settings: [...fromPlugins, ...project.settings, ...own] };
    });
    const all = new Set([...this.projects.flatMap((project) => project.settings), ...rootSettings]);
    // From sbt 2 on, the root's bare settings apply to every project.
    const isSbt2 = /^sbt\.version\s*=\s*2\./m.test(disk.text(join(root, "project/build.properties")) ?? "");
    this.buildWide = [...all].filter((setting) => isBuildWide(setting) || (isSbt2 && rootSettings.includes(setting)));
    this.hasTypelevelSettings = pathsIn(join(root, "project"), /\.sbt$/).some((path) =>
      /"sbt-typelevel(-settings)?"/.test(disk.text(path) ?? ""),
    );
  }

  modules(): ModuleDraft[] {
    return this.projects.flatMap((project) => [this.moduleOf(project, false), this.moduleOf(project, true)]);
  }

  private defaultRootProject(): SbtProject {
    const { root } = this;
    const isTaken = this.projects.some(({ name }) => name === basename(root));
    const name = basename(root) + (isTaken ? "-root" : "");
    return projectFrom(name, [term(null, "project"), term(null, "in", ["."])], root);
  }

  private settingsInFolder(folder: string, definitions: Scope): Setting[] {
    return pathsIn(folder, /.\.sbt$/)
      .map((path) => loadScript(path, this.disk, this.evaluator, definitions, definitions))
      .flatMap((script) => settingsIn(list(script.evaluateStatements())));
  }

  private settingsOf(project: SbtProject, isTest: boolean): ProjectSettings {
    const sourceDirectory = join(project.base, "src", isTest ? "test" : "main");
    const defaults = new Map<string, Value>([
      ["name", project.name],
      ["baseDirectory", project.base],
      ["sourceDirectory", sourceDirectory],
      ["unmanagedBase", join(project.base, "lib")],
      ["scalacOptions", list([])],
    ]);
    const settings = [...this.buildWide, ...project.settings.filter((setting) => !this.buildWide.includes(setting))];
    const version = leadingVersion(project.versions);
    if (version) settings.push({ key: "scalaVersion", scopes: [], operator: ":=", evaluate: () => version });
    return new ProjectSettings(this.dialect, settings, isTest ? "Test" : "Compile", defaults, this.root);
  }

  private moduleOf(project: SbtProject, isTest: boolean): ModuleDraft {
    const settings = this.settingsOf(project, isTest);
    const version = settings.scalaVersion;
    const dependencies = flatten(settings.get("libraryDependencies")).flatMap(
      (value) => dependencyOf(value, version ?? "") ?? [],
    );
    const usedFor = (...uses: string[]): ModuleDraft["libraries"] =>
      dependencies.filter(({ use }) => uses.includes(use)).map(({ library }) => library);
    return {
      name: isTest ? testsOf(project.name) : project.name,
      directory: project.directory,
      isTest,
      version,
      crossVersions: project.versions.length > 0 ? project.versions : stringsIn(settings.get("crossScalaVersions")),
      options: [
        ...stringsIn(settings.get("scalacOptions")),
        ...usedFor("plugin").map(({ artifact }) => pluginOption(artifact)),
        ...this.optionsFromPlugins(version),
      ],
      sourceFolders: [
        ...[project.base, ...project.sharedBases].flatMap((base) =>
          (isTest ? ["test", "it"] : ["main"]).map((folder) => join(base, "src", folder)),
        ),
        ...["sourceDirectory", "scalaSource", "javaSource", "unmanagedSourceDirectories"].flatMap((key) =>
          settings.paths(key),
        ),
      ],
      dependsOn: this.dependenciesOf(project, isTest),
      libraries: isTest ? usedFor("test") : usedFor("compile"),
      localJars: settings.paths("unmanagedBase"),
      recordedClasspath: () => sbtExportedClasspath(this.root, project, isTest, this.disk),
    };
  }

  /** sbt-typelevel turns kind-projector on for every project. */
  private optionsFromPlugins(version: string | null): string[] {
    if (!this.hasTypelevelSettings) return [];
    return [version?.startsWith("3") ? "-Ykind-projector" : pluginOption("kind-projector")];
  }

  private dependenciesOf(project: SbtProject, isTest: boolean): string[] | null {
    const names = isTest ? [project.name] : [];
    for (const reference of project.dependsOn) {
      const origin = originOf(reference);
      const target = this.projects.find((other) => other.origin === origin);
      if (!target) return null;
      for (const mapping of configurationOf(reference).split(";")) {
        const [from, to = "compile"] = mapping.split("->").map((side) => side.trim());
        if (isTest || !/^(test|it)$/.test(from)) names.push(to.includes("test") ? testsOf(target.name) : target.name);
      }
    }
    return names;
  }
}
