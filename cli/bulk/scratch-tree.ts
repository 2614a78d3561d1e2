import { rmSync } from "node:fs";
import type { Checkout } from "./checkout";
import { askGit, git, gitNow } from "./git";

/** The scratch trees that exist, with the repository of each. */
const inUse = new Map<string, string>();

const REMOVE = ["worktree", "remove", "--force", "--force"];

/** Gives `action` a second working tree at the same commit, so that the user's own is never touched. */
export async function inScratchTree<Result>(
  { top, head }: Checkout,
  tree: string,
  action: () => Promise<Result>,
): Promise<Result> {
  inUse.set(tree, top);
  try {
    // It is whole even if the user's is sparse, so that `--verify` sees every caller.
    await git(top, ["-c", "core.sparseCheckout=false", "worktree", "add", "--quiet", "--detach", tree, head]);
    return await action();
  } finally {
    await removeScratchTree(top, tree);
    inUse.delete(tree);
  }
}

/** Also one that a killed run left. */
export async function removeScratchTree(top: string, tree: string): Promise<void> {
  rmSync(tree, { recursive: true, force: true, maxRetries: 3 });
  await askGit(top, [...REMOVE, tree]);
}

/** For a signal's handler, after which nothing else runs. */
export function removeScratchTreesNow(): void {
  for (const [tree, top] of inUse) {
    rmSync(tree, { recursive: true, force: true, maxRetries: 3 });
    gitNow(top, [...REMOVE, tree]);
  }
}
