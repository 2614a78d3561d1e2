import type { CompiledFile } from "./source";

/** `unnamed` cannot be compared: the source has no such name there, or the compiler does not name its choice. */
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
