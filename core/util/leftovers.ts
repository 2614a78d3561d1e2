import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BroadcastChannel } from "node:worker_threads";

// A worker gets no signals, so it tells the main thread what must not outlive an interrupted run.

/** A process id or a folder. */
type Leftover = number | string;

const CHANNEL = "leftovers";

function announce(leftover: Leftover, exists: boolean): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage([leftover, exists]);
  channel.close();
}

/** Starts to take note of the worker's processes and folders. The result removes those that are still there. */
export function watchLeftovers(): () => void {
  const leftovers = new Set<Leftover>();
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = (event): void => {
    const [leftover, exists] = (event as { data: [Leftover, boolean] }).data;
    if (exists) leftovers.add(leftover);
    else leftovers.delete(leftover);
  };
  channel.unref();
  // The processes go first, since they may be writing to the folders.
  return () =>
    [...leftovers].sort((a, b) => Number(typeof a === "string") - Number(typeof b === "string")).forEach(remove);
}

function remove(leftover: Leftover): void {
  try {
    if (typeof leftover === "string") rmSync(leftover, { recursive: true, force: true, maxRetries: 3 });
    else process.kill(process.platform === "win32" ? leftover : -leftover, "SIGKILL");
  } catch {
    // It has just gone by itself.
  }
}

/** In a process group of its own, so that `stopProcess` also ends what a launcher script started. */
export function startProcess(command: string, args: readonly string[], options: SpawnOptions): ChildProcess {
  const child = spawn(command, args, { ...options, detached: process.platform !== "win32" });
  const { pid } = child;
  if (pid !== undefined) {
    announce(pid, true);
    child.once("exit", () => announce(pid, false));
  }
  return child;
}

export function stopProcess({ pid, exitCode, signalCode }: ChildProcess): void {
  if (pid !== undefined && exitCode === null && signalCode === null) remove(pid);
}

export async function withTemporaryFolder<Value>(
  use: (folder: string) => Promise<Value>,
  parent: string = tmpdir(),
): Promise<Value> {
  const folder = realpathSync(mkdtempSync(join(parent, "scala-migrate-")));
  announce(folder, true);
  try {
    return await use(folder);
  } finally {
    remove(folder);
    announce(folder, false);
  }
}

export interface Finished {
  readonly succeeded: boolean;
  /** Standard output and standard error together. */
  readonly output: string;
}

/** Null if there is no such command. */
export function runToEnd(command: string, args: readonly string[], cwd?: string): Promise<Finished | null> {
  return new Promise((resolve) => {
    const child = startProcess(command, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
    const chunks: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk: Buffer) => chunks.push(chunk));
    child.once("error", () => resolve(null));
    child.once("close", (status) => resolve({ succeeded: status === 0, output: Buffer.concat(chunks).toString() }));
  });
}
