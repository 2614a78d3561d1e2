import { isAtLeast } from "../util/versions";
import type { LibraryData, Successor } from "./library";
import { matchArtifact, withoutScalaSuffix } from "./patterns";
import { compareVersions, hasReached } from "./versions";

export function isPublishedForScala3({ scala3 }: LibraryData, version: string): boolean {
  if (scala3 === undefined || !hasReached(version, scala3.since)) return false;
  return !scala3.gaps?.some(({ from, before }) => hasReached(version, from) && !hasReached(version, before));
}

/** The versions for Scala 3 from `current` on, nearest first. It starts with `current` if that is one. */
export function versionsToTry(library: LibraryData, current: string, mustServe212 = false): string[] {
  const { versions = [], lastFor212 } = library.scala3 ?? {};
  const serves = (version: string): boolean =>
    !mustServe212 || lastFor212 === undefined || (lastFor212 !== null && hasReached(lastFor212, version));
  const later = versions.filter((version) => compareVersions(version, current) > 0 && serves(version));
  return isPublishedForScala3(library, current) ? [current, ...later] : later;
}

/** What replaces `group:artifact`, with its name written out. */
export function successorOf({ successors = [] }: LibraryData, artifact: string): Successor | null {
  for (const successor of successors) {
    const wild = matchArtifact(successor.of, withoutScalaSuffix(artifact));
    if (wild !== null) return { ...successor, artifact: successor.artifact.replace("*", wild) };
  }
  return null;
}

/** The options of the target's compiler that take the place of a dropped library. */
export function optionsReplacing({ dropped }: LibraryData, target: string): readonly string[] {
  return dropped?.options?.findLast(({ since }) => isAtLeast(target, since))?.add ?? [];
}
