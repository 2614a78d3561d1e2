import type { BuildTool } from "../../builds";
import type { BuildPlan } from "../../builds/edit";
import type { ReportedModule } from "../../builds/reported";

/** One published jar. */
export interface Artifact {
  readonly group: string;
  /** With its Scala suffix. */
  readonly artifact: string;
  /** `NEWEST` asks for the newest release, which makes the resolver fetch the list of all. */
  readonly version: string;
  /** The name of the module whose repositories are to be asked. */
  readonly module: string;
}

export const NEWEST = "newest";

/** The project's own build tool, at work on a copy of the project. A call that it cannot answer throws a `UserError`. */
export interface ToolDriver {
  readonly tool: BuildTool;
  /** The modules as they are, each at its newest Scala 2. */
  inspect(): Promise<ReportedModule[]>;
  /** The modules under Scala 3, after the build's files were edited to that plan. */
  inspectTarget(plan: BuildPlan): Promise<ReportedModule[]>;
  /** For each artifact, its jar and those that it needs; null if there is none; no jar if the tool cannot be asked. */
  resolve(artifacts: readonly Artifact[]): Promise<(readonly string[] | null)[]>;
  /** What the tool needs to compile with a version of Scala 3, the compiler first. */
  readonly compilerArtifacts: readonly string[];
}

/** The files of the copy that the tool works on. */
export interface Workspace {
  readonly root: string;
  write(path: string, content: Uint8Array): void;
  /** Undoes every write. */
  restore(): void;
}
