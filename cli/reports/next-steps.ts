import { READINESS_RULE } from "../../core/driver/readiness/rule-name";
import type { Place, Report } from "../../core/driver/report";
import { countByImpact, placesWith } from "../../core/driver/triage";
import { listOf } from "../../core/util/words";
import { plural } from "../terminal";

type RewriteResult = Omit<Report, "files"> & { readonly files: readonly unknown[] };

/** What to do after a run, in order. A run that leaves only what is optional has none. */
export function nextSteps(report: RewriteResult, written: boolean): string[] {
  const { problems, missingJars, changes, files, compilation } = report;
  const { blocks, behaviour, unknown } = countByImpact(report);
  if (blocks + behaviour + unknown === 0 && missingJars === undefined) return [];
  const inCode = placesWith("blocks", report).filter((place) => !isInBuild(place));
  const risky = placesWith("behaviour", report);
  const unchecked = placesWith("unknown", report).length;
  const settles = unchecked > 0 ? `; that settles the ${plural(unchecked, "place")} that could not be checked` : "";
  const fetch = missingJars?.command ? `Run \`${missingJars.command}\`` : "Give the missing jars to --classpath";
  const steps = [
    problems.length > 0 && `Mend the ${plural(problems.length, "error")} that kept files from being rewritten.`,
    missingJars !== undefined && `${fetch}, and run \`migrate\` again. Until then the lists above are not complete.`,
    ...buildSteps(report),
    !written && files.length > 0 && `Make the ${plural(changes.length, "change")}: run this without --check or --diff.`,
    inCode.length > 0 && `Edit what blocks Scala 3: ${extentOf(inCode)}.`,
    compilation === undefined && `Have Scala 3 compile the code, as \`migrate --compile\` does${settles}.`,
    risky.length > 0 && `Read what may change behaviour: ${extentOf(risky)}.`,
    "Run the tests.",
  ];
  return steps.filter((step) => step !== false);
}

function buildSteps(report: RewriteResult): string[] {
  const named = (...verdicts: string[]): string[] => [
    ...new Set((report.libraries ?? []).filter(({ verdict }) => verdicts.includes(verdict)).map(({ name }) => name)),
  ];
  const [replaced, edited, unlisted] = [named("replace"), named("bump", "keep-2.13", "remove"), named("unknown")];
  const settings = placesWith("blocks", report).filter(isInBuild).length;
  const parts = [
    ...(settings > 0 ? [plural(settings, "setting")] : []),
    ...(edited.length > 0 ? [`the ${edited.length === 1 ? "dependency" : "dependencies"} on ${listOf(edited)}`] : []),
  ];
  const steps = [
    replaced.length > 0 && `Replace ${listOf(replaced)}.`,
    unlisted.length > 0 && `See whether Scala 3 can use ${listOf(unlisted)}.`,
    parts.length > 0 &&
      `Change ${parts.join(" and ")} in the build. \`migrate upgrade\` does that, and rewrites the sources too.`,
  ];
  return steps.filter((step) => step !== false);
}

function isInBuild({ rule, location }: Place): boolean {
  return (
    rule === READINESS_RULE && /(?<!\.scala|\.sc)$|(^|\/)(project\/[^/]*|project\.scala|build\.sc)$/.test(location.path)
  );
}

function extentOf(places: readonly Place[]): string {
  const files = new Set(places.map(({ location }) => location.path));
  return `${plural(places.length, "place")} in ${files.size === 1 ? [...files][0] : plural(files.size, "file")}`;
}
