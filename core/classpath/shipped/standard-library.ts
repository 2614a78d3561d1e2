import { readFileSync } from "node:fs";
import { join } from "node:path";
import { once } from "../../util/memo";
import { findShipped } from "../../util/shipped";
import type { DeclarationSource } from "../declarations";
import type { EmptyLists } from "../empty-lists";
import { readIndex, type Index } from "./index-file";

/** Relative to the root of this package. */
export const INDEX_PATH = join("data", "standard-library.bin");
export const SCALA_212_INDEX_PATH = join("data", "scala-2.12.bin");
export const EMPTY_LISTS_PATH = join("data", "empty-lists.json");

/** The JDK's common modules and Scala's standard library, from the index that ships in the package. */
export const standardLibrary: () => DeclarationSource & Index = once(() => ({
  ...readIndex(() => readFileSync(findShipped(INDEX_PATH))),
  emptyLists: once(() => JSON.parse(readFileSync(findShipped(EMPTY_LISTS_PATH), "utf8")) as EmptyLists),
}));

/** The library of Scala 2.12, without the JDK. */
export const scala212Library: () => Index = once(() =>
  readIndex(() => readFileSync(findShipped(SCALA_212_INDEX_PATH))),
);
