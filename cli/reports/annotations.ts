import { READINESS_RULE } from "../../core/driver/readiness/rule-name";
import { type Place, reasonAndRemedy, type Summary } from "../../core/driver/report";
import { placesWith } from "../../core/driver/triage";
import { type Impact, IMPACTS } from "../../core/engine/rule";
import { describeLibrary, IMPACT_TITLES, missingJarsSentence } from "./words";

/** One entry of a report, in the shape that code review tools share. */
export interface Annotation {
  readonly kind: "change" | "left" | "todo" | "library" | "problem";
  readonly impact?: Impact;
  readonly level: "error" | "warning" | "note";
  readonly rule: string | null;
  readonly message: string;
  readonly path: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly endLine?: number;
  readonly endColumn?: number;
}

export type Annotated = Pick<
  Summary,
  "problems" | "changes" | "left" | "todos" | "written" | "libraries" | "missingJars"
>;

/** From a path of the report to the one in its repository. */
export type Rename = (path: string) => string;

/** Missing jars and errors come first, then the changes, then what is left by its impact. */
export function annotationsOf(report: Annotated, rename: Rename): Annotation[] {
  const { problems, changes, written, missingJars } = report;
  const annotations: Annotation[] = [
    ...(missingJars === undefined ? [] : [warning(missingJarsSentence(missingJars))]),
    ...problems.map((problem): Annotation => ({ ...problem, kind: "problem", level: "error" })),
    ...changes.map(({ location, rule, message }): Annotation => {
      return { ...location, kind: "change", level: written ? "note" : "warning", rule, message };
    }),
    ...IMPACTS.flatMap((impact) => leftWith(impact, report)),
  ];
  return annotations.map((annotation) => ({ ...annotation, path: annotation.path && rename(annotation.path) }));
}

const NOWHERE = { path: null, line: null, column: null };

function warning(message: string): Annotation {
  return { ...NOWHERE, kind: "problem", level: "warning", rule: null, message };
}

function leftWith(impact: Impact, report: Annotated): Annotation[] {
  const level = impact === "blocks" || impact === "behaviour" ? "warning" : "note";
  const entry = (kind: Annotation["kind"], rule: string, at: Place["location"] | null, text: string): Annotation => {
    return { ...(at ?? NOWHERE), kind, impact, level, rule, message: `${IMPACT_TITLES[impact]}: ${text}` };
  };
  const todos = new Set(report.todos);
  return [
    ...(report.libraries ?? [])
      .filter((library) => library.impact === impact)
      .map((library) => entry("library", READINESS_RULE, library.location, describeLibrary(library))),
    ...placesWith(impact, report).map((place) =>
      entry(todos.has(place) ? "todo" : "left", place.rule, place.location, reasonAndRemedy(place)),
    ),
  ];
}
