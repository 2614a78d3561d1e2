import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, join, relative } from "node:path";
import { unzipSync } from "fflate";
import { mavenJars } from "../classpath/tools";
import { scalaFilesIn } from "../scala-files";

export const SCALA_VERSION = "2.13.18";
export const WORK_FOLDER = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "scala-migrate-bench");

const PRINCESS = "io.github.uuverifiers:princess_2.13:2021-05-10";

/** Fills a folder once. It gets its name only when it is whole. */
function made(name: string, fill: (folder: string) => void): string {
  const folder = join(WORK_FOLDER, name.replace(/[^\w.-]/g, "_"));
  if (existsSync(folder)) return folder;
  console.error(`Making ${folder}`);
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  fill(partial);
  renameSync(partial, folder);
  return folder;
}

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export function jarsOf(artifact: string): string[] {
  const folder = made(`jars-${artifact}`, (target) => write(join(target, "list"), mavenJars(artifact).join(delimiter)));
  return readFileSync(join(folder, "list"), "utf8").split(delimiter);
}

/** The published sources of a Scala 2 artifact, with a build file that gives their version. */
export function sourcesOf(artifact: string): string {
  return made(artifact, (folder) => {
    const [jar] = mavenJars(`${artifact}:sources`).filter((path) => path.endsWith("-sources.jar"));
    const entries = unzipSync(readFileSync(jar), { filter: ({ name }) => /\.(scala|java)$/.test(name) });
    for (const [name, bytes] of Object.entries(entries)) write(join(folder, name), bytes);
    writeBuild(folder);
  });
}

function writeBuild(folder: string): void {
  write(join(folder, "build.sbt"), `scalaVersion := "${SCALA_VERSION}"\n`);
}

export function princess(): string {
  return sourcesOf(PRINCESS);
}

/** What an artifact's sources need, apart from the standard library. `provided` are those that its POM leaves out. */
export function dependenciesOf(artifact: string, provided: readonly string[] = []): string {
  const [, name, version] = artifact.split(":");
  const isNeeded = (jar: string): boolean =>
    basename(jar) !== `${name}-${version}.jar` && !basename(jar).startsWith("scala-library");
  return [artifact, ...provided].flatMap(jarsOf).filter(isNeeded).join(delimiter);
}

export function princessClasspath(): string {
  return dependenciesOf(PRINCESS);
}

export function copiesOfPrincess(count: number): string {
  const original = princess();
  return made(`princess-times-${count}`, (folder) => {
    for (const path of scalaFilesIn([original])) {
      const text = readFileSync(path, "utf8");
      for (let copy = 0; copy < count; copy++) {
        write(join(folder, `copy${copy}`, relative(original, path)), inPackageOfCopy(text, copy));
      }
    }
    writeBuild(folder);
  });
}

/** Renames the root package `ap`, except where it leads to the two parsers that come in jars. */
export function inPackageOfCopy(text: string, copy: number): string {
  return text.replace(/\bap\b(?!\.parser\.(ApInput|smtlib)\b)/g, `ap${copy}`);
}
