export { LibraryFacts, type LibrarySettings, type LibraryVersions } from "./facts";
export type * from "./library";
export { isWithinName, matchesName, withoutScalaSuffix } from "./patterns";
export { isPublishedForScala3, optionsReplacing, successorOf, versionsToTry } from "./releases";
export { compareVersions, hasReached } from "./versions";
