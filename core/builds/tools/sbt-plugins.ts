import { Instance } from "../script/instance";
import type { ScriptScope } from "../script/scope";
import { type Value, flatten, is, list } from "../script/values";
import { type Setting, inThisBuild, nameOf, settingsIn } from "./sbt-settings";

/** The `AutoPlugin`s that the build defines itself, in `project/`. */
export function localPlugins(buildCode: ScriptScope): Instance[] {
  return buildCode.names
    .map((name) => buildCode.own(name))
    .filter((value) => value instanceof Instance)
    .filter((object) => object.foreignParents.has("AutoPlugin"));
}

/** The settings of the plugins that a project enables or triggers, each after those that it requires. */
export function pluginSettings(
  plugins: readonly Instance[],
  enabled: readonly Value[],
  disabled: readonly Value[],
): Setting[] {
  const seen = new Set<Value>(disabled);
  const active: Instance[] = [];
  const activate = (plugin: Value): void => {
    if (!(plugin instanceof Instance) || seen.has(plugin)) return;
    seen.add(plugin);
    requiredBy(plugin).forEach(activate);
    active.push(plugin);
  };
  enabled.forEach(activate);
  for (const plugin of plugins) {
    const isTriggered = nameOf(plugin.member("trigger") ?? "") === "allRequirements";
    if (isTriggered && requiredBy(plugin).every((required) => active.includes(required))) activate(plugin);
  }
  return active.flatMap((plugin) => {
    const settingsOf = (member: string): Setting[] => settingsIn(list(flatten(plugin.member(member))));
    const buildWide = [...settingsOf("globalSettings"), ...settingsOf("buildSettings")];
    return [...buildWide.map(inThisBuild), ...settingsOf("projectSettings")];
  });
}

/** The local plugins in `requires = A && B`. */
function requiredBy(plugin: Instance): Instance[] {
  const operands = (value: Value | null | undefined): Instance[] => {
    if (value instanceof Instance) return [value];
    return is(value, "term") && value.name === "&&" ? [value.receiver, ...value.args].flatMap(operands) : [];
  };
  return operands(plugin.member("requires"));
}
