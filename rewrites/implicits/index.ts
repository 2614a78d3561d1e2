export { evidenceArgs } from "./evidence-args";
export { extension } from "./extension";
export { givenSyntax } from "./given-syntax";
export { conversion, given } from "./givens";
export { summon } from "./summon";
export { using } from "./using";
