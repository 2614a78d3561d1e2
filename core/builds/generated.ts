// Where the build tools put the sources that they generate. Those may call the project's code, so they are read.
import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { foldersIn, isFolder, pathsIn } from "./disk";
import { binaryVersion, type ModuleDraft } from "./draft";

const NOT_SOURCES = /^(resource_managed|.*classes|api|zinc|sync|update|streams|src_managed)$/;
const MILL_TASKS = /^(generatedSources|compile(Twirl|Router|ScalaPB)|buildInfoSources)\.dest$/;

/** Those that exist. */
export function generatedFoldersOf(draft: ModuleDraft): string[] {
  const { directory, isTest, sourceFolders } = draft;
  const standard = sourceFolders.filter((folder) => basename(dirname(folder)) === "src");
  // Each platform of a cross-project generates the same classes, and the JVM's comes first.
  const base = [...standard.map((folder) => dirname(dirname(folder))), directory].find((folder) =>
    ["target", "build"].some((output) => isFolder(join(folder, output))),
  );
  const outputs = draft.outputFolders?.() ?? [];
  return [
    ...outputs.flatMap((output) => [...pathsIn(output, MILL_TASKS), ...inSbtTarget(output, isTest)]),
    ...(base === undefined ? [] : inTarget(join(base, "target"), draft)),
    ...(base === undefined ? [] : inGradleOutput(join(base, "build"), isTest)),
  ];
}

function inTarget(target: string, { isTest, version }: ModuleDraft): string[] {
  const ofVersion = leadingOutput(pathsIn(target, /^(scala|jvm)-\d/), version);
  return [
    ...pathsIn(target, isTest ? /^gen.*test/ : /^gen(?!.*test)/),
    ...inSbtTarget(target, isTest),
    ...(ofVersion === undefined ? [] : inSbtTarget(ofVersion, isTest)),
  ];
}

/** `src_managed/main`, `twirl/main`, `routes/main` and the like. What lies loose in `src_managed` is taken for main code. */
function inSbtTarget(target: string, isTest: boolean): string[] {
  const generators = foldersIn(target).filter((folder) => !NOT_SOURCES.test(basename(folder)));
  return [
    join(target, "src_managed", isTest ? "test" : ""),
    ...generators.map((folder) => join(folder, isTest ? "test" : "main")),
  ].filter(isFolder);
}

function inGradleOutput(build: string, isTest: boolean): string[] {
  const folders = pathsIn(build, /^generated/);
  return isTest ? folders.flatMap((folder) => pathsIn(folder, /^test$/)) : folders;
}

/** Of the outputs for several Scala versions, which hold the same classes: that of `version`, else the latest written. */
export function leadingOutput(folders: readonly string[], version: string | null): string | undefined {
  const versionOf = (folder: string): string => basename(folder).replace(/^\D*/, "");
  const age = (folder: string): number => -statSync(folder).mtimeMs;
  const latestFirst = folders.filter(isFolder).sort((a, b) => age(a) - age(b));
  return (
    latestFirst.find((folder) => versionOf(folder) === version) ??
    latestFirst.find((folder) => binaryVersion(versionOf(folder)) === binaryVersion(version ?? "")) ??
    latestFirst[0]
  );
}
