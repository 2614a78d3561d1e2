import { NODE_KINDS } from "../syntax";
import { ASPECTS, IMPACTS, type Intent, PHASES, PRESETS, type Rule } from "./rule";

type Optional = "description" | "presets" | "minTarget" | "phase" | "examples";

/** A rule as its author writes it: only `name`, `summary` and one of `visit` and `plan` are needed. */
export type RuleDefinition = Omit<Rule, Optional> & Partial<Pick<Rule, Optional>>;

/** Fills in the defaults and checks the shape, since a plugin may be plain JavaScript. */
export function defineRule(definition: RuleDefinition): Rule {
  const defaults = { description: "", presets: ["modern"], minTarget: "3.0", phase: "cleanup", examples: [] };
  const isComplete = Object.keys(defaults).every((field) => definition?.[field as Optional] !== undefined);
  const rule = (isComplete ? definition : { ...defaults, ...definition }) as Rule;
  const fault = faultOf(rule);
  if (fault !== null) throw new TypeError(`Rule ${JSON.stringify(rule.name ?? "")} ${fault}.`);
  return rule;
}

function faultOf(rule: Rule): string | null {
  if (typeof rule.name !== "string" || !/^[a-z][a-z0-9]*([-/][a-z0-9]+)*$/.test(rule.name)) {
    return "needs a `name` in kebab case";
  }
  if (typeof rule.summary !== "string") return "needs a `summary`";
  if (typeof rule.description !== "string") return "needs a `description`";
  if (!Array.isArray(rule.presets) || !rule.presets.every((preset) => PRESETS.includes(preset))) {
    return `needs \`presets\`, a list out of ${PRESETS.join(", ")}`;
  }
  if (typeof rule.minTarget !== "string" || !/^\d+\.\d+$/.test(rule.minTarget)) {
    return 'needs a `minTarget` such as "3.3"';
  }
  if (!PHASES.includes(rule.phase)) return `needs a \`phase\` out of ${PHASES.join(", ")}`;
  if (rule.impact !== undefined && !IMPACTS.includes(rule.impact)) {
    return `needs an \`impact\` out of ${IMPACTS.join(", ")}`;
  }
  if (!Array.isArray(rule.examples)) return "needs a list of `examples`";
  if (rule.filter !== undefined && typeof rule.filter?.test !== "function") return "needs a RegExp as its `filter`";
  if (rule.intends !== undefined && !(Array.isArray(rule.intends) && rule.intends.every(isIntent))) {
    return `needs as \`intends\` a list of { was, now } or of ${ASPECTS.join(", ")}`;
  }
  const isNames = (names: unknown = []): boolean =>
    Array.isArray(names) && names.every((name) => typeof name === "string");
  if (!isNames(rule.follows) || !isNames(rule.precedes)) return "needs lists of rule names as `follows` and `precedes`";
  if (![undefined, "once", "always"].includes(rule.looks)) return 'needs "once" or "always" as `looks`';
  const unknown = Object.keys(rule.visit ?? {}).find((kind) => !(NODE_KINDS as readonly string[]).includes(kind));
  if (unknown !== undefined)
    return `visits \`${unknown}\`, which is no kind of node (\`migrate parse FILE\` shows the kinds)`;
  if (rule.visit === undefined && rule.plan === undefined) return "needs `visit` or `plan`";
  return null;
}

function isIntent(intent: Intent): boolean {
  if (typeof intent === "string") return ASPECTS.includes(intent);
  return (intent?.was ?? intent?.now) !== undefined && ASPECTS.includes(intent.aspect ?? "reference");
}
