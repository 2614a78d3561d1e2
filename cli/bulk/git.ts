import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { codeOf, UserError } from "../../core/util/errors";
import { unattendedEnvironment } from "../../core/util/git";

/** No hook runs: a repository's hooks are code, too. */
const SETTINGS = ["-c", `core.hooksPath=${devNull}`, "-c", "core.fsmonitor=false"];

const running = new Set<ChildProcess>();

/** Gives git's output, or throws its complaint. */
export function git(folder: string, args: readonly string[], input = ""): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn("git", ["-C", folder, ...SETTINGS, ...args], { env: unattendedEnvironment() });
    running.add(child);
    const [out, err]: Buffer[][] = [[], []];
    child.stdout.on("data", (chunk: Buffer) => out.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => err.push(chunk));
    // Git may end without reading; its exit status tells what matters.
    child.stdin.on("error", () => undefined).end(input);
    child.on("error", (error) => reject(codeOf(error) === "ENOENT" ? new UserError("git is not installed") : error));
    child.on("close", (status) => {
      running.delete(child);
      if (status === 0) return resolve(Buffer.concat(out).toString().replace(/\n$/, ""));
      const complaint = Buffer.concat(err).toString().trim();
      reject(new UserError(`git: ${/^(?:fatal|error): (.*)/m.exec(complaint)?.[1] ?? complaint}`));
    });
  });
}

/** Blocks until git is done, whatever it says. */
export function gitNow(folder: string, args: readonly string[]): void {
  spawnSync("git", ["-C", folder, ...SETTINGS, ...args], { env: unattendedEnvironment(), stdio: "ignore" });
}

export function stopGit(): void {
  for (const child of running) child.kill();
}

/** Null when git exits with an error. */
export function askGit(folder: string, args: readonly string[]): Promise<string | null> {
  return git(folder, args).catch(() => null);
}
