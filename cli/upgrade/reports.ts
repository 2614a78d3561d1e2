import { join } from "node:path";
import { isFile } from "../../core/builds/disk";
import type { BuildChange } from "../../core/builds/edit";
import type { ChangedFile, Place, Report } from "../../core/driver/report";
import type { AppliedChange, Location } from "../../core/engine";
import { portablePath } from "../../core/util/paths";
import type { Mirror } from "./mirror";
import type { ModuleOutcome } from "./result";

const BUILD_RULES = [
  { name: "build-version", summary: "Build with Scala 3." },
  { name: "build-options", summary: "Give the compiler the options that Scala 3 has." },
  { name: "build-dependencies", summary: "Depend on libraries that Scala 3 can use." },
  { name: "build-folders", summary: "Give Scala 3 the sources that only Scala 2 got." },
  { name: "build-tools", summary: "Use versions and settings of the build's tools that know Scala 3." },
];

export function emptyReport(target: string): Report {
  const lists = {
    rules: [],
    files: [],
    changes: [],
    left: [],
    todos: [],
    problems: [],
    notices: [],
    unusedSuppressions: [],
  };
  return { target, filesChecked: 0, publicDefinitionsChanged: 0, ...lists };
}

const BUILD_FILES = [
  "build.sbt",
  "pom.xml",
  "build.mill",
  "build.sc",
  "build.gradle",
  "build.gradle.kts",
  "project.scala",
];

/** The to-do for a module that stays, at the top of the first of these folders' build files. */
export function stayingPlace({ name, reason }: ModuleOutcome, folders: readonly string[], cwd: string): Place {
  const file = folders.flatMap((folder) => BUILD_FILES.map((each) => join(folder, each))).find(isFile) ?? folders[0];
  const location = startOfLine(portablePath(cwd, file), 1);
  return {
    rule: "build-version",
    impact: "blocks",
    location,
    reason: `${name} stays on Scala 2: ${reason}`,
    remedy: null,
    source: "",
  };
}

function startOfLine(path: string, line: number): Location {
  return { path, start: 0, end: 0, line, column: 1, endLine: line, endColumn: 1 };
}

/** One report of the build's changes and the sources', whose places are in the project and not in its copy. */
export function joinReports(
  sources: Report,
  build: readonly BuildChange[],
  files: readonly ChangedFile[],
  mirror: Mirror,
  cwd: string,
): Report {
  const moved = (path: string): string => portablePath(cwd, join(mirror.original, path));
  const located = <Item extends { readonly location: Location }>(item: Item): Item => {
    return { ...item, location: { ...item.location, path: moved(item.location.path) } };
  };
  const inOriginal = (text: string): string => text.replaceAll(mirror.root, mirror.original);
  const buildChanges = build.map(({ rule, message, path: inCopy, line }, index): AppliedChange => {
    const path = portablePath(cwd, mirror.originalOf(inCopy));
    const location = startOfLine(path, line);
    return { id: `${rule}@${path}:${line}#${index + 1}`, rule, location, message, paths: [path], reliesOn: [] };
  });
  return {
    ...sources,
    rules: [...BUILD_RULES, ...sources.rules],
    files,
    buildNotes: [],
    changes: [
      ...buildChanges,
      ...sources.changes.map((change) => ({ ...located(change), paths: change.paths.map(moved) })),
    ],
    left: sources.left.map(located),
    todos: sources.todos.map(located),
    problems: sources.problems.map((problem) => ({ ...problem, path: problem.path && moved(problem.path) })),
    notices: sources.notices.map((notice) => ({ ...notice, message: inOriginal(notice.message) })),
    unusedSuppressions: sources.unusedSuppressions.map(located),
  };
}
