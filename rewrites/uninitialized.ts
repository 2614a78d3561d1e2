import { defineRule } from "../core/engine";
import { addImport, replace } from "../core/print";

export const uninitialized = defineRule({
  name: "uninitialized",
  summary: "Write a field's `= _` as `= uninitialized`.",
  description: "`= _` is deprecated from Scala 3.4. The rule adds `import scala.compiletime.uninitialized`.",
  presets: ["modern"],
  minTarget: "3.0",
  phase: "cleanup",
  filter: /=\s*_/,
  examples: [
    {
      before: "class Cell { var value: String = _ }",
      after: "import scala.compiletime.uninitialized\n\nclass Cell { var value: String = uninitialized }",
    },
  ],
  visit: {
    ValDef(field, { source, report }) {
      const { rhs } = field;
      if (rhs?.kind !== "Placeholder" || field.keyword !== "var" || field.type === null) return;
      const path = "scala.compiletime.uninitialized";
      const isTaken = source.tokens.names().has("uninitialized");
      const patch = isTaken ? replace(rhs, path) : [replace(rhs, "uninitialized"), addImport(source, field, path)];
      report.change(rhs, "write `uninitialized`", patch);
    },
  },
});
