import { defineRule, type FileContext } from "../../core/engine";
import { replace } from "../../core/print";
import {
  ancestors,
  isVariableName,
  needsBackquotes,
  type Node,
  type Quote,
  type TypeQuote,
  walk,
} from "../../core/syntax";

export const quotedPatterns = defineRule({
  name: "quoted-patterns",
  summary: "Drop the backquotes round a quoted pattern's own type variables.",
  description:
    "From Scala 3.4, a name that a quoted pattern declares with `type t` refers to that variable. Backquotes " +
    "round any other name still say that it is not a new variable, and stay.",
  presets: ["modern"],
  minTarget: "3.4",
  looks: "always",
  phase: "syntax",
  filter: /'[[{]\s*type\b/,
  examples: [
    {
      before: "def f(e: Expr[Any])(using Quotes) = e match { case '{ type t; $x: Map[`t`, `t`] } => x }",
      after: "def f(e: Expr[Any])(using Quotes) = e match { case '{ type t; $x: Map[t, t] } => x }",
      from: "3.3",
    },
    {
      unchanged: "def f[t: Type](e: Expr[Any])(using Quotes) = e match { case '{ $x: List[`t`] } => x }",
      why: "`t` is from outside the pattern",
      from: "3.3",
    },
  ],
  visit: {
    Quote: (quote, context) => check(quote, quote.body.kind === "Block" ? quote.body.statements : [], context),
    TypeQuote: (quote, context) => check(quote, quote.definitions, context),
  },
});

function check(quote: Quote | TypeQuote, statements: readonly Node[], { textOf, report }: FileContext): void {
  if (!isInPattern(quote)) return;
  const variables = statements.flatMap((node) =>
    node.kind === "TypeDef" && node.rhs === null ? [node.name.value] : [],
  );
  walk(quote, (node) => {
    if (node.kind === "TypeName" && variables.includes(node.name) && textOf(node) !== node.name) {
      if (isVariableName(node.name) && !needsBackquotes(node.name)) {
        report.change(node, "drop the backquotes", replace(node, node.name));
      }
    }
    // A splice holds an ordinary pattern, where a bare name would bind anew.
    return node.kind !== "Splice";
  });
}

function isInPattern(quote: Node): boolean {
  let child = quote;
  for (const parent of ancestors(quote)) {
    if (!parent.kind.startsWith("Pat")) {
      return ("pattern" in parent && parent.pattern === child) || (parent.kind === "ValDef" && parent.rhs !== child);
    }
    child = parent;
  }
  return false;
}
