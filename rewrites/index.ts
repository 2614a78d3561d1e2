import { inPhaseOrder, isInPreset, type Preset, type Rule } from "../core/engine";
import * as registry from "./registry";

/** Every built-in rule, in the order of the phases. */
export const rules: readonly Rule[] = inPhaseOrder(Object.values<Rule>(registry));

export function rulesOfPreset(preset: Preset): Rule[] {
  return rules.filter((rule) => isInPreset(rule, preset));
}
