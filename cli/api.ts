/** What plugins import as `scala-migrate`. The built-in rules use nothing more. */
export * from "../core/engine";
export * from "../core/print";
export * from "../core/refactor";
export * from "../core/semantics";
export * from "../core/syntax";
export * from "../core/testing";
export * from "../rewrites/dotty/shared/patches";
