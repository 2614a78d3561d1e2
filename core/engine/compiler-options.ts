import type { Module } from "../semantics/project";

export { hasSourceFeature } from "../syntax/source-features";

/** Whether the build turns on kind-projector, as a plugin or as Scala 3's option, and with which placeholders. */
export function kindProjectorOf({ compilerOptions }: Module): "underscores" | "stars" | null {
  const options = compilerOptions.filter((option) => option.includes("kind-projector"));
  if (options.length === 0) return null;
  return options.some((option) => option.includes("underscore")) ? "underscores" : "stars";
}

export function failsOnWarnings({ compilerOptions }: Module): boolean {
  return compilerOptions.some((option) => /^-(Werror|Xfatal-warnings)$/.test(option));
}
