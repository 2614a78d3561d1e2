import fs from "node:fs";
import type { FileWrite } from "../../core/driver/report";
import { obstacleToWriting } from "../../core/project/files/read";
import { causeOf } from "../../core/util/errors";
import { hashOf } from "../../core/util/hash";
import { portablePath } from "../../core/util/paths";
import { Journal, type JournalEntry } from "./journal";

export interface WriteFailure {
  readonly realPath: string;
  readonly cause: string;
}

/** Replaces all of the files or none. The journal is kept in `root`, where the next run looks for it. */
export function writeAll(root: string, writes: readonly FileWrite[]): WriteFailure | null {
  if (writes.length === 0) return null;
  const entries = writes.map(({ realPath, before, after }) => ({
    path: portablePath(root, realPath),
    before: hashOf(before),
    after: hashOf(after),
  }));
  const journal = new Journal(root, process.pid, entries);
  let current = journal.path;
  try {
    journal.begin();
    for (const step of [stage, replace]) {
      writes.forEach((write, index) => {
        current = write.realPath;
        step(journal, entries[index], write);
      });
    }
  } catch (error) {
    journal.rollBack();
    journal.close();
    return { realPath: current, cause: causeOf(error) };
  }
  journal.close();
  return null;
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
