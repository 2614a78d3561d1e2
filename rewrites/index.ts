import { inPhaseOrder, type Rule } from "../core/engine";
import * as registry from "./registry";

const byExportName = Object.entries<Rule>(registry).sort(([a], [b]) => (a < b ? -1 : 1));

/** Every built-in rule, in the order in which they run. */
export const rules: readonly Rule[] = inPhaseOrder(byExportName.map(([, rule]) => rule));
