import { defineRule } from "../../core/engine";
import { moved, movedOperand, Precedence, replace } from "../../core/print";
import { implicitBoundBy, isScala2 } from "../../core/semantics";
import { addEnumerator } from "./shared/enumerators";

export const implicitPatterns = defineRule({
  name: "implicit-patterns",
  summary: "Write `given` for a compiler plugin's pattern that binds an implicit.",
  description:
    "A [plugin](../libraries.md) for Scala 2 lets a pattern bind an implicit. Scala 3 has `given` patterns for that. " +
    "Scala 2 has nothing like them, so code that cross-builds is left.",
  presets: ["port"],
  minTarget: "3.0",
  // Early, so that later rules see the givens.
  phase: "syntax",
  looks: "always",
  filter: /\(\s*[^\s:()]+\s*:/,
  examples: [
    {
      before: "val n = for (implicit0(o: Ordering[Int]) <- Option(Ordering.Int)) yield List(1).max",
      after: "val n = for (o <- Option(Ordering.Int); given Ordering[Int] = o) yield List(1).max",
    },
  ],
  intends: [{ aspect: "implicit-argument", now: /\.given_/ }],
  visit: {
    PatExtract(pattern, context) {
      const { project, file, report } = context;
      const typed = isScala2(file) ? implicitBoundBy(pattern, project) : null;
      if (typed === null) return;
      const { parent } = pattern;
      const name = context.textOf(typed.pattern);
      const given = ["given ", movedOperand(typed.type, Precedence.Simple)];
      const message = "bind the implicit with `given`";
      if (parent?.kind !== "Generator" && parent?.kind !== "ForValue") {
        return report.change(pattern, message, replace(pattern, [name, " @ ", given]));
      }
      // A variable needs no `withFilter`. It keeps its type where that may guide the right side.
      const variable = parent.kind === "ForValue" ? moved(typed) : name;
      const definition = addEnumerator(parent, [given, ` = ${name}`], context.source);
      report.change(pattern, message, [replace(pattern, variable), definition]);
    },
  },
});
