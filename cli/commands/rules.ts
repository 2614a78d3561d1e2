import type { Example } from "../../core/engine";
import { EXIT, UserError } from "../../core/util/errors";
import { findConfig } from "../config";
import type { Flags } from "../flags";
import { asJson } from "../reports/output";
import { oneOf, settingsFrom } from "../settings";
import { unknownRule } from "../suggest";
import { alignColumns, type Colors, colorsFor } from "../terminal";
import type { WorkerClient } from "../worker/client";
import type { RuleDescription } from "../worker/rules";

export async function rulesCommand(operands: readonly string[], flags: Flags, worker: WorkerClient): Promise<number> {
  if (operands.length > 0) throw new UserError("`migrate rules` takes no argument. Did you mean `migrate explain`?");
  const format = oneOf("--format", flags.format ?? "text", ["text", "json"]);
  const rules = await availableRules(flags, worker);
  const rows = rules.map((rule) => [rule.name, presetOf(rule), rule.minTarget, rule.summary]);
  const [header, ...lines] = alignColumns([["RULE", "PRESET", "SINCE", "SUMMARY"], ...rows]);
  const table = [colorsFor(process.stdout).bold(header), ...lines, ""].join("\n");
  process.stdout.write(format === "json" ? asJson(rules) : table);
  return EXIT.done;
}

export async function explainCommand(operands: readonly string[], flags: Flags, worker: WorkerClient): Promise<number> {
  if (operands.length !== 1) throw new UserError("`migrate explain` takes the name of one rule.");
  const rules = await availableRules(flags, worker);
  const names = rules.map(({ name }) => name);
  const rule = rules[names.indexOf(operands[0])];
  if (rule === undefined) throw unknownRule(operands[0], names);
  const colors = colorsFor(process.stdout);
  const origin = rule.plugin === null ? "" : ` From the plugin ${rule.plugin}.`;
  const paragraphs = [
    `${colors.bold(rule.name)}: ${rule.summary}`,
    `Preset: ${presetOf(rule)}. Its output compiles from Scala ${rule.minTarget} on.${origin}`,
    rule.description.trim(),
    ...rule.examples.map((example) => describeExample(example, colors)),
  ];
  process.stdout.write(`${paragraphs.join("\n\n")}\n`);
  return EXIT.done;
}

async function availableRules(flags: Flags, worker: WorkerClient): Promise<RuleDescription[]> {
  const { plugins } = settingsFrom(flags, await findConfig(flags.config, "."));
  return (await worker.call("describeRules", plugins)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function presetOf({ presets }: RuleDescription): string {
  if (presets.includes("port")) return "port";
  return presets[0] ?? "by name";
}

function describeExample(example: Example, colors: Colors): string {
  const block = (code: string): string => code.replace(/^\n+|\s+$/g, "").replace(/^(?=.)/gm, "    ");
  const flags = (["from", "target", "preset"] as const)
    .flatMap((name) => (example[name] === undefined ? [] : [`--${name} ${example[name]}`]))
    .concat(example.keepApi ? ["--keep-api"] : []);
  const given = flags.length > 0 ? ` (${flags.join(" ")})` : "";
  if ("unchanged" in example) return `Unchanged${given}: ${example.why}\n${block(example.unchanged)}`;
  return `Before${given}:\n${colors.red(block(example.before))}\nAfter:\n${colors.green(block(example.after))}`;
}
