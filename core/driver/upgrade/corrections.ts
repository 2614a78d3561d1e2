import { basename, dirname, join } from "node:path";
import { isFolder } from "../../builds/disk";
import type { BuildPlan, Correction, PlannedModule } from "../../builds/edit";
import { isUnchanged, type OptionChange, optionChanges } from "../../builds/options";
import { type Dependency, idOf, type ReportedModule, splitSuffix } from "../../builds/reported";
import { isWithin } from "../../util/paths";
import { hasCounterpart, type Sources } from "./sources";

/** A module as the tool described it before the build was edited, and as it does now. */
export interface Comparison {
  readonly planned: PlannedModule;
  readonly before: ReportedModule;
  readonly after: ReportedModule;
}

/** The module's correction so far, with what is still not as planned. */
export function correctionFor(comparison: Comparison, plan: BuildPlan, sources: Sources): Correction {
  const { planned, before, after } = comparison;
  const { correction } = planned;
  if (hasWrongVersion(comparison)) return { ...correction, setsVersion: true };
  const isSame = (a: Dependency, b: Dependency): boolean => a.group === b.group && a.name === b.name;
  if (!planned.moves) {
    const bumped = before.dependencies.filter((old) => {
      const versions = after.dependencies.filter((each) => isSame(each, old)).map(({ version }) => version);
      return old.suffix === "binary" && versions.length > 0 && !versions.includes(old.version);
    });
    return { ...correction, keptDependencies: bumped };
  }
  const changes = plan.dependencies.filter(({ from }) => before.dependencies.some((each) => idOf(each) === idOf(from)));
  const lingering = changes.filter(
    ({ from, to }) => to === null && after.dependencies.some((each) => isSame(each, from)),
  );
  const withoutDependencies = union(
    correction.withoutDependencies,
    lingering.map(({ from }) => from.name),
  );
  if (after.failure !== null) return { ...correction, withoutDependencies };

  const options = after.sourceSets[0].options;
  const carriedIn = (set: number): OptionChange[] =>
    optionChanges(after.sourceSets[set]?.options ?? [], plan.target).filter(({ from }) => {
      const isRejected = !isUnchanged(optionChanges(from, plan.target)[0]) && !from[0].startsWith("-Xplugin:");
      return isRejected && before.sourceSets[set]?.options.includes(from[0]);
    });
  const carried = carriedIn(0);
  const inTests = carriedIn(1).filter(({ from }) => !options.includes(from[0]));
  const isGiven = (option: string): boolean => options.some((each) => each.split(":")[0] === option);
  const missing = [
    ...carried.flatMap(({ to }) => to),
    ...changes.flatMap((change) => change.options).filter((each) => !isGiven(each)),
  ];
  const flags = options.filter((option) => /^-[\w-]+$/.test(option));
  const folders = before.sourceSets.flatMap(({ name, isTest, folders: old }) => {
    const present = after.sourceSets.find((set) => set.name === name)?.folders ?? old;
    const isLost = (folder: string): boolean =>
      !present.some((each) => isWithin(folder, each)) && !hasCounterpart(folder) && sources.inFolder(folder).length > 0;
    // Scala 3 may have been given a folder of its own in the place of the one that it lacks.
    const isReplaced = (folder: string): boolean =>
      present.some(
        (each) =>
          !old.includes(each) &&
          dirname(each) === dirname(folder) &&
          sources.inFolder(each).length > 0 &&
          !correction.folders.some(({ path }) => path === each),
      );
    return old
      .filter((folder) => isLost(folder) && !isReplaced(folder))
      .map((folder) => ({ path: newestVariantOf(folder), isTest }));
  });
  return {
    ...correction,
    withoutDependencies,
    withoutOptions: union(
      correction.withoutOptions,
      carried.flatMap(({ from }) => from),
    ),
    withoutTestOptions: union(
      correction.withoutTestOptions,
      inTests.flatMap(({ from }) => from),
    ),
    withOptions: union(correction.withOptions, missing),
    hasRepeatedOptions: correction.hasRepeatedOptions || new Set(flags).size < flags.length,
    folders: [...new Map([...correction.folders, ...folders].map((folder) => [folder.path, folder])).values()],
  };
}

export function hasWrongVersion({ planned, after }: Comparison): boolean {
  return (after.version?.startsWith("3") ?? false) !== planned.moves;
}

/** Why Scala 3 cannot be given the module's libraries; null if it can. */
export function libraryFaultOf({ before, after }: Comparison, { dependencies }: BuildPlan): string | null {
  const doubled = /cross-version suffixes in: (.*)/.exec(after.failure ?? "")?.[1] ?? doubledLibraryOf(after);
  if (doubled === undefined) return after.failure && `its libraries cannot be resolved for Scala 3: ${after.failure}`;
  const own = before.dependencies.map(idOf);
  const old = dependencies.filter(({ from, to }) => to?.suffix === "2.13" && own.includes(idOf(from)));
  const cause = old.length > 0 ? `; no Scala 3 build was found of ${old.map(({ from }) => from.name).join(", ")}` : "";
  return `it would get ${doubled} twice, for Scala 2.13 and for Scala 3${cause}`;
}

/** A library that is there in both its 2.13 and its Scala 3 build, which have the same classes. */
function doubledLibraryOf({ sourceSets }: ReportedModule): string | undefined {
  const artifacts = sourceSets
    .flatMap(({ classpath }) => classpath)
    .flatMap((jar) => /^.+_(2\.13|3)(?=-\d)/.exec(basename(jar))?.[0] ?? []);
  const doubled = artifacts.find((artifact) =>
    artifacts.includes(artifact.replace(/_2\.13$|_3$/, (end) => (end === "_3" ? "_2.13" : "_3"))),
  );
  return doubled && splitSuffix(doubled).name;
}

/** Scala 3 has the library of 2.13, so that folder suits it better than the one for 2.12. */
function newestVariantOf(folder: string): string {
  const variant = join(dirname(folder), basename(folder).replace(/2\.1[0-2]$/, "2.13"));
  return isFolder(variant) ? variant : folder;
}

function union(first: readonly string[], second: readonly string[]): string[] {
  return [...new Set([...first, ...second])];
}
