import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Build, findBuild } from "../builds";
import { repositoryOf } from "../util/git";
import { ancestorsOf, isWithin } from "../util/paths";
import { OUTSIDE_CAUSE, type Remark } from "./files/select";

/** The paths that belong to one build. */
export interface Group {
  readonly build: Build;
  readonly paths: string[];
  /** How far links may lead: the repository, else the build. */
  readonly boundary: string;
}

/** Resolves the links in absolute paths, and sorts the paths by the build that they are in. */
export function groupByBuild(
  paths: readonly string[],
  cwd: string,
  given?: Build,
): { groups: Group[]; skipped: Remark[] } {
  const skipped = paths.filter((path) => leadsOutside(path, cwd)).map((path) => ({ path, cause: OUTSIDE_CAUSE }));
  const realPaths = paths.filter((path) => !skipped.some((remark) => remark.path === path)).map(realPathOf);
  const groups: Group[] = [];
  const loose: string[] = [];
  for (const path of [...new Set(realPaths)].sort()) {
    const known = groups.find(({ build }) => isWithin(path, build.root));
    if (known !== undefined) {
      known.paths.push(path);
      continue;
    }
    const build = given ?? findBuild(path);
    if (build.tool === null && repositoryOf(path) === undefined && isWithin(path, cwd)) loose.push(path);
    else groups.push({ build, paths: [path], boundary: boundaryOf(build.root, cwd) });
  }
  // With nothing to mark a project, the paths that were given together are taken to be one.
  if (loose.length > 0) {
    const shared = ancestorsOf(loose[0]).find((folder) => loose.every((path) => isWithin(path, folder))) ?? cwd;
    groups.push({ build: findBuild(shared), paths: loose, boundary: cwd });
  }
  return { groups, skipped };
}

function boundaryOf(root: string, cwd: string): string {
  return repositoryOf(root) ?? (isWithin(root, cwd) && findBuild(root).tool === null ? cwd : root);
}

/** A hook names files, and must not be led out of the repository. A link to a folder is named on purpose. */
function leadsOutside(path: string, cwd: string): boolean {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() || statSync(path).isDirectory()) return false;
  return !isWithin(realPathOf(path), boundaryOf(findBuild(realPathOf(dirname(path))).root, cwd));
}

/** Also for a path that does not exist, as that of `--stdin-filename` need not. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realPathOf(dirname(path)), basename(path));
}
