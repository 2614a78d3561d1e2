import { defineRule } from "../../core/engine";
import { selectFrom, span } from "../../core/print";
import { clausesOf } from "../../core/semantics";

export const postfix = defineRule({
  name: "postfix",
  summary: "Write a postfix call with a dot.",
  description:
    "Scala 3 takes `xs toList` only with `scala.language.postfixOps`, and reads a postfix `*` at the end of " +
    "an argument list as a splice.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "syntax",
  examples: [
    { before: "val xs = (Set(1) toList)", after: "val xs = (Set(1).toList)" },
    { before: "val xs = 1 to 3 toList", after: "val xs = (1 to 3).toList" },
  ],
  visit: {
    Postfix({ operand, operator }, { source, report }) {
      const patch = selectFrom(source, operand, operator);
      if (patch !== null) return report.change(operator, "call it with a dot", patch);
      report.leave(operator, "parentheses would end the reach of a placeholder", "name the lambda's parameter");
    },
    // The parser reads `f(p*)` as a splice. In Scala 2 it may be a call, as with parser combinators.
    Splat(splat, context) {
      const { source, report } = context;
      if (splat.style !== "postfix" || source.dialect !== "scala2") return;
      const stars = context.types.membersOf(context.types.typeOf(splat.expr), "*", "term", splat) ?? [];
      const star = span(splat.end - 1, splat.end);
      const patch =
        stars.some(({ sym }) => !clausesOf(sym.shape)[0]?.params.length) && selectFrom(source, splat.expr, star);
      if (patch) report.change(star, "call it with a dot", patch);
    },
  },
});
