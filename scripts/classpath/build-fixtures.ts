/** Compiles the readers' test fixtures into the jars beside them. Needs JDK 17 and Maven; run `npm run build:fixtures`. */
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { scalaJars, withScratchFolder } from "./tools";

const FIXTURES = resolve("core/classpath/__tests__/fixtures");
const SCALA_VERSIONS = ["2.13.18", "3.0.2", "3.3.9", "3.9.0"];

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd: FIXTURES, stdio: "inherit" });
}

function buildJar(name: string, compileInto: (folder: string) => void): void {
  withScratchFolder((folder) => {
    compileInto(folder);
    run("jar", "--create", "--no-manifest", "--date=2020-01-01T00:00:00Z", `--file=${name}.jar`, "-C", folder, ".");
  });
}

const javaSources = readdirSync(join(FIXTURES, "java/shapes")).map((name) => join("java/shapes", name));
buildJar("java", (folder) => run("javac", "-parameters", "-encoding", "UTF-8", "-d", folder, ...javaSources));

for (const version of SCALA_VERSIONS) {
  const [artifact, main, source] = version.startsWith("2")
    ? ["scala-compiler", "scala.tools.nsc.Main", "Scala2.scala"]
    : ["scala3-compiler_3", "dotty.tools.dotc.Main", "Scala3.scala"];
  const jars = scalaJars(artifact, version).join(delimiter);
  const options = ["-usejavacp", "-nowarn", "-encoding", "UTF-8"];
  buildJar(`scala-${version}`, (folder) =>
    run("java", "-cp", jars, main, ...options, "-d", folder, "Common.scala", source),
  );
}

// A stand-in for the libraries that the rules of rewrites/libraries know through data.
const KIT = resolve("rewrites/libraries/__tests__/fixtures/kit");
const compiler = ["-cp", scalaJars("scala-compiler", "2.13.18").join(delimiter), "scala.tools.nsc.Main"];
buildJar(KIT, (folder) => run("java", ...compiler, "-usejavacp", "-nowarn", "-d", folder, `${KIT}.scala`));
