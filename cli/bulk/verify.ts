import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { unattendedEnvironment } from "../../core/util/git";

export interface Verification {
  readonly command: string;
  readonly seconds: number;
}

/** If this process were killed before the watchdog is there, nothing would end the command. */
const AWAIT_WATCHDOG = "read -r _ || exit; exec </dev/null";

/** By process group, each with its watchdog. */
const running = new Map<number, ChildProcess | null>();

/** Runs the user's command in `folder`. Gives why it failed, or null. */
export function verify({ command, seconds }: Verification, folder: string, logPath: string): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const log = openSync(logPath, "w");
    // A group of its own lets a time-out end the build tool as well as the shell that started it.
    const isPosix = process.platform !== "win32";
    const { pid, stdin } = spawn(isPosix ? `${AWAIT_WATCHDOG}\n${command}` : command, {
      cwd: folder,
      shell: true,
      detached: isPosix,
      env: unattendedEnvironment(),
      stdio: [isPosix ? "pipe" : "ignore", log, log],
    })
      .on("error", reject)
      .on("exit", (status, signal) => {
        clearTimeout(timer);
        // What the command left running would go on in a tree that is about to be removed.
        if (pid !== undefined) stop(pid);
        resolve(status === 0 ? null : `ended with ${signal ?? `status ${status}`}`);
      });
    closeSync(log);
    if (pid === undefined) return;
    running.set(pid, watchdogFor(pid));
    stdin?.on("error", () => undefined).end("\n");
    const timer = setTimeout(() => {
      stop(pid);
      resolve(`took more than ${seconds} s`);
    }, seconds * 1000);
  });
}

/** Ctrl-C reaches only the terminal's own process group. */
export function stopVerifying(): void {
  [...running.keys()].forEach(stop);
}

/** No handler runs when this process is killed outright. Its end of the pipe closes, though, and the watchdog sees that. */
function watchdogFor(group: number): ChildProcess | null {
  if (process.platform === "win32") return null;
  const script = `read -r _; kill -s KILL -- -${group}`;
  return spawn("sh", ["-c", script], { detached: true, stdio: ["pipe", "ignore", "ignore"] }).on(
    "error",
    () => undefined,
  );
}

function stop(pid: number): void {
  if (!running.has(pid)) return;
  running.get(pid)?.kill("SIGKILL");
  running.delete(pid);
  try {
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // It has just ended by itself.
  }
}
