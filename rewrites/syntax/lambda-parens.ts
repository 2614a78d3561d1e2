import { defineRule } from "../../core/engine";
import { wrap } from "../../core/print";

export const lambdaParens = defineRule({
  name: "lambda-parens",
  summary: "Put a lambda's typed parameter in parentheses.",
  description: "Scala 2 lets a lambda in braces write `x: Int =>`. Scala 3 needs `(x: Int) =>`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  examples: [
    { before: "val ys = List(1).map { x: Int => x + 1 }", after: "val ys = List(1).map { (x: Int) => x + 1 }" },
    { unchanged: "val ys = List(1).map { implicit x: Int => x }", why: "both languages take it after `implicit`" },
    { unchanged: "trait Named { self: Product => }", why: "a self type" },
  ],
  visit: {
    Lambda({ params }, { report }) {
      if (params.parenthesized || params.keyword !== null || params.params[0].type === null) return;
      report.change(params, "put the parameter in parentheses", wrap(params, "(", ")"));
    },
  },
});
