import type { ChildProcess } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { findShipped } from "../util/shipped";
import { UserError } from "../util/errors";
import { hashOf } from "../util/hash";
import { runToEnd, startProcess, stopProcess, withTemporaryFolder } from "../util/leftovers";
import { type Choices, type CompileRequest, type Diagnostic, encodeRequest, type Reply } from "./protocol";
import { isScala2Compiler, type Toolchain } from "./toolchain";

export interface CompileResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly choices: readonly Choices[];
  /** Set if the compiler crashed or hung, with the file that it was at. */
  readonly failure: { readonly path: string | null; readonly message: string } | null;
}

export interface Compiler {
  compile(request: CompileRequest): Promise<CompileResult>;
}

const DEFAULT_PATIENCE_SECONDS = 300;
const KEPT_ERROR_OUTPUT = 600;

/** With few cores, the JVM's optimizing compiler takes more time from a run than it gives back. */
const JVM_FLAGS = [
  "-XX:+UseParallelGC",
  "-XX:MaxRAMPercentage=50",
  "-Xms512m",
  "-XX:ReservedCodeCacheSize=256m",
  "-Dfile.encoding=UTF-8",
  ...(availableParallelism() <= 4 ? ["-XX:TieredStopAtLevel=1"] : []),
];

/** One JVM that compiles request after request. It is started anew after it has hung or died. */
export class CompileServer implements Compiler {
  private child: ChildProcess | null = null;
  private listener: (reply: Reply) => void = () => undefined;

  private constructor(
    private readonly toolchain: Toolchain,
    private readonly classes: string,
  ) {}

  /** The server's classes are kept below `folder`, for each version of the compiler. */
  static async open(toolchain: Toolchain, folder: string, say: (step: string) => void): Promise<CompileServer> {
    const source = findShipped(
      join("data", isScala2Compiler(toolchain.version) ? "Scala2Server.scala" : "CompileServer.scala"),
    );
    const classes = join(folder, `server-${toolchain.version}-${hashOf(readFileSync(source)).slice(0, 12)}`);
    if (!existsSync(join(classes, "migrate", "CompileServer.class"))) {
      say(`preparing the Scala ${toolchain.version} compiler for its first use`);
      await buildServer(toolchain, source, classes);
    }
    return new CompileServer(toolchain, classes);
  }

  compile(request: CompileRequest): Promise<CompileResult> {
    const seconds = Number(process.env.MIGRATE_COMPILER_TIMEOUT) || DEFAULT_PATIENCE_SECONDS;
    const [diagnostics, choices]: [Diagnostic[], Choices[]] = [[], []];
    let path: string | null = null;
    return new Promise((resolve) => {
      const finish = (message: string | null): void => {
        clearTimeout(timer);
        this.listener = () => undefined;
        resolve({ diagnostics, choices, failure: message === null ? null : { path, message } });
      };
      const timer = setTimeout(() => {
        this.close();
        finish(`the compiler was stopped after ${seconds} s without progress`);
      }, seconds * 1000);
      this.listener = (reply) => {
        timer.refresh();
        if (reply.kind === "diagnostic") diagnostics.push(reply);
        else if (reply.kind === "choices") choices.push(reply);
        else if (reply.kind === "unit") path = reply.path;
        else finish(reply.kind === "crash" ? `the compiler crashed: ${reply.message}` : null);
      };
      this.start().stdin?.write(encodeRequest(request));
    });
  }

  /** Lets the JVM come up while other work is done. */
  start(): ChildProcess {
    if (this.child !== null) return this.child;
    const { java, jars } = this.toolchain;
    const args = [...JVM_FLAGS, "-cp", [...jars, this.classes].join(delimiter), "migrate.CompileServer"];
    const child = startProcess(java, args, { stdio: "pipe" });
    let errorOutput = "";
    child.stderr?.on("data", (chunk: Buffer) => (errorOutput = (errorOutput + chunk).slice(-KEPT_ERROR_OUTPUT)));
    // A write to a JVM that has died fails, and `close` below reports that.
    child.stdin?.on("error", () => undefined);
    createInterface({ input: child.stdout as NodeJS.ReadableStream }).on("line", (line) => {
      // The JVM itself may print warnings here.
      if (this.child === child && line.startsWith('{"kind"') && line.endsWith("}"))
        this.listener(JSON.parse(line) as Reply);
    });
    child.once("close", (status, signal) => {
      if (this.child !== child) return;
      this.child = null;
      this.listener({ kind: "crash", message: `its JVM ended with ${signal ?? status}. ${errorOutput}`.trim() });
    });
    return (this.child = child);
  }

  close(): void {
    if (this.child !== null) stopProcess(this.child);
    this.child = null;
  }
}

async function buildServer({ java, jars, version }: Toolchain, source: string, classes: string): Promise<void> {
  mkdirSync(dirname(classes), { recursive: true });
  await withTemporaryFolder(async (folder) => {
    const [classpath, output] = [jars.join(delimiter), join(folder, "classes")];
    mkdirSync(output);
    const main = isScala2Compiler(version) ? ["scala.tools.nsc.Main"] : ["dotty.tools.dotc.Main", "-color:never"];
    const compiler = [...JVM_FLAGS, "-Xss8m", "-cp", classpath, ...main];
    const finished = await runToEnd(java, [...compiler, "-nowarn", "-cp", classpath, "-d", output, source]);
    if (!finished?.succeeded) {
      const isOldJava = finished?.output.includes("UnsupportedClassVersionError");
      const cause = isOldJava ? "It needs a newer Java; install JDK 17 or later." : finished?.output.slice(0, 2000);
      throw new UserError(`the Scala ${version} compiler does not start. Nothing was changed.\n${cause}`);
    }
    try {
      renameSync(output, classes);
    } catch (error) {
      // Another run may have been quicker.
      if (!existsSync(classes)) throw error;
    }
  }, dirname(classes));
}
