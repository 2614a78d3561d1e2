import type { LibraryVerdict } from "../../core/driver/readiness/libraries";
import { groupBy, groupByReason, type Place, type Summary } from "../../core/driver/report";
import { countByImpact, placesWith } from "../../core/driver/triage";
import { type Impact, IMPACTS } from "../../core/engine/rule";
import { describeMissingJars } from "../../core/project/missing-jars";
import type { Problem } from "../../core/project/problems";
import { plural } from "../terminal";
import { describeCompilation } from "./compilation";
import { type Content, html } from "./markup";
import { page } from "./page";
import { describeLocation, describeProblem } from "./text";
import { IMPACT_TITLES, libraryWithVersion, missingJarsSentence, VERDICT_WORDS } from "./words";

/** With more files than this, the diffs start folded. */
const OPEN_DIFFS = 10;

export function htmlReport(summary: Summary): string {
  const { target, written, filesChecked, files, changes, problems } = summary;
  const { blocks, behaviour, optional } = countByImpact(summary);
  return page(`Migration to Scala ${target}`, [
    html`<p class="soft">${plural(filesChecked, "file")} checked. ${!written && "Nothing was written."}</p>`,
    missingJarsOf(summary),
    figures({
      [written ? "changes made" : "changes to make"]: changes.length,
      [written ? "files changed" : "files to change"]: files.length,
      "block Scala 3": blocks,
      "may change behaviour": behaviour,
      optional,
      errors: problems.length,
    }),
    chartByRule([summary]),
    details(summary),
  ]);
}

export function missingJarsOf({ missingJars }: Summary): Content {
  return missingJars !== undefined && html`<p class="alert">${withCode(missingJarsSentence(missingJars))}</p>`;
}

/** A message, with what it has in backquotes set as code. */
export function withCode(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : html`<code>${part}</code>`));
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
export function details(summary: Summary): Content {
  const { problems, notices, files, missingJars, libraries = [] } = summary;
  const hint = missingJars && describeMissingJars(missingJars);
  const notes = [
    ...describeCompilation(summary.compilation),
    ...(summary.buildNotes ?? []),
    ...notices.map(({ message }) => message).filter((message) => message !== hint),
  ];
  const placesSection = (impact: Impact): Content =>
    section(IMPACT_TITLES[impact], groupByReason(placesWith(impact, summary)).map(placesOf));
  return [
    section("Errors", problems.map(problemOf)),
    section(
      "Notes",
      notes.map((note) => html`<p>${withCode(note)}</p>`),
    ),
    section("Libraries", libraries.length > 0 ? [librariesOf(libraries)] : []),
    IMPACTS.map(placesSection),
    stepsSection(summary.nextSteps ?? []),
    section(
      "Diffs",
      files.map((file) => diffOf(file, files.length <= OPEN_DIFFS)),
    ),
  ];
}

export function stepsSection(steps: readonly string[]): Content {
  const items = steps.map((step) => html`<li>${withCode(step)}</li>`);
  return section(
    "Next steps",
    steps.length > 0
      ? [
          html`<ol>
            ${items}
          </ol>`,
        ]
      : [],
  );
}

function librariesOf(libraries: readonly LibraryVerdict[]): Content {
  const rows = libraries.map(
    (library) =>
      html`<tr>
        <th scope="row" class="word">${libraryWithVersion(library)}</th>
        <td class="word ${library.impact ?? "good"}">${VERDICT_WORDS[library.verdict]}</td>
        <td>${withCode(library.remedy ?? "")}</td>
      </tr>`,
  );
  return table(
    "",
    ["Library", "For Scala 3", "What to do"].map((title) => html`<th>${title}</th>`),
    rows,
  );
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
    const place = html`<div class="soft">
      ${describeLocation(location)}${remedy !== null && [" → ", withCode(remedy)]}
    </div>`;
    return html`<li>${[place, html`<pre>${source}</pre>`]}</li>`;
  });
  return html`<details>
    <summary><b>${group.length}</b> ${withCode(group[0].reason)} <code class="soft">${group[0].rule}</code></summary>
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
