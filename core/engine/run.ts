import type { Module, Project } from "../semantics/project";
import type { Impact, Preset, Rule } from "./rule";

/** The settings of a run. */
export interface Options {
  /** The Scala version that must accept the output, such as "3.3". */
  readonly target: string;
  /** Under `port`, a rule that serves both presets changes only what Scala 3 rejects or reads differently. */
  readonly preset: Preset;
  /** Hold back changes that the source of other projects could depend on. */
  readonly keepApi: boolean;
  /** The width within which new syntax is laid out. */
  readonly maxColumn: number;
  /** Type the result, and hold back the changes after which some code would mean something else. */
  readonly selfCheck?: boolean;
  /** The compiler will judge the output, and its errors will be repaired. A rule need not prevent one that it predicts. */
  readonly awaitsCompiler?: boolean;
}

export const DEFAULT_OPTIONS: Options = { target: "3.3", preset: "modern", keepApi: false, maxColumn: 120 };

export interface Run {
  readonly project: Project;
  /** The paths of the project's files that may be rewritten. The others are only read. */
  readonly writable: ReadonlySet<string>;
  /** Why a file is not writable, where the cause is not that it lies outside the given paths. */
  readonly readOnly?: ReadonlyMap<string, Explanation>;
  /** For a file that a Scala before the target must still compile, that version. Rules with a later `minTarget` keep out. */
  readonly oldestCompilers?: ReadonlyMap<string, string>;
  /** Sources that are not in `project`, since they could not be read. What they may use keeps its form. */
  readonly unread?: readonly UnreadSource[];
  /** In any order. Those whose `minTarget` is above the target do not run. */
  readonly rules: readonly Rule[];
  /** All rules, also those that do not run. A suppression that names one of those is not reported as unused. */
  readonly knownRules?: readonly Rule[];
  /** The names of the rules that are not ours. After their changes, nothing is kept from an earlier typing. */
  readonly pluginRules?: ReadonlySet<string>;
  readonly options?: Partial<Options>;
  /** The ids of changes that must not be made. Each is reported as left, as are the changes that rely on it. */
  readonly vetoed?: ReadonlySet<string>;
  /** What the report says of a vetoed change. */
  readonly explainVeto?: (id: string) => Explanation | undefined;
  /** Called before each file of each pass. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface UnreadSource {
  /** Null if it may be part of any. */
  readonly module: Module | null;
  /** Null if not even its words are known. */
  readonly text: string | null;
  readonly remedy: string;
}

export interface Progress {
  readonly phase: string;
  readonly done: number;
  readonly total: number;
  /** A line that is worth keeping, such as the outcome of a round of compiling. */
  readonly step?: string;
}

/** A place in the text as it was before the run. Lines and columns count from 1, in UTF-16 units. */
export interface Location {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A change that was made. */
export interface AppliedChange {
  /** Made of the rule and the original place, so that it is the same in every run from the same text. */
  readonly id: string;
  readonly rule: string;
  readonly location: Location;
  readonly message: string;
  /** Every file that the change edited. Write all of them or none. */
  readonly paths: readonly string[];
  /** The ids of the changes without which this one is not made. */
  readonly reliesOn: readonly string[];
}

export interface Explanation {
  readonly reason: string;
  /** What would settle it. */
  readonly remedy: string | null;
}

/** A place that needs a person. */
export interface Finding extends Explanation {
  readonly impact: Impact;
  readonly rule: string;
  readonly location: Location;
}

/** Input that does not parse, or a fault of a rule. */
export interface RunError {
  /** `syntax`: the input does not parse. `rule`: a rule threw or never settled. `output`: a change was refused. */
  readonly kind: "syntax" | "rule" | "output";
  readonly rule: string | null;
  /** Null when a rule failed outside any one file. */
  readonly location: Location | null;
  readonly message: string;
}

export interface UnusedSuppression {
  readonly location: Location;
  /** The rules that the comment names; none means all. */
  readonly rules: readonly string[];
}

export interface TextEdit {
  readonly rule: string;
  /** The ids of the changes that asked for it. Equal edits of several changes are made once. */
  readonly changes: readonly string[];
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A file whose text a run has changed. */
export interface RewrittenFile {
  readonly path: string;
  readonly before: string;
  readonly after: string;
  /** The edits that lead from one to the other. Those of a pass are in order, in the text that the pass found. */
  readonly passes: readonly (readonly TextEdit[])[];
}

/** Each list is sorted by path and position. */
export interface Result {
  /** Only the files whose text changed. */
  readonly files: readonly RewrittenFile[];
  readonly changes: readonly AppliedChange[];
  /** Places that a rule is for, but that it could not prove or that were held back. */
  readonly left: readonly Finding[];
  /** What no rewrite can do, such as macros and build settings. */
  readonly todos: readonly Finding[];
  readonly errors: readonly RunError[];
  readonly publicDefinitionsChanged: number;
  readonly unusedSuppressions: readonly UnusedSuppression[];
  /** Imports, as written, that name something the typer could not find. Empty unless a place was left. */
  readonly unresolvedImports: readonly string[];
  /** The project with the new texts, to run further rules on. */
  readonly project: Project;
}
