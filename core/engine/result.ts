import { isAtLeast } from "../util/versions";
import type { Session } from "./collect";
import type { Document } from "./document";
import { isInPreset, type Rule } from "./rule";
import type { AppliedChange, Location, Result, RunError, UnusedSuppression } from "./run";
import type { VisitSummary } from "./visit";

export function summarize(
  session: Session,
  knownRules: readonly Rule[],
  visits: readonly VisitSummary[],
  changes: readonly AppliedChange[],
  publicDefinitionsChanged: number,
): Result {
  const { workspace, options } = session;
  const documents = workspace.writable.toSorted((a, b) => compareText(a.file.path, b.file.path));
  const idle = knownRules.filter((rule) => !session.rules.includes(rule));
  const isPartial = idle.some((rule) => isInPreset(rule, "modern") && isAtLeast(options.target, rule.minTarget));
  // A comment is not unused if it is meant for a rule that did not run.
  const hadItsChance = ({ rules }: UnusedSuppression): boolean =>
    rules.length === 0 ? !isPartial : !idle.some((rule) => rules.includes(rule.name));
  return {
    files: documents
      .filter(({ file, original }) => file.text !== original.text)
      .map(({ file, original, passes }) => ({ path: file.path, before: original.text, after: file.text, passes })),
    changes: tidy(changes),
    left: tidy(visits.flatMap((visit) => visit.left)),
    todos: tidy(visits.flatMap((visit) => visit.todos)),
    errors: tidy([...documents.flatMap(syntaxErrors), ...visits.flatMap((visit) => visit.errors)]),
    publicDefinitionsChanged,
    unusedSuppressions: documents.flatMap(unusedSuppressions).filter(hadItsChance),
    unresolvedImports: workspace.unresolvedImports(),
    project: workspace.project,
  };
}

/** Only the first: those after it mostly follow from it. A file that has one was never changed. */
function syntaxErrors(document: Document): RunError[] {
  return document.file.syntax.errors
    .slice(0, 1)
    .map((error) => ({ kind: "syntax", rule: null, location: document.locateOriginal(error), message: error.message }));
}

function unusedSuppressions(document: Document): UnusedSuppression[] {
  if (!document.parses) return [];
  return document.originalSuppressions.all
    .filter((_, index) => !document.usedSuppressions.has(index))
    .map(({ comment, rules }) => ({ location: document.locateOriginal(comment), rules }));
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Sorts by place and drops repeats. */
function tidy<Item extends { readonly location: Location | null }>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()].sort(
    ({ location: a }, { location: b }) =>
      compareText(a?.path ?? "", b?.path ?? "") || (a?.start ?? 0) - (b?.start ?? 0),
  );
}
