// The entry of the package `scala-migrate`, for plugins.
export * from "../core/api";
export * from "../core/api/deprecated";
export {
  /** @deprecated */ attachedUsingClause,
  /** @deprecated */ givenOpening,
  /** @deprecated */ usingClause,
} from "../rewrites/dotty/shared/patches";
