import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { causeOf, UserError } from "../errors";
import { SUBCOMMANDS } from "../flags";
import { didYouMean } from "../suggest";

export function workingFolder(): string {
  return realpathSync.native(process.cwd());
}

/** The absolute paths that the operands name; the working folder if there are none. Each must exist. */
export function existingPaths(operands: readonly string[]): string[] {
  return (operands.length > 0 ? operands : ["."]).map((operand) => {
    try {
      statSync(operand);
      return resolve(operand);
    } catch (error) {
      const command = operand === operands[0] ? didYouMean(operand, SUBCOMMANDS) : "";
      throw new UserError(`${operand || '""'}: ${causeOf(error)}.${command}`);
    }
  });
}
