import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Build, BuildModule } from "./model";

export type { Build, BuildModule, BuildTool, Classpath } from "./model";

/** Finds the build that the file or folder at `startPath` belongs to. */
export function findBuild(startPath: string): Build {
  const start = resolve(startPath);
  const folder = statSync(start, { throwIfNoEntry: false })?.isDirectory() ? start : dirname(start);
  const sbtRoot = folderWith("build.sbt", folder);
  const root = sbtRoot ?? folderWith(".git", folder) ?? folder;
  const settings = sbtRoot === null ? "" : readFileSync(join(root, "build.sbt"), "utf8");
  const modules = new Map<string | null, BuildModule>();
  const moduleFor = (version: string | null): BuildModule => {
    const module = modules.get(version) ?? {
      name: basename(root),
      scalaVersion: version?.split(".", 2).join(".") ?? "",
      compilerVersion: version,
      crossVersions: [],
      compilerOptions: [...settings.matchAll(/"(-[^"]+)"/g)].map((match) => match[1]),
      sourceFolders: [root],
      dependencies: null,
    };
    modules.set(version, module);
    return module;
  };
  const main = moduleFor(/scalaVersion\s*:=\s*"([^"]+)"/.exec(settings)?.[1] ?? null);
  return {
    root,
    tool: sbtRoot === null ? null : "sbt",
    modules: [main],
    warnings: [],
    fetchCommand: sbtRoot === null ? null : "sbt update",
    moduleOf: (_path, text = "") =>
      moduleFor(/^\/\/> using scala "?([\w.-]+)/m.exec(text)?.[1] ?? main.compilerVersion),
    classpath: () => ({ entries: [], missing: [], warnings: [] }),
  };
}

function folderWith(name: string, folder: string): string | null {
  if (existsSync(join(folder, name))) return folder;
  return dirname(folder) === folder ? null : folderWith(name, dirname(folder));
}
