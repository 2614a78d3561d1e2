import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** A path relative to the root of this package. The bundle and the sources lie at different depths below that. */
export function findShipped(file: string): string {
  for (let folder = __dirname; ; folder = dirname(folder)) {
    const path = join(folder, file);
    if (existsSync(path)) return path;
    if (folder === dirname(folder)) throw new Error(`${file} is missing from this installation; reinstall it.`);
  }
}
