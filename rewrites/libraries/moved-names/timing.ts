import type { FileContext } from "../../../core/engine";
import { hasReached, type LibraryData, type Move } from "../../../core/libraries";
import { isScala2, libraryFactsOf, type Project } from "../../../core/semantics";
import { ownerNameOf, simpleNameOf } from "../shared/names";

/** `after-bump`: Scala 3 needs the new name, but today's build does not have it. */
export type Timing = "now" | "after-bump" | "never";

export function timingOf({ from, to, removed }: Move, library: LibraryData, { project, file }: FileContext): Timing {
  const lacksOldName = (version: string | undefined): boolean =>
    removed === undefined || (version !== undefined && hasReached(version, removed));
  const target = libraryFactsOf(project).targetVersionOf(library);
  if (target !== null) return lacksOldName(target) ? "now" : "never";
  const isNeeded = isScala2(file) && lacksOldName(library.scala3?.since);
  if (!isInJars(to, project)) return isNeeded ? "after-bump" : "never";
  return isNeeded || !isInJars(from, project) ? "now" : "never";
}

/** For a package, a top-level class or object, or a member of such an object. */
function isInJars(fullName: string, { libraries }: Project): boolean {
  const classesNamed = (name: string): Exclude<ReturnType<typeof libraries.lookup>, string> => {
    const found = libraries.lookup(ownerNameOf(name), simpleNameOf(name));
    return found === "unreadable" ? [] : found;
  };
  return (
    libraries.hasPackage(fullName) ||
    classesNamed(fullName).length > 0 ||
    classesNamed(ownerNameOf(fullName)).some(({ members }) =>
      members.some(({ name }) => name === simpleNameOf(fullName)),
    )
  );
}
