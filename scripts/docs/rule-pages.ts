import { type Example, isAtLeast, type Rule } from "../../core/engine";

export const RULE_DOCS = "docs/reference/rules";

const NOTICE = "<!-- Made from the rule objects by `npm run generate:docs`. -->";

/** The pages by file name: one for each rule, and an index. */
export function rulePages(rules: readonly Rule[]): Map<string, string> {
  const sorted = rules.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return new Map([
    ["README.md", indexPage(sorted)],
    ...sorted.map((rule) => [`${rule.name}.md`, rulePage(rule)] as const),
  ]);
}

function presetsOf({ presets }: Rule): string {
  if (presets.includes("port")) return "`port`, `modern`";
  return presets.length > 0 ? "`modern`" : "by name only";
}

function page(...paragraphs: string[]): string {
  return `${[NOTICE, ...paragraphs].join("\n\n")}\n`;
}

function indexPage(rules: readonly Rule[]): string {
  const rows = rules.map((rule) => {
    const cells = [`[${rule.name}](${rule.name}.md)`, presetsOf(rule), rule.minTarget, rule.summary];
    return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  });
  const breaking = rules.filter((rule) => rule.presets.includes("port") && isAtLeast(rule.minTarget, "3.0"));
  return page(
    "# Rules",
    "`port` changes what the target compiler rejects or reads differently. `modern`, the default, adds what Scala 3 " +
      "has deprecated or replaced. *Since* is the first Scala version that takes a rule's output.",
    ["| Rule | Presets | Since | Does |", "| --- | --- | --- | --- |", ...rows].join("\n"),
    ...(breaking.length === 0
      ? []
      : [
          `These rules of \`port\` write code that is meant for Scala 3 alone: ${namesOf(breaking)}. ` +
            "[Cross-building](../../guide/porting.md#cross-building) tells which releases of Scala 2 take what.",
        ]),
  );
}

function namesOf(rules: readonly Rule[]): string {
  return rules.map((rule) => `\`${rule.name}\``).join(", ");
}

function rulePage(rule: Rule): string {
  const changed = rule.examples.filter((example) => "after" in example).map(exampleText);
  const unchanged = rule.examples.filter((example) => "unchanged" in example).map(exampleText);
  return page(
    `# ${rule.name}`,
    rule.summary,
    `Presets: ${presetsOf(rule)}. The output compiles on Scala ${rule.minTarget} and later.`,
    rule.description.trim(),
    ...(changed.length === 0 ? [] : ["## Examples", ...changed]),
    ...(unchanged.length === 0 ? [] : ["## Left as it is", ...unchanged]),
  );
}

function exampleText(example: Example): string {
  const flags = [
    example.from && `--from ${example.from}`,
    example.target && `--target ${example.target}`,
    example.preset && `--preset ${example.preset}`,
    example.keepApi && "--keep-api",
    example.libraryVersions && `with ${Object.entries(example.libraryVersions).flat().join(":")}`,
    example.compilerOptions && `scalac ${example.compilerOptions.join(" ")}`,
  ].filter(Boolean);
  const note = flags.length === 0 ? "" : ` (${flags.join(" ")})`;
  const lines =
    "unchanged" in example
      ? [`// ${example.why}${note}`, example.unchanged.trimEnd()]
      : [`// before${note}`, example.before.trimEnd(), "", "// after", example.after.trimEnd()];
  return ["```scala", ...lines, "```"].join("\n");
}
