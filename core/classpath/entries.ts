import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ZipFile } from "./zip";

/** A classpath as `java` reads it: `lib/*` is every jar in `lib`, and a jar brings those that its manifest names. */
export function expandClasspath(entries: readonly string[]): string[] {
  const expanded = new Set<string>();
  const add = (entry: string): void => {
    if (expanded.has(entry)) return;
    expanded.add(entry);
    // A library's manifest often names jars that are not shipped beside it.
    namedByManifest(entry)
      .filter((path) => existsSync(path))
      .forEach(add);
  };
  entries.flatMap(withoutWildcard).forEach(add);
  return [...expanded];
}

/** One that matches nothing stays, so that it gets a warning. */
export function withoutWildcard(entry: string): string[] {
  if (!/^\*(\.jar)?$/.test(basename(entry))) return [entry];
  const names = attempt(() => readdirSync(dirname(entry))).filter((name) => /\.jar$/i.test(name));
  return names.length === 0 ? [join(dirname(entry), "*.jar")] : names.sort().map((name) => join(dirname(entry), name));
}

function namedByManifest(jar: string): string[] {
  if (!/\.jar$/i.test(jar)) return [];
  return attempt(() => {
    const manifest = new ZipFile(jar).readNamed("META-INF/MANIFEST.MF")?.toString() ?? "";
    const urls = /^Class-Path: *(.*)/im.exec(manifest.replace(/\r?\n /g, ""))?.[1].split(" ") ?? [];
    const located = urls.filter((url) => url !== "").map((url) => new URL(url, pathToFileURL(jar)));
    return located.filter(({ protocol }) => protocol === "file:").map((url) => fileURLToPath(url));
  });
}

/** What cannot be read is reported when the classpath is opened. */
function attempt(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}
