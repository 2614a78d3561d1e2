import type { LibraryVerdict } from "../../core/driver/readiness/libraries";
import { groupBy, groupByReason, type Place, type Report } from "../../core/driver/report";
import { placesWith } from "../../core/driver/triage";
import type { Location } from "../../core/engine";
import { IMPACTS } from "../../core/engine/rule";
import type { Notice, Problem } from "../../core/project/problems";
import { alignColumns, type Colors, plural, printable, printableLines } from "../terminal";
import { describeCompilation } from "./compilation";
import { nextSteps } from "./next-steps";
import { IMPACT_TITLES, libraryWithVersion, missingJarsSentence, numbered, VERDICT_WORDS } from "./words";

export interface TextOptions {
  readonly written: boolean;
  readonly quiet: boolean;
  readonly verbose: boolean;
  readonly strict: boolean;
  readonly colors: Colors;
}

const LISTED_CHANGES = 30;
const LISTED_PLACES = 5;

export function textReport(report: Report, options: TextOptions): string {
  const { quiet, strict, colors } = options;
  const sections = [
    quiet || report.missingJars === undefined
      ? []
      : [colors.yellow(printable(missingJarsSentence(report.missingJars)))],
    listOfChanges(report, options),
    quiet && report.files.length === 0 ? [] : totals(report, options),
    quiet && !report.compilation?.errorsLeft ? [] : describeCompilation(report.compilation),
    quiet ? [] : librariesSection(report.libraries ?? [], options),
    ...IMPACTS.map((impact) =>
      quiet && !strict ? [] : placesSection(IMPACT_TITLES[impact], placesWith(impact, report), options),
    ),
    quiet ? [] : unusedSuppressions(report),
    quiet && report.files.length === 0 ? [] : (report.buildNotes ?? []).map(printable),
    quiet ? [] : stepsSection(nextSteps(report, options.written), colors),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

/** What goes to standard error in every format. */
export function diagnostics(problems: readonly Problem[], notices: readonly Notice[], colors: Colors): string {
  const noticeLines = notices.map(({ level, message }) => `${colors.yellow(`${level}:`)} ${printable(message)}\n`);
  const problemLines = problems.map((problem) => {
    const frame = problem.frame === null ? "" : `${printableLines(problem.frame.trimEnd())}\n`;
    return `${colors.red("error:")} ${printable(describeProblem(problem))}\n${frame}`;
  });
  return [...noticeLines, ...problemLines].join("");
}

export function describeProblem({ path, line, column, message }: Problem): string {
  const place = [path, line, column].filter((part) => part !== null).join(":");
  return place === "" ? message : `${place}: ${message}`;
}

export function describeLocation({ path, line, column }: Location): string {
  return `${path}:${line}:${column}`;
}

/** Lists files after a write, when the line numbers no longer hold, and places otherwise. */
function listOfChanges({ files, changes }: Report, options: TextOptions): string[] {
  const { colors, written, verbose } = options;
  const lines =
    written && !verbose
      ? files.map(({ path }) => `${colors.green("rewrote")} ${printable(path)}`)
      : changes.map(({ location, rule, message }) => {
          return `${printable(describeLocation(location))}: ${printable(message)} ${colors.dim(`[${rule}]`)}`;
        });
  return firstOf(lines, LISTED_CHANGES, options);
}

function totals(report: Report, { written, colors }: TextOptions): string[] {
  const { files, changes, filesChecked, target, publicDefinitionsChanged } = report;
  const checked = plural(filesChecked, "file");
  if (files.length === 0) {
    return [
      report.problems.length > 0 ? "No file was changed." : `Nothing to change in ${checked} for Scala ${target}.`,
    ];
  }
  const headline = `${written ? "Made" : "Would make"} ${plural(changes.length, "change")} in ${files.length} of ${checked}`;
  const byRule = groupBy(changes, ({ rule }) => rule).map((group) => [String(group.length).padStart(6), group[0].rule]);
  const api = `${plural(publicDefinitionsChanged, "public definition")} changed form; --keep-api holds those back.`;
  return [
    colors.bold(`${headline} for Scala ${target}:`),
    ...alignColumns(byRule),
    ...(publicDefinitionsChanged > 0 ? [api] : []),
  ];
}

export function stepsSection(steps: readonly string[], colors: Colors): string[] {
  return steps.length === 0
    ? []
    : [colors.bold("Next steps:"), ...numbered(steps).map((step) => `  ${printable(step)}`)];
}

function librariesSection(libraries: readonly LibraryVerdict[], { colors }: TextOptions): string[] {
  const rows = libraries.map((each) =>
    [libraryWithVersion(each), VERDICT_WORDS[each.verdict], each.remedy ?? ""].map(printable),
  );
  return rows.length === 0 ? [] : [colors.bold("Libraries:"), ...alignColumns(rows).map((line) => `  ${line}`)];
}

function placesSection(title: string, places: readonly Place[], options: TextOptions): string[] {
  if (places.length === 0) return [];
  const { colors } = options;
  const groups = groupByReason(places).flatMap((group) => {
    const { rule, reason, remedy } = group[0];
    const sharesRemedy = group.every((place) => place.remedy === remedy);
    const advice = (text: string | null): string => (text === null ? "" : colors.cyan(` -> ${printable(text)}`));
    const lines = group.map((place) => {
      return printable(describeLocation(place.location)) + (sharesRemedy ? "" : advice(place.remedy));
    });
    const count = String(group.length).padStart(6);
    return [
      `${count}  ${printable(reason)} ${colors.dim(`[${rule}]`)}${sharesRemedy ? advice(remedy) : ""}`,
      ...firstOf(lines, LISTED_PLACES, options).map((line) => `          ${line}`),
    ];
  });
  return [colors.bold(`${title} (${places.length}):`), ...groups];
}

function unusedSuppressions(report: Report): string[] {
  return report.unusedSuppressions.map(({ location }) => {
    return `${printable(describeLocation(location))}: this migrate comment spares nothing`;
  });
}

function firstOf(lines: string[], limit: number, { verbose, colors }: TextOptions): string[] {
  if (verbose || lines.length <= limit + 1) return lines;
  return [...lines.slice(0, limit), colors.dim(`... and ${lines.length - limit} more (--verbose lists all)`)];
}
