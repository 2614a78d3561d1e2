import { basename, dirname, join, resolve } from "node:path";
import { type ModuleDraft, type ToolReader, parseLibrary, pluginOption, testsOf } from "../draft";

export const scalaCli: ToolReader = {
  tool: "scala-cli",
  markers: ["project.scala"],
  read(root, disk) {
    const path = join(root, "project.scala");
    const directives = withAbsolutePaths(directivesIn(disk.text(path) ?? ""), path);
    if (directives.length === 0) return [];
    const main = { ...withDirectives(plainModule(root), directives), sourceFolders: [root], dependsOn: [] };
    const sourceFolders = [join(root, "test"), join(root, "src/test")];
    return [main, { ...main, name: testsOf(main.name), isTest: true, sourceFolders, dependsOn: [main.name] }];
  },
  fetchCommand: () => "scala-cli compile --test .",
};

export interface Directive {
  readonly key: string;
  readonly values: readonly string[];
}

/** The `//> using` lines among the comments that a file starts with. */
export function directivesIn(text: string): Directive[] {
  const directives: Directive[] = [];
  if (!text.includes("//>")) return directives;
  for (const [piece] of text.matchAll(/\s+|#!.*|\/\/.*|\/\*[^]*?\*\//gy)) {
    const [, key, rest] = /^\/\/>\s*using\s+(\S+)(.*)/.exec(piece) ?? [];
    if (!key) continue;
    const words = [...rest.replace(/\s\/\/.*/, "").matchAll(/"((?:\\.|[^"\\])*)"|([^\s,]\S*?)(?=,?(?:\s|$))/g)];
    directives.push({ key, values: words.map(([, quoted, bare]) => quoted ?? bare) });
  }
  return directives;
}

/** The module of files that no build describes. */
export function plainModule(directory: string): ModuleDraft {
  return {
    name: basename(directory),
    directory,
    isTest: false,
    version: null,
    crossVersions: [],
    options: [],
    sourceFolders: [],
    dependsOn: null,
    libraries: [],
    localJars: [],
  };
}

/** Those of the file at `path`, so that they can be used beside those of other files. */
export function withAbsolutePaths(directives: readonly Directive[], path: string): Directive[] {
  return directives.map(({ key, values }) => {
    const namesPaths = /^(test\.)?(jars?|resourceDirs?)$/.test(key);
    return { key, values: namesPaths ? values.map((value) => resolve(dirname(path), value)) : values };
  });
}

export function withDirectives(base: ModuleDraft, directives: readonly Directive[]): ModuleDraft {
  const valuesOf = (key: RegExp): string[] =>
    directives.flatMap((directive) => (key.test(directive.key) ? directive.values : []));
  const versions = (directives.find(({ key }) => key === "scala")?.values ?? []).map((version) =>
    version === "2" ? "2.13" : version.replace(/^(3\.)?lts$/, "3"),
  );
  // Scala CLI's default compiler is a Scala 3. Options alone do not show that it is used: Scala 2's own tests have them.
  const version = versions[0] ?? base.version ?? (valuesOf(/^(test\.)?(deps?|toolkit)$/).length > 0 ? "3" : null);
  const librariesOf = (key: RegExp): ModuleDraft["libraries"] =>
    valuesOf(key).flatMap((text) => parseLibrary(text, version ?? "3") ?? []);
  return {
    ...base,
    version,
    crossVersions: versions.length > 1 ? versions : base.crossVersions,
    options: distinct([
      ...base.options,
      ...valuesOf(/^(test\.)?(scalacO|o)ptions?$/),
      ...librariesOf(/^plugins?$/).map(({ artifact }) => pluginOption(artifact)),
    ]),
    compilerPlugins: distinct([...(base.compilerPlugins ?? []), ...librariesOf(/^plugins?$/)]),
    libraries: distinct([
      ...base.libraries,
      ...librariesOf(/^(test\.|compileOnly\.)?(deps?|dependency|dependencies|libs?)$/),
    ]),
    localJars: distinct([...base.localJars, ...valuesOf(/^(test\.)?jars?$/)]),
    resourceFolders: valuesOf(/^(test\.)?resourceDirs?$/),
  };
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
