import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { findBuild } from "..";

/** A fresh repository `app` and a home folder for each test. */
export const place = { root: "", home: "" };

const environment = { ...process.env };

beforeEach(() => {
  place.home = realpathSync(mkdtempSync(join(tmpdir(), "builds-")));
  place.root = join(place.home, "app");
  mkdirSync(join(place.root, ".git"), { recursive: true });
  process.env.HOME = place.home;
  for (const name of ["COURSIER_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA", "GRADLE_USER_HOME"]) delete process.env[name];
});

afterEach(() => {
  Object.assign(process.env, environment);
  rmSync(place.home, { recursive: true });
});

/** Paths are relative to the repository, or with `~/` to the home folder. */
export function at(path: string) {
  return path.startsWith("~/") ? join(place.home, path.slice(2)) : join(place.root, path);
}

export function write(files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), text);
  }
}

export function buildOf(files: Record<string, string>, start = ".") {
  write(files);
  const build = findBuild(at(start));
  const of = (path: string, text?: string) => build.moduleOf(at(path), text);
  return {
    build,
    of,
    seenFrom: (path: string) => of(path).dependencies?.map(({ name }) => name),
    missingFor: (path: string) => build.classpath([of(path)]).missing,
    jarsFor: (path: string) => build.classpath([of(path)]).entries.map((entry) => basename(entry)),
  };
}

/** The XML for `group:artifact:version`; an empty version is left out. */
export function coordinates(id: string) {
  const [group, artifact, version] = id.split(":");
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ""}`;
}

export function dependencies(...entries: (string | [id: string, more: string])[]) {
  const elements = entries.map((entry) => [entry].flat()).map(([id, more = ""]) => coordinates(id) + more);
  return `<dependencies>${elements.map((element) => `<dependency>${element}</dependency>`).join("")}</dependencies>`;
}

export function pom(id: string, body = "") {
  return `<project>${coordinates(id)}${body}</project>`;
}

/** The jar and POM of a library in a repository with Maven's layout. */
export function published(id: string, body = "", repository = "~/.m2/repository") {
  const [group, artifact, version] = id.split(":");
  const stem = `${repository}/${group.replaceAll(".", "/")}/${artifact}/${version}/${artifact}-${version}`;
  return { [`${stem}.jar`]: "", [`${stem}.pom`]: pom(id, body) };
}
