import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { isFile } from "../../../core/builds/disk";
import { leadingVersion } from "../../../core/builds/draft";
import { BuildFiles, type BuildPlan } from "../../../core/builds/edit";
import { SCALA_3_PROFILE } from "../../../core/builds/edit/maven";
import { Reactor } from "../../../core/builds/edit/maven/reactor";
import { escaped, textAt } from "../../../core/builds/edit/maven/xml";
import { select } from "../../../core/builds/jars/pom";
import type { ReportedModule } from "../../../core/builds/reported";
import { type Artifact, NEWEST } from "../../../core/driver/upgrade/tool";
import type { Finished } from "../../../core/util/leftovers";
import { portablePath } from "../../../core/util/paths";
import { directoryOf, effectivePoms, moduleOf } from "./maven-report";
import type { Runner, TestRun, Tool } from "./runner";

// The flags and the plugins are ones that an old wrapper's Maven 3.3 has too.
const QUIET = [
  "--batch-mode",
  "-Dorg.slf4j.simpleLogger.log.org.apache.maven.cli.transfer.Slf4jMavenTransferListener=warn",
];
const CLASSPATH_FILE = "target/migrate-classpath";
const LIST_JARS = [
  "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath",
  `-Dmdep.outputFile=${CLASSPATH_FILE}`,
];
const DESCRIBE = "org.apache.maven.plugins:maven-help-plugin:3.2.0:effective-pom";
/** A module's siblings resolve only once they have passed these phases, in which nothing need be compiled. */
const PASS_PHASES = ["test-compile", "-Dmaven.main.skip", "-Dmaven.test.skip"];

export class Maven implements Tool {
  readonly tool = "maven";
  readonly compilerArtifacts = ["scala3-compiler_3", "scala3-sbt-bridge"];
  private commands: string[][];
  /** For each Scala 2 of a cross-build, the profile that chooses it. */
  private readonly profiles = new Map<string, string>();
  /** For each module, its `repositories` as XML. */
  private readonly repositories = new Map<string, string>();

  constructor(private readonly runner: Runner) {
    this.commands = runner.commandsFor("mvn", ["mvnw"]);
  }

  async inspect(): Promise<ReportedModule[]> {
    const reactor = this.readRoot();
    for (const { version, element } of reactor?.versionProfiles ?? [])
      this.profiles.set(version, textAt(element, "id"));
    const hasScala3 = reactor?.all("profile").some(({ element }) => textAt(element, "id") === SCALA_3_PROFILE);
    const newest = leadingVersion([...this.profiles.keys()]);
    const standard = reactor?.expand("${scala.version}", reactor.poms[0]) ?? "";
    // A profile for an older Scala leaves the newest to the plain build.
    const profile = leadingVersion([newest ?? "", standard]) === newest ? this.profiles.get(newest ?? "") : undefined;
    const modules = await this.report("describe the build", profile);
    if (/^2\./.test(standard) && this.profiles.size > 0 && !this.profiles.has(standard))
      this.profiles.set(standard, "");
    const own = hasScala3 ? /<id>scala-3<\/id>[^]*?>(3\.\d+\.\d+)</.exec(reactor?.poms[0].text ?? "")?.slice(1) : [];
    return modules.map((module) => ({ ...module, crossVersions: [...this.profiles.keys(), ...(own ?? [])] }));
  }

  inspectTarget({ isCross }: BuildPlan): Promise<ReportedModule[]> {
    return this.report("read the edited build", isCross ? SCALA_3_PROFILE : undefined);
  }

  /** One run of Maven, on a build with a module for each artifact. */
  async resolve(artifacts: readonly Artifact[]): Promise<(readonly string[] | null)[]> {
    const folder = mkdtempSync(join(this.runner.scratch, "resolve-"));
    const pom = (name: string, body: string): string =>
      `<project><modelVersion>4.0.0</modelVersion><groupId>migrate</groupId><artifactId>${name}</artifactId><version>1</version>${body}</project>`;
    artifacts.forEach(({ group, artifact, version, module }, index) => {
      const parts = Object.entries({
        groupId: group,
        artifactId: artifact,
        version: version === NEWEST ? "RELEASE" : version,
      });
      const dependency = parts.map(([tag, text]) => `<${tag}>${escaped(text)}</${tag}>`).join("");
      const body = `<dependencies><dependency>${dependency}</dependency></dependencies>${this.repositories.get(module) ?? ""}`;
      mkdirSync(join(folder, `m${index}`));
      writeFileSync(join(folder, `m${index}/pom.xml`), pom(`m${index}`, body));
    });
    const modules = artifacts.map((_, index) => `<module>m${index}</module>`).join("");
    writeFileSync(join(folder, "pom.xml"), pom("all", `<packaging>pom</packaging><modules>${modules}</modules>`));
    const { succeeded, output } = await this.run(["--fail-never", "--file", join(folder, "pom.xml"), ...LIST_JARS]);
    if (!succeeded) throw this.runner.failure("Maven failed to resolve libraries", output);
    return artifacts.map((_, index) => jarsListedIn(join(folder, `m${index}`)));
  }

  async compile(modules: readonly ReportedModule[]): Promise<void> {
    const folders = modules.map(({ directory }) => portablePath(this.runner.root, directory)).join(",");
    const { succeeded, output } = await this.run(["--projects", folders, "--also-make", "test-compile"]);
    if (!succeeded) throw this.runner.failure("Maven failed to compile the modules that stay on Scala 2", output);
  }

  async test({ isCross }: BuildPlan): Promise<TestRun> {
    const profiles = isCross ? [SCALA_3_PROFILE, ...this.profiles.values()] : [""];
    const runs = profiles.map((profile) => [
      ...(profile === "" ? [] : [`-P${profile}`]),
      ...(isCross ? ["clean"] : []),
      "test",
    ]);
    for (const args of runs) {
      const finished = await this.run(args);
      if (!finished.succeeded) return { ...finished, command: `mvn ${args.join(" ")}` };
    }
    return { succeeded: true, output: "", command: runs.map((args) => `mvn ${args.join(" ")}`).join(" && ") };
  }

  /** Null if it is no XML, of which Maven will say more. */
  private readRoot(): Reactor | null {
    try {
      return new Reactor(new BuildFiles(this.runner.root), []);
    } catch {
      return null;
    }
  }

  private async report(purpose: string, profile: string | undefined): Promise<ReportedModule[]> {
    const path = join(this.runner.scratch, "effective-pom.xml");
    rmSync(path, { force: true });
    const { output } = await this.run([
      ...(profile ? [`-P${profile}`] : []),
      "--fail-never",
      DESCRIBE,
      `-Doutput=${path}`,
      ...PASS_PHASES,
      ...LIST_JARS,
    ]);
    if (!isFile(path)) throw this.runner.failure(`Maven failed to ${purpose}`, output);
    const text = readFileSync(path, "utf8");
    const projects = effectivePoms(text);
    return projects.map((project) => {
      const module = moduleOf(project, projects);
      const repositories = select(project, "repositories").map(({ start, end }) => text.slice(start, end));
      this.repositories.set(module.name, repositories.join(""));
      const jars = jarsListedIn(directoryOf(project));
      const complaint = output.split(`on project ${textAt(project, "artifactId")}: `)[1]?.split("\n")[0];
      const missing = /could not be resolved: (.*?): (Could|Fail|[\w.]+:)/.exec(complaint ?? "")?.[1];
      const failure = missing
        ? `${missing} not found`
        : (complaint ?? this.runner.complaintIn(output)[0]).slice(0, 300);
      const sourceSets = module.sourceSets.map((set) => ({ ...set, classpath: jars ?? [] }));
      return { ...module, sourceSets, failure: jars === null ? failure : null };
    });
  }

  private async run(args: readonly string[]): Promise<Finished> {
    const finished = await this.runner.run([...this.commands[0], ...QUIET, ...args]);
    // A wrapper that cannot download Maven gives way to the installed one.
    if (finished.succeeded || this.commands.length === 1 || finished.output.includes("Scanning for projects"))
      return finished;
    this.commands = this.commands.slice(1);
    return this.run(args);
  }
}

/** The list is taken away, so that one that a later run fails to write is not mistaken for it. */
function jarsListedIn(directory: string): string[] | null {
  const path = join(directory, CLASSPATH_FILE);
  if (!isFile(path)) return null;
  const entries = readFileSync(path, "utf8").trim().split(delimiter);
  rmSync(path);
  return entries.filter((entry) => entry.endsWith(".jar"));
}
