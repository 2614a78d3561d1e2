import type { BuildModule } from "../builds";
import { translateOptions } from "../builds/options";
import { kindProjectorOf } from "../engine/compiler-options";
import { isAtLeast } from "../util/versions";

const FATAL_WARNINGS = /^-(Xfatal-warnings|Werror)$/;
/** These take a value, and would make the compiler read or write elsewhere than we tell it. */
const OURS_WITH_VALUE =
  /^--?(d|cp|classpath|class-path|bootclasspath|encoding|sourceroot|sourcepath|semanticdb-target|coverage-out)$/;
const OURS =
  /^-(rewrite|explain|explain-types|color|Xsemanticdb|Ysemanticdb|scalajs|encoding|semanticdb-target|coverage-out|Xplugin|Xplugin-require|P|Xmax(errs|warns))(:.*)?$/;

/** The options under which Scala 3 would compile a module. */
export function optionsForScala3(module: BuildModule, version: string): string[] {
  const { scalaVersion, compilerOptions } = module;
  if (scalaVersion.startsWith("3")) return [...compilerOptions];
  const projector = kindProjectorOf(module);
  const builtIn = `-${isAtLeast(version, "3.5") ? "X" : "Y"}kind-projector${projector === "underscores" ? ":underscores" : ""}`;
  const translated = translateOptions(compilerOptions, version).filter((option) => !option.includes("kind-projector"));
  return projector === null ? translated : [...translated, builtIn];
}

export function hasFatalWarnings(options: readonly string[]): boolean {
  return options.some((option) => FATAL_WARNINGS.test(option));
}

/**
 * What a build's options become in a scratch compilation. Warnings stay warnings, since as errors they would stop the
 * compiler before it has found the real ones.
 */
export function scratchOptions(options: readonly string[]): string[] {
  const kept = options.filter(
    (option, index) =>
      ![FATAL_WARNINGS, OURS, OURS_WITH_VALUE].some((ours) => ours.test(option)) &&
      !OURS_WITH_VALUE.test(options[index - 1] ?? ""),
  );
  return [
    ...kept,
    "-encoding",
    "UTF-8",
    "-color:never",
    "-Ximport-suggestion-timeout",
    "0",
    ...(hasFatalWarnings(options) ? [] : ["-nowarn"]),
  ];
}
