import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Build, BuildModule } from "../../builds";
import { Lines } from "../../syntax";
import { ancestorsOf, isWithin, portablePath } from "../../util/paths";
import type { Place } from "../report";
import { adviceFor, type Advice } from "./settings";

/** The rule that the build's to-dos are reported under, and that `--skip` turns them off with. */
export const READINESS_RULE = "scala2-only";

const BUILD_FILE = /\.(sbt|mill|gradle|gradle\.kts)$|^(pom\.xml|build\.sc|project\.scala|gradle\.properties)$/;

interface BuildFile {
  readonly path: string;
  readonly text: string;
}

/** What must change in the build of these modules, each at the line that sets it, or else at the top of the build. */
export function buildTodos(build: Build, modules: readonly BuildModule[], target: string, cwd: string): Place[] {
  const advised = modules.map((module) => ({ module, advice: adviceFor(module, target) }));
  const read = new Map<string, BuildFile[]>();
  const filesIn = (folder: string): BuildFile[] => {
    if (!read.has(folder)) read.set(folder, readBuildFiles(folder, folder === join(build.root, "project")));
    return read.get(folder) ?? [];
  };
  const places = advised.flatMap(({ module, advice }) => {
    if (advice.length === 0) return [];
    const folders = module.sourceFolders.flatMap((folder) => ancestorsOf(dirname(folder)));
    const inBuild = new Set([...folders.filter((folder) => isWithin(folder, build.root)), build.root]);
    const files = [...inBuild, join(build.root, "project")].flatMap(filesIn);
    return files.length === 0 ? [] : advice.map((each) => placeOf(each, files, cwd));
  });
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}

function readBuildFiles(folder: string, holdsBuildCode: boolean): BuildFile[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(
        (entry) => entry.isFile() && (BUILD_FILE.test(entry.name) || (holdsBuildCode && entry.name.endsWith(".scala"))),
      )
      .map(({ name }) => join(folder, name))
      .sort()
      .map((path) => ({ path, text: readFileSync(path, "utf8") }));
  } catch {
    // Reading the build has already warned of what cannot be read.
    return [];
  }
}

function placeOf({ clues, reason, remedy }: Advice, files: readonly BuildFile[], cwd: string): Place {
  const hits = clues.flatMap((clue) => files.map((file) => ({ file, start: file.text.indexOf(clue), clue })));
  const { file, start, clue } = hits.find((hit) => hit.start >= 0) ?? { file: files[0], start: 0, clue: "" };
  const lines = new Lines(file.text);
  const [from, to] = [lines.positionOf(start), lines.positionOf(start + clue.length)];
  const location = {
    path: portablePath(cwd, file.path),
    start,
    end: start + clue.length,
    ...from,
    endLine: to.line,
    endColumn: to.column,
  };
  return { rule: READINESS_RULE, location, reason, remedy, impact: "blocks", source: lines.textOf(from.line).trim() };
}
