export * from "./rule";
export * from "./run";
export * from "./version";

import type { Result, Run } from "./run";

/** Runs the rules over the project, in memory, until nothing changes. */
export declare function migrate(run: Run): Result;
