import { defineRule, type FileContext } from "../../core/engine";
import { removeWithSpace } from "../../core/print";
import type { ForValue, Generator } from "../../core/syntax";

export const forVal = defineRule({
  name: "for-val",
  summary: "Drop `val` from the enumerators of a `for`.",
  description: "Scala 2 accepts `val` before a definition in a `for`, with a warning. Scala 3 does not.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /\bfor\b/,
  examples: [
    {
      before: "val squares = for (n <- 1 to 3; val m = n * n) yield m",
      after: "val squares = for (n <- 1 to 3; m = n * n) yield m",
    },
    { unchanged: "for (n <- 1 to 3) { val m = n * n }", why: "a value in the body" },
  ],
  visit: { ForValue: dropVal, Generator: dropVal },
});

function dropVal(node: ForValue | Generator, { source, report }: FileContext): void {
  const keyword = node.start === node.pattern.start ? null : source.tokens.at(node.start);
  if (keyword?.text === "val") report.change(keyword, "drop `val`", removeWithSpace(source, keyword));
}
