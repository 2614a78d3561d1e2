import { draftsOf, type ReportedModule, type SourceSet } from "../../builds/reported";
import type { Settings } from "../../project/settings";
import type { RewriteJob, TargetModule } from "../job";
import type { UpgradedBuild } from "./build-upgrade";
import { dependenciesOf } from "./stays";

/** The modules that stay on Scala 2, and that one which moves depends on. */
export function neededFromScala2({ modules }: UpgradedBuild): ReportedModule[] {
  const reached = new Set(modules.filter(({ version }) => version?.startsWith("3")));
  for (const module of reached) dependenciesOf(module, modules).forEach((other) => reached.add(other));
  return [...reached].filter(({ version }) => !version?.startsWith("3"));
}

/** The rewrite of the sources: read as the tool described them before, and compiled as it describes them now. */
export function sourceJobFor(
  root: string,
  before: readonly ReportedModule[],
  build: UpgradedBuild,
  given: Settings,
): RewriteJob {
  const { target, isCross, dependencies } = build.plan;
  const moved = build.modules.filter(({ version, failure }) => version?.startsWith("3") && failure === null);
  const counterpartOf = (module: ReportedModule): ReportedModule | undefined =>
    moved.find(({ name }) => name === module.name) ?? moved.find(({ directory }) => directory === module.directory);
  const setsOf = (modules: readonly ReportedModule[]): SourceSet[] => modules.flatMap(({ sourceSets }) => sourceSets);
  const movedFolders = setsOf(moved).flatMap(({ folders }) => folders);
  const staying = before.filter((module) => counterpartOf(module) === undefined);

  const drafts = before
    .toSorted((a, b) => a.platform.length - b.platform.length)
    .flatMap((module) => {
      const crossVersions = isCross && counterpartOf(module) ? [...new Set([...module.crossVersions, target])] : [];
      return draftsOf({ ...module, crossVersions }).map((draft) => ({
        ...draft,
        sharedFolders: movedFolders,
        scala2Folders: staying.includes(module) ? draft.sourceFolders : [],
      }));
    });
  // A module that stays is compiled by Scala 2, and Scala 3 gets its classes.
  const stayingClasses = setsOf(neededFromScala2(build)).flatMap(({ classes }) => classes ?? []);
  const modules = before.flatMap((module): TargetModule[] => {
    const after = counterpartOf(module);
    if (after === undefined || module.platform !== "") return [];
    return after.sourceSets.map((set, index) => ({
      name: set.name,
      sources: [...(set.files?.length ? set.files : set.folders), ...(module.sourceSets[index]?.generated ?? [])],
      dependsOn: set.dependsOn,
      classpath: [...set.classpath, ...stayingClasses],
      options: set.options,
    }));
  });
  const versions = dependencies.flatMap(({ from, to }) =>
    to && to.suffix !== "2.13" ? [[`${from.group}:${from.name}`, to.version]] : [],
  );
  const settings: Settings = {
    ...given,
    preset: given.preset ?? "port",
    target: target.split(".", 2).join("."),
    compilerVersion: target,
    compile: true,
    keepBuild: isCross || undefined,
    classpath: [
      ...new Set(setsOf(before.filter(({ platform }) => platform === "")).flatMap(({ classpath }) => classpath)),
    ],
    libraryVersions: Object.fromEntries(versions),
  };
  const compilerJars = build.compilerJars.length > 0 ? build.compilerJars : undefined;
  return {
    cwd: root,
    paths: [root],
    settings,
    writesFiles: false,
    reported: { root, drafts },
    targetBuild: { compilerJars, modules },
  };
}
