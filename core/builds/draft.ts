import { isAtLeast } from "../util/versions";
import type { Disk } from "./disk";
import type { BuildTool, GeneratedImports } from "./model";

/** A declared dependency. `artifact` has its Scala suffix. */
export interface Library {
  readonly group: string;
  readonly artifact: string;
  /** Empty when the build does not tell. */
  readonly version: string;
  readonly classifier?: string;
  /** `group:artifact` of what it must not bring along; either may be `*`. */
  readonly exclusions?: readonly string[];
}

/** A module as one tool's files describe it. A project's tests are a module of their own. */
export interface ModuleDraft {
  readonly name: string;
  readonly directory: string;
  readonly isTest: boolean;
  readonly version: string | null;
  readonly crossVersions: readonly string[];
  readonly options: readonly string[];
  readonly sourceFolders: readonly string[];
  /** The names of the modules that it depends on directly; null when one of them could not be read. */
  readonly dependsOn: readonly string[] | null;
  readonly libraries: readonly Library[];
  /** The libraries of all scopes in their order, where the tool picks versions for them together. */
  readonly resolvedTogether?: readonly Library[];
  /** The versions that the build sets for libraries that it needs only indirectly. */
  readonly pinnedVersions?: ReadonlyMap<string, Library>;
  /** Jars, and folders of jars, that the build names by path. */
  readonly localJars: readonly string[];
  /** Folders of data, where the layout is not the usual one. */
  readonly resourceFolders?: readonly string[];
  /** The source folders that a cross-build gives to Scala 2 alone, or to Scala 3, whatever their names. */
  readonly scala2Folders?: readonly string[];
  readonly scala3Folders?: readonly string[];
  /** Source folders that Scala 3 compiles too, whatever their names. */
  readonly sharedFolders?: readonly string[];
  /** With their versions, which the options lack. */
  readonly compilerPlugins?: readonly Library[];
  readonly isSbtPlugin?: boolean;
  /** What the build adds to the imports of the code that it generates from Twirl templates and Play's routes. */
  readonly generatedImports?: GeneratedImports;
  /** Where the tool writes for this module, if that is not the module's own folder. */
  readonly outputFolders?: () => readonly string[];
  /** The classpath that the tool left on disk when it last ran. */
  readonly recordedClasspath?: () => readonly string[];
}

export interface ToolReader {
  readonly tool: BuildTool;
  /** A folder with one of these files is the root of a build, or of a part of one. */
  readonly markers: readonly string[];
  read(root: string, disk: Disk): ModuleDraft[];
  /** The files that look like sources, but are part of the build. */
  scripts?(root: string, disk: Disk): string[];
  fetchCommand(root: string): string;
}

export function testsOf(moduleName: string): string {
  return `${moduleName}-test`;
}

/** A compiler plugin as an option, with its name where the compiler would get its jar. */
export function pluginOption(artifact: string): string {
  return `-Xplugin:${artifact.replace(/_\d[\w.-]*$/, "")}`;
}

export function majorAndMinor(version: string): string {
  // The milestones of 3.0.0 each had a syntax of their own, and so had a nightly build of Dotty and the release before it.
  const nightly = /^0\.(\d+)\.0-bin-/.exec(version)?.[1];
  if (nightly !== undefined) return `0.${Number(nightly) - 1} to 0.${nightly}`;
  return /^3\.0\.0-M[1-3]|^\d+(\.\d+)?/.exec(version)?.[0] ?? "";
}

/** What follows the `_` in the name of an artifact built with that compiler. */
export function binaryVersion(version: string): string {
  if (version.startsWith("3.0.0-")) return version;
  return version.startsWith("3") ? "3" : (/^\d+(\.\d+)?/.exec(version)?.[0] ?? "");
}

/** Of the versions that a module is cross-built for, the one to migrate from: the newest Scala 2, if there is one. */
export function leadingVersion(versions: readonly string[]): string | null {
  const newestFirst = versions.toSorted((a, b) => (isAtLeast(a, b) ? -1 : 1));
  return newestFirst.find((version) => version.startsWith("2.")) ?? newestFirst[0] ?? null;
}

/** `group:artifact:version`, where `::` adds the Scala suffix and `:::` the full version, as in Mill and Scala CLI. */
export function parseLibrary(text: string, scalaVersion: string | null): Library | null {
  const match = /^([^:]+)(:{1,3})([^:;,]+)(?::{1,2}([^:;,]+))?/.exec(text);
  if (!match) return null;
  const [, group, colons, name, version = ""] = match;
  const scala = scalaVersion ?? "";
  const suffix = colons === ":" ? "" : `_${colons === "::" ? binaryVersion(scala) : scala}`;
  return { group, artifact: name + suffix, version, classifier: /[;,]classifier=([^;,]+)/.exec(text)?.[1] };
}

/** The compiler that goes with the standard library among the dependencies. */
export function versionFromLibraries(libraries: readonly Library[]): string | null {
  const versionOf = (artifact: RegExp): string | undefined =>
    libraries.find((library) => artifact.test(library.artifact) && /^\d/.test(library.version))?.version;
  return versionOf(/^(scala3|dotty)-library_/) ?? versionOf(/^scala-library$/) ?? null;
}

/** The binary version in the names of the dependencies, such as `spark-core_2.12`. */
export function versionFromSuffixes(libraries: readonly Library[]): string | null {
  return libraries.map((library) => /_(2\.1\d)$/.exec(library.artifact)?.[1]).find(Boolean) ?? null;
}
