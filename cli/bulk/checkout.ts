import { existsSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../../core/util/errors";
import { SUBJECT_START } from "./commits";
import { askGit, git } from "./git";
import type { Repository } from "./sources";
import type { WorkFolder } from "./work-folder";

/** A repository on this machine, as it stood when the run began. */
export interface Checkout {
  /** The folder to migrate: the top, or a folder in it. */
  readonly folder: string;
  readonly top: string;
  readonly head: string;
}

export async function checkOut(repository: Repository, work: WorkFolder): Promise<Checkout> {
  const { location, isUrl } = repository;
  if (!isUrl && !existsSync(location)) throw new UserError("no such folder");
  const needsClone = isUrl || (await askGit(location, ["rev-parse", "--is-bare-repository"])) === "true";
  const folder = realpathSync.native(needsClone ? await clone(location, work.pathOf("clones", repository)) : location);
  const top = realpathSync.native(await git(folder, ["rev-parse", "--show-toplevel"]));
  const head = await askGit(top, ["rev-parse", "--verify", "HEAD"]);
  if (head === null) throw new UserError("the repository has no commit");
  return { folder, top, head };
}

/** A clone is renamed into place once it is complete, so one that exists can be used again. */
async function clone(url: string, folder: string): Promise<string> {
  if (existsSync(folder)) return folder;
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  await git(dirname(folder), ["clone", "--quiet", "--", url, partial]);
  renameSync(partial, folder);
  return folder;
}

export async function requireClean({ top }: Checkout): Promise<void> {
  const status = await git(top, ["status", "--porcelain", "--untracked-files=normal"]);
  if (status === "") return;
  const [first, ...others] = status.split("\n").map((line) => line.slice(3));
  throw new UserError(`uncommitted changes in ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`);
}

/** What a commit can hold: not the files of submodules. */
export async function trackedFiles({ folder }: Checkout): Promise<Set<string>> {
  const names = (await git(folder, ["ls-files", "-z"])).split("\0").filter((name) => name !== "");
  if (names.length === 0) throw new UserError("git tracks no file in this folder");
  return new Set(names.map((name) => join(folder, name)));
}

export async function hasBranch({ top }: Checkout, branch: string): Promise<boolean> {
  return (await askGit(top, ["rev-parse", "--verify", `refs/heads/${branch}`])) !== null;
}

/** Whether the branch holds an earlier run's commits, and the current commit has them all. */
export async function hasMergedBranch({ top, head }: Checkout, branch: string): Promise<boolean> {
  const tip = `refs/heads/${branch}`;
  if ((await askGit(top, ["merge-base", "--is-ancestor", tip, head])) === null) return false;
  return (await git(top, ["log", "-1", "--format=%s", tip, "--"])).startsWith(SUBJECT_START);
}
