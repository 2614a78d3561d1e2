import type { Catalog } from "../../core/driver/job";
import { inPhaseOrder, isInPreset, type Rule } from "../../core/engine";
import type { Anchored, Settings } from "../../core/project/settings";
import { UserError } from "../../core/util/errors";
import { rules as builtInRules } from "../../rewrites";
import { unknownRule } from "../suggest";
import { loadPlugins } from "./plugins";

export type RuleDescription = Pick<Rule, "name" | "summary" | "description" | "presets" | "minTarget" | "examples"> & {
  readonly plugin: string | null;
};

export async function loadCatalog(plugins: readonly Anchored[]): Promise<Catalog> {
  const rules = [...builtInRules];
  const pluginOf = new Map<string, string>();
  for (const plugin of await loadPlugins(plugins)) {
    for (const rule of plugin.rules) {
      if (rules.some(({ name }) => name === rule.name)) {
        const owner = pluginOf.get(rule.name) ?? "migrate itself";
        throw new UserError(`the plugin ${plugin.name} defines the rule ${rule.name}, and so does ${owner}.`);
      }
      rules.push(rule);
      pluginOf.set(rule.name, plugin.name);
    }
  }
  return { rules: inPhaseOrder(rules), pluginOf };
}

export function selectRules({ rules }: Catalog, settings: Pick<Settings, "preset" | "rules" | "skip">): Rule[] {
  const names = rules.map(({ name }) => name);
  const unknown = [...settings.rules, ...settings.skip].find((name) => !names.includes(name));
  if (unknown !== undefined) throw unknownRule(unknown, names);
  const preset = settings.preset ?? (settings.rules.length > 0 ? null : "modern");
  return rules
    .filter((rule) => settings.rules.includes(rule.name) || (preset !== null && isInPreset(rule, preset)))
    .filter((rule) => !settings.skip.includes(rule.name));
}

export async function describeRules(plugins: readonly Anchored[]): Promise<RuleDescription[]> {
  const { rules, pluginOf } = await loadCatalog(plugins);
  return rules.map(({ name, summary, description, presets, minTarget, examples }) => {
    return { name, summary, description, presets, minTarget, examples, plugin: pluginOf.get(name) ?? null };
  });
}
