import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { unattendedEnvironment } from "../../core/util/git";

export interface Verification {
  readonly command: string;
  readonly seconds: number;
}

const running = new Set<number>();

/** Runs the user's command in `folder`. Gives why it failed, or null. */
export function verify({ command, seconds }: Verification, folder: string, logPath: string): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const log = openSync(logPath, "w");
    // A group of its own lets a time-out end the build tool as well as the shell that started it.
    const { pid } = spawn(command, {
      cwd: folder,
      shell: true,
      detached: process.platform !== "win32",
      env: unattendedEnvironment(),
      stdio: ["ignore", log, log],
    })
      .on("error", reject)
      .on("exit", (status, signal) => {
        clearTimeout(timer);
        running.delete(pid ?? 0);
        resolve(status === 0 ? null : `ended with ${signal ?? `status ${status}`}`);
      });
    closeSync(log);
    if (pid === undefined) return;
    running.add(pid);
    const timer = setTimeout(() => {
      stop(pid);
      resolve(`took more than ${seconds} s`);
    }, seconds * 1000);
  });
}

/** Ctrl-C reaches only the terminal's own process group. */
export function stopVerifying(): void {
  running.forEach(stop);
}

function stop(pid: number): void {
  try {
    process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
  } catch {
    // It has just ended by itself.
  }
}
