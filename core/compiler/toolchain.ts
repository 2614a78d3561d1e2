import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Disk } from "../builds/disk";
import { Resolver } from "../builds/jars/resolver";
import { UserError } from "../util/errors";
import { runToEnd, withTemporaryFolder } from "../util/leftovers";

export interface Toolchain {
  readonly java: string;
  readonly version: string;
  /** The compiler and all that it depends on. */
  readonly jars: readonly string[];
}

/** The compiler that stands for a target that is given without its patch number. */
const LATEST_PATCHES: Readonly<Record<string, string>> = {
  "2.12": "2.12.21",
  "2.13": "2.13.18",
  "3.3": "3.3.9",
  "3.4": "3.4.3",
  "3.5": "3.5.2",
  "3.6": "3.6.4",
  "3.7": "3.7.4",
  "3.8": "3.8.4",
  "3.9": "3.9.0",
};

const GROUP = "org.scala-lang";

export function isScala2Compiler(version: string): boolean {
  return version.startsWith("2");
}

function artifactOf(version: string): string {
  return isScala2Compiler(version) ? "scala-compiler" : "scala3-compiler_3";
}

export function latestPatchOf(target: string): string {
  return LATEST_PATCHES[target];
}

/** Takes the compiler from the local caches, or has one of the user's tools fetch it. */
export async function findToolchain(
  version: string,
  knownJars: readonly string[] | undefined,
  say: (step: string) => void,
): Promise<Toolchain> {
  const java = await findJava();
  return { java, version, jars: knownJars ?? cachedCompiler(version) ?? (await fetchCompiler(version, say)) };
}

async function findJava(): Promise<string> {
  const { JAVA_HOME } = process.env;
  for (const java of [...(JAVA_HOME ? [join(JAVA_HOME, "bin", "java")] : []), "java"]) {
    if ((await runToEnd(java, ["-version"]))?.succeeded) return java;
  }
  throw new UserError(
    "--compile needs Java, and there is no `java` on the path or in JAVA_HOME. " +
      "Install a JDK, version 17 or later. Nothing was changed.",
  );
}

function cachedCompiler(version: string): readonly string[] | null {
  const resolver = new Resolver(new Disk(), { withStandardLibrary: true });
  const { jars, missing } = resolver.resolve([{ group: GROUP, artifact: artifactOf(version), version }], "newest");
  // Without its POM the compiler would seem to depend on nothing.
  return missing.length === 0 && jars.length > 1 ? jars : null;
}

interface Fetcher {
  readonly command: string;
  readonly files: Readonly<Record<string, string>>;
  /** They make it print the classpath on one line. */
  readonly args: readonly string[];
}

function fetchersOf(version: string): Fetcher[] {
  const artifact = artifactOf(version);
  const pom =
    "<project><modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>" +
    `<dependencies><dependency><groupId>${GROUP}</groupId><artifactId>${artifact}</artifactId>` +
    `<version>${version}</version></dependency></dependencies></project>`;
  const build = `autoScalaLibrary := false\nlibraryDependencies += "${GROUP}" % "${artifact}" % "${version}"\n`;
  const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath";
  const sbtFlags = ["-batch", "-Dsbt.server.autostart=false", "-Dsbt.log.noformat=true"];
  return [
    { command: "cs", files: {}, args: ["fetch", "--classpath", `${GROUP}:${artifact}:${version}`] },
    { command: "mvn", files: { "pom.xml": pom }, args: ["-B", goal] },
    {
      command: "sbt",
      files: { "build.sbt": build },
      args: [...sbtFlags, "export Runtime/externalDependencyClasspath"],
    },
  ];
}

async function fetchCompiler(version: string, say: (step: string) => void): Promise<readonly string[]> {
  say(`fetching the Scala ${version} compiler`);
  const failures: string[] = [];
  for (const { command, files, args } of fetchersOf(version)) {
    const finished = await withTemporaryFolder((folder) => {
      mkdirSync(join(folder, "project"));
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      return runToEnd(command, args, folder);
    });
    if (finished === null) continue;
    const lines = finished.output.split(/\r?\n/).map((line) => line.trim());
    const listsJars = (line: string): boolean =>
      line.includes(artifactOf(version)) && line.split(delimiter).every(existsSync);
    const classpath = lines.findLast(listsJars);
    if (finished.succeeded && classpath !== undefined) return classpath.split(delimiter);
    failures.push(`${command}: ${lines.find((line) => /error|not found/i.test(line)) ?? lines.findLast(Boolean)}`);
  }
  const cause =
    failures.length === 0
      ? "Install Coursier (`cs`), Maven or sbt, so that it can be fetched."
      : `It could not be fetched; name another version with --target.\n${failures.join("\n")}\n`;
  throw new UserError(`the Scala ${version} compiler is not on this machine. ${cause} Nothing was changed.`);
}
