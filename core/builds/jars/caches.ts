import { homedir } from "node:os";
import { basename, join } from "node:path";
import { type Disk, foldersIn, isFile, isFolder } from "../disk";
import type { Library } from "../draft";

/** How far below a host's folder Coursier may keep a repository, as in `host/content/repositories/releases`. */
const MAX_REPOSITORY_DEPTH = 5;

function home(): string {
  return process.env.HOME ?? homedir();
}

/** Where Coursier keeps its files on Linux, macOS and Windows, and where it used to. */
export function coursierCaches(): string[] {
  const { COURSIER_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return [
    ...(COURSIER_CACHE ? [COURSIER_CACHE] : []),
    join(XDG_CACHE_HOME || join(home(), ".cache"), "coursier/v1"),
    join(home(), "Library/Caches/Coursier/v1"),
    join(LOCALAPPDATA || join(home(), "AppData/Local"), "Coursier/Cache/v1"),
    join(home(), ".coursier/cache/v1"),
  ].filter(isFolder);
}

export function ivyHome(): string {
  return join(home(), ".ivy2");
}

/** Finds the files of a library in the caches of Coursier, Maven, Ivy and Gradle. */
export class LocalCaches {
  private repositories: string[] | undefined;

  constructor(private readonly disk: Disk) {}

  find(library: Library, extension: "jar" | "pom"): string | undefined {
    const { group, artifact, version } = library;
    const classifier = extension === "jar" && library.classifier ? `-${library.classifier}` : "";
    const file = `${artifact}-${version}${classifier}.${extension}`;
    const ivyCache = join(ivyHome(), "cache", group, artifact);
    const gradleHome = process.env.GRADLE_USER_HOME || join(home(), ".gradle");
    const inRepository = [...group.split("."), artifact, version, file].join("/");
    const spellings = [...new Set([inRepository, asCoursierSpells(inRepository)])];
    this.repositories ??= this.mavenLayouts();
    return [
      ...this.repositories.flatMap((repository) => spellings.map((path) => join(repository, path))),
      join(ivyHome(), "local", group, artifact, version, `${extension}s`, `${artifact}${classifier}.${extension}`),
      ...(extension === "pom"
        ? [join(ivyCache, `ivy-${version}.xml.original`)]
        : ["jars", "bundles"].map((folder) => join(ivyCache, folder, file))),
      ...foldersIn(join(gradleHome, "caches/modules-2/files-2.1", group, artifact, version)).map((hash) =>
        join(hash, file),
      ),
    ].find(isFile);
  }

  private mavenLayouts(): string[] {
    const hosts = coursierCaches().flatMap((cache) =>
      ["https", "http"].flatMap((scheme) => foldersIn(join(cache, scheme))),
    );
    const settings = this.disk.text(join(home(), ".m2/settings.xml"))?.replace(/<!--.*?-->/gs, "") ?? "";
    const configured = /<localRepository>([^<]+)</.exec(settings)?.[1].trim().replace("${user.home}", home());
    return [...hosts.flatMap((host) => repositoriesIn(host, 0)), configured ?? join(home(), ".m2/repository")];
  }
}

/** Coursier's cache has `%2B` for `+`, and likewise for other characters that mean something in a URL. */
function asCoursierSpells(path: string): string {
  return path.replace(/[ %$&+,:;=?@<>#]/g, encodeURIComponent);
}

/** The folders that may be the root of a repository. One that holds `org` or its like is, so the search ends there. */
function repositoriesIn(folder: string, depth: number): string[] {
  const subfolders = foldersIn(folder);
  const isRoot = subfolders.some((subfolder) => /^(org|com|io|net|dev)$/.test(basename(subfolder)));
  if (isRoot || depth === MAX_REPOSITORY_DEPTH) return [folder];
  return [folder, ...subfolders.flatMap((subfolder) => repositoriesIn(subfolder, depth + 1))];
}
