/** Something that failed. Any problem makes the exit status 2. */
export interface Problem {
  readonly kind: "read" | "syntax" | "rule" | "output" | "write";
  readonly path: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly rule: string | null;
  readonly message: string;
  /** The lines of source around the place. */
  readonly frame: string | null;
}

export interface Notice {
  /** `--quiet` drops hints, but never warnings. */
  readonly level: "hint" | "warning";
  readonly message: string;
}

export function fileProblem(kind: Problem["kind"], path: string | null, message: string): Problem {
  return { kind, path, line: null, column: null, rule: null, message, frame: null };
}
