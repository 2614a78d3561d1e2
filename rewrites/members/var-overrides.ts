import { defineRule, type FileContext } from "../../core/engine";
import { removeWithSpace } from "../../core/print";
import { Flag } from "../../core/semantics";
import { findModifier, hasModifier, type Node, type Param, type ValDef } from "../../core/syntax";

export const varOverrides = defineRule({
  name: "var-overrides",
  summary: "Drop `override` from a `var` that implements an abstract `var`.",
  description: "Scala 3 lets a `var` implement an abstract one only without that word.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /\boverride\b[^=\n]*\bvar\b/,
  examples: [
    {
      before: "trait Counter { var count: Int }\nclass Tally extends Counter { override var count = 0 }",
      after: "trait Counter { var count: Int }\nclass Tally extends Counter { var count = 0 }",
    },
  ],
  visit: {
    ValDef(node, context) {
      if (node.keyword === "var") dropOverride(node, node.patterns[0], context);
    },
    Param(node, context) {
      if (hasModifier(node, "var")) dropOverride(node, node, context);
    },
  },
});

function dropOverride(definition: ValDef | Param, named: Node, { types, source, report }: FileContext): void {
  const modifier = findModifier(definition, "override");
  const sym = modifier && types.definedBy(named);
  if (!modifier || !sym) return;
  const overridden = types.overriddenBy(sym);
  if (!overridden.some((other) => other.is(Flag.Mutable))) return;
  if (overridden.every((other) => other.is(Flag.Abstract))) {
    return report.change(modifier, "drop `override`", removeWithSpace(source, modifier));
  }
  report.leave(modifier, "Scala 3 cannot override a variable", "assign the inherited variable instead");
}
