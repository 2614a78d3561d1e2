import type { Dependency } from "../reported";

/** What a build is to become. An editor makes as much of it true as it finds a place for. */
export interface BuildPlan {
  /** The compiler's exact version. */
  readonly target: string;
  /** The build cross-builds, so its modules gain the target and keep their Scala 2 versions. */
  readonly isCross: boolean;
  /** The modules that Scala compiles. */
  readonly modules: readonly PlannedModule[];
  /** One for each Scala library of a module that moves, also if it stays as it is. */
  readonly dependencies: readonly DependencyChange[];
}

export interface PlannedModule {
  readonly name: string;
  readonly directory: string;
  /** The Scala versions that it has now. */
  readonly version: string;
  readonly crossVersions: readonly string[];
  readonly moves: boolean;
  readonly correction: Correction;
}

export interface DependencyChange {
  readonly from: Dependency;
  /** Null if Scala 3 does without it. */
  readonly to: Dependency | null;
  /** `to` is not published for Scala 2, which keeps `from`. */
  readonly isForScala3Only?: boolean;
  /** The compiler options that take its place. */
  readonly options: readonly string[];
  /** Libraries that hold what has moved out of it. */
  readonly additions: readonly Dependency[];
}

/** What the build tool showed to be still wrong with a module, after the edits where values are defined. */
export interface Correction {
  readonly setsVersion: boolean;
  /** The names of dependencies that Scala 3 must not get. */
  readonly withoutDependencies: readonly string[];
  /** For a module that stays: the versions that it had. */
  readonly keptDependencies: readonly Dependency[];
  readonly withoutOptions: readonly string[];
  /** Those that only its tests are given. */
  readonly withoutTestOptions: readonly string[];
  readonly withOptions: readonly string[];
  readonly hasRepeatedOptions: boolean;
  /** Source folders that only Scala 2 got, and that Scala 3 needs too. */
  readonly folders: readonly { readonly path: string; readonly isTest: boolean }[];
}

export const NO_CORRECTION: Correction = {
  setsVersion: false,
  withoutDependencies: [],
  keptDependencies: [],
  withoutOptions: [],
  withoutTestOptions: [],
  withOptions: [],
  hasRepeatedOptions: false,
  folders: [],
};

export interface BuildEditor {
  /** Whether the build's own files name the dependency. If not, a plugin or a parent adds it. */
  declares(dependency: Dependency): boolean;
  edit(plan: BuildPlan): void;
}

/** Whether any Scala 2 compiler still reads the build's settings. */
export function keepsScala2({ isCross, modules }: BuildPlan): boolean {
  return isCross || modules.some(({ moves }) => !moves);
}

/** What a change to a dependency is called in a report. */
export function describeChange({ from, to, options }: DependencyChange): string {
  if (to === null) return `Scala 3 does without ${from.name}${options.length > 0 ? `, with ${options.join(" ")}` : ""}`;
  if (to.suffix === "2.13") return `${from.name} ${to.version} is used in its 2.13 build`;
  if (to.group !== from.group || to.name !== from.name) return `${from.name} -> ${to.group}:${to.name}:${to.version}`;
  return to.version === from.version
    ? `${from.name} ${to.version} is used in its Scala 3 build`
    : `${from.name} ${from.version} -> ${to.version}`;
}
