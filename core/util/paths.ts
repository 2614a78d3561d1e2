import { dirname, relative, sep } from "node:path";

/** Whether `path` is `folder` or lies in it. Both are absolute and normalized. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Relative, and with forward slashes on every system, as reports and globs want it. */
export function portablePath(from: string, path: string): string {
  const isBelow = path.startsWith(from + sep) && !path.includes(`${sep}.`, from.length) && !path.endsWith(sep);
  return (isBelow ? path.slice(from.length + 1) : relative(from, path)).replaceAll(sep, "/") || ".";
}

/** `path`, its parent, and so on up to the top of the file system. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [path] : [path, ...ancestorsOf(parent)];
}
