import { defineRule, type FileContext } from "../../core/engine";
import {
  insertAfter,
  operatorPrecedence,
  type Patch,
  precedenceNeededAt,
  removeWithSpace,
  replace,
  startsLine,
  wrap,
} from "../../core/print";
import { applyType, dealias, refsTo } from "../../core/semantics";
import type { SourceFile, TypeNode } from "../../core/syntax";

export const intersection = defineRule({
  name: "intersection",
  summary: "Write the type `A with B` as `A & B`.",
  description:
    "`with` as a type operator is deprecated from Scala 3.4. `&` binds more loosely, so it gets parentheses in a " +
    "pattern, under a refinement and beside a tighter operator. `with` between parents stays.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "always",
  phase: "cleanup",
  repeats: true,
  examples: [
    { before: "def close(x: Reader with Closeable) = ()", after: "def close(x: Reader & Closeable) = ()" },
    {
      before: "def f(x: Any) = x match { case _: A with B => }",
      after: "def f(x: Any) = x match { case _: (A & B) => }",
    },
    { unchanged: "class File extends Reader with Closeable", why: "a list of parents" },
  ],
  visit: {
    TypeWith(type, context) {
      const { source, report } = context;
      // A project that cross-builds may define `&` itself, in terms of `with`.
      if (type.parent?.kind === "TypeDef" && type.parent.name.value === "&") return;
      if (isAmpersandTaken(type, context))
        return report.leave(type, "`&` is the name of another type here", "rename that type, or hide it in its import");
      const operators = type.parts.slice(0, -1).map((part) => ampersandAfter(part, source));
      const parentheses = precedenceNeededAt(type) > operatorPrecedence("&") ? wrap(type, "(", ")") : [];
      report.change(type, "write `&`", [operators, parentheses]);
    },
  },
});

function isAmpersandTaken(at: TypeNode, { types }: FileContext): boolean {
  const sym = types.resolve("&", "type", at)?.members[0].sym;
  if (sym === undefined || sym.fullName === "scala.&") return false;
  return sym.kind !== "type" || dealias(applyType(sym.bounds.upper, refsTo(sym.typeParams))).kind !== "and";
}

/** At the start of a line, `&` would continue the type only under some indentations, so it ends the line above. */
function ampersandAfter(part: TypeNode, source: SourceFile): Patch {
  const keyword = source.tokens.after(part.end) ?? part;
  if (!startsLine(source.text, keyword.start)) return replace(keyword, "&");
  return [insertAfter(part, " &"), removeWithSpace(source, keyword)];
}
