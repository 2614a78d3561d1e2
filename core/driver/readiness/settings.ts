import type { BuildModule } from "../../builds";
import { isUnchanged, type OptionChange, optionChanges } from "../../builds/options";
import { type LibraryFacts, optionsReplacing } from "../../libraries";

/** A setting that must change before Scala 3 builds the module. */
export interface Advice {
  /** Texts by which to find the setting in the build's files, the most telling first. */
  readonly clues: readonly string[];
  readonly reason: string;
  readonly remedy: string;
}

const SCALA_2_LIBRARIES: readonly (readonly [artifact: RegExp, remedy: string])[] = [
  [/^scala-library$/, "depend on `scala3-library_3`"],
  [/^scala-reflect$/, "remove it once no macro or `TypeTag` needs it"],
  [/^scala-compiler$/, "remove it, or depend on `scala3-compiler_3`"],
];

/** A build that knows Scala 3 has settings for it that we did not evaluate. */
export function knowsOnlyScala2({ scalaVersion, crossVersions }: BuildModule): boolean {
  return scalaVersion.startsWith("2") && !crossVersions.some((version) => version.startsWith("3"));
}

export function adviceFor(module: BuildModule, target: string, facts: LibraryFacts): Advice[] {
  const { compilerOptions, artifacts } = module;
  return [
    ...versionAdvice(module, target),
    ...optionChanges(compilerOptions, target).flatMap((change) => optionAdvice(change, target, facts) ?? []),
    ...artifacts.flatMap((artifact) => libraryAdvice(artifact) ?? []),
  ];
}

function versionAdvice({ scalaVersion, compilerVersion }: BuildModule, target: string): Advice[] {
  const clues = [compilerVersion ?? scalaVersion, "scalaVersion"];
  return [{ clues, reason: "the build compiles with Scala 2", remedy: `set the Scala version to ${target}.x` }];
}

function optionAdvice(change: OptionChange, target: string, facts: LibraryFacts): Advice | null {
  const { from, to, loss } = change;
  if (from[0].startsWith("-Xplugin:")) return pluginAdvice(from[0], target, facts);
  if (isUnchanged(change)) return null;
  const edit = to.length === 0 ? `remove \`${from.join(" ")}\`` : `write \`${to.join(" ")}\` for \`${from.join(" ")}\``;
  return {
    clues: [`"${from[0]}"`, from[0]],
    reason: "Scala 3 does not take this compiler option",
    remedy: loss === null ? edit : `${edit}: ${loss}`,
  };
}

function pluginAdvice(option: string, target: string, facts: LibraryFacts): Advice {
  const plugin = option.slice("-Xplugin:".length);
  const [data] = facts.pluginsIn([option]);
  const options = data === undefined ? [] : optionsReplacing(data, target);
  const removal = options.length === 0 ? "remove it" : `remove it, and pass \`${options.join(" ")}\``;
  const remedy =
    data === undefined ? "use its Scala 3 build, or remove it" : [removal, data.advice].filter(Boolean).join(". ");
  return { clues: [plugin], reason: "a Scala 2 compiler plugin is used", remedy: `\`${plugin}\`: ${remedy}` };
}

function libraryAdvice(artifact: string): Advice | null {
  const own = SCALA_2_LIBRARIES.find(([pattern]) => pattern.test(artifact));
  if (own === undefined) return null;
  return { clues: [artifact], reason: "a part of Scala 2 is a dependency", remedy: `\`${artifact}\`: ${own[1]}` };
}
