// The sentences and titles that all formats share.
import type { LibraryVerdict, Verdict } from "../../core/driver/readiness/libraries";
import type { Impact } from "../../core/engine";
import { describeMissingJars, type MissingJars } from "../../core/project/missing-jars";

export const IMPACT_TITLES: Readonly<Record<Impact, string>> = {
  blocks: "Blocks Scala 3",
  behaviour: "May change behaviour",
  optional: "Optional",
  unknown: "Could not be checked",
};

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  fine: "fine",
  bump: "needs a bump",
  replace: "must be replaced",
  "keep-2.13": "stays on 2.13",
  remove: "must be removed",
  unknown: "not known",
};

export function missingJarsSentence(missing: MissingJars): string {
  return `Jars are missing, so this report is not complete: ${describeMissingJars(missing)}`;
}

export function libraryWithVersion({ name, version }: LibraryVerdict): string {
  return version === null ? name : `${name} ${version}`;
}

export function describeLibrary(library: LibraryVerdict): string {
  return `${libraryWithVersion(library)}: ${VERDICT_WORDS[library.verdict]}. ${library.remedy ?? ""}`.trimEnd();
}

export function numbered(steps: readonly string[]): string[] {
  return steps.map((step, index) => `${index + 1}. ${step}`);
}
