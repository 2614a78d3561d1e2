import type { CompiledFile } from "./source";

/** `unnamed` is a reference that the compiler records where the source has no name, so that we cannot be asked. */
export type Verdict = "right" | "unknown" | "wrong" | "unnamed";

/** How our answer compares with one thing that the compiler recorded. */
export interface Finding {
  readonly verdict: Verdict;
  readonly source: CompiledFile;
  readonly offset: number;
  readonly expected: string;
  /** Our answer when it is wrong; when it is unknown, perhaps why. */
  readonly ours: string;
}
