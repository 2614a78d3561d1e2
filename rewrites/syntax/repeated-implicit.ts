import { defineRule } from "../../core/engine";
import { removeWithSpace } from "../../core/print";
import { findModifier } from "../../core/syntax";

export const repeatedImplicit = defineRule({
  name: "repeated-implicit",
  summary: "Drop `implicit` from a parameter whose whole list is implicit.",
  description: "Scala 3 takes it for a repeated modifier.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /\(\s*implicit\b/,
  examples: [
    {
      before: "class Pen(implicit val ink: Int, implicit val tip: Long)",
      after: "class Pen(implicit val ink: Int, val tip: Long)",
    },
    { unchanged: "class Pen(size: Int, implicit val tip: Long)", why: "only that parameter is implicit" },
  ],
  visit: {
    ParamClause({ keyword, params, parent }, { source, report }) {
      if (keyword !== "implicit" || parent?.kind !== "ClassDef") return;
      for (const modifier of params.flatMap((param) => findModifier(param, "implicit") ?? [])) {
        report.change(modifier, "drop the repeated `implicit`", removeWithSpace(source, modifier));
      }
    },
  },
});
