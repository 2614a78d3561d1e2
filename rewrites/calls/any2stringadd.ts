import { defineRule, type FileContext } from "../../core/engine";
import {
  hasFreePlaceholder,
  insertBefore,
  operatorPrecedence,
  parenthesize,
  precedenceOfNode,
  wrap,
} from "../../core/print";
import type { Node } from "../../core/syntax";

export const any2stringadd = defineRule({
  name: "any2stringadd",
  summary: "Start a concatenation with a string.",
  description:
    'Scala 2 lets any value be followed by `+ "text"`. Scala 3 does not, so the rule puts `"" +` in front, which ' +
    "also prints `null` as before.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  intends: [{ was: /^scala\.Predef\.any2stringadd\b/ }],
  filter: /\+/,
  examples: [
    { before: 'val text = List(1) + " left"', after: 'val text = "" + List(1) + " left"' },
    { unchanged: 'val more = Set("a") + "b"', why: "the set's own `+`" },
  ],
  visit: {
    Infix(node, context) {
      const { left, operator } = node;
      if (!operator.value.startsWith("+") || !isStringAddition(node, context)) return;
      const needed = operatorPrecedence("+") + 1;
      if (operator.value !== "+" || (precedenceOfNode(left) < needed && hasFreePlaceholder(left))) {
        return context.report.leave(operator, "`+` needs a string on its left", 'write `"" + left + right`');
      }
      context.report.change(operator, MESSAGE, [insertBefore(node, '"" + '), parenthesize(left, needed)]);
    },
    Select(node, context) {
      if (node.name.value !== "+" || !isStringAddition(node, context)) return;
      if (!hasFreePlaceholder(node)) return context.report.change(node, MESSAGE, wrap(node.qualifier, '("" + ', ")"));
      context.report.leave(node, "`+` needs a string on its left", 'write `"" + left + right`');
    },
  },
});

const MESSAGE = "start the concatenation with a string";

function isStringAddition(node: Node, { types }: FileContext): boolean {
  return types.symbolOf(node)?.fullName === "scala.Predef.any2stringadd.+";
}
