import { basename } from "node:path";
import { pathsIn } from "./disk";
import type { ModuleDraft } from "./draft";

const SCALA_3_FOLDER = /^(scala|src|app|test)([-_](jvm|js|native))*[-_]3(?!\d)/;

/**
 * The `scala-3` folders of a module that is built with Scala 2 hold Scala 3 code. They become a module of their own,
 * which sees the rest and is seen by it.
 */
export function splitScala3Folders(draft: ModuleDraft): ModuleDraft[] {
  if (!draft.version?.startsWith("2.")) return [draft];
  const folders = [...new Set([...draft.sourceFolders.flatMap(scala3FoldersAt), ...(draft.scala3Folders ?? [])])];
  if (folders.length === 0) return [draft];
  const name = `${draft.name}-scala3`;
  return [
    {
      ...draft,
      sourceFolders: draft.sourceFolders.filter((folder) => !folders.includes(folder)),
      dependsOn: draft.dependsOn && [...draft.dependsOn, name],
    },
    {
      ...draft,
      name,
      version: draft.crossVersions.find((version) => version.startsWith("3")) ?? "3",
      crossVersions: draft.crossVersions.filter((version) => version.startsWith("3")),
      sourceFolders: folders,
      dependsOn: [draft.name],
    },
  ];
}

function scala3FoldersAt(folder: string): string[] {
  if (SCALA_3_FOLDER.test(basename(folder))) return [folder];
  // Anywhere else, `scala3` is the name of a package.
  return [
    ...pathsIn(folder, SCALA_3_FOLDER),
    ...(/^(main|test)$/.test(basename(folder)) ? pathsIn(folder, /^scala3$/) : []),
  ];
}
