import { readFileSync, readdirSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { decode } from "../util/encoding";
import { causeOf } from "../util/errors";

/** Reads build files. A file that is absent is no fault; one that cannot be read or parsed gets a warning. */
export class Disk {
  readonly warnings: string[] = [];

  warn(place: string, cause: string): void {
    const warning = `${place}: ${cause}`;
    if (!this.warnings.includes(warning)) this.warnings.push(warning);
  }

  text(path: string): string | null {
    return this.parsed(path, (text) => text);
  }

  json(path: string): unknown {
    return this.parsed<unknown>(path, JSON.parse);
  }

  parsed<T>(path: string, parse: (text: string) => T): T | null {
    if (!isFile(path)) return null;
    try {
      // The build tools take a bare CR for a line end, though Scala does not.
      return parse(decode(readFileSync(path)).text.replace(/\r(?!\n)/g, "\n"));
    } catch (error) {
      const { line } = error as { line?: number };
      this.warn(line === undefined ? path : `${path}:${line}`, causeOf(error).split("\n")[0]);
      return null;
    }
  }
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false;
}

export function isFolder(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isDirectory()) ?? false;
}

/** None for a folder that cannot be listed. */
export function namesIn(folder: string): string[] {
  return attempt(() => readdirSync(folder)) ?? [];
}

/** The paths of the entries whose name matches, sorted. */
export function pathsIn(folder: string, name: RegExp): string[] {
  return (isFolder(folder) ? namesIn(folder) : [])
    .filter((entry) => name.test(entry))
    .map((entry) => join(folder, entry))
    .sort();
}

export function foldersIn(folder: string): string[] {
  return pathsIn(folder, /^[^.]/).filter(isFolder);
}

/** True also for the folder itself. */
export function isInside(path: string, folder: string): boolean {
  const rest = relative(folder, path);
  return rest !== ".." && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}

/** The field of parsed JSON at that path, or undefined. */
export function fieldOf(json: unknown, ...path: string[]): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], json);
}

export function stringsOf(json: unknown): string[] {
  return [json].flat().filter((item) => typeof item === "string");
}
