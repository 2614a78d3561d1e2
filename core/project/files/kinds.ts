import { basename, dirname } from "node:path";
import { namesIn } from "../../builds/disk";
import { ancestorsOf, isWithin } from "../../util/paths";

const BUILD_FILE = /\.sbt$|^(pom\.xml|build\.(sc|mill|mill\.scala|mill\.yaml|gradle|gradle\.kts))$/;
const TOOL_FOLDERS = new Set([".git", ".bloop", ".metals", ".bsp", ".scala-build", ".idea", ".gradle", "node_modules"]);

export function isScala(path: string): boolean {
  return /\.(scala|sc)$/i.test(path);
}

export function isJava(path: string): boolean {
  return path.endsWith(".java");
}

/** A Twirl template, from which the build generates Scala. */
export function isTemplate(path: string): boolean {
  return /\.scala\.(html|txt|xml|js|json|csv|stream)$/.test(path);
}

/** A routes file of Play, likewise. */
export function isRoutes(path: string): boolean {
  return /(^|[\\/.])routes$/.test(path);
}

/** Whether a run reads files of that name. */
export function isReadName(name: string): boolean {
  return /\.(scala|sc|java)$/.test(name) || isTemplate(name) || isRoutes(name);
}

export function isBuildFile(name: string): boolean {
  return BUILD_FILE.test(name);
}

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
      return has(dirname(folder), /^build\.(sc|mill|mill\.scala|mill\.yaml)$/);
    case "build":
    case "buildSrc":
      return has(dirname(folder), /^(build|settings)\.gradle(\.kts)?$/);
    default:
      return TOOL_FOLDERS.has(name);
  }
}

/** Build definitions are compiled by the build tool's own Scala, whatever the project moves to. */
export function isBuildScript(path: string): boolean {
  return /\.(sbt|mill|mill\.scala)$/.test(path) || /^(build|package)\.sc$/.test(basename(path));
}

export function liesInBuildFolder(file: string, root: string): boolean {
  return ancestorsOf(dirname(file)).some(
    (folder) => folder !== root && isWithin(folder, root) && isBuildFolder(folder),
  );
}
