import { defineRule } from "../../core/engine";
import { hasFreePlaceholder, Precedence, precedenceOfNode, replace, span, wouldFuse, wrap } from "../../core/print";
import { isVariableName } from "../../core/syntax";

export const varargs = defineRule({
  name: "varargs",
  summary: "Write a sequence argument or pattern as `xs*`.",
  description: "`xs: _*` and `xs @ _*` are deprecated from Scala 3.4.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "always",
  phase: "cleanup",
  filter: /_\s*\*/,
  examples: [
    { before: "val copy = List(xs: _*)", after: "val copy = List(xs*)" },
    { before: "val both = List(xs ++ ys: _*)", after: "val both = List((xs ++ ys)*)" },
    { before: "val Seq(first, rest @ _*) = xs", after: "val Seq(first, rest*) = xs" },
  ],
  visit: {
    Splat(splat, { textOf, report }) {
      const { expr } = splat;
      const argument = splat.parent?.kind === "Assign" ? splat.parent : splat;
      if (splat.style !== "ascription" || argument.parent?.kind !== "Arguments") return;
      // With a space before it, Scala 2 would read the `*` as a postfix call.
      const isLoose = precedenceOfNode(expr) < Precedence.Operand || wouldFuse(textOf(expr), "*");
      const parentheses = isLoose && !hasFreePlaceholder(expr) ? wrap(expr, "(", ")") : [];
      report.change(splat, "write `*`", [parentheses, replace(span(expr.end, splat.end), "*")]);
    },
    PatRest(rest, { textOf, report }) {
      const { variable } = rest;
      if (rest.style === "postfix" || (variable.kind === "PatVar" && !isVariableName(textOf(variable)))) return;
      report.change(rest, "write `*`", replace(span(variable.end, rest.end), "*"));
    },
  },
});
