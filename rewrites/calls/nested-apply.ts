import { defineRule } from "../../core/engine";
import { asReceiver, insertAfter } from "../../core/print";
import { isScala2 } from "../../core/semantics";

export const nestedApply = defineRule({
  name: "nested-apply",
  summary: "Name an `apply` that is a value, not a method.",
  description:
    "Where an object or a function value named `apply` overloads a method, Scala 2 reads `f(x)` as " +
    "`f.apply.apply(x)`. Scala 3 inserts only one `apply`, so the rule writes the other.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: "object Id { case class apply(a: Int, b: Int); def apply(n: Int): apply = Id(n, n) }",
      after: "object Id { case class apply(a: Int, b: Int); def apply(n: Int): apply = Id.apply(n, n) }",
    },
    { unchanged: "object Twice { def apply(n: Int) = n * 2 }\nval four = Twice(2)", why: "a method" },
  ],
  visit: {
    Apply(node, { types, report, file }) {
      const member = isScala2(file) ? types.insertedApplyOf(node) : undefined;
      if (member === undefined || member.kind === "method") return;
      const receiver = asReceiver(node.fun);
      if (receiver !== null) report.change(node, "name the first `apply`", [receiver, insertAfter(node.fun, ".apply")]);
    },
  },
});
