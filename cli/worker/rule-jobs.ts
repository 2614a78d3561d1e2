/** The worker's jobs that need the typer and the rules. They are one bundle. */
export { rewrite } from "./rewrite-job";
export { describeRules } from "./rules";
