import type { Rule } from "../engine";
import type { PathsJob } from "../project/survey";

export interface RewriteJob extends PathsJob {
  /** The caller will write the changed files in place. */
  readonly writesFiles: boolean;
  /** The content of the only path. Unless it is `inProject`, no other file is read. */
  readonly stdin?: { readonly bytes: Uint8Array; readonly inProject: boolean };
  /** For a run that commits: the only files that may change, by real path. */
  readonly tracked?: ReadonlySet<string>;
  readonly inSteps?: boolean;
}

export interface Catalog {
  /** In the order of the phases. */
  readonly rules: readonly Rule[];
  /** For each rule that is not built in, the plugin that it came from. */
  readonly pluginOf: ReadonlyMap<string, string>;
}
