import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The given files, and the `.scala` files under the given folders. */
export function scalaFilesIn(paths: readonly string[]): string[] {
  return paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: "utf8" })
          .filter((name) => name.endsWith(".scala"))
          .sort()
          .map((name) => join(path, name))
      : [path],
  );
}
