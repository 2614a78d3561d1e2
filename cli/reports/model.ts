import type { AppliedChange, Finding, UnusedSuppression } from "../../core/engine";
import type { FileWrite } from "../files/write";

export interface ChangedFile extends FileWrite {
  /** Relative to the working folder, as are all paths in a report. */
  readonly path: string;
  /** The root of the file's project. */
  readonly root: string;
}

export interface Place extends Finding {
  /** The line of source that the place starts on. */
  readonly source: string;
}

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

/** What a run found. It is plain data, since it crosses from the worker. */
export interface Report {
  readonly target: string;
  /** The rules that ran, in order. */
  readonly rules: readonly { readonly name: string; readonly summary: string }[];
  readonly filesChecked: number;
  readonly files: readonly ChangedFile[];
  readonly changes: readonly AppliedChange[];
  readonly left: readonly Place[];
  readonly todos: readonly Place[];
  readonly problems: readonly Problem[];
  readonly notices: readonly Notice[];
  readonly publicDefinitionsChanged: number;
  readonly unusedSuppressions: readonly UnusedSuppression[];
}

/** A report as `--format json` prints it, and as the other formats read it. */
export interface Summary extends Omit<Report, "files"> {
  /** False under `--check` and `--diff`. */
  readonly written: boolean;
  readonly files: readonly { readonly path: string; readonly diff: string }[];
}

export function fileProblem(kind: Problem["kind"], path: string | null, message: string): Problem {
  return { kind, path, line: null, column: null, rule: null, message, frame: null };
}

/** Groups in the order of their size, the largest first. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group === undefined) groups.set(keyOf(item), [item]);
    else group.push(item);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

export function groupByReason<Item extends Finding>(places: readonly Item[]): Item[][] {
  return groupBy(places, ({ rule, reason }) => `${rule} ${reason}`);
}

export function reasonAndRemedy({ reason, remedy }: Finding): string {
  return remedy === null ? reason : `${reason} (${remedy})`;
}
