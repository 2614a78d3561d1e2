import { realpathSync, statSync } from "node:fs";
import type { Build, Role } from "../../builds";
import { isFolder } from "../../builds/disk";
import { causeOf } from "../../util/errors";
import { isWithin } from "../../util/paths";
import type { Hold } from "./holds";
import { type Found, Inventory } from "./inventory";
import { isBuildScript, isRoutes, isScala, isTemplate, liesInBuildFolder } from "./kinds";

export interface Remark {
  readonly path: string;
  readonly cause: string;
}

export interface Selection {
  /** Every source and template of the project, whether it may be written or not, by real path and in order. */
  readonly sources: ReadonlyMap<string, Found>;
  /** The Scala files that the paths stand for. */
  readonly chosen: ReadonlySet<string>;
  /** What was named, or is large enough to be missed, but is not rewritten. */
  readonly skipped: readonly Remark[];
  /** The folders that cannot be listed. `mayHoldSources` is false for one that the build has no use for. */
  readonly unlistable: readonly (Remark & { readonly isChosen: boolean; readonly mayHoldSources: boolean })[];
}

export interface SelectionScope {
  readonly build: Build;
  /** False to look at nothing but the paths. */
  readonly isWhole: boolean;
  /** No file is written through a link that leads out of this folder. */
  readonly boundary: string;
  readonly isExcluded: (path: string) => boolean;
}

export const OUTSIDE_CAUSE = "it is a link to a file outside the project";

const CAUSES: Record<Role["kind"] | "excluded" | "other", string> = {
  script: "it belongs to the build, not to the project's sources",
  data: "it is a resource or a test's fixture, which the build does not compile",
  scala2: "its folder is for Scala 2 only",
  plugin: "sbt 1 runs it as part of a plugin, on Scala 2.12",
  excluded: "it is excluded",
  other: "it is not a .scala or .sc file",
};

/** Decides which files a run reads, and which of them it may write. The paths are real and absolute. */
export function selectFiles(paths: readonly string[], scope: SelectionScope): Selection {
  const { build, isWhole, boundary } = scope;
  const folders = paths.filter(isFolder);
  const inventory = new Inventory(build);
  if (isWhole || folders.includes(build.root)) inventory.addVisible(build.root);
  for (const folder of folders) inventory.addNamed(folder);
  if (isWhole) inventory.addHidden();

  const isChosen = (path: string): boolean => folders.some((folder) => isWithin(path, folder));
  /** Naming a folder such as `scala-2.13` asks for its files. */
  const roleOf = (path: string): Role | null => {
    const role = isBuildScript(path) ? { kind: "script" as const, folder: path } : build.roleOf(path);
    return role !== null && folders.some((folder) => isWithin(folder, role.folder) && isWithin(path, folder))
      ? null
      : role;
  };
  const objectionTo = (path: string): keyof typeof CAUSES | null =>
    roleOf(path)?.kind ?? (!isScala(path) ? "other" : scope.isExcluded(path) ? "excluded" : null);

  const skipped = new Map<string, string>();
  const chosen = new Set<string>();
  for (const path of paths.filter((each) => !folders.includes(each))) {
    const objection = objectionTo(path) ?? (liesInBuildFolder(path, boundary) ? "script" : null);
    if (objection === null) chosen.add(path);
    else skipped.set(path, CAUSES[objection]);
  }
  const linked = inventory.fileLinks.filter(isChosen).flatMap((link) => follow(link, boundary, skipped));
  const listed = [...inventory.files].filter(([path, { hold }]) => hold === null && isChosen(path));
  for (const path of [...listed.map(([each]) => each), ...linked]) {
    const objection = objectionTo(path);
    if (objection === null) chosen.add(path);
    else if (objection === "plugin") skipped.set(roleOf(path)?.folder ?? path, CAUSES.plugin);
  }
  for (const folder of [...inventory.nestedRepositories].filter(isChosen))
    skipped.set(folder, "it is another git repository or worktree");

  const sources = new Map<string, Found>();
  for (const path of [...new Set([...inventory.files.keys(), ...chosen])].sort()) {
    const found = inventory.files.get(path) ?? { seenAt: path, hold: null };
    const role = chosen.has(path) ? undefined : roleOf(found.seenAt)?.kind;
    if (role === "script" || (role === "data" && !isRoutes(path))) continue;
    const hold: Hold | null =
      isTemplate(path) || isRoutes(path)
        ? "template"
        : (found.hold ?? (role === "data" ? null : role) ?? (scope.isExcluded(path) ? "excluded" : null));
    sources.set(path, chosen.has(path) ? { seenAt: found.seenAt, hold: null } : { ...found, hold });
  }
  return {
    sources,
    chosen: new Set([...chosen].sort()),
    skipped: [...skipped].map(([path, cause]) => ({ path, cause })),
    unlistable: [...inventory.unlistable].map(([path, cause]) => {
      const mayHoldSources = inventory.mayBeCompiled(path) && roleOf(`${path}/Any.scala`)?.kind !== "data";
      return { path, cause, isChosen: isChosen(path), mayHoldSources };
    }),
  };
}

function follow(link: string, boundary: string, skipped: Map<string, string>): string[] {
  try {
    const target = realpathSync.native(link);
    if (isWithin(target, boundary)) return statSync(target).isFile() ? [target] : [];
    skipped.set(link, OUTSIDE_CAUSE);
  } catch (error) {
    skipped.set(link, `it is a broken link: ${causeOf(error)}`);
  }
  return [];
}
