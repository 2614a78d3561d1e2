import { type Dirent, readdirSync } from "node:fs";
import { sep } from "node:path";
import { causeOf } from "../../util/errors";
import { GITIGNORE, IgnoreRules } from "./gitignore";
import { isBuildFolder } from "./skipped";

export interface Walk {
  readonly folder: string;
  /** Scala and Java files, absolute and sorted. */
  readonly files: readonly string[];
  /** Symbolic links with the name of such a file. */
  readonly links: readonly string[];
  readonly unreadable: readonly { readonly path: string; readonly cause: string }[];
}

const SOURCE_NAME = /\.(scala|sc|java)$/;

/**
 * Lists the sources under a folder. It enters no build folder and follows no link. No glob can tell a build's `target`
 * from a package of that name, so this is not left to a library.
 */
export async function walk(folder: string, { gitignore }: { gitignore: boolean }): Promise<Walk> {
  const files: string[] = [];
  const links: string[] = [];
  const unreadable: Walk["unreadable"][number][] = [];
  const list = (path: string): Dirent[] => {
    try {
      return readdirSync(path, { withFileTypes: true });
    } catch (error) {
      unreadable.push({ path, cause: causeOf(error) });
      return [];
    }
  };

  const pending = [{ parent: folder, outer: gitignore ? await IgnoreRules.above(folder) : IgnoreRules.NONE }];
  for (const { parent, outer } of pending) {
    const entries = list(parent);
    const rules = await outer.inside(parent, gitignore && entries.some(({ name }) => name === GITIGNORE));
    const prefix = parent.endsWith(sep) ? parent : parent + sep;
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        if (!isBuildFolder(path) && !rules.ignores(path, true)) pending.push({ parent: path, outer: rules });
      } else if (SOURCE_NAME.test(entry.name) && !rules.ignores(path, false)) {
        if (entry.isFile()) files.push(path);
        else if (entry.isSymbolicLink()) links.push(path);
      }
    }
  }
  return { folder, files: files.sort(), links: links.sort(), unreadable };
}
