import { basename, join, resolve } from "node:path";
import { type Disk, isFile } from "../disk";
import {
  type Library,
  type ModuleDraft,
  type ToolReader,
  binaryVersion,
  pluginOption,
  testsOf,
  versionFromLibraries,
  versionFromSuffixes,
} from "../draft";
import { type Catalog, readCatalog } from "./gradle-catalog";
import { EXPRESSION, Variables, splitBlocks, stringLiteralsIn, withoutComments } from "./gradle-script";

export const gradle: ToolReader = {
  tool: "gradle",
  markers: ["settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts"],
  read: (root, disk) => new GradleBuild(root, disk).modules(),
  fetchCommand: (root) => `${isFile(join(root, "gradlew")) ? "./gradlew" : "gradle"} testClasses`,
};

const PROJECT = String.raw`project\(\s*(?:path\s*[:=]\s*)?["']:?([^"']*)["']`;
const CONFIGURATION =
  /^\s*(\w*(?:[iI]mplementation|[aA]pi|[cC]ompile|[cC]ompileOnly)|scalaCompilerPlugins?)\b[ (]+(.*)$/gm;

class GradleBuild {
  private readonly settings: string;
  private readonly rootScript: string;
  private readonly variables = new Variables();
  private readonly catalog: Catalog | null;
  /** Paths such as `a:b`; the root's is empty. */
  private readonly projects: readonly string[];

  constructor(
    private readonly root: string,
    private readonly disk: Disk,
  ) {
    this.catalog = disk.parsed(join(root, "gradle/libs.versions.toml"), readCatalog);
    this.settings = this.script(root, "settings");
    this.rootScript = splitBlocks(this.script(root, "build"), "buildscript").rest;
    this.variables.addProperties(disk.text(join(root, "gradle.properties")) ?? "");
    this.variables.addScript(this.script(root, "build"));
    const included = [...this.settings.matchAll(/\binclude\b\s*\(?((?:\s*["'][^"'\n]+["']\s*,?)+)/g)];
    this.projects = [
      "",
      ...included.flatMap(([, names]) => stringLiteralsIn(names)).map((name) => name.replace(/^:/, "")),
    ];
  }

  modules(): ModuleDraft[] {
    return this.projects.flatMap((project) => [this.moduleOf(project, false), this.moduleOf(project, true)]);
  }

  /** The script with the files that it applies in their places. */
  private script(folder: string, name: string): string {
    const read = (path: string): string => this.withCatalogVersions(withoutComments(this.disk.text(path) ?? ""));
    const text = read(join(folder, `${name}.gradle`)) || read(join(folder, `${name}.gradle.kts`));
    return text.replace(/\bapply[ (]+from\s*[:=][^"'\n]*["']([^"']+)["']/g, (_, path: string) =>
      read(resolve(folder, path.replace(/^\$\{?(rootDir|rootProject\.\w+)\}?/, this.root))),
    );
  }

  private withCatalogVersions(script: string): string {
    return script.replace(
      /(\$\{)?\b(libs\.versions\.[\w.]+?)(?:\.asProvider\(\))?\.get\(\)(\})?/g,
      (text, open, accessor, close = "") => {
        const version = this.catalog?.versions.get(accessor);
        return version === undefined ? text : open === undefined ? `"${version}"${close}` : version;
      },
    );
  }

  private directoryOf(project: string): string {
    const moved = [...this.settings.matchAll(new RegExp(String.raw`${PROJECT}\)\.projectDir\s*=(.*)`, "g"))];
    const path = stringLiteralsIn(moved.find(([, name]) => name === project)?.[2] ?? "").at(-1);
    return resolve(this.root, path?.replace(/^\$\{?\w+\}?\//, "") ?? project.replaceAll(":", "/"));
  }

  /** The parts of the root's script that configure the project, then its own script. */
  private scriptOf(project: string): string {
    const { blocks, rest } = splitBlocks(this.rootScript, String.raw`allprojects|(subprojects)|${PROJECT}\s*\)`);
    const applying = blocks.filter(({ header: [, subprojects, name] }) =>
      name === undefined ? !subprojects || project !== "" : name === project,
    );
    const own = project === "" ? rest : this.script(this.directoryOf(project), "build");
    return [...applying.map(({ body }) => body), own].join("\n");
  }

  private nameOf(project: string): string {
    return project || (this.projects.includes(basename(this.root)) ? "root" : basename(this.root));
  }

  private moduleOf(project: string, isTest: boolean): ModuleDraft {
    const directory = this.directoryOf(project);
    const script = this.scriptOf(project);
    const variables = new Variables(this.variables);
    variables.addScript(script);
    const declarations = splitBlocks(script, "dependencies")
      .blocks.flatMap(({ body }) => [...body.matchAll(CONFIGURATION)])
      .map(([, configuration, notation]) => ({
        use: configuration.startsWith("scalaCompiler") ? "plugin" : /test/i.test(configuration) ? "test" : "main",
        sibling: new RegExp(PROJECT).exec(notation)?.[1],
        isOpaque: /^projects\./.test(notation),
        libraries: this.librariesOf(notation, variables),
      }));
    const librariesFor = (use: string): Library[] => declarations.flatMap((d) => (d.use === use ? d.libraries : []));
    const own = declarations.filter(({ use }) => use === (isTest ? "test" : "main"));
    const all = [...librariesFor("main"), ...librariesFor("test")];
    const configured = splitBlocks(script, "scala").blocks.some(({ body }) => /\bscalaVersion\b/.test(body));
    const variable = /^\d+\.\d+.*/.exec(variables.evaluate("scalaVersion"))?.[0];
    const version = (configured ? variable : null) ?? versionFromLibraries(all) ?? variable ?? versionFromSuffixes(all);
    const name = this.nameOf(project);
    return {
      name: isTest ? testsOf(name) : name,
      directory,
      isTest,
      version,
      crossVersions: [],
      options: [...optionsIn(script), ...librariesFor("plugin").map(({ artifact }) => pluginOption(artifact))],
      compilerPlugins: librariesFor("plugin"),
      sourceFolders: sourceFoldersIn(script, isTest ? "test" : "main").map((folder) => resolve(directory, folder)),
      dependsOn: own.some(({ isOpaque, sibling }) => isOpaque || (sibling && !this.projects.includes(sibling)))
        ? null
        : [
            ...(isTest ? [name] : []),
            ...own.flatMap(({ sibling }) => (sibling === undefined ? [] : this.nameOf(sibling))),
          ],
      // A suffix that the script computes can only be the binary version.
      libraries: librariesFor(isTest ? "test" : "main").map((library) => ({
        ...library,
        artifact: library.artifact.replace(/_\?$/, `_${binaryVersion(version ?? "")}`),
      })),
      localJars: [],
    };
  }

  private librariesOf(notation: string, variables: Variables): Library[] {
    const field = (key: string): string | undefined => {
      const expression = new RegExp(String.raw`\b${key}\s*[:=]\s*(${EXPRESSION})`).exec(notation)?.[1];
      return expression && variables.evaluate(expression);
    };
    const expression = new RegExp(`^${EXPRESSION}`).exec(notation)?.[0] ?? "";
    if (/^(project|platform|enforcedPlatform|files|fileTree)\b/.test(expression)) return [];
    const coordinates =
      expression === "group"
        ? [["group", "name", "version", "classifier"].map(field)]
        : (this.catalog?.libraries.get(expression) ?? [variables.evaluate(expression)]).map((text) => text.split(":"));
    return coordinates.flatMap(([group, artifact, version = "", classifier]) =>
      group && artifact ? { group, artifact, version, classifier } : [],
    );
  }
}

function optionsIn(script: string): string[] {
  return [...script.matchAll(/\badditionalParameters\b[^[(\n]*[[(]([^\])]*)/g)].flatMap(([, list]) =>
    stringLiteralsIn(list),
  );
}

function sourceFoldersIn(script: string, sourceSet: string): string[] {
  const configured = splitBlocks(script, "sourceSets")
    .blocks.flatMap(({ body }) => splitBlocks(body, sourceSet).blocks)
    .flatMap(({ body }) => [
      ...splitBlocks(body, "resources").rest.matchAll(/(?<!resources\.)\b(?:setS|s)rcDirs?\b(.*)/g),
    ]);
  return [join("src", sourceSet), ...configured.flatMap(([, folders]) => stringLiteralsIn(folders))];
}
