import fs from "node:fs";
import type { FileWrite } from "../../core/driver/report";
import { obstacleToWriting } from "../../core/project/files/read";
import { causeOf } from "../../core/util/errors";
import { hashOf } from "../../core/util/hash";
import { portablePath } from "../../core/util/paths";
import { withoutInterruption } from "../signals";
import { Journal, type JournalEntry } from "./journal";
import { guardedFolderOf, lockFolder } from "./lock";

export interface WriteFailure {
  readonly realPath: string;
  readonly cause: string;
}

const TAKEN_OVER = "this run stood still for so long that another took over";

/** How long the write may keep the lock's heartbeat waiting. */
const MAX_BUSY_MILLISECONDS = 200;

/** Replaces all of a project's files or none, under its lock. A signal waits until that is done. */
export async function writeAll(root: string, writes: readonly FileWrite[]): Promise<WriteFailure | null> {
  if (writes.length === 0) return null;
  const folder = guardedFolderOf(root);
  const lock = await lockFolder(folder);
  if (lock.isLost) return { realPath: writes[0].realPath, cause: TAKEN_OVER };
  return withoutInterruption(() => writeWithJournal(folder, writes));
}

async function writeWithJournal(folder: string, writes: readonly FileWrite[]): Promise<WriteFailure | null> {
  const entries = writes.map(({ realPath, before, after }) => ({
    path: portablePath(folder, realPath),
    before: hashOf(before),
    after: hashOf(after),
  }));
  // Not the process id, which is the same in every container.
  const journal = new Journal(folder, Math.random().toFixed(12).slice(2), entries);
  let [current, hasBegun, replaced, lastPause] = [journal.path, false, 0, Date.now()];
  try {
    journal.begin();
    hasBegun = true;
    for (const step of [stage, replace]) {
      for (const [index, write] of writes.entries()) {
        current = write.realPath;
        if (Date.now() - lastPause > MAX_BUSY_MILLISECONDS) lastPause = await pause();
        if (journal.wasTakenOver) throw new Error(TAKEN_OVER);
        step(journal, entries[index], write);
        if (step === replace) replaced++;
      }
    }
  } catch (error) {
    if (hasBegun && journal.wasTakenOver) {
      // The other run puts back what was replaced, and may have written its own since.
      journal.removeSiblings(entries.slice(replaced));
      return { realPath: current, cause: TAKEN_OVER };
    }
    journal.rollBack();
    journal.close();
    return { realPath: current, cause: causeOf(error) };
  }
  journal.close();
  return null;
}

function pause(): Promise<number> {
  return new Promise((resolve) => setImmediate(() => resolve(Date.now())));
}

function stage(journal: Journal, entry: JournalEntry, { realPath, after }: FileWrite): void {
  const staged = journal.sibling(entry, "new");
  const { mode, uid, gid } = fs.statSync(realPath);
  fs.writeFileSync(staged, after, { flag: "wx", mode: 0o600 });
  try {
    fs.chownSync(staged, uid, gid);
  } catch {
    // Only root can give a file away; anyone else owns what they save, as with an editor.
  }
  fs.chmodSync(staged, mode);
  // Keeping the old content now means that undoing needs no free space later.
  try {
    fs.linkSync(realPath, journal.sibling(entry, "old"));
  } catch {
    fs.copyFileSync(realPath, journal.sibling(entry, "old"));
  }
}

function replace(journal: Journal, entry: JournalEntry, { realPath, before }: FileWrite): void {
  const obstacle = obstacleToWriting(realPath, before);
  if (obstacle !== null) throw new Error(obstacle);
  fs.renameSync(journal.sibling(entry, "new"), realPath);
}
