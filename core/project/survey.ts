import { buildAsReported, type ReportedBuild } from "../builds";
import { portablePath } from "../util/paths";
import { excludedBy } from "./files/exclude";
import { type Remark, type Selection, selectFiles } from "./files/select";
import { type Group, groupByBuild, realPathOf } from "./groups";
import { fileProblem, type Notice, type Problem } from "./problems";
import type { Settings } from "./settings";

export interface PathsJob {
  /** Real and absolute. Paths in the answer are relative to it. */
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly settings: Settings;
  /** The build that all the paths lie in, if its tool has been asked about it. */
  readonly reported?: ReportedBuild;
}

export interface Survey {
  readonly projects: readonly (Group & Selection)[];
  readonly problems: readonly Problem[];
  readonly notices: readonly Notice[];
}

/** Finds the builds and files that a job's paths stand for; with `wholeProject`, the files around them too. */
export async function survey({ cwd, paths, settings, reported }: PathsJob, wholeProject: boolean): Promise<Survey> {
  const isExcluded = await excludedBy(
    settings.exclude.map(({ text, folder }) => ({ text, folder: realPathOf(folder) })),
  );
  const { groups, skipped } = groupByBuild(paths, cwd, reported && buildAsReported(reported));
  const projects = [];
  for (const group of groups) {
    const { build, boundary } = group;
    projects.push({ ...group, ...selectFiles(group.paths, { build, isWhole: wholeProject, boundary, isExcluded }) });
  }
  const skipNotice = ({ path, cause }: Remark): Notice => {
    return { level: "hint", message: `skipped ${portablePath(cwd, path)}: ${cause}` };
  };
  const isEmpty = projects.every(({ chosen }) => chosen.size === 0);
  return {
    projects,
    problems: projects
      .flatMap(({ unlistable }) => unlistable.filter(({ isChosen }) => isChosen))
      .map(({ path, cause }) => fileProblem("read", portablePath(cwd, path), `cannot be listed: ${cause}`)),
    notices: [
      ...[...skipped, ...projects.flatMap((project) => project.skipped)].map(skipNotice),
      ...(isEmpty ? [{ level: "hint", message: "the paths hold no Scala file to work on" } as const] : []),
    ],
  };
}
