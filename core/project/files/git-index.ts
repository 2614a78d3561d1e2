// What only git knows: which ignored files it tracks all the same, and which files a sparse checkout leaves out.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { repositoryOf, unattendedEnvironment } from "../../util/git";

const PATTERNS = ["*.sc*", "*.java", "*routes"];

export interface GitFile {
  readonly path: string;
  readonly blob: string | undefined;
  /** The checkout is sparse, and the file is not on disk. */
  readonly isLeftOut: boolean;
}

/** The files below a folder that git tracks or does not ignore. None outside a repository, or where git cannot be asked. */
export function filesOfGit(folder: string): GitFile[] {
  if (repositoryOf(folder) === undefined) return [];
  const listing = askGit(folder, ["ls-files", "-zt", "--stage", "--others", "--exclude-standard", "--", ...PATTERNS]);
  return [...listing.toString().matchAll(/(?<=^|\0)(?:\? |(\S) 100\d+ (\w+) \d\t)([^\0]*)/g)].map(
    ([, tag, blob, name]) => {
      const path = join(folder, name);
      return { path, blob, isLeftOut: tag === "S" && !existsSync(path) };
    },
  );
}

/** A quick test. Where `.git` is a file, the settings lie elsewhere. */
export function mayBeSparse(folder: string): boolean {
  const top = repositoryOf(folder);
  return (
    top !== undefined && (statSync(join(top, ".git")).isFile() || existsSync(join(top, ".git/info/sparse-checkout")))
  );
}

/** The content of each blob; null for one that a partial clone has not fetched. */
export function readBlobs(folder: string, blobs: readonly string[]): (Buffer | null)[] {
  const output =
    blobs.length === 0 ? Buffer.alloc(0) : askGit(folder, ["cat-file", "--batch"], `${blobs.join("\n")}\n`);
  let offset = 0;
  return blobs.map(() => {
    const start = output.indexOf("\n", offset) + 1;
    if (start === 0) return null;
    const size = /^\w+ blob (\d+)/.exec(output.toString("latin1", offset, start))?.[1];
    offset = size === undefined ? start : start + Number(size) + 1;
    return size === undefined ? null : output.subarray(start, offset - 1);
  });
}

/** Runs none of the repository's own commands, and never lets git fetch. */
function askGit(folder: string, args: readonly string[], input = ""): Buffer {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { ...unattendedEnvironment(), GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };
  const options = { cwd: folder, env, input, maxBuffer: Infinity };
  return spawnSync("git", ["-c", "core.fsmonitor=false", ...args], options).stdout ?? Buffer.alloc(0);
}
