export * from "./code";
export * from "./lines";
export * from "./patch";
export * from "./precedence";
export * from "./whitespace";
export { isInMultilineLiteral } from "./literals";
export * from "./statements";
export * from "./selection";
export { wouldFuse } from "./fusing";
