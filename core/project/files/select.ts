import { existsSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { causeOf } from "../../util/errors";
import { ancestorsOf, isWithin } from "../../util/paths";
import { isBuildFolder, isBuildScript, isScala2Folder } from "./skipped";
import { walk, type Walk } from "./walk";

export interface Remark {
  readonly path: string;
  readonly cause: string;
}

export interface Selection {
  /** Every Scala and Java source of the project, whether it may be written or not. */
  readonly sources: readonly string[];
  /** The Scala files that the paths stand for. */
  readonly chosen: ReadonlySet<string>;
  /** Files that were named or linked to, but are not rewritten. */
  readonly skipped: readonly Remark[];
  readonly unreadable: readonly Remark[];
}

export interface Scope {
  /** The folder to list sources from; null to look at nothing but the paths. */
  readonly root: string | null;
  /** Links that lead out of this folder are not followed. */
  readonly boundary: string;
  /** Folders that the build compiles. They may be generated, and so ignored by git. */
  readonly sourceFolders: readonly string[];
  readonly isExcluded: (path: string) => boolean;
}

/** Decides which files a run reads, and which of them it may write. The paths are real and absolute. */
export async function selectFiles(paths: readonly string[], scope: Scope): Promise<Selection> {
  const { root, boundary } = scope;
  const project = root === null ? null : await walk(root, { gitignore: true });
  const sources = new Set(project?.files);
  const chosen = new Set<string>();
  const skipped: Remark[] = [];
  const unreadable: Remark[] = [];

  for (const path of paths) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      const cause = whySkipped(path, boundary, scope) ?? (liesInBuildFolder(path, boundary) ? BUILD_CAUSE : null);
      if (cause === null) chosen.add(path);
      else skipped.push({ path, cause });
      continue;
    }
    const found = await listFolder(path, project);
    unreadable.push(...found.unreadable);
    found.files.forEach((file) => sources.add(file));
    const linked = found.links.flatMap((link) => follow(link, boundary, skipped));
    for (const file of [...found.files, ...linked]) {
      if (whySkipped(file, isWithin(file, path) ? path : boundary, scope) === null) chosen.add(file);
    }
  }

  chosen.forEach((file) => sources.add(file));
  for (const folder of scope.sourceFolders.filter((candidate) => existsSync(candidate))) {
    const real = realpathSync.native(folder);
    if ([...sources].some((file) => isWithin(file, real))) continue;
    (await walk(real, { gitignore: false })).files.forEach((file) => sources.add(file));
  }
  return { sources: [...sources].filter((file) => !isBuildScript(file)).sort(), chosen, skipped, unreadable };
}

export function liesInScala2Folder(path: string, root: string): boolean {
  return /scala[-_]2/.test(path) && foldersBetween(root, path).some((folder) => isScala2Folder(basename(folder)));
}

const BUILD_CAUSE = "it belongs to the build, not to the project's sources";

/** Only the folders below `from` count, so that naming a `scala-2.13` folder asks for its files. */
function whySkipped(file: string, from: string, { isExcluded }: Scope): string | null {
  if (isBuildScript(file)) return BUILD_CAUSE;
  if (!/\.(scala|sc)$/i.test(file)) return "it is not a .scala or .sc file";
  if (liesInScala2Folder(file, from)) return "its folder is for Scala 2 only";
  return isExcluded(file) ? "it is excluded" : null;
}

function liesInBuildFolder(file: string, root: string): boolean {
  return foldersBetween(root, file).some(isBuildFolder);
}

function foldersBetween(root: string, file: string): string[] {
  return ancestorsOf(file).filter((folder) => folder !== file && folder !== root && isWithin(folder, root));
}

/** A folder that was asked for by name is listed even if the project's walk passed it by. */
async function listFolder(folder: string, project: Walk | null): Promise<Walk> {
  const inFolder = (path: string): boolean => isWithin(path, folder);
  if (!project?.files.some(inFolder)) {
    return walk(folder, { gitignore: project === null || project.folder === folder });
  }
  return {
    folder,
    files: project.files.filter(inFolder),
    links: project.links.filter(inFolder),
    unreadable: project.unreadable.filter(({ path }) => inFolder(path)),
  };
}

function follow(link: string, boundary: string, skipped: Remark[]): string[] {
  try {
    const target = realpathSync.native(link);
    if (isWithin(target, boundary)) return statSync(target).isFile() ? [target] : [];
    skipped.push({ path: link, cause: OUTSIDE_CAUSE });
  } catch (error) {
    skipped.push({ path: link, cause: `it is a broken link: ${causeOf(error)}` });
  }
  return [];
}

export const OUTSIDE_CAUSE = "it is a link to a file outside the project";
