import { groupBy, groupByReason, type Place, type Report } from "../../core/driver/report";
import { describeCompilation } from "../reports/compilation";
import { describeLocation } from "../reports/text";
import { alignColumns, type Colors, plural, printable } from "../terminal";
import { failureOf, isBuildRule, type UpgradeFacts, type UpgradeResult } from "./result";

export interface SummaryOptions {
  readonly written: boolean;
  readonly verbose: boolean;
  readonly colors: Colors;
}

const LISTED = 5;

/** One thing for a person to do, and where. */
interface Task {
  readonly text: string;
  readonly details: readonly string[];
}

/** What changed, what passed, and what is left, in the order in which to do it. */
export function upgradeSummary(result: UpgradeResult, options: SummaryOptions): string {
  const { report, facts } = result;
  const { colors, verbose } = options;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : [[colors.bold(title), ...lines.map((line) => `  ${printable(line)}`)].join("\n")];
  const some = (lines: readonly string[]): readonly string[] =>
    verbose || lines.length <= LISTED + 1
      ? lines
      : [...lines.slice(0, LISTED), `... and ${lines.length - LISTED} more (--verbose lists all)`];
  const tasks = tasksOf(result).flatMap(({ text, details }, index) => [
    `${index + 1}. ${text}`,
    ...some(details).map((line) => `     ${line}`),
  ]);
  const sections = [
    ...section(
      "Modules",
      alignColumns(
        facts.modules.map(({ name, from, to, reason }) => [
          name,
          reason !== null
            ? `stays on ${from.join(", ")}`
            : from.join() === to.join()
              ? to.join(", ")
              : `${from.join(", ")} -> ${to.join(", ")}`,
        ]),
      ),
    ),
    ...section("Build", buildLines(report)),
    ...section("Sources", sourceLines(report)),
    ...section("Verified", verificationLines(facts)),
    ...section("Left to do, in this order", tasks),
    colors.bold(printable(verdictOf(result, options))),
  ];
  return `${sections.join("\n\n")}\n`;
}

function buildLines({ changes }: Report): string[] {
  const own = changes.filter(({ rule }) => isBuildRule(rule));
  const dropped = (message: string): string | undefined => /^Scala 3 does without (-\S+( \w+)?)$/.exec(message)?.[1];
  // Dropped options are many and alike, so they share a line.
  const rows = groupBy(own, ({ location, message }) => `${location.path} ${dropped(message) ? "" : message}`)
    .map((group) => ({
      ...group[0].location,
      text:
        group.length > 1
          ? `Scala 3 does without ${group.map(({ message }) => dropped(message)).join(" ")}`
          : group[0].message,
    }))
    .sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line);
  return alignColumns(rows.map(({ path, line, text }) => [`${path}:${line}`, text]));
}

function sourceLines({ changes, filesChecked, compilation }: Report): string[] {
  if (compilation === undefined) return [];
  const own = changes.filter(({ rule }) => !isBuildRule(rule));
  const files = new Set(own.flatMap(({ paths }) => paths)).size;
  const byRule = groupBy(own, ({ rule }) => rule).map((group) => `${group.length} ${group[0].rule}`);
  const count = `${plural(own.length, "change")} in ${files} of ${plural(filesChecked, "file")}`;
  return [
    own.length === 0 ? `Nothing to change in ${plural(filesChecked, "file")}.` : `${count}: ${byRule.join(", ")}.`,
    ...describeCompilation(compilation),
  ];
}

function verificationLines({ verification }: UpgradeFacts): string[] {
  if (verification === null) return [];
  const { command, passed, tests } = verification;
  const counts =
    tests &&
    `: ${plural(tests.passed, "test")} passed${tests.failed.length > 0 ? `, ${tests.failed.length} failed` : ""}`;
  return [`\`${command}\` ${passed ? "passes" : "fails"}${counts ?? ""}.`];
}

function tasksOf({ report, facts }: UpgradeResult): Task[] {
  const { verification, modules, advice, log } = facts;
  const places = [...report.todos, ...report.left];
  const isError = ({ rule, impact }: Place): boolean => rule === "compile" && impact === "blocks";
  const failing = new Set(places.filter(isError).map(({ location }) => location.path));
  // Where the compiler is content, a rule's fear that it will not be has come to nothing.
  const explains = (place: Place): boolean =>
    place.rule !== "compile" &&
    !isBuildRule(place.rule) &&
    place.impact === "blocks" &&
    failing.has(place.location.path);
  const tasksFor = (start: string, wanted: (place: Place) => boolean): Task[] =>
    groupByReason(places.filter(wanted)).map((group) => {
      const { reason, remedy } = group[0];
      const isShared = group.every((place) => place.remedy === remedy);
      const details = group.map(
        (place) => describeLocation(place.location) + (isShared || place.remedy === null ? "" : `: ${place.remedy}`),
      );
      return { text: `${start}: ${reason}${isShared && remedy !== null ? ` (${remedy})` : ""}`, details };
    });
  return [
    ...tasksFor("Mend what does not compile", isError),
    ...tasksFor("A likely cause", explains),
    ...(verification?.passed === false
      ? [
          {
            text: `Make \`${verification.command}\` pass. All its output is in ${log}`,
            details: verification.tests?.failed.length ? verification.tests.failed : verification.complaint,
          },
        ]
      : []),
    ...tasksFor("Check what may behave differently", ({ impact }) => impact === "behaviour"),
    ...modules.flatMap(({ name, reason }) =>
      reason === null ? [] : { text: `${name} stays on Scala 2: ${reason}.`, details: [] },
    ),
    ...tasksFor("Look at", ({ rule, impact }) => rule === "compile" && impact === "optional"),
    ...advice.map((text) => ({ text, details: [] })),
  ];
}

function verdictOf(result: UpgradeResult, { written }: SummaryOptions): string {
  const { report, facts } = result;
  if (report.compilation === undefined) return "No module can move to Scala 3 yet. Nothing was changed.";
  const files = `${plural(report.files.length, "file")} ${written ? "changed" : "would change"}`;
  const failure = failureOf(result);
  if (failure !== null)
    return `Not green yet: ${failure}. ${files}${written ? "; `migrate upgrade --allow-dirty` goes on from here" : ""}.`;
  const staying = facts.modules.filter(({ reason }) => reason !== null).length;
  const state = facts.verification === null ? "The sources compile" : "Green";
  return `${state} on Scala ${report.compilation.version}${staying > 0 ? `, with ${plural(staying, "module")} left on Scala 2` : ""}. ${files}.`;
}
