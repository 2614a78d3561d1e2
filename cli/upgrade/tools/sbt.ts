import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../../../core/builds/disk";
import { leadingVersion } from "../../../core/builds/draft";
import type { BuildPlan } from "../../../core/builds/edit";
import type { ReportedModule } from "../../../core/builds/reported";
import { type Artifact, NEWEST } from "../../../core/driver/upgrade/tool";
import type { Runner, TestRun, Tool } from "./runner";
import { readSbtReport } from "./sbt-report";
import { SbtSession } from "./sbt-session";

/** sbt is started once, and loads the build again after each edit. */
export class Sbt implements Tool {
  readonly tool = "sbt";
  readonly compilerArtifacts = ["scala3-compiler_3", "scala3-sbt-bridge", "scaladoc_3"];
  private commands: string[][];
  private session: SbtSession | null = null;

  constructor(private readonly runner: Runner) {
    this.commands = runner.commandsFor("sbt", ["sbt", "sbtx"]);
  }

  async inspect(): Promise<ReportedModule[]> {
    const modules = await this.report("describe the build", "migrateReport generate");
    const versions = modules.flatMap(({ isToolPlugin, crossVersions }) => (isToolPlugin ? [] : crossVersions));
    const newest = leadingVersion(versions);
    const lags = modules.some(
      ({ version, crossVersions }) => version !== newest && crossVersions.includes(newest ?? ""),
    );
    return lags ? this.report("describe the build", `++${newest}`, "migrateReport generate") : modules;
  }

  inspectTarget({ isCross, target }: BuildPlan): Promise<ReportedModule[]> {
    return this.report("load the edited build", "reload", ...(isCross ? [`++${target}`] : []), "migrateReport");
  }

  async resolve(artifacts: readonly Artifact[]): Promise<(readonly string[] | null)[]> {
    const session = await this.started();
    const lines = artifacts.map(({ module, group, artifact, version }) => {
      return [module, group, artifact, version === NEWEST ? "latest.release" : version].join("\t");
    });
    writeFileSync(session.pathOf("wanted"), lines.join("\n"));
    const answers = (await this.ask("resolve libraries", "resolved", ["migrateResolve"])).split(/\r?\n/);
    return artifacts.map((_, index) =>
      answers[index].startsWith("found") ? answers[index].split("\t").slice(1) : null,
    );
  }

  async compile(modules: readonly ReportedModule[]): Promise<void> {
    await this.ask(
      "compile the modules that stay on Scala 2",
      "report",
      modules.map(({ name }) => `${name}/Test/compile`),
    );
  }

  async test({ isCross }: BuildPlan): Promise<TestRun> {
    const command = `${isCross ? "+" : ""}${this.isSbt2 ? "testFull" : "test"}`;
    return { ...(await (await this.started()).run(command)), command: `sbt ${command}` };
  }

  private get isSbt2(): boolean {
    const path = join(this.runner.root, "project/build.properties");
    return isFile(path) && /^\s*sbt\.version\s*=\s*2\./m.test(readFileSync(path, "utf8"));
  }

  private async report(purpose: string, ...commands: string[]): Promise<ReportedModule[]> {
    return readSbtReport(await this.ask(purpose, "report", commands));
  }

  /** Gives the file that the commands write. */
  private async ask(purpose: string, answer: string, commands: readonly string[]): Promise<string> {
    const session = await this.started();
    const { succeeded, output } = await session.run(...commands);
    if (!succeeded) throw this.runner.failure(`sbt failed to ${purpose}`, output);
    return isFile(session.pathOf(answer)) ? readFileSync(session.pathOf(answer), "utf8") : "";
  }

  private async started(): Promise<SbtSession> {
    while (this.session?.isAlive !== true) {
      // sbt 2 would otherwise leave a server behind.
      this.session = new SbtSession(this.runner, [...this.commands[0], ...(this.isSbt2 ? ["--server"] : [])]);
      const { succeeded, output } = await this.session.loaded;
      if (succeeded) break;
      // A wrapper that cannot download sbt gives way to the installed one.
      if (this.commands.length === 1 || output.includes("welcome to sbt"))
        throw this.runner.failure("sbt failed to load the build", output);
      this.commands = this.commands.slice(1);
    }
    return this.session;
  }
}
