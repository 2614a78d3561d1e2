import { defineRule } from "../../core/engine";
import { replace } from "../../core/print";
import { pathToTerm } from "../../core/semantics";
import type { Literal } from "../../core/syntax";

export const symbolLiterals = defineRule({
  name: "symbol-literals",
  summary: 'Write `\'name` as `Symbol("name")`.',
  description: "In Scala 3 a leading `'` starts a quote. The call gives the same interned symbol, in a pattern too.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "syntax",
  filter: /'/,
  examples: [
    { before: "val key = 'id", after: 'val key = Symbol("id")' },
    {
      before: "def isId(x: Any) = x match { case 'id => true }",
      after: 'def isId(x: Any) = x match { case Symbol("id") => true }',
    },
    { unchanged: "val letter = 'a'", why: "a character" },
  ],
  visit: {
    Literal(literal, context) {
      if (literal.form !== "symbol") return;
      const { report } = context;
      if (isType(literal))
        return report.leave(literal, "Scala 3 has no symbol literal types", "use a string literal type");
      const symbol = pathToTerm(context.types, "scala.Symbol", literal);
      report.change(literal, "call `Symbol`", replace(literal, `${symbol}(${JSON.stringify(literal.text.slice(1))})`));
    },
  },
});

function isType(literal: Literal): boolean {
  const { parent } = literal;
  if (parent === null) return false;
  if (parent.kind === "TypeApply") return parent.fun !== literal;
  return parent.kind.startsWith("Type") || ("type" in parent && parent.type === literal);
}
