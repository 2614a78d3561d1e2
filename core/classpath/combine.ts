import type { DeclarationSource } from "./declarations";
import { joinEmptyLists } from "./empty-lists";

/** The first source that has a name supplies it; a package holds what any of them puts there. */
export function combineSources(sources: readonly DeclarationSource[]): DeclarationSource {
  return {
    hasPackage: (name) => sources.some((source) => source.hasPackage(name)),
    lookup(packageName, name) {
      for (const source of sources) {
        const found = source.lookup(packageName, name);
        if (found === "unreadable" || found.length > 0) return found;
      }
      return [];
    },
    packageObjects: (packageName) => [...new Set(sources.flatMap((source) => source.packageObjects(packageName)))],
    emptyLists: () => joinEmptyLists(sources.map((source) => source.emptyLists())),
    javaSourceWith: (word) => sources.map((source) => source.javaSourceWith?.(word)).find((path) => path !== undefined),
  };
}
