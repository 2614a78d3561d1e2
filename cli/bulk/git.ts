import { spawn } from "node:child_process";
import { devNull } from "node:os";
import { codeOf, UserError } from "../../core/util/errors";
import { unattendedEnvironment } from "../../core/util/git";

/** Gives git's output, or throws its complaint. No hook runs: a repository's hooks are code, too. */
export function git(folder: string, args: readonly string[], input = ""): Promise<string> {
  return new Promise((resolve, reject) => {
    const settings = ["-c", `core.hooksPath=${devNull}`, "-c", "core.fsmonitor=false"];
    const child = spawn("git", ["-C", folder, ...settings, ...args], { env: unattendedEnvironment() });
    const [out, err]: Buffer[][] = [[], []];
    child.stdout.on("data", (chunk: Buffer) => out.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => err.push(chunk));
    // Git may end without reading; its exit status tells what matters.
    child.stdin.on("error", () => undefined).end(input);
    child.on("error", (error) => reject(codeOf(error) === "ENOENT" ? new UserError("git is not installed") : error));
    child.on("close", (status) => {
      if (status === 0) return resolve(Buffer.concat(out).toString().replace(/\n$/, ""));
      const complaint = Buffer.concat(err).toString().trim();
      reject(new UserError(`git: ${/^(?:fatal|error): (.*)/m.exec(complaint)?.[1] ?? complaint}`));
    });
  });
}

/** Null when git says no. */
export function askGit(folder: string, args: readonly string[]): Promise<string | null> {
  return git(folder, args).catch(() => null);
}
