import { existsSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { Ignore } from "ignore";
import { ancestorsOf } from "../../util/paths";

export const GITIGNORE = ".gitignore";

interface IgnoreFile {
  /** With its final separator. */
  readonly folder: string;
  readonly rules: Ignore;
}

/** The `.gitignore` files that apply in a folder, the nearest first. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules([]);

  private constructor(private readonly files: readonly IgnoreFile[]) {}

  /** Those of the folders above `folder`, as far as the top of its repository. */
  static async above(folder: string): Promise<IgnoreRules> {
    const ancestors = ancestorsOf(folder);
    const top = ancestors.findIndex((ancestor) => existsSync(join(ancestor, ".git")));
    let found = IgnoreRules.NONE;
    for (const ancestor of ancestors.slice(1, top + 1).reverse()) found = await found.inside(ancestor, true);
    return found;
  }

  /** Once a folder is entered, only the patterns that match what is in it count, not those that matched the folder. */
  async inside(folder: string, mayHaveFile: boolean): Promise<IgnoreRules> {
    const files: IgnoreFile[] = [];
    const text = mayHaveFile ? textOf(join(folder, GITIGNORE)) : null;
    if (text !== null) files.push({ folder: join(folder, sep), rules: await rulesOf([text]) });
    for (const file of this.files) {
      const name = nameIn(file, folder, true);
      const exception = `!/${name.replace(/[*?[\]\\]/g, "\\$&")}`;
      files.push(file.rules.ignores(name) ? { ...file, rules: await rulesOf([file.rules, exception]) } : file);
    }
    return new IgnoreRules(files);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const file of this.files) {
      const { ignored, unignored } = file.rules.test(nameIn(file, path, isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

function nameIn({ folder }: IgnoreFile, path: string, isFolder: boolean): string {
  return path.slice(folder.length).replaceAll(sep, "/") + (isFolder ? "/" : "");
}

async function rulesOf(parts: readonly (string | Ignore)[]): Promise<Ignore> {
  const { default: ignore } = await import("ignore");
  return parts.reduce<Ignore>((all, part) => all.add(part), ignore({ ignorecase: false, allowRelativePaths: true }));
}

function textOf(path: string): string | null {
  try {
    return readFileSync(path, "utf8").replace(/^\ufeff/, "");
  } catch {
    return null;
  }
}
