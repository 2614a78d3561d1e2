import { defineRule, type FileContext } from "../../core/engine";
import { replace } from "../../core/print";
import { isScala2, libraryFactsOf } from "../../core/semantics";
import type { Node } from "../../core/syntax";
import { librariesNamedIn } from "./shared/names";

export const symbolsAsStrings = defineRule({
  name: "symbols-as-strings",
  summary: "Write a string where only a library's Scala 2 build takes a symbol.",
  description:
    "Some test libraries name a test by `'name - { .. }`, which their Scala 3 macros do not read. Where the " +
    "[library's data](../libraries.md) says that a string does as well, the symbol becomes one. It needs the library's jar.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  filter: /'\w|\bSymbol\b/,
  examples: [{ unchanged: 'val name = Symbol("name")', why: "no library converts it" }],
  visit: {
    CompilationUnit(_, context) {
      const { file, project, report } = context;
      const named = librariesNamedIn(context, ({ internals }) => internals?.some((each) => each.takesString));
      if (!isScala2(file) || named.length === 0) return;
      for (const { kind, node, found } of context.types.implicitUsesIn(context.source)) {
        if (
          kind !== "view" ||
          !found?.symbol ||
          !libraryFactsOf(project).internalOf(found.symbol.fullName)?.takesString
        )
          continue;
        const string = stringOf(node, context);
        if (string !== null) report.change(node, "write the name as a string", replace(node, string));
        else report.leave(node, "the library's Scala 3 build takes no symbol here", "write the name as a string");
      }
    },
  },
});

function stringOf(symbol: Node, { types }: FileContext): string | null {
  if (symbol.kind === "Literal") return JSON.stringify(symbol.text.slice(1));
  if (symbol.kind !== "Apply" || types.symbolOf(symbol.fun)?.fullName !== "scala.Symbol") return null;
  const [name] = symbol.args.values;
  return name?.kind === "Literal" ? name.text : null;
}
