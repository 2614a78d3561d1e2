import { dirname } from "node:path";
import { type ModuleDraft, pluginOption } from "./draft";

/** A library that a module declares. */
export interface Dependency {
  readonly group: string;
  /** Without a Scala suffix. */
  readonly name: string;
  readonly version: string;
  /** What follows the name: nothing, Scala's binary or full version, or always `_2.13`. */
  readonly suffix: "none" | "binary" | "full" | "2.13";
  readonly isCompilerPlugin: boolean;
}

/** The sources that one run of the compiler gets: a module's main sources, or its tests. Paths are absolute. */
export interface SourceSet {
  readonly name: string;
  readonly isTest: boolean;
  /** They need not exist. */
  readonly folders: readonly string[];
  /** Those files that are compiled, if the tool lists them. A build may leave some of a folder out. */
  readonly files?: readonly string[];
  /** Files and folders. */
  readonly generated: readonly string[];
  /** Where its classes go. */
  readonly classes: string | null;
  /** The names of the source sets that it sees directly. */
  readonly dependsOn: readonly string[];
  /** Jars only, never the output of another module. */
  readonly classpath: readonly string[];
  readonly options: readonly string[];
}

/** A module as its build tool, when it is run, describes it. It is plain data. */
export interface ReportedModule {
  readonly name: string;
  readonly directory: string;
  /** Null if Scala has no part in it. */
  readonly version: string | null;
  readonly crossVersions: readonly string[];
  /** What an artifact's name has before its Scala suffix, such as `_sjs1`. Empty on the JVM. */
  readonly platform: string;
  /** It is a plugin of the build tool, which picks its Scala version. */
  readonly isToolPlugin: boolean;
  readonly dependencies: readonly Dependency[];
  /** The main sources come first. */
  readonly sourceSets: readonly SourceSet[];
  readonly compilerJars: readonly string[];
  /** Why the tool could not resolve its libraries. */
  readonly failure: string | null;
}

export function idOf({ group, name, version }: Dependency): string {
  return `${group}:${name}:${version}`;
}

/** Takes the Scala suffix off an artifact's name. */
export function splitSuffix(artifact: string): Pick<Dependency, "name" | "suffix"> {
  const [, name, version] = /^(.+)_(2\.1\d|3|(?:2\.1\d|3\.\d+)\.\d+)$/.exec(artifact) ?? [];
  if (name === undefined) return { name: artifact, suffix: "none" };
  return { name, suffix: version.split(".").length > 2 ? "full" : "binary" };
}

/** A module in the form that the readers of build files give. */
export function draftsOf(module: ReportedModule): ModuleDraft[] {
  const { directory, version, crossVersions, dependencies } = module;
  const plugins = dependencies.filter(({ isCompilerPlugin }) => isCompilerPlugin).map(({ name }) => pluginOption(name));
  // The folders of other Scala versions lie beside the one that the tool named.
  const widened = (folder: string): string => (/[\\/]src[\\/]\w+[\\/]scala$/.test(folder) ? dirname(folder) : folder);
  return module.sourceSets.map(({ name, isTest, options, folders, dependsOn, classpath }) => ({
    name,
    directory,
    isTest,
    version,
    crossVersions,
    options: [...options.filter((option) => !option.startsWith("-Xplugin:")), ...plugins],
    sourceFolders: folders.map(widened),
    dependsOn,
    libraries: [],
    localJars: classpath,
  }));
}
