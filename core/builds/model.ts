import type { Module } from "../semantics/project";
import type { Library } from "./draft";

export type BuildTool = "sbt" | "mill" | "maven" | "gradle" | "scala-cli";

export interface BuildModule extends Module {
  /** Major and minor, such as "2.13" or "0.22"; "" when the build does not tell. */
  readonly scalaVersion: string;
  /** The version as the build writes it, such as "2.13.18", "0.22.0-RC1" or "3.0.0-M2". */
  readonly compilerVersion: string | null;
  /** Every version that the module is cross-built for, as written. */
  readonly crossVersions: readonly string[];
  /** Absolute paths, which need not exist. */
  readonly sourceFolders: readonly string[];
  readonly dependencies: readonly BuildModule[] | null;
  /** The artifacts that it declares, with their Scala suffix. */
  readonly artifacts: readonly string[];
  /** The same, with their groups and versions. */
  readonly libraries: readonly Library[];
  readonly generatedImports?: GeneratedImports;
}

export type GeneratedImports = Readonly<Record<"templates" | "routes", readonly string[]>>;

/** Why a file is no source that moves to Scala 3. */
export interface Role {
  /** `scala2`: only Scala 2 compiles it. `plugin`: sbt 1 runs it. `script`: it is part of the build. `data`: nothing compiles it. */
  readonly kind: "scala2" | "plugin" | "script" | "data";
  /** The folder that makes it so. */
  readonly folder: string;
}

export interface Classpath {
  /** Jars and class folders that exist; never the project's own output. */
  readonly entries: readonly string[];
  /** Declared libraries that are not on this machine, as `group:artifact:version`. */
  readonly missing: readonly string[];
  /** Files that could not be read, each with its cause. */
  readonly warnings: readonly string[];
}

export interface Build {
  /** The build's root, else the git root, else the folder that was given. */
  readonly root: string;
  readonly tool: BuildTool | null;
  readonly modules: readonly BuildModule[];
  /** Build files that could not be read, each with its cause. */
  readonly warnings: readonly string[];
  /** The command that, run in `root`, leaves the jars where the next run finds them; null when there is no tool. */
  readonly fetchCommand: string | null;
  /**
   * The module of any file, also one outside every source folder. Given its `text`, the file's `//> using` directives
   * count. Files of the same module get the same object.
   */
  moduleOf(path: string, text?: string): BuildModule;
  /** Tells of a file's `//> using` directives, which count for the files around it too. Comes before `moduleOf`. */
  noteDirectives(path: string, text: string): void;
  /** Null for an ordinary source. */
  roleOf(path: string): Role | null;
  /** The Scala versions that compile a file, as written; none when the build does not tell. */
  compilersOf(path: string): readonly string[];
  /** The source folders of this build, and of those inside it that a file has been asked about. */
  sourceFolders(): readonly string[];
  /** Likewise, the folders of generated sources that exist. */
  generatedFolders(): readonly string[];
  /** The libraries of the modules (default: all). Reads the disk on first use, so ask only when types are needed. */
  classpath(modules?: readonly BuildModule[]): Classpath;
}
