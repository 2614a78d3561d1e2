import { Journal, type Recovery, recover } from "./journal";
import { guardedFolderOf, isLockedByUs, lockFolder } from "./lock";

export interface Claim {
  /** The roots of the projects that a run is about to read. */
  readonly roots: readonly string[];
  readonly writes: boolean;
}

const UNREPAIRED: Recovery = {
  message: "an earlier run was stopped while writing; a run that writes will repair that",
  clean: false,
};

/**
 * Readies projects for a run. One that writes takes their locks, so that what it proves still holds when it writes, and
 * repairs what a killed run left. One that only reads waits for a write that is under way.
 */
export async function claimProjects({ roots, writes }: Claim): Promise<Recovery[]> {
  const recoveries: Recovery[] = [];
  // In one order for all runs, so that no two wait for each other.
  for (const folder of [...new Set(roots.map(guardedFolderOf))].sort()) {
    // Release 0.1 kept its journal in the project's root.
    const places = new Set([folder, ...roots.filter((root) => guardedFolderOf(root) === folder)]);
    const journals = (): Journal[] => [...places].flatMap((place) => Journal.allIn(place));
    if (!writes && journals().length === 0) continue;
    const keepsLock = writes || isLockedByUs(folder);
    const lock = await lockFolder(folder);
    recoveries.push(...journals().map((journal) => (writes ? recover(journal) : UNREPAIRED)));
    if (!keepsLock) await lock.release();
  }
  return recoveries;
}
