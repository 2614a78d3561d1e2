import { defineRule } from "../../core/engine";
import { insertAfter, span } from "../../core/print";
import { isScala2 } from "../../core/semantics";

export const unitArguments = defineRule({
  name: "unit-arguments",
  summary: "Write the `()` that Scala 2 passed for a missing argument.",
  description: "Scala 2 reads `f()` as `f(())` where `f` takes one argument. Scala 3 reports a missing argument.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  examples: [
    { before: "val done: Option[Unit] = Some()", after: "val done: Option[Unit] = Some(())" },
    { unchanged: "def f(x: Any = 1) = x\nval n = f()", why: "the default is used" },
  ],
  visit: {
    Arguments(list, { file, types, report }) {
      if (list.values.length > 0 || !isScala2(file) || !types.bindingOf(list)?.isTupled) return;
      report.change(list, "pass `()`", insertAfter(span(list.start, list.start + 1), "()"));
    },
  },
});
