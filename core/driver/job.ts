import type { Rule } from "../engine";
import type { SourcesJob } from "../project/sources";

export interface RewriteJob extends SourcesJob {
  /** The caller will write the changed files in place. */
  readonly writesFiles: boolean;
  readonly inSteps?: boolean;
  /** For `settings.compile`: how the build tool says that Scala 3 will compile the project. */
  readonly targetBuild?: TargetBuild;
}

export interface TargetBuild {
  /** The compiler with all that it depends on. Without them, it is looked for. */
  readonly compilerJars?: readonly string[];
  /** Only these are compiled. A file belongs to the first that holds it, and one that none holds is left out. */
  readonly modules: readonly TargetModule[];
}

/** One run of the compiler, such as a project's main sources or its tests. Paths are absolute. */
export interface TargetModule {
  readonly name: string;
  /** Folders and single files, Scala and Java. */
  readonly sources: readonly string[];
  /** The names of the modules whose sources it sees. */
  readonly dependsOn: readonly string[];
  /** Scala 3's jars, without the output of those modules. */
  readonly classpath: readonly string[];
  /** Scala 3's options. */
  readonly options: readonly string[];
}

export interface Catalog {
  /** In the order of the phases. */
  readonly rules: readonly Rule[];
  /** For each rule that is not built in, the plugin that it came from. */
  readonly pluginOf: ReadonlyMap<string, string>;
}
