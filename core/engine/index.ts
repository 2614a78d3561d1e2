export { defineRule, type RuleDefinition } from "./define";
export { inPhaseOrder } from "./order";
export { migrate } from "./migrate";
export * from "./rule";
export * from "./run";
export * from "../util/versions";
export * from "./compiler-options";
export { textsByRule } from "./steps";
