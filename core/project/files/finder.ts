import fs, { type Dirent } from "node:fs";
import { join, resolve } from "node:path";
import { globbySync } from "globby";
import { causeOf } from "../../util/errors";
import { cached } from "../../util/memo";
import { isBuildFolder, isReadName } from "./kinds";

/** What lies below a folder. Paths are absolute. */
export interface Listing {
  /** The files that a run may read. */
  readonly files: readonly string[];
  /** Symbolic links of any name. None has been followed. */
  readonly links: readonly string[];
  /** The files and outermost folders that the search passed by. */
  readonly ignored: readonly string[];
  readonly folders: readonly string[];
}

export interface Search {
  /** The paths to pass by; or the `.gitignore` files that tell them: all, or only the folder's own and those below. */
  readonly ignores: ReadonlySet<string> | "all" | "own";
  /** Whether to go into a folder with entries of these names. */
  enters(folder: string, names: readonly string[]): boolean;
}

const GITIGNORE = ".gitignore";

/**
 * Finds sources with globby. No glob can tell a build's `target` from a package of that name, so globby is given a view
 * of the disk that has no build folders. The view also notes the folders that cannot be listed.
 */
export class Finder {
  /** With the cause of each. */
  readonly unlistable = new Map<string, string>();
  private readonly entries = new Map<string, Dirent[]>();

  find(top: string, { ignores, enters }: Search): Listing {
    const views = new Map<string, Dirent[]>();
    const view = (folder: string): Dirent[] =>
      cached(views, folder, () => {
        const isOpen = folder === top || enters(folder, this.namesIn(folder));
        return isOpen ? this.list(folder).filter((entry) => matters(entry, folder)) : [];
      });
    const listed = (folder: string): Dirent[] =>
      view(folder).filter(({ name }) => typeof ignores === "string" || !ignores.has(join(folder, name)));
    const matches = globbySync("**/*", {
      cwd: top,
      dot: true,
      onlyFiles: false,
      expandDirectories: false,
      followSymbolicLinks: false,
      suppressErrors: true,
      gitignore: ignores === "all",
      ignoreFiles: ignores === "own" ? `**/${GITIGNORE}` : undefined,
      fs: { ...fs, readdirSync: ((folder: string) => listed(resolve(folder))) as unknown as typeof fs.readdirSync },
    });
    const visible = new Set(matches.map((match) => join(top, match)));
    const [files, links, ignored, folders]: string[][] = [[], [], [], [top]];
    for (const folder of folders) {
      for (const entry of view(folder).filter(({ name }) => name !== GITIGNORE)) {
        const path = join(folder, entry.name);
        if (!visible.has(path)) ignored.push(path);
        else (entry.isDirectory() ? folders : entry.isFile() ? files : links).push(path);
      }
    }
    return { files, links, ignored, folders };
  }

  namesIn(folder: string): string[] {
    return this.list(folder).map(({ name }) => name);
  }

  private list(folder: string): Dirent[] {
    return cached(this.entries, folder, () => {
      try {
        return fs.readdirSync(folder, { withFileTypes: true });
      } catch (error) {
        this.unlistable.set(folder, causeOf(error));
        return [];
      }
    });
  }
}

function matters(entry: Dirent, folder: string): boolean {
  if (entry.isFile()) return entry.name === GITIGNORE || isReadName(entry.name);
  return (entry.isDirectory() || entry.isSymbolicLink()) && !isBuildFolder(join(folder, entry.name));
}
