import { existsSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_OPTIONS, isAtLeast, type Options, TARGETS } from "../engine";
import { ancestorsOf, isWithin } from "../util/paths";
import { readSource } from "./files/read";
import type { Group } from "./groups";
import type { DiskFile } from "./loader";
import type { Settings } from "./settings";

/** What scalafmt takes when its config is silent. */
const SCALAFMT_MAX_COLUMN = 80;

export function optionsFor(settings: Settings, group: Group, writable: readonly DiskFile[]): Options {
  const built = targetOf(writable);
  return {
    target:
      settings.target === null || (settings.keepBuild && isAtLeast(settings.target, built)) ? built : settings.target,
    preset: settings.preset ?? DEFAULT_OPTIONS.preset,
    keepApi: settings.keepApi,
    selfCheck: settings.selfCheck,
    maxColumn: maxColumnOf(group) ?? DEFAULT_OPTIONS.maxColumn,
  };
}

/** The oldest Scala 3 that any of the files is built with; a module that has none yet will start at the default. */
function targetOf(files: readonly DiskFile[]): string {
  const modules = new Set(files.map(({ declaredModule }) => declaredModule));
  const versions = [...modules].flatMap(({ scalaVersion, crossVersions }) => {
    const scala3 = [scalaVersion, ...crossVersions].filter((version) => version.startsWith("3."));
    return scala3.length > 0 ? scala3 : [DEFAULT_OPTIONS.target];
  });
  const suitsAll = (target: string): boolean => versions.every((version) => isAtLeast(version, target));
  return (versions.length > 0 ? TARGETS.findLast(suitsAll) : undefined) ?? DEFAULT_OPTIONS.target;
}

function maxColumnOf({ build, boundary }: Group): number | null {
  const config = ancestorsOf(build.root)
    .filter((folder) => isWithin(folder, boundary))
    .map((folder) => join(folder, ".scalafmt.conf"))
    .find((path) => existsSync(path));
  if (config === undefined) return null;
  try {
    const setting = /^[ \t]*"?maxColumn"?\s*[=:]\s*"?(\d+)/m.exec(readSource(config).text);
    return setting === null ? SCALAFMT_MAX_COLUMN : Number(setting[1]);
  } catch {
    return null;
  }
}
