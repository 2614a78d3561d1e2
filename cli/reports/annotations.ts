import { reasonAndRemedy, type Summary } from "../../core/driver/report";

/** One entry of a report, in the shape that code review tools share. */
export interface Annotation {
  readonly kind: "change" | "left" | "todo" | "problem";
  readonly level: "error" | "warning" | "note";
  readonly rule: string | null;
  readonly message: string;
  readonly path: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly endLine?: number;
  readonly endColumn?: number;
}

export type Annotated = Pick<Summary, "problems" | "changes" | "left" | "todos" | "written">;

/** From a path of the report to the one in its repository. */
export type Rename = (path: string) => string;

export function annotationsOf({ problems, changes, left, todos, written }: Annotated, rename: Rename): Annotation[] {
  const findings = (kind: "left" | "todo", places: Summary["left"]): Annotation[] =>
    places.map((place) => ({
      ...place.location,
      kind,
      level: "note",
      rule: place.rule,
      message: reasonAndRemedy(place),
    }));
  const annotations = [
    ...problems.map((problem): Annotation => ({ ...problem, kind: "problem", level: "error" })),
    ...changes.map(({ location, rule, message }): Annotation => {
      return { ...location, kind: "change", level: written ? "note" : "warning", rule, message };
    }),
    ...findings("left", left),
    ...findings("todo", todos),
  ];
  return annotations.map((annotation) => ({ ...annotation, path: annotation.path && rename(annotation.path) }));
}
