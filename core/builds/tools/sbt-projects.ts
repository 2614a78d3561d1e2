import { join, resolve } from "node:path";
import { argumentOf } from "../script/evaluator";
import { type Term, type Value, chainOf, flatten, invoke, is, list, stringsIn, term } from "../script/values";
import { type Setting, nameOf, settingsIn } from "./sbt-settings";

/** A project as its definition gives it. A cross-project stands for its JVM side. */
export interface SbtProject {
  readonly name: string;
  /** The first call of its definition, by which references to it are known. */
  readonly origin: Term;
  readonly directory: string;
  /** The folder with `target/`, `lib/` and `src/`; for a cross-project, that of its JVM side. */
  readonly base: string;
  /** Further folders with a `src/`: shared sources, and those of other platforms. */
  readonly sharedBases: readonly string[];
  readonly settings: readonly Setting[];
  readonly dependsOn: readonly Value[];
  readonly enabledPlugins: readonly Value[];
  readonly disabledPlugins: readonly Value[];
  /** The versions of a project matrix. */
  readonly versions: readonly string[];
}

const CONSTRUCTORS = /^(project|Project|crossProject|CrossProject|projectMatrix|ProjectMatrix|tlCrossRootProject)$/;
const PLATFORM_FOLDERS = ["shared", "js", "native", "js-jvm", "jvm-native", "js-native"];

/** The value's calls from the one that makes a project on, with each `configure` carried out; else none. */
function projectCalls(value: Value): Term[] {
  const { calls } = chainOf(value);
  const first = calls.findIndex((call) => CONSTRUCTORS.test(call.name));
  if (first < 0) return [];
  return calls.slice(first).flatMap((call) => {
    if (!/^(configure|configureCross|jvmConfigure)$/.test(call.name)) return [call];

    return call.args.flatMap((configure) => projectCalls(invoke(configure, term(null, "project"))).slice(1));
  });
}

export function originOf(reference: Value): Term | undefined {
  return projectCalls(reference)[0];
}

/** The configurations in `core % "test->test"`, or "compile". */
export function configurationOf(reference: Value): string {
  return is(reference, "term") && reference.name === "%" ? nameOf(reference.args[0]).toLowerCase() : "compile";
}

export function projectOf(valName: string, value: Value, root: string): SbtProject | null {
  const calls = projectCalls(value);
  return calls.length > 0 ? projectFrom(valName, calls, root) : null;
}

export function projectFrom(valName: string, calls: readonly Term[], root: string): SbtProject {
  const [origin] = calls;
  const argsOf = (method: RegExp): Value[] =>
    calls.flatMap((call) => (method.test(call.name) ? flatten(list(call.args)) : []));
  const isNamed = /^[A-Z]/.test(origin.name);
  const name = (isNamed && stringsIn(argumentOf(origin.args, "id", 0))[0]) || valName;
  const base = argsOf(/^in$/).at(-1) ?? (isNamed ? argumentOf(origin.args, "base", 1) : undefined);
  const directory = resolve(root, stringsIn(base)[0] ?? (origin.name === "tlCrossRootProject" ? "." : valName));
  const platforms = calls.filter((call) => /^(jvm|js|native)Platform$/.test(call.name));
  const jvmSettings = platforms.flatMap((call) =>
    call.name === "jvmPlatform" ? (argumentOf(call.args, "settings", 1) ?? []) : [],
  );
  return {
    name,
    origin,
    directory,
    ...(/^crossProject$/i.test(origin.name)
      ? crossLayout(
          directory,
          argsOf(/^crossType$/)
            .map(nameOf)
            .at(-1),
        )
      : { base: directory, sharedBases: [] }),
    settings: settingsIn(list([...argsOf(/^(settings|jvmSettings)$/), ...jvmSettings])),
    dependsOn: argsOf(/^dependsOn$/),
    enabledPlugins: argsOf(/^enablePlugins$/),
    disabledPlugins: argsOf(/^disablePlugins$/),
    versions: [...new Set(platforms.flatMap((call) => stringsIn(argumentOf(call.args, "scalaVersions", 0))))],
  };
}

function crossLayout(directory: string, crossType: string | undefined): Pick<SbtProject, "base" | "sharedBases"> {
  const prefix = crossType === "Pure" ? "." : "";
  const others = PLATFORM_FOLDERS.map((folder) => join(directory, prefix + folder));
  return { base: join(directory, `${prefix}jvm`), sharedBases: [directory, ...others] };
}
