import { groupBy, groupByReason, type Place, type Summary } from "../../core/driver/report";
import type { Problem } from "../../core/project/problems";
import { plural } from "../terminal";
import { type Content, html } from "./markup";
import { page } from "./page";
import { describeLocation, describeProblem } from "./text";

/** With more files than this, the diffs start folded. */
const OPEN_DIFFS = 10;

export function htmlReport(summary: Summary): string {
  const { target, written, filesChecked, files, changes, left, todos, problems } = summary;
  return page(`Migration to Scala ${target}`, [
    html`<p class="soft">${plural(filesChecked, "file")} checked. ${!written && "Nothing was written."}</p>`,
    figures({
      [written ? "changes made" : "changes to make"]: changes.length,
      [written ? "files changed" : "files to change"]: files.length,
      "left for a person": left.length + todos.length,
      errors: problems.length,
    }),
    chartByRule([summary]),
    details(summary),
  ]);
}

export function figures(counts: Record<string, number>): Content {
  const tiles = Object.entries(counts).map(([label, count]) => html`<div><b>${count}</b>${label}</div>`);
  return html`<div class="figures">${tiles}</div>`;
}

export function chartByRule(summaries: readonly Summary[]): Content {
  const marks = summaries.flatMap(({ changes, left, todos }) => [
    ...changes.map(({ rule }) => ({ rule, isLeft: false })),
    ...[...left, ...todos].map(({ rule }) => ({ rule, isLeft: true })),
  ]);
  const groups = groupBy(marks, ({ rule }) => rule);
  const bar = (kind: string, count: number): Content =>
    count > 0 && html`<i class="${kind}" style="width: ${((100 * count) / groups[0].length).toFixed(2)}%"></i>`;
  const rows = groups.map((group) => {
    const left = group.filter(({ isLeft }) => isLeft).length;
    return html`<tr>
      <th scope="row"><code>${group[0].rule}</code></th>
      <td class="number">${group.length - left}</td>
      <td class="number">${left}</td>
      <td><div class="bars">${bar("changed", group.length - left)}${bar("left", left)}</div></td>
    </tr>`;
  });
  const header = html`<th>Rule</th>
    <th class="number"><i class="key changed"></i>Changes</th>
    <th class="number"><i class="key left"></i>Left</th>
    <td></td>`;
  return section("By rule", rows.length > 0 ? [table("chart", header, rows)] : []);
}

export function table(kind: string, header: Content, rows: Content): Content {
  return html`<table class="${kind}">
    <thead>
      <tr>
        ${header}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}

/** Everything that one run found, place by place. */
export function details({ problems, notices, left, todos, files }: Summary): Content {
  const notes = notices.map(({ message }) => html`<p>${message}</p>`);
  const diffs = files.map((file) => diffOf(file, files.length <= OPEN_DIFFS));
  return [
    section("Errors", problems.map(problemOf)),
    section("Notes", notes),
    section("Left for a person", groupByReason(left).map(placesOf)),
    section("To do by hand", groupByReason(todos).map(placesOf)),
    section("Diffs", diffs),
  ];
}

export function section(title: string, parts: readonly Content[]): Content {
  return parts.length > 0 && [html`<h2>${title}</h2>`, parts];
}

function problemOf(problem: Problem): Content {
  const frame = problem.frame !== null && html`<pre>${problem.frame}</pre>`;
  return [html`<p class="failed">${describeProblem(problem)}</p>`, frame];
}

function placesOf(group: readonly Place[]): Content {
  const items = group.map(({ location, remedy, source }) => {
    const place = html`<div class="soft">${describeLocation(location)}${remedy !== null && ` → ${remedy}`}</div>`;
    return html`<li>${[place, html`<pre>${source}</pre>`]}</li>`;
  });
  return html`<details>
    <summary><b>${group.length}</b> ${group[0].reason} <code class="soft">${group[0].rule}</code></summary>
    <ul>
      ${items}
    </ul>
  </details>`;
}

function diffOf({ path, diff }: Summary["files"][number], open: boolean): Content {
  const lines = diff
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => {
      if (line.startsWith("+")) return html`<ins>${line}</ins>`;
      if (line.startsWith("-")) return html`<del>${line}</del>`;
      return line.startsWith(" ") ? html`<span>${line}</span>` : html`<span class="soft">${line}</span>`;
    });
  return html`<details ${open && "open"}>
    <summary><code>${path}</code></summary>
    <pre class="diff"><code>${lines}</code></pre>
  </details>`;
}
