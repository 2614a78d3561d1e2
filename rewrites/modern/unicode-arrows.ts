import { defineRule } from "../../core/engine";
import { hasFreePlaceholder, operatorPrecedence, precedenceNeededAt, replace, span, wrap } from "../../core/print";
import { type Sym } from "../../core/semantics";

const ASCII = new Map([
  ["⇒", "=>"],
  ["←", "<-"],
]);

export const unicodeArrows = defineRule({
  name: "unicode-arrows",
  summary: "Write `⇒`, `←` and `→` as `=>`, `<-` and `->`.",
  description: "The Unicode arrows are deprecated. Strings and comments keep theirs.",
  presets: ["modern"],
  minTarget: "2.12",
  looks: "once",
  phase: "syntax",
  intends: [{ was: "scala.Predef.ArrowAssoc.→", now: "scala.Predef.ArrowAssoc.->" }],
  filter: /[⇒←→]/,
  examples: [
    {
      before: "val f = (xs: List[Int]) ⇒ for (x ← xs) yield x",
      after: "val f = (xs: List[Int]) => for (x <- xs) yield x",
    },
    { unchanged: 'val text = "a ⇒ b"', why: "a string" },
  ],
  visit: {
    CompilationUnit(_, { source, report }) {
      for (const token of source.tokens.in(span(0, source.text.length))) {
        const ascii = token.kind === "text" ? undefined : ASCII.get(token.text);
        if (ascii !== undefined) report.change(token, `write \`${ascii}\``, replace(token, ascii));
      }
    },
    Infix(pair, context) {
      if (pair.operator.value !== "→") return;
      const { types, report } = context;
      if (types.symbolOf(pair)?.owner?.name !== "ArrowAssoc") return;
      // `->` binds less tightly, and the left operand may have or be given a method of that name.
      const isLoose = precedenceNeededAt(pair) > operatorPrecedence("->");
      const left = types.typeOf(pair.left);
      const isRival = (sym: Sym): boolean => sym.name !== "ArrowAssoc" && types.enrichments.mayTake(sym, left);
      const isFree =
        types.membersOf(left, "->", "term", pair)?.length === 0 &&
        !types.enrichments.addersAt("->", pair).some(isRival);
      if (!isFree || (isLoose && hasFreePlaceholder(pair))) {
        return report.leave(pair.operator, "`->` could mean something else here", "write the pair as a tuple");
      }
      report.change(pair.operator, "write `->`", [replace(pair.operator, "->"), isLoose ? wrap(pair, "(", ")") : []]);
    },
  },
});
