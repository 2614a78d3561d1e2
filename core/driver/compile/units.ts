import { basename } from "node:path";
import type { Build, BuildModule } from "../../builds";
import { isStandardLibrary } from "../../builds/jars/resolver";
import { optionsForScala3 } from "../../compiler/options";
import type { Settings } from "../../project/settings";
import { cached } from "../../util/memo";
import { isWithin } from "../../util/paths";
import type { TargetBuild } from "../job";

/** A Scala or Java file that Scala 3 will see. */
export interface UnitSource {
  readonly path: string;
  readonly realPath: string;
  readonly text: string;
  readonly declaredModule: BuildModule;
}

/** The files of one run of the compiler. */
export interface Unit {
  readonly name: string;
  readonly sources: readonly UnitSource[];
  /** All that it sees, directly or not. */
  readonly upstream: readonly Unit[];
  readonly classpath: readonly string[];
  /** The jars of its Scala 2 build. */
  originalClasspath(): readonly string[];
  readonly options: readonly string[];
}

interface UnitPlan {
  readonly name: string;
  readonly sources: UnitSource[];
  readonly dependsOn: readonly string[];
  classpath(): readonly string[];
  readonly options: readonly string[];
}

export interface UnitInput {
  readonly sources: readonly UnitSource[];
  readonly writable: ReadonlySet<string>;
  readonly build: Build;
  readonly targetBuild: TargetBuild | undefined;
  readonly settings: Pick<Settings, "classpath" | "targetClasspath">;
  readonly compilerVersion: string;
}

/** The units that have a file to rewrite and those that they see, each after all that it sees. */
export function planUnits(input: UnitInput): Unit[] {
  // A script is wrapped by its own tool before a compiler sees it.
  const sources = input.sources.filter(({ path }) => /\.(scala|java)$/.test(path));
  const plans =
    input.targetBuild === undefined ? plansOfBuild({ ...input, sources }) : plansOfTarget(input.targetBuild, sources);
  const byName = new Map(plans.map((plan) => [plan.name, plan]));
  const units = new Map<string, Unit>();
  const entered = new Set<string>();
  const enter = (name: string): void => {
    const plan = byName.get(name);
    if (plan === undefined || entered.has(name)) return;
    entered.add(name);
    plan.dependsOn.forEach(enter);
    const direct = plan.dependsOn.flatMap((other) => units.get(other) ?? []);
    const upstream = [...new Set(direct.flatMap((unit) => [...unit.upstream, unit]))];
    const classpath = plan.classpath().filter((entry) => !isStandardLibrary(basename(entry)));
    const originalClasspath = (): readonly string[] => {
      const modules = [...new Set(plan.sources.map(({ declaredModule }) => declaredModule))];
      return input.settings.classpath ?? input.build.classpath(modules).entries;
    };
    units.set(name, { name, sources: plan.sources, upstream, classpath, originalClasspath, options: plan.options });
  };
  for (const { name, sources } of plans) if (sources.some(({ path }) => input.writable.has(path))) enter(name);
  return [...units.values()].filter(({ sources }) => sources.some(({ path }) => path.endsWith(".scala")));
}

function plansOfTarget({ modules }: TargetBuild, sources: readonly UnitSource[]): UnitPlan[] {
  const homeOf = ({ realPath }: UnitSource): unknown =>
    modules.find((module) => module.sources.some((root) => isWithin(realPath, root)));
  const homes = sources.map(homeOf);
  return modules.map((module) => ({
    ...module,
    sources: sources.filter((_, index) => homes[index] === module),
    classpath: () => module.classpath,
  }));
}

/** Files whose modules do not say what they see are compiled together, after all the others. */
function plansOfBuild({ sources, build, settings, compilerVersion }: UnitInput): UnitPlan[] {
  const groups = new Map<BuildModule | null, UnitSource[]>();
  for (const source of sources) {
    const module = source.declaredModule;
    cached(groups, module.dependencies === null ? null : module, () => []).push(source);
  }
  const nameOf = (module: BuildModule | null): string => module?.name ?? "(other sources)";
  return [...groups].map(([module, members]) => {
    const modules = [...new Set(members.map(({ declaredModule }) => declaredModule))];
    const seen = module?.dependencies ?? [...groups.keys()].filter((other) => other !== null);
    return {
      name: nameOf(module),
      sources: members,
      dependsOn: seen.map(nameOf),
      classpath: () => settings.targetClasspath ?? settings.classpath ?? build.classpath(modules).entries,
      options: optionsForScala3(modules[0], compilerVersion),
    };
  });
}
