export * from "./code";
export * from "./lines";
export * from "./patch";
export * from "./precedence";
export * from "./whitespace";
export { isInMultilineLiteral } from "./literals";
export { addImport } from "./imports";
export * from "./selection";
