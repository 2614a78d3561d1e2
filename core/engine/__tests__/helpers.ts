import { defineRule, migrate, type Result, type Rule, type Run } from "..";
import { replace } from "../../print";
import { projectOf, type Texts } from "../../testing/project";

export function rule(name: string, parts: Partial<Rule>): Rule {
  const basics = { name, summary: name, description: name, presets: [], minTarget: "3.3", examples: [] };
  return defineRule({ ...basics, phase: "port", ...parts });
}

/** Replaces identifiers by a table. */
export function renaming(name: string, table: Record<string, string>, parts: Partial<Rule> = {}): Rule {
  return rule(name, {
    visit: {
      Ident(node, { report }) {
        if (Object.hasOwn(table, node.name)) report.change(node, "rename", replace(node, table[node.name]));
      },
    },
    ...parts,
  });
}

export function run(input: Texts | string, rules: readonly Rule[], more: Partial<Run> = {}): Result {
  const texts = typeof input === "string" ? { "A.scala": input } : input;
  return migrate({ project: projectOf(texts), writable: new Set(Object.keys(texts)), rules, ...more });
}

export const textOf = ({ project }: Result): string => project.files.map(({ text }) => text).join("\n");

export const leftOf = ({ left }: Result): string[] =>
  left.map(({ location, reason }) => `${location.line}:${location.column} ${reason}`);
