import type { Project, ProjectFile } from "../../semantics/project";
import { Lines, type Span } from "../../syntax";
import type { Aspect } from "../rule";
import { placeOfSite, type SiteId } from "./alignment";
import type { Referent } from "./referents";

/** Surviving code that means something else after a run. */
export interface Difference {
  readonly site: SiteId;
  readonly path: string;
  readonly extent: Span;
  readonly text: string;
  readonly aspect: Aspect;
  readonly lost: readonly Referent[];
  readonly gained: readonly Referent[];
}

export function keyOf({ site, aspect }: Difference): string {
  return `${site} ${aspect}`;
}

const SUBJECTS: Readonly<Record<Aspect, string>> = {
  reference: "the meaning of",
  receiver: "the receiver of",
  "implied-call": "the method that is called for",
  conversion: "the conversion of",
  "implicit-argument": "an implicit argument of",
};

export function describeDifference({ site, path, text, aspect, lost, gained }: Difference, original: Project): string {
  const file = original.files.find((each) => each.path === path) as ProjectFile;
  const { line } = new Lines(file.text).positionOf(placeOfSite(site).start);
  const [was, now] = [lost, gained].map((referents) => referents.map(({ label }) => label).join(", ") || "none");
  return `${SUBJECTS[aspect]} \`${text}\` at ${path}:${line} was ${was} and would be ${now}`;
}
