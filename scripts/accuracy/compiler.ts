import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "migrate-accuracy");

const LANGUAGE = "-language:implicitConversions,postfixOps,reflectiveCalls,existentials,higherKinds";
const DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1";
const SEMANTICDB_PLUGIN_VERSION = "4.14.2";

export interface Library {
  readonly name: string;
  readonly folder: string;
  /** Scala and Java files, relative to the folder. */
  readonly sources: readonly string[];
  readonly classpath: readonly string[];
}

export interface Compiler {
  readonly version: string;
  readonly options: readonly string[];
  /** A command to run in place of the compiler from Maven. */
  readonly command: string | undefined;
}

export function readLibrary(path: string): Library {
  const folder = resolve(path);
  const sources = filesIn(folder, /\.(scala|java)$/);
  if (sources.length === 0) throw new Error(`${folder} holds no Scala or Java file`);
  const classpath = readFileSync(`${folder}.classpath`, "utf8").trim().split(delimiter).filter(Boolean);
  return { name: basename(folder), folder, sources, classpath };
}

/** The SemanticDB files of the library, compiled unless the same inputs have been compiled before. */
export function semanticdbFilesOf(library: Library, compiler: Compiler): string[] {
  const hash = createHash("sha256").update(JSON.stringify([compiler.version, compiler.options, library.classpath]));
  for (const source of library.sources) hash.update(`\0${source}\0`).update(readFileSync(join(library.folder, source)));
  const output = join(CACHE, "semanticdb", hash.digest("hex").slice(0, 24));
  if (!existsSync(output)) {
    const scratch = `${output}.${process.pid}`;
    try {
      compile(library, compiler, scratch);
      if (!existsSync(output)) renameSync(join(scratch, "META-INF"), output);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return filesIn(output, /\.semanticdb$/).map((file) => join(output, file));
}

function compile(library: Library, compiler: Compiler, output: string): void {
  console.error(`compiling ${library.name} with Scala ${compiler.version}`);
  mkdirSync(output, { recursive: true });
  const sourceList = join(output, "sources");
  writeFileSync(sourceList, library.sources.map((source) => `"${join(library.folder, source)}"`).join("\n"));
  const isScala2 = compiler.version.startsWith("2.");
  const jars = compiler.command
    ? []
    : jarsOf("org.scala-lang", isScala2 ? "scala-compiler" : "scala3-compiler_3", compiler.version);
  const classpath = [...jars.filter((jar) => /^scala3?-library/.test(basename(jar))), ...library.classpath];
  const main = isScala2 ? "scala.tools.nsc.Main" : "dotty.tools.dotc.Main";
  const java = ["java", "-Xss16m", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-cp", jars.join(delimiter)];
  run([
    ...(compiler.command?.trim().split(/\s+/) ?? [...java, main]),
    ...(classpath.length > 0 ? ["-classpath", classpath.join(delimiter)] : []),
    ...["-d", output, "-nowarn", LANGUAGE, ...compiler.options],
    ...(isScala2 ? scala2Options(compiler.version, library.folder) : scala3Options(library.folder)),
    `@${sourceList}`,
  ]);
}

function scala3Options(root: string): string[] {
  return ["-Xsemanticdb", "-sourceroot", root, "-color:never", "-Ystop-after:posttyper"];
}

function scala2Options(version: string, root: string): string[] {
  const [plugin] = jarsOf("org.scalameta", `semanticdb-scalac_${version}`, SEMANTICDB_PLUGIN_VERSION);
  const settings = [`sourceroot:${root}`, "synthetics:on"].map((setting) => `-P:semanticdb:${setting}`);
  return [`-Xplugin:${plugin}`, "-Yrangepos", ...settings];
}

/** The artifact's jar, then those of all that it depends on. */
function jarsOf(group: string, artifact: string, version: string): string[] {
  const folder = join(CACHE, "jars", `${artifact}-${version}`);
  const listing = join(folder, "classpath");
  if (!existsSync(listing)) {
    mkdirSync(folder, { recursive: true });
    const pom = join(folder, "pom.xml");
    writeFileSync(
      pom,
      `<project><modelVersion>4.0.0</modelVersion>${coordinates("local", "accuracy", "1")}` +
        `<dependencies><dependency>${coordinates(group, artifact, version)}</dependency></dependencies></project>`,
    );
    run(["mvn", "-q", "-B", "-f", pom, `${DEPENDENCY_PLUGIN}:build-classpath`, `-Dmdep.outputFile=${listing}`]);
  }
  return readFileSync(listing, "utf8").split(delimiter);
}

function coordinates(group: string, artifact: string, version: string): string {
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
}

function run([command, ...args]: readonly string[]): void {
  const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? (stdout + stderr).slice(0, 3000)}`);
}

function filesIn(folder: string, name: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => name.test(file))
    .sort();
}
