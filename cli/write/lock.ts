import { accessSync, constants } from "node:fs";
import { join } from "node:path";
import { causeOf, codeOf, UserError } from "../../core/util/errors";
import { repositoryOf } from "../../core/util/git";
import { portablePath } from "../../core/util/paths";
import { printable } from "../terminal";

export const LOCK_NAME = ".migrate-lock";

/** The holder touches the lock every second. One that has not been touched for this long is taken over. */
const STALE_MILLISECONDS = 5000;
const POLL_MILLISECONDS = 100;
const POLLS_BEFORE_NOTICE = 10;

export interface Lock {
  /** This process stood still for so long that another took the lock. */
  isLost: boolean;
  release(): Promise<void>;
}

const held = new Map<string, Promise<Lock>>();

/** Where a project's lock and journal lie. Builds may lie inside each other, so one lock serves a whole repository. */
export function guardedFolderOf(root: string): string {
  const top = repositoryOf(root);
  return top !== undefined && isWritable(top) ? top : root;
}

/** Waits until no other run writes in the folder. Unless it is released, the lock is held until the process ends. */
export function lockFolder(folder: string): Promise<Lock> {
  const lock = held.get(folder) ?? acquire(folder);
  held.set(folder, lock);
  return lock;
}

export function isLockedByUs(folder: string): boolean {
  return held.has(folder);
}

async function acquire(folder: string): Promise<Lock> {
  let unlock = async (): Promise<void> => undefined;
  const lock: Lock = {
    isLost: false,
    async release() {
      held.delete(folder);
      if (!lock.isLost) await unlock();
    },
  };
  // No run can keep a journal there, so none will write.
  if (!isWritable(folder)) return lock;
  const lockfile = await import("proper-lockfile");
  const options = {
    lockfilePath: join(folder, LOCK_NAME),
    realpath: false,
    stale: STALE_MILLISECONDS,
    update: 1000,
    onCompromised: () => void (lock.isLost = true),
  };
  const shown = portablePath(process.cwd(), options.lockfilePath);
  for (let polls = 0; ; polls++) {
    try {
      unlock = await lockfile.lock(folder, options);
      return lock;
    } catch (error) {
      if (codeOf(error) !== "ELOCKED") throw new UserError(`cannot take the lock ${shown}: ${causeOf(error)}.`);
    }
    if (polls === POLLS_BEFORE_NOTICE)
      process.stderr.write(`Waiting for another run, which holds ${printable(shown)}\n`);
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
