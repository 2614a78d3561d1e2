import { basename, dirname, join, resolve } from "node:path";
import { type ModuleDraft, type ToolReader, parseLibrary, pluginOption, testsOf } from "../draft";

export const scalaCli: ToolReader = {
  tool: "scala-cli",
  markers: ["project.scala"],
  read(root, disk) {
    const path = join(root, "project.scala");
    const directives = directivesIn(disk.text(path) ?? "");
    if (directives.length === 0) return [];
    const main = { ...withDirectives(plainModule(root), directives, path), sourceFolders: [root], dependsOn: [] };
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

export function withDirectives(base: ModuleDraft, directives: readonly Directive[], path: string): ModuleDraft {
  const valuesOf = (key: RegExp): string[] =>
    directives.flatMap((directive) => (key.test(directive.key) ? directive.values : []));
  const versions = valuesOf(/^scala$/).map((version) => (version === "2" ? "2.13" : version.replace(/^lts$/, "3")));
  const version = versions[0] ?? base.version;
  // Scala CLI's default compiler is a Scala 3.
  const librariesOf = (key: RegExp): ModuleDraft["libraries"] =>
    valuesOf(key).flatMap((text) => parseLibrary(text, version ?? "3") ?? []);
  return {
    ...base,
    version,
    crossVersions: versions.length > 1 ? versions : base.crossVersions,
    options: [
      ...base.options,
      ...valuesOf(/^(test\.)?(scalacO|o)ptions?$/),
      ...librariesOf(/^plugins?$/).map(({ artifact }) => pluginOption(artifact)),
    ],
    libraries: [...base.libraries, ...librariesOf(/^(test\.|compileOnly\.)?(deps?|dependency|dependencies|libs?)$/)],
    localJars: [...base.localJars, ...valuesOf(/^(test\.)?jars?$/).map((jar) => resolve(dirname(path), jar))],
  };
}
