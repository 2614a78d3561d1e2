import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { once } from "../util/memo";
import { findShipped } from "../util/shipped";
import type { LibraryData } from "./library";

/** The build joins the files into one beside the bundle, so that a run reads one file and not a hundred. */
export const shippedLibraries: () => readonly LibraryData[] = once(() => {
  const joined = join(__dirname, "libraries.json");
  if (existsSync(joined)) return readJson(joined) as LibraryData[];
  const folder = findShipped(join("data", "libraries"));
  return readdirSync(folder)
    .sort()
    .map((name) => readJson(join(folder, name)) as LibraryData);
});

function readJson(path: string): unknown {
  return JSON.parse(readFileSync(path, "utf8"));
}
