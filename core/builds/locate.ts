import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Disk, isFile, isFolder, namesIn } from "./disk";
import type { ModuleDraft, ToolReader } from "./draft";
import { splitScala3Folders } from "./scala3-folders";
import { withBloop } from "./tools/bloop";
import { gradle } from "./tools/gradle";
import { maven } from "./tools/maven";
import { mill } from "./tools/mill";
import { sbt } from "./tools/sbt";
import { scalaCli } from "./tools/scala-cli";

const READERS = [sbt, mill, maven, gradle, scalaCli];

/** The build whose files lie in one folder. */
export interface Reading {
  readonly root: string;
  readonly reader: ToolReader | null;
  readonly drafts: readonly ModuleDraft[];
  /** Files of the build that look like sources. */
  readonly scripts: readonly string[];
  readonly warnings: readonly string[];
}

/** Of several tools in one folder, the one that accounts for most source folders counts. */
export function readBuildIn(root: string): Reading | null {
  // Every source folder is asked, and one listing is cheaper than a look for each marker.
  const names = new Set(namesIn(root));
  const has = (marker: string): boolean => names.has(marker.split("/")[0]) && isFile(join(root, marker));
  const readers = READERS.filter(({ markers }) => markers.some(has));
  if (readers.length === 0 && !(names.has(".bloop") && isFolder(join(root, ".bloop")))) return null;
  const readings = (readers.length > 0 ? readers : [null]).map((reader): Reading => {
    const disk = new Disk();
    const drafts = withBloop(reader?.read(root, disk) ?? [], root, disk).flatMap(splitScala3Folders);
    return { root, reader, drafts, scripts: reader?.scripts?.(root, disk) ?? [], warnings: disk.warnings };
  });
  const weight = ({ drafts }: Reading): number => drafts.filter((draft) => draft.sourceFolders.some(isFolder)).length;
  const best = readings.reduce((a, b) => (weight(b) > weight(a) ? b : a));
  return best.drafts.length > 0 || best.warnings.length > 0 ? best : null;
}

/** The nearest build at or above the folder, or one further up that has it as a module. The git root ends the search. */
export function locateBuild(start: string): Reading {
  let found: Reading | null = null;
  for (let folder = start; ; folder = dirname(folder)) {
    const reading = readBuildIn(folder);
    const inner: string | undefined = found?.root;
    if (reading && (!inner || describesFolder(reading, inner))) found = reading;
    const isGitRoot = existsSync(join(folder, ".git"));
    if (isGitRoot || dirname(folder) === folder) {
      return found ?? { root: isGitRoot ? folder : start, reader: null, drafts: [], scripts: [], warnings: [] };
    }
  }
}

export function describesFolder({ drafts }: Reading, folder: string): boolean {
  return drafts.some((draft) => draft.directory === folder || draft.sourceFolders.includes(join(folder, "src/main")));
}
