import assert from "node:assert";
import { type Example, type ExampleOptions, type Finding, isAtLeast, migrate, type Result, type Rule } from "../engine";
import type { Run } from "../engine/run";
import { compareMeanings, describeDifference } from "../engine/self-check";
import { projectOf, type Texts } from "./project";

/** A test of rules on one file or several. It takes any of `Options` too. */
export interface RewriteCase extends ExampleOptions {
  readonly before: Texts;
  /** The files that must change, with their new texts. */
  readonly after: Texts;
  /** Paths that are read but may not be written. */
  readonly readOnly?: readonly string[];
}

const FILE = "Example.scala";
const EXPECTATION = /\/\/ (left|todo): (.*?)(?= \/\/ |$)/g;

/** Runs rules over texts. The default target is the oldest that all of them support. */
export function rewrite(
  rules: readonly Rule[],
  texts: Texts | string,
  options: ExampleOptions & Pick<RewriteCase, "readOnly"> = {},
): Result {
  return migrate(runOf(rules, texts, options));
}

function runOf(
  rules: readonly Rule[],
  texts: Texts | string,
  options: ExampleOptions & Pick<RewriteCase, "readOnly">,
): Run {
  const files = typeof texts === "string" ? { [FILE]: texts } : texts;
  const writable = new Set(Object.keys(files).filter((path) => !options.readOnly?.includes(path)));
  const target = options.target ?? oldestTarget(rules);
  const oldest = options.crossVersions?.[0];
  const oldestCompilers = new Map(oldest === undefined ? [] : [...writable].map((path) => [path, oldest]));
  return { project: projectOf(files, options), writable, oldestCompilers, rules, options: { ...options, target } };
}

export function oldestTarget(rules: readonly Rule[]): string {
  return rules.reduce((oldest, { minTarget }) => (isAtLeast(oldest, minTarget) ? oldest : minTarget), "3.3");
}

/**
 * Throws unless the output is exact, parses, keeps its comments, and is not changed by a second run, and unless the
 * findings are just those that `// left: words of the reason` and `// todo: ..` comments announce on their lines.
 * With `selfCheck`, or for a rule that has `intends`, the output must also mean what the input meant.
 */
export function checkCase(rules: readonly Rule[], rewriteCase: RewriteCase): void {
  const result = checkOutput(rules, rewriteCase);
  checkFindings("left", result.left, rewriteCase.before);
  checkFindings("todo", result.todos, rewriteCase.before);
}

/** Throws unless one example holds. It needs no test runner. */
export function checkExample(rule: Rule, example: Example): void {
  const [before, after] =
    "unchanged" in example ? [example.unchanged, example.unchanged] : [example.before, example.after];
  checkOutput([rule], { ...example, before: { [FILE]: before }, after: { [FILE]: after } });
}

function checkOutput(rules: readonly Rule[], rewriteCase: RewriteCase): Result {
  const expected = { ...rewriteCase.before, ...rewriteCase.after };
  // The engine refuses output that does not parse or that loses a comment, so either shows here.
  const unchecked = { ...rewriteCase, selfCheck: false };
  const run = runOf(rules, rewriteCase.before, unchecked);
  const result = migrate(run);
  assertOutput(result, expected, "");
  if (rewriteCase.selfCheck ?? rules.some(({ intends }) => intends !== undefined)) assertSameMeaning(run, result);
  assertOutput(rewrite(rules, expected, unchecked), expected, "on a second run, ");
  return result;
}

function assertSameMeaning(run: Run, result: Result): void {
  const { differences } = compareMeanings(run, result);
  const lines = differences.map((each) => `  ${each.aspect}: ${describeDifference(each, run.project)}`);
  const advice = "If that is meant, declare it in the rule's `intends`.";
  if (lines.length > 0) assert.fail(["The output means something else:", ...lines, advice].join("\n"));
}

function assertOutput(result: Result, expected: Texts, when: string): void {
  const errors = result.errors.map(({ location, message }) => `${when}${location?.path}:${location?.line}: ${message}`);
  assert.strictEqual(errors.join("\n"), "");
  for (const { path, text } of result.project.files) {
    assert.strictEqual(`${when}${path}:\n${text}`, `${when}${path}:\n${expected[path]}`);
  }
}

function checkFindings(kind: "left" | "todo", findings: readonly Finding[], texts: Texts): void {
  const expected = Object.entries(texts).flatMap(([path, text]) =>
    text
      .split(/\r?\n/)
      .flatMap((content, index) =>
        [...content.matchAll(EXPECTATION)]
          .filter((match) => match[1] === kind)
          .map((match) => ({ place: `${path}:${index + 1}`, words: match[2] })),
      ),
  );
  const found = findings.map(({ location, reason }) => {
    const place = `${location.path}:${location.line}`;
    const announced = expected.find((entry) => entry.place === place && reason.includes(entry.words));
    return `${place} ${kind}: ${announced?.words ?? reason}`;
  });
  const lines = (entries: string[]): string => [...new Set(entries)].sort().join("\n");
  assert.strictEqual(lines(found), lines(expected.map(({ place, words }) => `${place} ${kind}: ${words}`)));
}
