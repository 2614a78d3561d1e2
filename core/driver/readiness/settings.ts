import type { BuildModule } from "../../builds";
import { isUnchanged, type OptionChange, optionChanges } from "../../builds/options";
import { isAtLeast } from "../../engine";

/** A setting that must change before Scala 3 builds the module. */
export interface Advice {
  /** Texts by which to find the setting in the build's files, the most telling first. */
  readonly clues: readonly string[];
  readonly reason: string;
  readonly remedy: string;
}

const PLUGINS = new Map([
  ["better-monadic-for", "remove it; write `given` for `implicit0`"],
  ["paradise", "remove it, with the macro annotations that need it"],
  ["semanticdb-scalac", "remove it, and pass `-Xsemanticdb`"],
  ["silencer-plugin", "remove it, and use `@nowarn` or `-Wconf`"],
  ["scalajs-compiler", "remove it, and pass `-scalajs`"],
]);

const SCALA_2_LIBRARIES: readonly (readonly [artifact: RegExp, remedy: string])[] = [
  [/^scala-library$/, "depend on `scala3-library_3`"],
  [/^scala-reflect$/, "remove it once no macro or `TypeTag` needs it"],
  [/^scala-compiler$/, "remove it, or depend on `scala3-compiler_3`"],
];

export function adviceFor(module: BuildModule, target: string): Advice[] {
  const { scalaVersion, crossVersions, compilerOptions, artifacts } = module;
  // A build that knows Scala 3 has settings for it that we did not evaluate.
  if (!scalaVersion.startsWith("2") || crossVersions.some((version) => version.startsWith("3"))) return [];
  return [
    ...versionAdvice(module, target),
    ...optionChanges(compilerOptions, target).flatMap((change) => optionAdvice(change, target) ?? []),
    ...artifacts.flatMap((artifact) => libraryAdvice(artifact) ?? []),
  ];
}

function versionAdvice({ scalaVersion, compilerVersion }: BuildModule, target: string): Advice[] {
  const clues = [compilerVersion ?? scalaVersion, "scalaVersion"];
  return [{ clues, reason: "the build compiles with Scala 2", remedy: `set the Scala version to ${target}.x` }];
}

function optionAdvice(change: OptionChange, target: string): Advice | null {
  const { from, to, loss } = change;
  if (from[0].startsWith("-Xplugin:")) return pluginAdvice(from[0].slice("-Xplugin:".length), target);
  if (isUnchanged(change)) return null;
  const edit = to.length === 0 ? `remove \`${from.join(" ")}\`` : `write \`${to.join(" ")}\` for \`${from.join(" ")}\``;
  return {
    clues: [`"${from[0]}"`, from[0]],
    reason: "Scala 3 does not take this compiler option",
    remedy: loss === null ? edit : `${edit}: ${loss}`,
  };
}

function pluginAdvice(plugin: string, target: string): Advice {
  const builtIn = `remove it, and pass \`-${isAtLeast(target, "3.5") ? "X" : "Y"}kind-projector\``;
  const remedy = plugin === "kind-projector" ? builtIn : (PLUGINS.get(plugin) ?? "use its Scala 3 build, or remove it");
  return { clues: [plugin], reason: "a Scala 2 compiler plugin is used", remedy: `\`${plugin}\`: ${remedy}` };
}

function libraryAdvice(artifact: string): Advice | null {
  const own = SCALA_2_LIBRARIES.find(([pattern]) => pattern.test(artifact));
  if (own !== undefined) {
    return { clues: [artifact], reason: "a part of Scala 2 is a dependency", remedy: `\`${artifact}\`: ${own[1]}` };
  }
  const name = /^(.+)_2\.1\d(\.\d+)?$/.exec(artifact)?.[1];
  if (name === undefined) return null;
  return {
    clues: [`"${name}"`, `${name}_`, `:${name}:`, name],
    reason: "a library is built for Scala 2",
    remedy: `\`${name}\`: use a version that has a \`_3\` build; its 2.13 build serves if you call no macro of it`,
  };
}
