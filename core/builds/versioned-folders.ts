// Folders such as `scala-2.13`, `scala-2.13+`, `src-jvm-3` and `app-2`, which only some of a build's compilers see.
import { isAtLeast } from "../util/versions";

const PLATFORM = /[-_](jvm|js|native)(?![a-z])/g;

/** The versions that a folder's name ends in, as "2.12-" or "2.13_3"; null if it is no variant of one of `bases`. */
export function versionsInName(name: string, bases: readonly string[] = ["scala", "src"]): string | null {
  const base = bases.find((each) => name.startsWith(each));
  const suffix = base === undefined ? "" : name.slice(base.length).replace(PLATFORM, "");
  return /^[-_]((?:[23](?!\d)|21\d(?!\d)).*)$/.exec(suffix)?.[1].replace(/^21/, "2.1") ?? null;
}

/** Whether that compiler sees a folder with these versions in its name. */
export function suits(versions: string, compiler: string): boolean {
  const named = versions.match(/\d+(\.\d+)*/g) ?? [];
  const isScala2 = compiler.startsWith("2");
  if (named[0]?.startsWith("3")) return !isScala2;
  // `2.13+` goes on into Scala 3, but `2.13.12+` is a range of patches.
  const isOpen = /^2(\.\d+)?\+$/.test(versions);
  if (!isScala2) return isOpen || named.some((version) => version.startsWith("3"));
  const line = named[0]?.split(".", 2).join(".") ?? "2";
  return versions.endsWith("-") || isAtLeast(compiler, line);
}
