import fs from "node:fs";
import { join, resolve } from "node:path";
import { causeOf } from "../errors";
import { isBuildFolder } from "./skipped";

export interface Walk {
  readonly folder: string;
  /** Scala and Java files, absolute and sorted. */
  readonly files: readonly string[];
  /** Symbolic links with the name of such a file. */
  readonly links: readonly string[];
  readonly unreadable: readonly { readonly path: string; readonly cause: string }[];
}

/** Lists the sources under a folder. It enters no build folder and follows no link. */
export async function walk(folder: string, { gitignore }: { gitignore: boolean }): Promise<Walk> {
  const { globbySync } = await import("globby");
  const unreadable = new Map<string, string>();
  const listings = new Map<string, fs.Dirent[]>();
  // No glob can tell a build's `target` from a package of that name, so globby is shown only the folders that count.
  const list = (path: string): fs.Dirent[] => {
    try {
      const entries = fs.readdirSync(path, { withFileTypes: true });
      return entries.filter((entry) => !entry.isDirectory() || !isBuildFolder(join(path, entry.name)));
    } catch (error) {
      unreadable.set(resolve(path), causeOf(error));
      return [];
    }
  };
  const readdirSync = (path: string): fs.Dirent[] => {
    if (!listings.has(path)) listings.set(path, list(path));
    return listings.get(path) ?? [];
  };
  const entries = globbySync("**/*.{scala,sc,java}", {
    cwd: folder,
    dot: true,
    gitignore,
    onlyFiles: false,
    objectMode: true,
    expandDirectories: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    fs: { ...fs, readdirSync: readdirSync as unknown as typeof fs.readdirSync },
  });
  const pathsOf = (kind: "isFile" | "isSymbolicLink"): string[] =>
    entries
      .filter(({ dirent }) => dirent[kind]())
      .map(({ path }) => join(folder, path))
      .sort();
  return {
    folder,
    files: pathsOf("isFile"),
    links: pathsOf("isSymbolicLink"),
    unreadable: [...unreadable].map(([path, cause]) => ({ path, cause })),
  };
}
