export { checkCase, checkExample, rewrite, type RewriteCase } from "./check";
export { projectOf, type Texts } from "./project";
export { type RuleTests, testRule } from "./rule-tester";
