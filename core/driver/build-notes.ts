import type { AppliedChange, Rule, Run } from "../engine";
import type { Compilers } from "../project/compilers";
import type { Settings } from "../project/settings";
import type { ProjectSources } from "../project/sources";
import { isAtLeast } from "../util/versions";

export interface NotesInput {
  readonly run: Pick<Run, "rules" | "oldestCompilers">;
  readonly changes: readonly AppliedChange[];
  readonly settings: Settings;
  readonly sources: ProjectSources;
  readonly compilers: Compilers;
  readonly target: string;
}

/** The lines that end a summary: where the build held the run back, and where the run has gone ahead of the build. */
export function buildNotes(input: NotesInput): string[] {
  return [...sharedFilesNote(input), ...scala2BuildNote(input)];
}

function sharedFilesNote({ run: { oldestCompilers }, settings }: NotesInput): string[] {
  const limits = [...(oldestCompilers?.values() ?? [])].filter((version) => version.startsWith("2")).sort();
  if (limits.length === 0) return [];
  const files = limits.length === 1 ? "1 file" : `${limits.length} files`;
  if (settings.keepBuild)
    return [`The build compiles ${files} with Scala 2, so --keep-build allows only forms of Scala ${limits[0]} there.`];
  return [
    `The build cross-compiles ${files} with Scala ${limits[0]} and 3, so only forms that both take are written there; --preset modern lifts that.`,
  ];
}

function scala2BuildNote({ run, changes, settings, sources, compilers, target }: NotesInput): string[] {
  // Under `port` the build's settings are listed as to-dos.
  if (settings.keepBuild || settings.preset === "port") return [];
  const isForScala3 = ({ minTarget }: Rule): boolean => isAtLeast(minTarget, "3.0");
  const leavesScala2 = new Set(
    run.rules.filter((rule) => settings.rules.length === 0 || isForScala3(rule)).map(({ name }) => name),
  );
  const paths = new Set(changes.filter(({ rule }) => leavesScala2.has(rule)).flatMap((change) => change.paths));
  const files = [...paths].filter((path) => !run.oldestCompilers?.has(path)).map((path) => sources.fileAt(path));
  const file = files.find((each) => compilers.of(each).some((version) => version.startsWith("2")));
  if (file === undefined) return [];
  const version = compilers.of(file).find((each) => each.startsWith("2"));
  const remedy = compilers.isCrossBuilt(file)
    ? "drop Scala 2 from its versions"
    : `set its Scala version to ${target}.x; \`migrate upgrade\` does that and the rest`;
  return [`The build still compiles with Scala ${version}, and must change for these sources: ${remedy}.`];
}
