import { IMPACTS } from "../../core/engine/rule";
import type { Format } from "../flags";
import { stepsCommand, workflowCommand } from "../reports/github";
import { asJson } from "../reports/output";
import { stepsSection } from "../reports/text";
import { alignColumns, type Colors, plural, printable } from "../terminal";
import { nextStepsOfAll, sharedBlockers } from "./overview";
import { bulkPage } from "./page";
import { bulkSarif } from "./sarif";
import { countsOf, noteOn, type Results, statusOf, tally, totalOf } from "./standing";
import type { RepositoryResult } from "./work-folder";

const COLUMNS = ["REPOSITORY", "STATUS", "FILES", "CHANGES", "BLOCKS", "BEHAVIOUR", "OPTIONAL", "UNCHECKED", "NOTE"];
const LISTED_BLOCKERS = 5;

export function bulkReport(results: Results, format: Format, colors: Colors): string {
  switch (format) {
    case "text":
      return asText(results, colors);
    case "json":
      return asJson({
        repositories: results,
        sharedBlockers: sharedBlockers(results),
        nextSteps: nextStepsOfAll(results),
      });
    case "sarif":
      return asJson(bulkSarif(results));
    case "github":
      return results.map(asWorkflowCommand).join("") + stepsCommand(nextStepsOfAll(results));
    case "html":
      return bulkPage(results, new Date());
  }
}

function cellsOf(result: RepositoryResult): string[] {
  const { name, summary } = result;
  const left = countsOf(result);
  const counts = [summary?.files.length, summary?.changes.length, ...IMPACTS.map((impact) => left[impact])];
  return [name, statusOf(result), ...counts.map((count) => (summary === null ? "-" : String(count))), noteOn(result)];
}

function asText(results: Results, colors: Colors): string {
  const [header, ...lines] = alignColumns([COLUMNS, ...results.map((result) => cellsOf(result).map(printable))]);
  const counts = Object.entries(tally(results)).map(([label, count]) => `${count} ${label}`);
  const shared = sharedBlockers(results)
    .filter(({ repositories }) => repositories.length > 1)
    .slice(0, LISTED_BLOCKERS)
    .map(({ repositories, reason }) => `${String(repositories.length).padStart(6)}  ${printable(reason)}`);
  const sections = [
    [
      colors.bold(header),
      ...lines.map((line, index) => (results[index].status === "failed" ? colors.red(line) : line)),
    ],
    [
      `${plural(results.length, "repository", "repositories")}: ${counts.join(", ")}; ${plural(totalOf(results, "blocks"), "blocker")}.`,
    ],
    shared.length === 0 ? [] : [colors.bold("Blockers, by the repositories that share them:"), ...shared],
    stepsSection(nextStepsOfAll(results), colors),
  ];
  return sections
    .filter((section) => section.length > 0)
    .map((section) => `${section.join("\n")}\n`)
    .join("\n");
}

/** The files are not those of the workflow's own checkout, so each repository gets one message, with no place. */
function asWorkflowCommand(result: RepositoryResult): string {
  const { name, status, summary } = result;
  if (status === "failed" || summary === null) return workflowCommand("error", { title: name }, noteOn(result));
  const { blocks, behaviour, optional } = countsOf(result);
  const changes = `${plural(summary.changes.length, "change")} in ${plural(summary.files.length, "file")}`;
  const left = `${plural(blocks, "blocker")}, ${behaviour} that may change behaviour, ${optional} optional`;
  return workflowCommand("notice", { title: name }, `${statusOf(result)}: ${changes}; ${left}. ${noteOn(result)}`);
}
