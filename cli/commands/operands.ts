import { realpathSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { causeOf, UserError } from "../../core/util/errors";
import { SUBCOMMANDS } from "../flags";
import { didYouMean } from "../suggest";

export function workingFolder(): string {
  return realpathSync.native(process.cwd());
}

/** The absolute paths that the operands name; the working folder if there are none. Each must exist. */
export async function existingPaths(operands: readonly string[]): Promise<string[]> {
  const paths: string[][] = [];
  for (const operand of operands.length > 0 ? operands : ["."]) {
    try {
      statSync(operand);
      paths.push([resolve(operand)]);
    } catch (error) {
      const command = operand === operands[0] ? didYouMean(operand, SUBCOMMANDS) : "";
      if (!/[*?{]/.test(operand)) throw new UserError(`${operand || '""'}: ${causeOf(error)}.${command}`);
      paths.push(await expand(operand));
    }
  }
  return paths.flat();
}

/** Windows' shells leave globs to the program, and those of npm's scripts do not know `**`. */
async function expand(glob: string): Promise<string[]> {
  const { globbySync } = await import("globby");
  const options = { gitignore: true, followSymbolicLinks: false, expandDirectories: false, suppressErrors: true };
  const matches = globbySync(glob.replaceAll(sep, "/"), options);
  if (matches.length === 0) throw new UserError(`${glob}: no file matches.`);
  return matches.map((match) => resolve(match)).sort();
}
