// Sorts what a run leaves by what it means for the move.
import { type Impact, IMPACTS } from "../engine/rule";
import type { Compilation, Place, Report } from "./report";

export type Leftovers = Pick<Report, "left" | "todos" | "libraries">;

/** The to-dos and the places that were left, by impact. A report that an older release stored has no impacts. */
export function placesWith(impact: Impact, { left, todos }: Leftovers): Place[] {
  return [...todos, ...left].filter((place) => (place.impact ?? "unknown") === impact);
}

/** How many places and libraries have each impact. */
export function countByImpact(report: Leftovers): Record<Impact, number> {
  const count = (impact: Impact): number =>
    placesWith(impact, report).length + (report.libraries ?? []).filter((each) => each.impact === impact).length;
  return Object.fromEntries(IMPACTS.map((impact) => [impact, count(impact)])) as Record<Impact, number>;
}

/** Once the compiler takes the code, no place in it blocks, whatever a rule feared. */
export function afterCompiling(place: Place, compilation: Compilation | undefined): Place {
  const isSettled = compilation?.errorsLeft === 0 && (place.impact === "blocks" || place.impact === "unknown");
  return isSettled ? { ...place, impact: "optional" } : place;
}
