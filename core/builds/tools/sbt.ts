import { basename, join } from "node:path";
import { type Disk, isFolder, pathsIn } from "../disk";
import { type ModuleDraft, type ToolReader, leadingVersion, pluginOption, testsOf } from "../draft";
import { sbt2OutputFolders, sbtExportedClasspath } from "../jars/recorded";
import { Evaluator } from "../script/evaluator";
import { loadScript } from "../script/load";
import { ScriptScope } from "../script/scope";
import { UNKNOWN, type Value, flatten, is, list, stringsIn, term } from "../script/values";
import { suits, versionsInName } from "../versioned-folders";
import { localPlugins, pluginSettings } from "./sbt-plugins";
import { type SbtProject, configurationOf, originOf, projectFrom, projectOf } from "./sbt-projects";
import {
  ProjectSettings,
  SbtDialect,
  type Setting,
  dependencyOf,
  isBuildWide,
  nameOf,
  settingsIn,
} from "./sbt-settings";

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
  private readonly buildCode = new ScriptScope(null);
  private projects: SbtProject[] = [];
  private readonly buildWide: Setting[];
  private readonly isSbt2: boolean;
  private readonly hasTypelevelSettings: boolean;

  constructor(
    private readonly root: string,
    private readonly disk: Disk,
  ) {
    const codeFolders = [join(root, "project"), join(root, "project/src/main/scala")];
    for (const path of codeFolders.flatMap((folder) => pathsIn(folder, /\.scala$/))) {
      loadScript(path, disk, this.evaluator, this.buildCode, this.buildCode);
    }
    const definitions = new ScriptScope(this.buildCode);
    const rootStatements = this.statementsInFolder(root, definitions);
    const rootSettings = settingsIn(list(rootStatements));
    for (const name of definitions.names) {
      const project = projectOf(name, definitions.own(name) ?? UNKNOWN, root);
      // `val coreJVM = core.jvm` names no further project.
      if (project && !this.projects.some(({ origin }) => origin === project.origin)) this.projects.push(project);
    }
    if (!this.projects.some(({ directory }) => directory === root)) this.projects.push(this.defaultRootProject());
    const plugins = localPlugins(this.buildCode);
    this.projects = this.projects.map((project) => {
      const own =
        project.base === root ? rootStatements : this.statementsInFolder(project.base, new ScriptScope(definitions));
      const enabledPlugins = [...project.enabledPlugins, ...bareArguments("enablePlugins", own)];
      const disabledPlugins = [...project.disabledPlugins, ...bareArguments("disablePlugins", own)];
      const fromPlugins = pluginSettings(plugins, enabledPlugins, disabledPlugins);
      const bare = project.base === root ? rootSettings : settingsIn(list(own));
      return { ...project, enabledPlugins, disabledPlugins, settings: [...fromPlugins, ...project.settings, ...bare] };
    });
    const all = new Set([...this.projects.flatMap((project) => project.settings), ...rootSettings]);
    this.isSbt2 = /^\s*sbt\.version\s*[=:]\s*2\./m.test(disk.text(join(root, "project/build.properties")) ?? "");
    // From sbt 2 on, the root's bare settings apply to every project.
    this.buildWide = [...all].filter(
      (setting) => isBuildWide(setting) || (this.isSbt2 && rootSettings.includes(setting)),
    );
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

  private statementsInFolder(folder: string, definitions: ScriptScope): Value[] {
    return pathsIn(folder, /.\.sbt$/)
      .map((path) => loadScript(path, this.disk, this.evaluator, definitions, definitions))
      .flatMap((script) => script.evaluateStatements());
  }

  private settingsOf(
    project: SbtProject,
    isTest: boolean,
    version = leadingVersion(project.versions),
  ): ProjectSettings {
    const [main, test] = hasPlayLayout(project) ? ["app", "test"] : ["src/main", "src/test"];
    const sourceDirectory = join(project.base, isTest ? test : main);
    const defaults = new Map<string, Value>([
      ["name", project.name],
      ["baseDirectory", project.base],
      ["sourceDirectory", sourceDirectory],
      ["unmanagedBase", join(project.base, "lib")],
      ["scalacOptions", list([])],
    ]);
    const settings = [...this.buildWide, ...project.settings.filter((setting) => !this.buildWide.includes(setting))];
    if (version) settings.push({ key: "scalaVersion", scopes: [], operator: ":=", evaluate: () => version });
    return new ProjectSettings(this.dialect, settings, isTest ? "Test" : "Compile", defaults, this.root);
  }

  private moduleOf(project: SbtProject, isTest: boolean): ModuleDraft {
    const declared = this.settingsOf(project, isTest);
    const isSbtPlugin = enables(project, /^SbtPlugin$/) || declared.get("sbtPlugin") === true;
    // sbt 1 compiles a plugin with its own Scala, whatever the rest of the build uses.
    const followsSbt = (key: string): boolean =>
      isSbtPlugin && !this.isSbt2 && !project.settings.some((setting) => setting.key === key && !isBuildWide(setting));
    const isPinned =
      followsSbt("scalaVersion") && !declared.scalaVersion?.startsWith("2.12") && project.versions.length === 0;
    const settings = isPinned ? this.settingsOf(project, isTest, "2.12") : declared;
    const version = settings.scalaVersion ?? (isSbtPlugin && this.isSbt2 ? "3" : null);
    const listed = followsSbt("crossScalaVersions") ? [] : stringsIn(settings.get("crossScalaVersions"));
    const crossVersions = project.versions.length > 0 ? project.versions : listed;
    const outputFolders = (): string[] =>
      sbt2OutputFolders(
        this.root,
        [...["moduleName", "name"].flatMap((key) => stringsIn(settings.get(key))), project.name],
        version,
      );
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
      crossVersions,
      options: [
        ...stringsIn(settings.get("scalacOptions")),
        ...usedFor("plugin").map(({ artifact }) => pluginOption(artifact)),
        ...this.optionsFromPlugins(version),
      ],
      ...this.foldersOf(project, isTest, settings, crossVersions),
      dependsOn: this.dependenciesOf(project, isTest),
      libraries: isTest ? usedFor("test") : usedFor("compile"),
      localJars: settings.paths("unmanagedBase"),
      resourceFolders: [
        ...["resourceDirectory", "unmanagedResourceDirectories", "sbtTestDirectory"].flatMap((key) =>
          settings.paths(key),
        ),
        ...(hasPlayLayout(project) ? [join(project.base, isTest ? "test/resources" : "conf")] : []),
      ],
      isSbtPlugin,
      generatedImports: {
        templates: [...playImports(project), ...stringsIn(settings.get("templateImports"))],
        routes: stringsIn(settings.get("routesImport")),
      },
      outputFolders,
      recordedClasspath: () =>
        sbtExportedClasspath(this.root, { base: project.base, outputs: outputFolders() }, isTest, this.disk),
    };
  }

  /** A cross-build may add folders by version, so it is read once for each. */
  private foldersOf(
    project: SbtProject,
    isTest: boolean,
    settings: ProjectSettings,
    crossVersions: readonly string[],
  ): Required<Pick<ModuleDraft, "sourceFolders" | "scala2Folders" | "scala3Folders" | "sharedFolders">> {
    const standard = [project.base, ...project.sharedBases].flatMap((base) =>
      (isTest ? ["test", "it"] : ["main"]).map((folder) => join(base, "src", folder)),
    );
    const versioned = hasPlayLayout(project) ? pathsIn(project.base, isTest ? /^test-[23]/ : /^app-[23]/) : [];
    const setBy = (each: ProjectSettings): string[] =>
      ["sourceDirectory", "scalaSource", "javaSource", "unmanagedSourceDirectories"].flatMap((key) => each.paths(key));
    const under = (major: string): string[] =>
      crossVersions
        .filter((each) => each.startsWith(major))
        .flatMap((each) => setBy(this.settingsOf(project, isTest, each)));
    const isNamedFor2 = (folder: string): boolean => !suits(versionsInName(basename(folder)) ?? "3", "3");
    const [two, three] = [under("2"), under("3")];
    return {
      sourceFolders: [...standard, ...versioned, ...setBy(settings)],
      scala2Folders: three.length === 0 ? [] : two.filter((folder) => !three.includes(folder)),
      scala3Folders: two.length === 0 ? [] : three.filter((folder) => !two.includes(folder) && !isNamedFor2(folder)),
      sharedFolders: (settings.scalaVersion?.startsWith("3") ? setBy(settings) : three).filter(isNamedFor2),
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

/** Of a call such as `enablePlugins(A)` that stands alone in a build file, and so speaks of that folder's project. */
function bareArguments(method: string, statements: readonly Value[]): Value[] {
  return statements.flatMap((each) =>
    is(each, "term") && each.receiver === null && each.name === method ? each.args : [],
  );
}

function enables({ enabledPlugins }: SbtProject, plugin: RegExp): boolean {
  return enabledPlugins.some((each) => plugin.test(nameOf(each)));
}

/** Of what Play imports into every template, the project's own packages. */
function playImports(project: SbtProject): string[] {
  const packages = hasPlayLayout(project) ? ["models", "controllers"] : [];
  return packages.filter((name) => isFolder(join(project.base, "app", name))).map((name) => `${name}._`);
}

/** Play keeps its sources in `app`, and its tests in `test`. */
function hasPlayLayout(project: SbtProject): boolean {
  const isDisabled = project.disabledPlugins.some((plugin) => nameOf(plugin) === "PlayLayoutPlugin");
  return !isDisabled && enables(project, /^Play(Scala|Java|MinimalJava|Web|LayoutPlugin)$/);
}
