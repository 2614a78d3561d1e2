import { basename } from "node:path";
import { pathsIn } from "./disk";
import type { ModuleDraft } from "./draft";

const SCALA_3_FOLDER = /^(scala|src)[-_]3/;

/**
 * The `scala-3` folders of a module that is built with Scala 2 hold Scala 3 code. They become a module of their own,
 * which sees the rest and is seen by it.
 */
export function splitScala3Folders(draft: ModuleDraft): ModuleDraft[] {
  if (!draft.version?.startsWith("2.")) return [draft];
  const folders = draft.sourceFolders.flatMap((folder) =>
    SCALA_3_FOLDER.test(basename(folder)) ? [folder] : pathsIn(folder, SCALA_3_FOLDER),
  );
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
      sourceFolders: folders,
      dependsOn: [draft.name],
    },
  ];
}
