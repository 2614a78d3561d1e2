import { defineRule } from "../../core/engine";
import { addImport, replace } from "../../core/print";
import { pathToTerm } from "../../core/semantics";

export const uninitialized = defineRule({
  name: "uninitialized",
  summary: "Write a field's `= _` as `= uninitialized`.",
  description: "`= _` is deprecated from Scala 3.4. The rule adds `import scala.compiletime.uninitialized`.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "once",
  phase: "cleanup",
  filter: /=\s*_/,
  examples: [
    {
      before: "class Cell { var value: String = _ }",
      after: "import scala.compiletime.uninitialized\n\nclass Cell { var value: String = uninitialized }",
    },
  ],
  visit: {
    ValDef(field, context) {
      const { rhs } = field;
      if (rhs?.kind !== "Placeholder" || field.keyword !== "var" || field.type === null) return;
      const { source, report, types } = context;
      const name = "scala.compiletime.uninitialized";
      const path = pathToTerm(types, name, field);
      const isTaken =
        path === "uninitialized" ||
        source.tokens.names().has("uninitialized") ||
        types.resolve("uninitialized", "term", field) !== undefined;
      const patch = isTaken ? replace(rhs, path) : [replace(rhs, "uninitialized"), addImport(source, field, path)];
      report.change(rhs, "write `uninitialized`", patch);
    },
  },
});
