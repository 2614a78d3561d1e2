import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { DeclarationSource } from "../declarations";
import { once } from "../memo";
import { readIndex } from "./index-file";

/** Relative to the root of this package. */
export const INDEX_PATH = join("data", "standard-library.bin");

/** The JDK's common modules and Scala's standard library, from the index that ships in the package. */
export const standardLibrary: () => DeclarationSource = once(() => readIndex(() => readFileSync(findIndex())));

/** The bundle and the sources lie at different depths below the root. */
function findIndex(): string {
  for (let folder = __dirname; ; folder = dirname(folder)) {
    const path = join(folder, INDEX_PATH);
    if (existsSync(path)) return path;
    if (folder === dirname(folder)) throw new Error(`${INDEX_PATH} is missing from this installation; reinstall it.`);
  }
}
