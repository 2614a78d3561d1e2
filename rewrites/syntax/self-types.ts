import { defineRule } from "../../core/engine";
import { replace } from "../../core/print";

export const selfTypes = defineRule({
  name: "self-types",
  summary: "Write `this` for a self type that has no name.",
  description: "Scala 2 takes `_: T =>` as a self type. Scala 3 takes only a name or `this`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /\b_\s+:|\b_:/,
  examples: [
    { before: "trait Named { _: Product => }", after: "trait Named { this: Product => }" },
    { unchanged: "trait Named { self: Product => }", why: "it has a name" },
  ],
  visit: {
    SelfType({ name, type }, { report }) {
      if (name.value === "_" && type !== null) report.change(name, "write `this`", replace(name, "this"));
    },
  },
});
