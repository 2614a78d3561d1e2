import { dirname, relative } from "node:path";
import {
  type BuildPlan,
  BuildFiles,
  type Correction,
  type DependencyChange,
  editorFor,
  editScalafmt,
  NO_CORRECTION,
} from "..";
import type { BuildTool } from "../..";
import { at, place, write } from "../../__tests__/fixture";
import type { Dependency } from "../../reported";

/** `group:name:version`, with `:2.13` for that build. */
function dependency(id: string, suffix: Dependency["suffix"] = "binary"): Dependency {
  const [group, name, version, fixed] = id.split(":");
  return { group, name, version, suffix: fixed ? "2.13" : suffix, isCompilerPlugin: false };
}

export function use(from: string, to = from, ...additions: string[]): DependencyChange {
  const full = to.includes(":") ? to : from.replace(/[^:]*$/, to);
  return {
    from: dependency(from),
    to: dependency(full),
    options: [],
    additions: additions.map((id) => dependency(id)),
  };
}

export function drop(from: string, ...options: string[]): DependencyChange {
  return {
    from: dependency(from, from.startsWith("org.scala-lang:") ? "none" : "binary"),
    to: null,
    options,
    additions: [],
  };
}

interface Scenario {
  readonly from?: string | readonly string[];
  readonly target?: string;
  readonly dependencies?: readonly DependencyChange[];
  /** By folder. */
  readonly modules?: Readonly<Record<string, Partial<Correction> & { stays?: boolean }>>;
}

/** Each file is given as a diff: its lines that start with `-` are there before, and those with `+` after. */
export function expectEdits(tool: BuildTool, diffs: Record<string, string>, scenario: Scenario = {}) {
  const { from = "2.13.16", target = "3.3.7", dependencies = [], modules = { ".": {} } } = scenario;
  const side = (other: string) =>
    Object.fromEntries(
      Object.entries(diffs).map(([path, diff]) => {
        const lines = diff
          .split("\n")
          .slice(1)
          .filter((line) => !line.startsWith(other));
        return [path, lines.map((line) => line.slice(1)).join("\n")];
      }),
    );
  write(side("+"));
  const versions = [from].flat();
  const plan: BuildPlan = {
    target,
    isCross: versions.length > 1,
    dependencies,
    modules: Object.entries(modules).map(([name, { stays = false, ...correction }]) => ({
      name,
      directory: at(name),
      version: versions[versions.length - 1],
      crossVersions: versions,
      moves: !stays,
      correction: { ...NO_CORRECTION, ...correction },
    })),
  };
  const files = new BuildFiles(place.root);
  const paths = Object.keys(diffs).map(at);
  editorFor(tool, files, [...plan.modules.map(({ directory }) => directory), ...paths.map(dirname)], paths).edit(plan);
  const advice = editScalafmt(files, plan);
  expect(Object.fromEntries(paths.map((path) => [relative(place.root, path), files.text(path)]))).toEqual(side("-"));
  return { changes: files.changes, advice };
}
