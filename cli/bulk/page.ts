import { IMPACTS } from "../../core/engine/rule";
import { listOf } from "../../core/util/words";
import { chartByRule, details, figures, missingJarsOf, section, stepsSection, table, withCode } from "../reports/html";
import { type Content, html } from "../reports/markup";
import { page } from "../reports/page";
import { plural } from "../terminal";
import { nextStepsOfAll, type SharedBlocker, sharedBlockers } from "./overview";
import { compiles, countsOf, lacksJars, noteOn, passes, type Results, statusOf, tally } from "./standing";
import type { RepositoryResult } from "./work-folder";

const LISTED_BLOCKERS = 15;
const WORD_COLUMNS = ["Repository", "Scala", "Status", "Compiles", "Tests"];
const NUMBER_COLUMNS = [
  "Changes",
  "Blockers",
  "May change behaviour",
  "Optional",
  "Not checked",
  "Missing jars",
  "Failed files",
];

/** The page that a migration is planned from. */
export function bulkPage(results: Results, date: Date): string {
  const count = (applies: (result: RepositoryResult) => boolean): number => results.filter(applies).length;
  const targets = [...new Set(results.flatMap(({ summary }) => summary?.target ?? []))].join(", ");
  const header = [
    WORD_COLUMNS.map((title) => html`<th>${title}</th>`),
    NUMBER_COLUMNS.map((title) => html`<th class="count">${title}</th>`),
  ];
  const time = date.toISOString();
  return page(`Migration of ${plural(results.length, "repository", "repositories")}`, [
    html`<p class="soft">
      <time datetime="${time}">${time.slice(0, 10)} ${time.slice(11, 16)} UTC</time
      >${targets !== "" && `, for Scala ${targets}`}
    </p>`,
    count(lacksJars) > 0 &&
      html`<p class="alert">
        Jars are missing for ${plural(count(lacksJars), "repository", "repositories")}, whose figures are therefore not
        complete. The details below have the command that brings them.
      </p>`,
    figures({
      ...tally(results),
      "have blockers": count((result) => countsOf(result).blocks > 0),
      ...ifAsked("compile on Scala 3", results.map(compiles)),
      ...ifAsked("pass their tests", results.map(passes)),
    }),
    html`<div class="wide">${table("", header, results.map(rowOf))}</div>`,
    blockersSection(sharedBlockers(results)),
    stepsSection(nextStepsOfAll(results)),
    chartByRule(results.flatMap(({ summary }) => summary ?? [])),
    section("By repository", results.flatMap(detailsOf)),
  ]);
}

/** Nought would read as a failure where nothing was run. */
function ifAsked(label: string, answers: readonly (boolean | null)[]): Record<string, number> {
  return answers.every((answer) => answer === null) ? {} : { [label]: answers.filter(Boolean).length };
}

function rowOf(result: RepositoryResult): Content {
  const { name, status, summary } = result;
  const counts = countsOf(result);
  const answer = (value: boolean | null, yes: string, no: string): Content =>
    value === null
      ? html`<td class="word soft">not run</td>`
      : html`<td class="word ${value ? "good" : "failed"}">${value ? yes : no}</td>`;
  const number = (value: number, kind = ""): Content =>
    summary === null
      ? html`<td class="number soft">-</td>`
      : html`<td class="number ${value === 0 ? "soft" : kind}">${value}</td>`;
  const missing = summary?.missingJars;
  return html`<tr>
    <th scope="row">
      <b>${name}</b><small class="${status === "failed" ? "failed" : "soft"}">${withCode(noteOn(result))}</small>
    </th>
    <td>${(summary?.scalaVersions ?? []).map((version) => html`<div class="word">${version}</div>`)}</td>
    <td class="word ${status === "failed" && "failed"}">${statusOf(result)}</td>
    ${answer(compiles(result), "yes", "no")} ${answer(passes(result), "pass", "fail")}
    ${number(summary?.changes.length ?? 0)} ${IMPACTS.map((impact) => number(counts[impact], impact))}
    ${number(missing === undefined ? 0 : missing.artifacts.length || missing.packages.length, "behaviour")}
    ${number(new Set(summary?.problems.map(({ path }) => path)).size, "failed")}
  </tr>`;
}

function blockersSection(blockers: readonly SharedBlocker[]): Content {
  const rows = blockers.slice(0, LISTED_BLOCKERS).map(
    ({ reason, remedy, repositories, places }) =>
      html`<tr>
        <th scope="row">
          ${withCode(reason)}${remedy !== null && html`<small class="soft">${withCode(remedy)}</small>`}
        </th>
        <td class="number">${repositories.length}</td>
        <td class="number">${places}</td>
        <td class="soft">${listOf(repositories)}</td>
      </tr>`,
  );
  const header = html`<th>Blocker</th>
    <th class="number">Repositories</th>
    <th class="number">Places</th>
    <th>In</th>`;
  const rest = blockers.length - rows.length;
  const parts = [
    html`<div class="wide">${table("", header, rows)}</div>`,
    rest > 0 && html`<p class="soft">${rest} more are in the details below.</p>`,
  ];
  return section("The blockers that most repositories share", rows.length > 0 ? parts : []);
}

function detailsOf(result: RepositoryResult): Content[] {
  const { name, summary } = result;
  if (summary === null) return [];
  const { files, problems, left, todos, libraries = [] } = summary;
  if ([files, problems, left, todos, libraries].every((list) => list.length === 0) && !lacksJars(result)) return [];
  return [
    html`<details>
      <summary>${name} <span class="soft">${statusOf(result)}</span></summary>
      <section>${missingJarsOf(summary)}${details(summary)}</section>
    </details>`,
  ];
}
