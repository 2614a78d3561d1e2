import { resolve } from "node:path";
import { portablePath } from "../../core/util/paths";
import type { Format } from "../flags";
import { workflowCommand } from "../reports/github";
import { chartByRule, details, figures, section, table } from "../reports/html";
import { type Content, html } from "../reports/markup";
import { asJson } from "../reports/output";
import { page } from "../reports/page";
import { describeProblem } from "../reports/text";
import { alignColumns, type Colors, plural, printable } from "../terminal";
import { bulkSarif } from "./sarif";
import type { RepositoryResult } from "./work-folder";

type Results = readonly RepositoryResult[];

export function bulkReport(results: Results, format: Format, colors: Colors): string {
  switch (format) {
    case "text":
      return asText(results, colors);
    case "json":
      return asJson({ repositories: results });
    case "sarif":
      return asJson(bulkSarif(results));
    case "github":
      return results.map(asWorkflowCommand).join("");
    case "html":
      return asPage(results);
  }
}

const COLUMNS = ["Repository", "Status", "Files", "Changes", "Left", "Note"];

function cellsOf(result: RepositoryResult): string[] {
  const { name, summary } = result;
  const counts = summary && [summary.files.length, summary.changes.length, leftIn(result)];
  return [name, statusOf(result), ...(counts?.map(String) ?? ["-", "-", "-"]), noteOn(result)];
}

export function statusOf({ status, summary }: RepositoryResult): string {
  return status === "changed" && !summary?.written ? "would change" : status;
}

function leftIn({ summary }: RepositoryResult): number {
  return summary === null ? 0 : summary.left.length + summary.todos.length;
}

function noteOn({ name, failure, branch, commits, folder, resumed, summary }: RepositoryResult): string {
  const shown = portablePath(process.cwd(), folder ?? "");
  const where = folder === resolve(name) ? "" : ` in ${shown}`;
  const problems = summary?.problems ?? [];
  if (failure !== null && branch === null) return failure.split("\n")[0];
  return [
    ...(failure === null ? [] : [failure.split("\n")[0]]),
    ...(branch === null ? [] : [`${plural(commits, "commit")} on ${branch}${where}`]),
    ...(resumed ? ["done in an earlier run"] : []),
    ...(problems.length > 0 ? [`${plural(problems.length, "error")}, first ${describeProblem(problems[0])}`] : []),
    ...(summary?.notices ?? []).filter(({ level }) => level === "warning").map(({ message }) => message),
  ].join("; ");
}

function tally(results: Results): Record<string, number> {
  const count = (wanted: RepositoryResult["status"]): number =>
    results.filter(({ status }) => status === wanted).length;
  const isCheck = results.some((result) => statusOf(result) === "would change");
  return {
    [isCheck ? "would change" : "changed"]: count("changed"),
    unchanged: count("unchanged"),
    failed: count("failed"),
  };
}

function leftInAll(results: Results): number {
  return results.reduce((total, result) => total + leftIn(result), 0);
}

function asText(results: Results, colors: Colors): string {
  const rows = results.map((result) => cellsOf(result).map(printable));
  const [header, ...lines] = alignColumns([COLUMNS.map((title) => title.toUpperCase()), ...rows]);
  const counts = Object.entries(tally(results)).map(([label, count]) => `${count} ${label}`);
  const left = `${plural(leftInAll(results), "place")} left for a person`;
  return [
    colors.bold(header),
    ...lines.map((line, index) => (results[index].status === "failed" ? colors.red(line) : line)),
    "",
    `${plural(results.length, "repository", "repositories")}: ${counts.join(", ")}; ${left}.\n`,
  ].join("\n");
}

/** The files are not those of the workflow's own checkout, so there is one message a repository, with no place. */
function asWorkflowCommand(result: RepositoryResult): string {
  const [name, status, files, changes, left, note] = cellsOf(result);
  if (result.status === "failed") return workflowCommand("error", { title: name }, note);
  return workflowCommand(
    "notice",
    { title: name },
    `${status}: ${changes} changes in ${files} files, ${left} left. ${note}`,
  );
}

function asPage(results: Results): string {
  const classes = ["", "word", "number", "number", "number", ""];
  const header = COLUMNS.map((title, column) => html`<th class="${classes[column]}">${title}</th>`);
  const rows = results.map((result) => {
    const cells = cellsOf(result).map((cell, column) => html`<td class="${classes[column]}">${cell}</td>`);
    return html`<tr class="${result.status === "failed" && "failed"}">
      ${cells}
    </tr>`;
  });
  return page(`Migration of ${plural(results.length, "repository", "repositories")}`, [
    figures({ ...tally(results), "places left for a person": leftInAll(results) }),
    table("", header, rows),
    chartByRule(results.flatMap(({ summary }) => summary ?? [])),
    section("By repository", results.flatMap(detailsOf)),
  ]);
}

function detailsOf(result: RepositoryResult): Content[] {
  const { name, summary } = result;
  if (summary === null || summary.files.length + summary.problems.length + leftIn(result) === 0) return [];
  return [
    html`<details>
      <summary>${name} <span class="soft">${statusOf(result)}</span></summary>
      <section>${details(summary)}</section>
    </details>`,
  ];
}
