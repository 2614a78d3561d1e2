export { automaticDerivation } from "./automatic-derivation";
export { derivingAnnotations } from "./deriving-annotations";
export { implicitPatterns } from "./implicit-patterns";
export { libraryImports } from "./library-imports";
export { movedNames } from "./moved-names";
export { symbolsAsStrings } from "./symbols-as-strings";
export { unfilteredPatterns } from "./unfiltered-patterns";
export { unliftedUnapply } from "./unlifted-unapply";
