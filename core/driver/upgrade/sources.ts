import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { foldersIn, isFolder } from "../../builds/disk";
import type { ReportedModule } from "../../builds/reported";
import { versionsInName } from "../../builds/versioned-folders";
import { Lines, nodesOfKind, parse } from "../../syntax";
import { cached } from "../../util/memo";
import { portablePath } from "../../util/paths";

interface Source {
  readonly path: string;
  readonly text: string;
}

const OUTPUT = /(^|[\\/])(\.[\w-]+|target)[\\/]/;
const REFLECTION = /^(_root_\.)?(scala\.)?(reflect\.(runtime|macros|api|internal)|tools\.(nsc|reflect))\b/;

/** The Scala files of the modules, read once. */
export class Sources {
  private readonly byFolder = new Map<string, Source[]>();

  constructor(private readonly root: string) {}

  inFolder(folder: string): Source[] {
    return cached(this.byFolder, folder, () => {
      const names = isFolder(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
      const paths = names
        .filter((name) => name.endsWith(".scala") && !OUTPUT.test(name))
        .map((name) => join(folder, name));
      return paths
        .filter((path) => !isFolder(path))
        .sort()
        .map((path) => ({ path, text: readFileSync(path, "utf8") }));
    });
  }

  /** Those that Scala 3 will get: not the ones of a Scala 2 folder that has a counterpart for Scala 3. */
  of({ sourceSets }: ReportedModule): Source[] {
    return sourceSets
      .flatMap(({ folders }) => folders.filter((folder) => !hasCounterpart(folder)))
      .flatMap((folder) => this.inFolder(folder));
  }

  /** What in a module's own code only Scala 2 can compile or run, with its place. */
  obstacleIn(module: ReportedModule): string | null {
    const suspects = this.of(module).filter(({ text }) => /\bmacro\b|\b(reflect|tools)\./.test(text));
    const found = suspects.flatMap(({ path, text }) => {
      const { root } = parse(text, { path, dialect: "scala2" });
      const at = (offset: number): string =>
        `${portablePath(this.root, path)}:${new Lines(text).positionOf(offset).line}`;
      const paths = nodesOfKind(root, "Importer", "Select").filter(({ start, end }) =>
        REFLECTION.test(text.slice(start, end)),
      );
      return [
        ...nodesOfKind(root, "Macro").map(({ start }) => ({
          rank: 0,
          reason: `it defines a Scala 2 macro (${at(start)})`,
        })),
        ...paths.map(({ start }) => ({
          rank: 1,
          reason: `it uses Scala 2's reflection or compiler, which cannot read Scala 3's classes (${at(start)})`,
        })),
      ];
    });
    return found.sort((a, b) => a.rank - b.rank)[0]?.reason ?? null;
  }
}

/** Whether a folder such as `scala-2.13` has a `scala-3` beside it. */
export function hasCounterpart(folder: string): boolean {
  const versionsOf = (path: string): string => versionsInName(basename(path)) ?? "";
  return (
    versionsOf(folder).startsWith("2") && foldersIn(dirname(folder)).some((other) => versionsOf(other).startsWith("3"))
  );
}
