import type { AppliedChange, Finding, Location, UnusedSuppression } from "../engine";
import type { MissingJars } from "../project/missing-jars";
import type { Notice, Problem } from "../project/problems";
import type { Lines } from "../syntax";
import type { LibraryVerdict } from "./readiness/libraries";

export interface FileWrite {
  /** Absolute, with no symbolic link in it, so that links to the file stay links. */
  readonly realPath: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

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

/** What a run found. It is plain data, since it crosses from the worker. */
export interface Report {
  readonly target: string;
  /** Those that the build has today. */
  readonly scalaVersions?: readonly string[];
  /** The rules that ran, in order. */
  readonly rules: readonly { readonly name: string; readonly summary: string }[];
  readonly filesChecked: number;
  readonly files: readonly ChangedFile[];
  readonly changes: readonly AppliedChange[];
  readonly left: readonly Place[];
  readonly todos: readonly Place[];
  /** For a build that has no Scala 3 yet: what each of its Scala libraries needs. */
  readonly libraries?: readonly LibraryVerdict[];
  readonly missingJars?: MissingJars;
  readonly problems: readonly Problem[];
  readonly notices: readonly Notice[];
  /** Where the build held the run back, or must now change. */
  readonly buildNotes?: readonly string[];
  readonly publicDefinitionsChanged: number;
  readonly unusedSuppressions: readonly UnusedSuppression[];
  /** Set under `--compile`. The errors themselves are among the to-dos, under the rule name `compile`. */
  readonly compilation?: Compilation;
}

export interface Compilation {
  /** The compiler's exact version. */
  readonly version: string;
  /** How often the compiler ran, on whole modules or on parts. */
  readonly rounds: number;
  readonly errorsLeft: number;
  /** The names of the modules that do not compile. */
  readonly failedModules: readonly string[];
  /** Those of the errors that are warnings, which the build makes fatal. */
  readonly fatalWarnings: readonly FatalWarning[];
  readonly repairs: number;
  /** Changes of the rules that caused an error, and were not made. */
  readonly backedOut: number;
  /** Methods, conversions and implicit arguments. `differing` were reported, since they could not be pinned. */
  readonly meanings: Readonly<Record<"compared" | "pinned" | "differing" | "unknown", number>>;
}

export interface FatalWarning {
  readonly module: string;
  /** The compiler's name for the kind of message. Empty if it has none. */
  readonly id: string;
  readonly message: string;
}

/** A report as `--format json` prints it, and as the other formats read it. */
export interface Summary extends Omit<Report, "files"> {
  /** False under `--check` and `--diff`. */
  readonly written: boolean;
  readonly files: readonly { readonly path: string; readonly diff: string }[];
  readonly nextSteps?: readonly string[];
}

const MAX_SOURCE_EXCERPT = 200;

/** The `source` of a place. */
export function excerptAt(lines: Lines, { line, column }: Location): string {
  const start = Math.max(0, column - MAX_SOURCE_EXCERPT / 2);
  return lines
    .textOf(line)
    .slice(start, start + MAX_SOURCE_EXCERPT)
    .trim();
}

/** What the compilations of several builds come to. */
export function sumOfCompilations(parts: readonly Compilation[]): Compilation | undefined {
  const sum = (pick: (part: Compilation) => number): number => parts.reduce((total, part) => total + pick(part), 0);
  if (parts.length === 0) return undefined;
  return {
    version: [...new Set(parts.map(({ version }) => version))].join(", "),
    rounds: sum((part) => part.rounds),
    errorsLeft: sum((part) => part.errorsLeft),
    failedModules: parts.flatMap((part) => part.failedModules),
    fatalWarnings: parts.flatMap((part) => part.fatalWarnings),
    repairs: sum((part) => part.repairs),
    backedOut: sum((part) => part.backedOut),
    meanings: {
      compared: sum(({ meanings }) => meanings.compared),
      pinned: sum(({ meanings }) => meanings.pinned),
      differing: sum(({ meanings }) => meanings.differing),
      unknown: sum(({ meanings }) => meanings.unknown),
    },
  };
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
