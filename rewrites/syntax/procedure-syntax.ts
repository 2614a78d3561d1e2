import { defineRule } from "../../core/engine";
import { insertAfter } from "../../core/print";

export const procedureSyntax = defineRule({
  name: "procedure-syntax",
  summary: "Give a procedure its `: Unit =`.",
  description: "Scala 3 has no methods without `=`. A secondary constructor gets only the `=`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  examples: [
    { before: "def greet() { println(1) }", after: "def greet(): Unit = { println(1) }" },
    { before: "trait Job { def run() }", after: "trait Job { def run(): Unit }" },
    {
      before: "class Box(size: Int) { def this() { this(1) } }",
      after: "class Box(size: Int) { def this() = { this(1) } }",
    },
    { unchanged: "def size() = { 1 }", why: "with `=`, the result type is inferred" },
  ],
  visit: {
    DefDef(method, { report }) {
      if (!method.procedure) return;
      const signature = method.clauses.at(-1) ?? method.name;
      const type = method.name.value === "this" ? "" : ": Unit";
      const equals = method.rhs === null ? "" : method.rhs.start === signature.end ? " = " : " =";
      report.change(method.name, `add \`${(type + equals).trim()}\``, insertAfter(signature, type + equals));
    },
  },
});
