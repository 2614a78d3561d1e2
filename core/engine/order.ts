import { UserError } from "../util/errors";
import { cached } from "../util/memo";
import { PHASES, type Rule } from "./rule";

/** Larger than any chain of rules that follow each other. */
const STAGES_PER_PHASE = 1000;

/**
 * Rules of one stage share their passes, and a stage has settled before the next begins. A rule is in the first stage
 * of its phase, unless it must follow a rule that is there or later.
 */
export function stagesOf(rules: readonly Rule[]): Map<Rule, number> {
  const stages = new Map<Rule, number>();
  const stageOf = (rule: Rule, followers: readonly Rule[]): number => {
    if (followers.includes(rule)) {
      const circle = [...followers.slice(followers.indexOf(rule)), rule].map(({ name }) => name);
      throw new UserError(`the rules cannot be put in order: ${circle.join(" follows ")}.`);
    }
    return cached(stages, rule, () => {
      const earlier = rules.filter(
        (other) => rule.follows?.includes(other.name) || other.precedes?.includes(rule.name),
      );
      const after = earlier.map((other) => stageOf(other, [...followers, rule]) + 1);
      return Math.max(PHASES.indexOf(rule.phase) * STAGES_PER_PHASE, ...after);
    });
  };
  return new Map(rules.map((rule) => [rule, stageOf(rule, [])]));
}

/** The order in which rules first run. Within a stage it is the given one, and an earlier rule wins an overlap. */
export function inPhaseOrder(rules: readonly Rule[]): Rule[] {
  return [...stagesOf(rules)].sort(([, a], [, b]) => a - b).map(([rule]) => rule);
}
