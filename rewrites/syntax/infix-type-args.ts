import { defineRule } from "../../core/engine";
import { dottedCall } from "../../core/print";

export const infixTypeArgs = defineRule({
  name: "infix-type-args",
  summary: "Call an operator that has type arguments with a dot.",
  description: "Scala 2 takes `xs map[Int] f`. Scala 3 has no type arguments on an infix operator.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  examples: [
    { before: "val all = List(1) ++[Any] List(2)", after: "val all = List(1).++[Any](List(2))" },
    {
      before: "val sum = List(1) map (_ + 1) reduce[Int] { _ + _ }",
      after: "val sum = (List(1) map (_ + 1)).reduce[Int] { _ + _ }",
    },
  ],
  visit: {
    Infix(node, { source, report }) {
      if (node.typeArgs.length === 0) return;
      const patch = dottedCall(source, node);
      if (patch !== null) return report.change(node.operator, "call the operator with a dot", patch);
      report.leave(node.operator, "an infix operator has type arguments", "write it as a call with a dot");
    },
  },
});
