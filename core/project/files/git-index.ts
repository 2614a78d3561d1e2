// What only git knows: which files it ignores and does not track, and which a sparse checkout leaves out.
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { repositoryOf, unattendedEnvironment } from "../../util/git";

/** The files and outermost folders below a folder. Null where git cannot be asked, or ignores the folder itself. */
export function ignoredByGit(folder: string): Set<string> | null {
  if (repositoryOf(folder) === undefined) return null;
  const listing = askGit(folder, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]);
  const names = listing?.toString().split("\0").slice(0, -1);
  return names === undefined || names.includes("./") ? null : new Set(names.map((name) => resolve(folder, name)));
}

/** The regular files below a folder that a sparse checkout leaves out, each with its blob. */
export function leftOutByGit(folder: string): Map<string, string> {
  const listing = mayBeSparse(folder) ? askGit(folder, ["ls-files", "-zt", "--stage"]) : null;
  const entries = [...(listing?.toString() ?? "").matchAll(/(?<=^|\0)S 100\d+ (\w+) \d\t([^\0]*)/g)];
  return new Map(
    entries.map(([, blob, name]) => [join(folder, name), blob] as const).filter(([path]) => !existsSync(path)),
  );
}

/** A quick test. Where `.git` is a file, the settings lie elsewhere. */
function mayBeSparse(folder: string): boolean {
  const top = repositoryOf(folder);
  if (top === undefined) return false;
  return statSync(join(top, ".git")).isFile() || existsSync(join(top, ".git/info/sparse-checkout"));
}

/** The content of each blob; null for one that a partial clone has not fetched. */
export function readBlobs(folder: string, blobs: readonly string[]): (Buffer | null)[] {
  const output = blobs.length === 0 ? null : askGit(folder, ["cat-file", "--batch"], `${blobs.join("\n")}\n`);
  if (output === null) return blobs.map(() => null);
  let offset = 0;
  return blobs.map(() => {
    const start = output.indexOf("\n", offset) + 1;
    if (start === 0) return null;
    const size = /^\w+ blob (\d+)/.exec(output.toString("latin1", offset, start))?.[1];
    offset = size === undefined ? start : start + Number(size) + 1;
    return size === undefined ? null : output.subarray(start, offset - 1);
  });
}

/** Runs none of the repository's own commands, and never lets git fetch. Null if git fails. */
function askGit(folder: string, args: readonly string[], input = ""): Buffer | null {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { ...unattendedEnvironment(), GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "none" };
  const options = { cwd: folder, env, input, maxBuffer: Infinity };
  const { status, stdout } = spawnSync("git", ["-c", "core.fsmonitor=false", ...args], options);
  return status === 0 ? stdout : null;
}
