// Puts the engine's findings into the words and shapes of a report.
import { withEnclosingPackages } from "../classpath/names";
import { type Finding, isAtLeast, type Rule, type RunError } from "../engine";
import { compareVersions } from "../libraries";
import type { Findings } from "../project/last-run";
import type { Libraries } from "../project/libraries";
import type { MissingJars } from "../project/missing-jars";
import { fileProblem, type Notice, type Problem } from "../project/problems";
import type { Settings } from "../project/settings";
import type { ProjectSources } from "../project/sources";
import { codeFrame } from "../syntax";
import type { Catalog } from "./job";
import { excerptAt, type Place } from "./report";

export function placeOf(finding: Finding, sources: ProjectSources): Place {
  return { ...finding, source: excerptAt(sources.fileAt(finding.location.path).lines, finding.location) };
}

export function problemOf(
  { kind, rule, location, message }: RunError,
  sources: ProjectSources,
  catalog: Catalog,
): Problem {
  const plugin = catalog.pluginOf.get(rule ?? "");
  const text = plugin === undefined ? message : `plugin ${plugin}: ${message}`;
  if (location === null) return { ...fileProblem(kind, null, text), rule };
  const { path, line, column } = location;
  return { kind, path, line, column, rule, message: text, frame: codeFrame(sources.fileAt(path), location) };
}

export function missingJarsOf(
  { left, unresolvedImports }: Findings,
  sources: ProjectSources,
  libraries: Libraries,
): MissingJars | undefined {
  const ownPackages = (): ReadonlySet<string> =>
    withEnclosingPackages(
      [...sources.files.values()].flatMap(({ outline }) => outline.packages.map(({ name }) => name)),
    );
  // An import that is not found matters only if a place was left, which it may explain.
  return libraries.missing(left.length === 0 ? [] : unresolvedImports, ownPackages) ?? undefined;
}

/** As the build writes them, or else as the sources look. */
export function scalaVersionsOf({ writable }: ProjectSources): string[] {
  const declared = [...new Set(writable.map(({ declaredModule }) => declaredModule))];
  const versions = declared.flatMap(({ compilerVersion, crossVersions }) =>
    [compilerVersion ?? [], crossVersions].flat(),
  );
  return [...new Set(versions.length > 0 ? versions : writable.map(({ module }) => module.scalaVersion))].sort(
    compareVersions,
  );
}

/** A plugin whose rules all run only by name would otherwise be loaded and do nothing, without a word. */
export function idlePlugins({ rules, pluginOf }: Catalog, settings: Settings): Notice[] {
  if (settings.rules.length > 0) return [];
  return [...new Set(pluginOf.values())].flatMap((plugin): Notice[] => {
    const own = rules.filter(({ name }) => pluginOf.get(name) === plugin);
    if (own.some(({ presets }) => presets.length > 0)) return [];
    const names = own.map(({ name }) => name).join(",");
    return [
      {
        level: "hint",
        message: `the rules of the plugin ${plugin} are in no preset. To run them, add --rule ${names}.`,
      },
    ];
  });
}

/** Of the rules that were named, those that the target keeps from running. */
export function silentRules(rules: readonly Rule[], settings: Settings, target: string): Notice[] {
  return rules
    .filter(({ name, minTarget }) => settings.rules.includes(name) && !isAtLeast(target, minTarget))
    .map(({ name, minTarget }) => ({ level: "warning", message: `${name} needs --target ${minTarget} or later` }));
}
