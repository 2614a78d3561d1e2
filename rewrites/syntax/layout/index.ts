import { defineRule } from "../../../core/engine";
import { LayoutReader } from "./reader";
import { expandTabs } from "./tabs";

export const layout = defineRule({
  name: "layout",
  summary: "Lay out lines so that Scala 3 reads them as Scala 2 did.",
  description: `
Scala 3 gives meaning to indentation. The rule follows its scanner through the file, and moves only the lines on which
it would part from Scala 2:

- an argument in braces that starts a line;
- a statement that would join the block above it, or fall out of its own;
- a statement that starts with \`(\` or an operator and would continue the line above;
- a \`with\`, \`for\`, \`if\` or ascription colon at the end of a line;
- indentation that cannot be compared because it mixes tabs and spaces. The file's tabs then become spaces.`,
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "layout",
  examples: [
    { before: 'test("adds")\n{\n  check()\n}', after: 'test("adds") {\n  check()\n}' },
    {
      before: "def f() = {\n  if (ready)\n    start()\n    log()\n}",
      after: "def f() = {\n  if (ready)\n    start()\n  log()\n}",
    },
    { before: "class A extends B with\n  C", after: "class A extends B\n  with C" },
    { unchanged: "def f() = {\n  start()\n      log()\n}", why: "odd, but both read it alike" },
  ],
  visit: {
    CompilationUnit(_, { source, file, report }) {
      if (source.dialect !== "scala2" || file.module.compilerOptions.some((option) => /^--?no-indent$/.test(option))) {
        return;
      }
      const reader = new LayoutReader(source);
      const mixed = reader.read();
      if (mixed !== null) return report.change(mixed, "indent with spaces alone", expandTabs(source));
      for (const { at, message, patch } of reader.repairs.all()) report.change(at, message, patch);
    },
  },
});
