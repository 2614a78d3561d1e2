import { basename, dirname } from "node:path";
import { namesIn } from "../../builds/disk";

const BUILD_FILE = /\.sbt$|^(pom\.xml|build\.(sc|mill|mill\.scala|gradle|gradle\.kts))$/;
const TOOL_FOLDERS = new Set([".git", ".bloop", ".metals", ".bsp", ".scala-build", ".idea", ".gradle", "node_modules"]);
const SCALA_2_FOLDER = /^scala[-_]2(?![\d])/;

/**
 * Whether a folder holds a tool's own files, not the project's sources. `target`, `project` and `out` are fine names
 * for packages too, so what lies in and beside the folder decides.
 */
export function isBuildFolder(folder: string): boolean {
  const name = basename(folder);
  const has = (where: string, pattern: RegExp): boolean => namesIn(where).some((entry) => pattern.test(entry));
  switch (name) {
    case "target":
      return (
        has(dirname(folder), BUILD_FILE) ||
        has(dirname(folder), /^(src|\.git)$/) ||
        has(folder, /^(streams|classes|scala-\d.*)$/)
      );
    case "project":
      return has(dirname(folder), /\.sbt$/) || has(folder, /^(build\.properties|plugins\.sbt)$/);
    case "out":
    case "mill-build":
      return has(dirname(folder), /^build\.(sc|mill|mill\.scala)$/);
    case "build":
      return has(dirname(folder), /^build\.gradle(\.kts)?$/);
    default:
      return TOOL_FOLDERS.has(name);
  }
}

/** Build definitions are compiled by the build tool's own Scala, whatever the project moves to. */
export function isBuildScript(path: string): boolean {
  return /\.(sbt|mill|mill\.scala)$/.test(path) || basename(path) === "build.sc";
}

/** `scala-2`, `scala-2.13`, `scala-2.12-` and the like; `scala-2.13+` and `scala-2.13_3` are Scala 3's as well. */
export function isScala2Folder(name: string): boolean {
  return SCALA_2_FOLDER.test(name) && !/\+$|[-_]3(\.[\dx]+)?$/.test(name);
}
