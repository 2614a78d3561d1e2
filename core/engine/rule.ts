import type { Span } from "../print/code";
import type { Patch } from "../print/patch";
import type { Semantics } from "../semantics";
import type { Project, ProjectFile } from "../semantics/project";
import type { SourceFile } from "../syntax";
import type { Node, NodeKind, NodeOfKind } from "../syntax/nodes";
import type { Options } from "./run";

export const PRESETS = ["port", "modern"] as const;
/** A named set of rules. */
export type Preset = (typeof PRESETS)[number];

/**
 * Changes that were proved against the same program can invalidate each other, so each phase settles before the next
 * one reads the result.
 */
export const PHASES = [
  "prerelease",
  "layout",
  "syntax",
  "collections",
  "sequences",
  "port",
  "extension",
  "clauses",
  "implicits",
  "givens",
  "cleanup",
] as const;
/** One of the steps of a run, in which a group of rules work side by side. */
export type Phase = (typeof PHASES)[number];

/**
 * What a place that is left means for the move, in the order of the reports. `blocks`: Scala 3 rejects it. `behaviour`:
 * it compiles, and may do something else. `optional`: it works as it is. `unknown`: a type is missing to tell which.
 */
export const IMPACTS = ["blocks", "behaviour", "optional", "unknown"] as const;
/** Of a place that is left: Scala 3 rejects it, it may do something else, it works as it is, or a type is missing to tell. */
export type Impact = (typeof IMPACTS)[number];

/**
 * What the self-check compares: what a name or `_` refers to, whose `this` a member is taken from, the `apply`,
 * `unapply`, setter or constructor that is called without being named, and the implicits that the compiler inserts.
 */
export const ASPECTS = ["reference", "receiver", "implied-call", "conversion", "implicit-argument"] as const;
/** A part of what code means, as the self-check compares it. */
export type Aspect = (typeof ASPECTS)[number];

/**
 * A difference in meaning that a rule intends. An aspect alone covers the expressions that the rule edits or reports
 * at. `was` and `now` match full names, and cover the whole project.
 */
export type Intent =
  Aspect | { readonly aspect?: Aspect; readonly was?: string | RegExp; readonly now?: string | RegExp };

/** The settings under which an example runs: these, and any of `Options`. */
export interface ExampleOptions extends Partial<Options> {
  /** The Scala version that the code is written for. The default is 2.13. */
  readonly from?: string;
  readonly compilerOptions?: readonly string[];
  /** The versions that the code is cross-built for, oldest first. */
  readonly crossVersions?: readonly string[];
  /** The versions that the Scala 3 build has, by `group:artifact`. */
  readonly libraryVersions?: Readonly<Record<string, string>>;
}

/** Examples are shown by `migrate explain` and in the docs, and run as tests. */
export type Example = ExampleOptions &
  ({ readonly before: string; readonly after: string } | { readonly unchanged: string; readonly why: string });

/** The last argument of `report.change`. */
export interface ChangeOptions {
  /** How many public definitions it alters in a way that other projects' source could notice. */
  readonly publicDefinitions?: number;
  /** Patches for other files. An edit of a node needs none: it goes to the file that the node is in. */
  readonly elsewhere?: Iterable<readonly [ProjectFile, Patch]>;
  /**
   * Where the changes are reported that this one is wrong without. It is made with them or after them, or else left.
   * Name the rule for a change of another rule.
   */
  readonly reliesOn?: Iterable<Span | { readonly rule: string; readonly at: Span }>;
}

/** How a rule says what it has found. */
export interface Reporter<Place extends Span = Span> {
  /** One atomic change: all of its edits are made, or none. */
  change(at: Place, message: string, patch: Patch, options?: ChangeOptions): void;
  /** A place that the rule is for but cannot prove. Keep names out of `reason` if you can: reports group by it. */
  leave(at: Place, reason: string, remedy?: string, impact?: Impact): void;
  /** Work that no rewrite can do. */
  todo(at: Place, reason: string, remedy?: string, impact?: Impact): void;
}

interface SharedContext {
  readonly options: Options;
  readonly project: Project;
  /** Made on first use, and anew whenever a file has changed. Keep no symbol or node from one pass to the next. */
  readonly types: Semantics;
  /** Whether the target is this version or a later one. */
  targets(version: string): boolean;
  /** Whether that rule takes part in this run. */
  isEnabled(rule: string): boolean;
  /** Whether this rule may edit a file. */
  isWritable(file: ProjectFile): boolean;
  /** The oldest Scala that must take what is written in a file: the target, unless the file is cross-built. */
  oldestCompilerOf(file: ProjectFile): string;
  /**
   * Whether the engine would let that rule edit a place: it is writable and not suppressed, and no vetoed change of the
   * rule is reported there. A plan asks this, to prove its other changes without one that will not be made.
   */
  mayEdit(file: ProjectFile, place: Span, rule: string): boolean;
  /** For a file that this rule may not write at all, what would change that; else null. */
  remedyForReadOnly(file: ProjectFile): string | null;
  /** The file that a node is in. */
  fileOf(node: Node): ProjectFile;
}

/** The second argument of a handler. Its functions may be destructured. */
export interface FileContext extends SharedContext {
  /** `file.module` has the version that the code is written for, and the compiler options. */
  readonly file: ProjectFile;
  readonly source: SourceFile;
  readonly report: Reporter;
  /** The file's text in a span. */
  textOf(span: Span): string;
}

/** The argument of `plan`. */
export interface ProjectContext extends SharedContext {
  /** The files that may be rewritten and that pass the rule's `filter`. */
  readonly files: readonly ProjectFile[];
  /** Raw spans in a patch are in the file of the node that is reported. */
  readonly report: Reporter<Node>;
  /** Computes a value once for all the plans of this pass that ask with the same key, as when two rules share a proof. */
  shared<Value>(key: object, compute: () => Value): Value;
}

/** Handlers by kind of node. `CompilationUnit` is called once for each file. */
export type Visitor = { readonly [Kind in NodeKind]?: (node: NodeOfKind<Kind>, context: FileContext) => void };

/** One rewrite, with its documentation and its examples. */
export interface Rule {
  /** In kebab case. */
  readonly name: string;
  /** One sentence. */
  readonly summary: string;
  /** Markdown, for `migrate explain`. Empty by default. */
  readonly description: string;
  /** `port` implies `modern`. With none, the rule runs only when it is named. The default is `modern`. */
  readonly presets: readonly Preset[];
  /** The first Scala version that takes the output; "2.13" or lower if the code still cross-builds. The default is "3.0". */
  readonly minTarget: string;
  /** The first phase in which it may run. The default is `cleanup`, the last. */
  readonly phase: Phase;
  /** The rules whose changes it must see. If one is not in an earlier phase, this rule waits for it. */
  readonly follows?: readonly string[];
  /** The rules that must see its changes. */
  readonly precedes?: readonly string[];
  /** Of the places that it leaves, unless it says otherwise there. The default is `blocks` in `port`, else `optional`. */
  readonly impact?: Impact;
  /** It only predicts errors, each within one file. Under `--compile` it edits where the compiler does object. */
  readonly predicts?: boolean;
  /** Shown by `migrate explain`, and run by `testRule`. */
  readonly examples: readonly Example[];
  /** A cheap test of a file's text. The rule does not see the files that fail it. */
  readonly filter?: RegExp;
  /**
   * `always`: it sees a file again after every change to it, which suits a rule that reads only syntax. `once`: it does
   * not, as each look of a rule that uses `types` costs a typing. If this is left out, reading `types` means `once`.
   */
  readonly looks?: "once" | "always";
  /**
   * A rule that looks once sees a changed file again while its own phase lasts: in any case, only where it left a
   * place, or only where it made a change.
   */
  readonly repeats?: boolean | "if-left" | "if-changed";
  /** Where code that the rule keeps is meant to refer to something else afterwards. The self-check allows that. */
  readonly intends?: readonly Intent[];
  /** Called for each node of that kind, parents first. */
  readonly visit?: Visitor;
  /** Called once a pass, for changes that must be planned together. */
  readonly plan?: (context: ProjectContext) => void;
}

export function isInPreset(rule: Rule, preset: Preset): boolean {
  return rule.presets.includes(preset) || rule.presets.includes("port");
}

export function defaultImpactOf(rule: Rule): Impact {
  return rule.impact ?? (rule.presets.includes("port") ? "blocks" : "optional");
}
