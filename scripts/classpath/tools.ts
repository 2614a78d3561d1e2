import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** The settings under which a compiler that runs for less than a minute is fastest. */
export const SHORT_RUN_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC"];

export function withScratchFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "migrate-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function scalaJars(artifact: string, version: string): string[] {
  return mavenJars(`org.scala-lang:${artifact}:${version}`);
}

/** The jars of `group:artifact:version[:classifier]` and of all that it depends on, brought in by Maven. */
export function mavenJars(artifact: string): string[] {
  return withScratchFolder((folder) => {
    const [pom, listing] = [join(folder, "pom.xml"), join(folder, "classpath")];
    const tags = ["groupId", "artifactId", "version", "classifier"];
    const coordinates = artifact.split(":").map((value, index) => `<${tags[index]}>${value}</${tags[index]}>`);
    writeFileSync(
      pom,
      "<project><modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>" +
        `<dependencies><dependency>${coordinates.join("")}</dependency></dependencies></project>`,
    );
    const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath";
    execFileSync("mvn", ["-q", "-B", "-f", pom, goal, `-Dmdep.outputFile=${listing}`], { stdio: "inherit" });
    return readFileSync(listing, "utf8").split(delimiter);
  });
}

/** The home of the `java` on the path, which must be of the given version. */
export function jdkHome(version: number): string {
  const settings = spawnSync("java", ["-XshowSettings:properties", "-version"], { encoding: "utf8" }).stderr ?? "";
  const home = /java\.home = (.*)/.exec(settings)?.[1];
  if (!home || !settings.includes(`java.specification.version = ${version}`)) {
    throw new Error(`The \`java\` on the path must be that of JDK ${version}.`);
  }
  return home.trim();
}
