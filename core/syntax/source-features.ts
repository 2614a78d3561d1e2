import { isAtLeast } from "../util/versions";

/** The parts of Scala 3's meaning that Scala 2.13 can switch on, each with the first group of them that has it. */
const FIRST_GROUPS = {
  any2stringadd: "2.13.13",
  "case-companion-function": "2.13.13",
  "infer-override": "2.13.13",
  "leading-infix": "2.13.13",
  "package-prefix-implicits": "2.13.13",
  "string-context-scope": "2.13.13",
  "unicode-escapes-raw": "2.13.13",
  "implicit-resolution": "2.13.14",
};

export type SourceFeature = keyof typeof FIRST_GROUPS;

const FEATURES = Object.keys(FIRST_GROUPS) as SourceFeature[];

/** Before there was `-Xsource-features`, `-Xsource:3` alone switched these on, from that release. */
const IMPLIED_SINCE: Partial<Record<SourceFeature, string>> = {
  "leading-infix": "2.13.2",
  "unicode-escapes-raw": "2.13.2",
  "infer-override": "2.13.9",
};

interface Compiler {
  readonly compilerOptions: readonly string[];
  readonly compilerVersion?: string | null;
}

const known = new WeakMap<Compiler, ReadonlySet<SourceFeature>>();

/** Whether a module's Scala 2 compiler already reads this part of the language as Scala 3 does. */
export function hasSourceFeature(module: Compiler, feature: SourceFeature): boolean {
  let features = known.get(module);
  if (features === undefined) known.set(module, (features = new Set(featuresOf(module))));
  return features.has(feature);
}

function featuresOf({ compilerOptions, compilerVersion }: Compiler): SourceFeature[] {
  const source = valuesOf("-Xsource", compilerOptions).at(-1) ?? "";
  if (/^2\.1[0-2]\b/.test(compilerVersion ?? "")) return [];
  const release = /^2\.13\.\d+/.exec(compilerVersion ?? "")?.[0];
  if (release !== undefined && !isAtLeast(release, "2.13.13")) {
    return FEATURES.filter((feature) => /^(3|2\.14)/.test(source) && isAtLeast(release, IMPLIED_SINCE[feature] ?? "3"));
  }
  const choices = [...(source.endsWith("-cross") ? ["_"] : []), ...valuesOf("-Xsource-features", compilerOptions)];
  const covers = (choice: string, feature: SourceFeature): boolean =>
    choice === feature ||
    choice === "_" ||
    (choice.startsWith("v") && isAtLeast(choice.slice(1), FIRST_GROUPS[feature]));
  return FEATURES.filter(
    (feature) => choices.some((choice) => covers(choice, feature)) && !choices.includes(`-${feature}`),
  );
}

/** The value follows a colon, or is the next argument. */
function valuesOf(name: string, options: readonly string[]): string[] {
  return options
    .flatMap((option, index) => {
      if (option === name) return options[index + 1] ?? [];
      return option.startsWith(`${name}:`) ? option.slice(name.length + 1) : [];
    })
    .flatMap((value) => value.split(","));
}
