import type { ChildProcess } from "node:child_process";
import { accessSync, appendFileSync, constants, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { stripVTControlCharacters } from "node:util";
import { isFile } from "../../../core/builds/disk";
import type { BuildPlan } from "../../../core/builds/edit";
import type { ReportedModule } from "../../../core/builds/reported";
import type { ToolDriver } from "../../../core/driver/upgrade/tool";
import { causeOf, UserError } from "../../../core/util/errors";
import { type Finished, startProcess, stopProcess } from "../../../core/util/leftovers";
import { unattendedEnvironment } from "../../../core/util/git";

export interface TestRun extends Finished {
  /** What a person would type to repeat it. */
  readonly command: string;
}

export interface Tool extends ToolDriver {
  /** Has Scala 2 compile modules that stay, so that Scala 3 can be given their classes. */
  compile(modules: readonly ReportedModule[]): Promise<void>;
  /** Runs the project's tests, under every Scala version that it is built for. */
  test(plan: BuildPlan): Promise<TestRun>;
}

const ON_WINDOWS = process.platform === "win32";
const QUOTED_LINES = 12;

/** Starts the build tool in the copy of a project, and keeps a log of all that it prints. */
export class Runner {
  /** How often a build tool was started. */
  starts = 0;
  private readonly running = new Set<ChildProcess>();

  constructor(
    readonly root: string,
    private readonly original: string,
    /** For files that are no part of the project. */
    readonly scratch: string,
    readonly logPath: string,
  ) {
    try {
      mkdirSync(dirname(logPath), { recursive: true });
      writeFileSync(logPath, "");
    } catch (error) {
      throw new UserError(`cannot write the log ${logPath}: ${causeOf(error)}.`);
    }
  }

  /** The ways to start a tool, its wrappers in the project first. There is at least one. */
  commandsFor(name: string, wrappers: readonly string[]): string[][] {
    const endings = ON_WINDOWS ? [".bat", ".cmd", ".exe"] : [""];
    const own = wrappers
      .flatMap((wrapper) => endings.map((ending) => join(this.root, wrapper + ending)))
      .filter(isFile);
    const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
    const installed = folders
      .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
      .find(isRunnable);
    const commands = [
      ...own.map((path) => (isRunnable(path) ? [path] : ["bash", path])),
      ...(installed ? [[installed]] : []),
    ];
    if (commands.length > 0) return commands;
    throw new UserError(
      `this build needs ${name}, which is not on the PATH, and the project has no wrapper for it. Install ${name}; nothing was changed.`,
    );
  }

  /** `onEnd` is told whether it succeeded. */
  start(
    command: readonly string[],
    onOutput: (text: string) => void,
    onEnd: (succeeded: boolean) => void,
    cwd = this.root,
  ): void {
    if (cwd === this.root) this.starts++;
    appendFileSync(this.logPath, `\n$ ${this.inOriginal(command.join(" "))}\n`);
    // Windows runs a batch file only through its shell, which takes the words as one line.
    const [program, ...args] = ON_WINDOWS
      ? command.map((word) => (/^[\w/]+$/.test(word) ? word : `"${word}"`))
      : command;
    const child = startProcess(program, args, {
      cwd,
      shell: ON_WINDOWS,
      env: unattendedEnvironment(),
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.running.add(child);
    const hear = (text: string): void => {
      appendFileSync(this.logPath, this.inOriginal(text));
      onOutput(text);
    };
    for (const stream of [child.stdout, child.stderr]) {
      const decoder = new StringDecoder();
      stream?.on("data", (chunk: Buffer) => hear(stripVTControlCharacters(decoder.write(chunk))));
    }
    const end = (succeeded: boolean): void => void (this.running.delete(child) && onEnd(succeeded));
    child.once("error", (error) => {
      hear(`${program}: ${causeOf(error)}\n`);
      end(false);
    });
    child.once("close", (status) => end(status === 0));
    // A daemon that it started may keep the pipes open.
    child.once("exit", () =>
      setTimeout(() => [child.stdout, child.stderr].forEach((stream) => stream?.destroy()), 2000).unref(),
    );
  }

  run(command: readonly string[], cwd?: string): Promise<Finished> {
    let output = "";
    return new Promise((resolve) =>
      this.start(
        command,
        (text) => (output += text),
        (succeeded) => resolve({ succeeded, output }),
        cwd,
      ),
    );
  }

  /** The user's own command, which runs in the project itself. */
  runInShell(command: string): Promise<Finished> {
    return this.run(ON_WINDOWS ? ["cmd", "/d", "/s", "/c", command] : ["/bin/sh", "-c", command], this.original);
  }

  stopAll(): void {
    this.running.forEach(stopProcess);
  }

  /** With the copy's paths as the project's. */
  inOriginal(text: string): string {
    return text.replaceAll(this.root, this.original);
  }

  /** The lines of a tool's output that say what went wrong. */
  complaintIn(output: string): string[] {
    const lines = this.inOriginal(output)
      .split(/\r?\n/)
      .filter((line) => line.trim() !== "" && !NOISE.test(line));
    const errors = lines.filter((line) => /^\[error\]|\berror:|\*\*\* (FAILED|ABORTED)/i.test(line));
    return errors.length > 0 ? [...new Set(errors)].slice(0, QUOTED_LINES) : lines.slice(-QUOTED_LINES);
  }

  failure(what: string, output: string): UserError {
    const quoted = this.complaintIn(output).map((line) => `  ${line}`);
    return new UserError(
      [`${what}. Nothing was changed.`, ...quoted, `All its output is in ${this.logPath}`].join("\n"),
    );
  }
}

/** Stack traces, and what Maven says after every failure. */
const NOISE =
  /^(\[\w+\])?\s*(at \S+\(.*\)|\.\.\. \d+ more)?\s*$|^\[ERROR\] (To see the full|Re-run Maven|For more information|\[Help|-> \[Help)|^migrate-answer /i;

function isRunnable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}
