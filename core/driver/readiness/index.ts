import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Build, BuildModule } from "../../builds";
import type { LibraryFacts } from "../../libraries";
import { Lines } from "../../syntax";
import { cached } from "../../util/memo";
import { ancestorsOf, isWithin, portablePath } from "../../util/paths";
import type { Place } from "../report";
import { type LibraryVerdict, libraryVerdicts } from "./libraries";
import { READINESS_RULE } from "./rule-name";
import { adviceFor, knowsOnlyScala2 } from "./settings";

export { READINESS_RULE };

const BUILD_FILE = /\.(sbt|mill|gradle|gradle\.kts)$|^(pom\.xml|build\.sc|project\.scala|gradle\.properties)$/;

interface BuildFile {
  readonly path: string;
  readonly text: string;
}

/** What the build of some modules needs for Scala 3. */
export class Readiness {
  private readonly modules: readonly BuildModule[];
  private readonly filesByFolder = new Map<string, BuildFile[]>();

  constructor(
    private readonly build: Build,
    modules: readonly BuildModule[],
    private readonly facts: LibraryFacts,
    private readonly cwd: string,
  ) {
    this.modules = [...new Set(modules)].filter(knowsOnlyScala2);
  }

  /** Each at the line that sets it, or else at the top of the build. */
  todos(target: string): Place[] {
    const places = this.modules.flatMap((module) =>
      adviceFor(module, target, this.facts).flatMap(({ clues, reason, remedy }): Place[] => {
        const found = this.find(module, clues);
        return found === null ? [] : [{ rule: READINESS_RULE, ...found, reason, remedy, impact: "blocks" }];
      }),
    );
    return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
  }

  libraries(): LibraryVerdict[] {
    return libraryVerdicts(this.modules, this.facts, (module, clues) => this.find(module, clues)?.location ?? null);
  }

  private find({ sourceFolders }: BuildModule, clues: readonly string[]): Pick<Place, "location" | "source"> | null {
    const { root } = this.build;
    const folders = sourceFolders
      .flatMap((folder) => ancestorsOf(dirname(folder)))
      .filter((each) => isWithin(each, root));
    const files = [...new Set([...folders, root, join(root, "project")])].flatMap((folder) =>
      cached(this.filesByFolder, folder, () => readBuildFiles(folder, folder === join(root, "project"))),
    );
    return files.length === 0 ? null : placeOf(clues, files, this.cwd);
  }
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

function placeOf(
  clues: readonly string[],
  files: readonly BuildFile[],
  cwd: string,
): Pick<Place, "location" | "source"> {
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
  return { location, source: lines.textOf(from.line).trim() };
}
