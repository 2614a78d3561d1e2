import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { once } from "../../util/memo";
import type { DeclarationSource } from "../declarations";
import type { EmptyLists } from "../empty-lists";
import { readIndex, type Index } from "./index-file";

/** Relative to the root of this package. */
export const INDEX_PATH = join("data", "standard-library.bin");
export const EMPTY_LISTS_PATH = join("data", "empty-lists.json");

/** The JDK's common modules and Scala's standard library, from the index that ships in the package. */
export const standardLibrary: () => DeclarationSource & Index = once(() => ({
  ...readIndex(() => readFileSync(findShipped(INDEX_PATH))),
  emptyLists: once(() => JSON.parse(readFileSync(findShipped(EMPTY_LISTS_PATH), "utf8")) as EmptyLists),
}));

/** The bundle and the sources lie at different depths below the root. */
function findShipped(file: string): string {
  for (let folder = __dirname; ; folder = dirname(folder)) {
    const path = join(folder, file);
    if (existsSync(path)) return path;
    if (folder === dirname(folder)) throw new Error(`${file} is missing from this installation; reinstall it.`);
  }
}
