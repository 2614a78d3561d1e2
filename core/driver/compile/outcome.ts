import type { AppliedChange, Finding, Result, RewrittenFile, TextEdit } from "../../engine";
import type { PatchedText } from "../../print/apply";
import { inTextOrder } from "../../print/order";
import type { ProjectFile } from "../../semantics";
import { Lines } from "../../syntax";
import { cached } from "../../util/memo";
import { type Compilation, excerptAt, type Place } from "../report";
import { locationOf } from "./draft";
import { explainFault } from "./errors";
import type { Loop } from "./loop";
import { COMPILE_RULE, distinct, type Fault, type Repair } from "./remedy";
import type { Unit } from "./units";

export interface Compiled {
  /** That of the rules, with the repairs as one more pass. */
  readonly result: Omit<Result, "project">;
  /** The errors and the differences of meaning that are left, at their places in the new texts. */
  readonly places: readonly Place[];
  readonly compilation: Compilation;
}

export function outcomeOf(loop: Loop, version: string, rounds: number): Compiled {
  const { draft, remedies, verdicts } = loop;
  const changes = new Map(remedies.map((repair, index) => [repair, changeOf(loop, repair, index)]));
  const files = new Map(draft.result.files.map((file) => [file.path, file]));
  for (const path of new Set(remedies.map((repair) => repair.path))) files.set(path, repaired(loop, path, changes));
  const lastResorts = [...changes].flatMap(([{ form }, change]) => lastResortFinding(form, change) ?? []);
  const faults = [...verdicts].flatMap(([unit, { faults }]) => faults.map((fault) => ({ unit, fault })));
  const errors = faults.filter(({ fault }) => fault.kind !== "difference");
  const comparisons = [...verdicts.values()].flatMap((verdict) => verdict.comparisons);
  const pins = distinct(loop.repairs.filter(({ fault }) => fault.kind === "difference").map(({ remedy }) => remedy));
  const differing = faults.length - errors.length;
  const lines = new Map<string, Lines>();
  return {
    result: {
      ...draft.result,
      files: [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
      changes: [...draft.result.changes, ...changes.values()].sort(byPlace),
      left: [...draft.result.left, ...lastResorts].sort(byPlace),
    },
    places: faults.map(({ unit, fault }) => placeOf(fault, unit, files, lines)).sort(byPlace),
    compilation: {
      version,
      rounds,
      errorsLeft: errors.length,
      failedModules: [...new Set(errors.map(({ unit }) => unit.name))],
      fatalWarnings: errors.flatMap(({ unit, fault: { kind, id, message } }) =>
        kind === "warning" ? { module: unit.name, id, message } : [],
      ),
      repairs: remedies.length - pins.length,
      backedOut: loop.vetoes.size,
      meanings: {
        compared: comparisons.reduce((sum, { same }) => sum + same, differing),
        pinned: pins.length,
        differing,
        unknown: comparisons.reduce((sum, { unknown }) => sum + unknown, 0),
      },
    },
  };
}

function changeOf({ draft }: Loop, { rule, path, at, message }: Repair, index: number): AppliedChange {
  const location = draft.locate(path, at);
  const id = `${rule}@${path}:${location.start}-${location.end}#${index + 1}`;
  return { id, rule, location, message, paths: [path], reliesOn: [] };
}

function repaired({ draft, remedies }: Loop, path: string, changes: ReadonlyMap<Repair, AppliedChange>): RewrittenFile {
  const own = remedies.filter((repair) => repair.path === path);
  const edits = draft.editsOf(own).get(path) ?? [];
  const { text, replacements } = draft.render(draft.fileAt(path) as ProjectFile, edits) as PatchedText;
  const pass = inTextOrder(edits, 0, Infinity).map((edit, index): TextEdit => {
    const { id, rule } = changes.get(own.find((repair) => repair.edits.includes(edit)) as Repair) as AppliedChange;
    return { rule, changes: [id], ...replacements[index].before, text: replacements[index].text };
  });
  const { before, passes } = draft.historyOf(path);
  return { path, before, after: text, passes: [...passes, pass] };
}

/** The repairs that make the code's types less exact are listed, so that a person sees each. */
function lastResortFinding(form: Repair["form"], { location }: AppliedChange): Finding | null {
  if (form !== "cast" && form !== "bound") return null;
  const reason =
    form === "cast"
      ? "only a cast made this compile, and one was written"
      : "a projection `A#B` was widened to the bound of `A`";
  return {
    rule: COMPILE_RULE,
    location,
    impact: "optional",
    reason,
    remedy: "see whether more exact types can replace it",
  };
}

/** A fault with no place is put at the start of its unit's first file. */
function placeOf(
  fault: Fault,
  { sources }: Unit,
  files: ReadonlyMap<string, RewrittenFile>,
  known: Map<string, Lines>,
): Place {
  const { path, text } = sources.find((source) => source.path === fault.path) ?? sources[0];
  const lines = cached(known, path, () => new Lines(files.get(path)?.after ?? text));
  const location = locationOf(path, lines, fault.path === null ? { start: 0, end: 0 } : fault.compiled);
  const impact = fault.kind === "difference" ? "behaviour" : "blocks";
  return { rule: COMPILE_RULE, impact, location, ...explainFault(fault), source: excerptAt(lines, location) };
}

function byPlace({ location: a }: Pick<Finding, "location">, { location: b }: Pick<Finding, "location">): number {
  return a.path === b.path ? a.start - b.start : a.path < b.path ? -1 : 1;
}
