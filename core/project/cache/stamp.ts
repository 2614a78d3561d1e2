import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { isCompiledFile } from "../../classpath";
import { causeOf } from "../../util/errors";

/** A text that changes whenever a jar does, or a compiled file below a folder. No file is read for it. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    // A tool may set the time of modification back, but not that of the last change of status.
    if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs}`;
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || isCompiledFile(entry.name))
      .map(({ name }) => stampOf(join(path, name)))
      .join("\n");
  } catch (error) {
    return `${path} ${causeOf(error)}`;
  }
}
