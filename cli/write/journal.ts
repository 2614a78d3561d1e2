import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { namesIn } from "../../core/builds/disk";
import { causeOf, UserError } from "../../core/util/errors";
import { hashOf } from "../../core/util/hash";
import { isWithin } from "../../core/util/paths";

/** One file of a write in progress. The path is relative to the journal's folder; the rest are hashes. */
export interface JournalEntry {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

const JOURNAL_NAME = /^\.migrate-journal-(\d+)(\.repairing)?\.json$/;

/**
 * The record of a write that spans files. It exists from before the first file is staged until the last is cleaned up,
 * so whatever stops the process, the next run knows every file involved, and their hashes tell how far it got.
 */
export class Journal {
  constructor(
    private readonly root: string,
    /** Digits that tell one write's files from another's. */
    private readonly id: string,
    readonly entries: readonly JournalEntry[],
    private readonly suffix = "",
  ) {}

  /** A run writes only while it has the lock, so those that the lock's holder finds are of runs that were stopped. */
  static allIn(root: string): Journal[] {
    return namesIn(root).flatMap((name) => {
      const [, id, suffix] = JOURNAL_NAME.exec(name) ?? [];
      return id === undefined ? [] : [new Journal(root, id, readEntries(root, name), suffix)];
    });
  }

  get path(): string {
    return join(this.root, `.migrate-journal-${this.id}${this.suffix}.json`);
  }

  /** Renames it. If its run was only suspended, that run sees this when it wakes, and stops. */
  takeOver(): Journal {
    const taken = new Journal(this.root, this.id, this.entries, ".repairing");
    fs.renameSync(this.path, taken.path);
    return taken;
  }

  get wasTakenOver(): boolean {
    return !fs.existsSync(this.path);
  }

  target(entry: JournalEntry): string {
    return resolve(this.root, entry.path);
  }

  /** The new or old content waits beside its file, since only a rename within one file system is atomic. */
  sibling(entry: JournalEntry, role: "new" | "old"): string {
    const target = this.target(entry);
    return join(dirname(target), `.migrate-${this.id}-${hashOf(basename(target)).slice(0, 16)}.${role}`);
  }

  begin(): void {
    fs.writeFileSync(this.path, JSON.stringify(this.entries), { flag: "wx" });
  }

  /** Puts back the files that were replaced and not edited since. */
  rollBack(): void {
    for (const entry of this.entries) {
      const old = this.sibling(entry, "old");
      if (holds(this.target(entry), entry.after) && holds(old, entry.before)) fs.renameSync(old, this.target(entry));
    }
  }

  /** The backup is made after the staged file and removed before it. So a backup without one means: replaced. */
  wasReplacedThenEdited(entry: JournalEntry): boolean {
    const target = this.target(entry);
    const wasReplaced = fs.existsSync(this.sibling(entry, "old")) && !fs.existsSync(this.sibling(entry, "new"));
    return wasReplaced && !holds(target, entry.after) && !holds(target, entry.before);
  }

  /** Removes every trace, the journal last. */
  close(): void {
    this.removeSiblings(this.entries);
    fs.rmSync(this.path, { force: true });
  }

  removeSiblings(entries: readonly JournalEntry[]): void {
    for (const entry of entries) {
      fs.rmSync(this.sibling(entry, "old"), { force: true });
      fs.rmSync(this.sibling(entry, "new"), { force: true });
    }
  }
}

export interface Recovery {
  readonly message: string;
  /** False when a file may still hold part of a change. */
  readonly clean: boolean;
}

/** Completes or undoes the write of a run that was stopped. Call it only with the lock. */
export function recover(journal: Journal): Recovery {
  try {
    return repair(journal.takeOver());
  } catch (error) {
    throw new UserError(`cannot repair the interrupted run recorded in ${journal.path}: ${causeOf(error)}`);
  }
}

function repair(journal: Journal): Recovery {
  const { entries } = journal;
  // Clean-up starts only when all are replaced, so a file with neither staged content nor its old text is done.
  const isPending = (entry: JournalEntry): boolean =>
    fs.existsSync(journal.sibling(entry, "new")) || holds(journal.target(entry), entry.before);
  if (entries.length > 0 && !entries.some(isPending)) {
    journal.close();
    return { message: "cleaned up after an earlier run that was stopped; it had written all its files", clean: true };
  }
  const edited = entries.filter((entry) => journal.wasReplacedThenEdited(entry)).map((entry) => entry.path);
  journal.rollBack();
  journal.close();
  const message = "undid the writes of an earlier run that was stopped part-way";
  if (edited.length === 0) return { message, clean: true };
  return {
    message: `${message}, except in files edited since, which hold part of its change: ${edited.join(", ")}`,
    clean: false,
  };
}

function holds(path: string, hash: string): boolean {
  return fs.existsSync(path) && hashOf(fs.readFileSync(path)) === hash;
}

/** A journal that was cut off had staged nothing yet. One that came with a checkout must not reach outside it. */
function readEntries(root: string, name: string): JournalEntry[] {
  try {
    const entries = JSON.parse(fs.readFileSync(join(root, name), "utf8")) as JournalEntry[];
    return entries.filter(({ path }) => {
      const folder = dirname(resolve(root, path));
      return fs.existsSync(folder) && isWithin(fs.realpathSync(folder), root);
    });
  } catch {
    return [];
  }
}
