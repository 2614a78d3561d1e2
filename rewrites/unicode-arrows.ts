import { defineRule } from "../core/engine";
import { replace, span } from "../core/print";

const ASCII = new Map([
  ["⇒", "=>"],
  ["←", "<-"],
]);

export const unicodeArrows = defineRule({
  name: "unicode-arrows",
  summary: "Write `⇒` and `←` as `=>` and `<-`.",
  description: "The Unicode arrows are deprecated. Strings and comments keep theirs.",
  presets: ["modern"],
  minTarget: "2.12",
  phase: "syntax",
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
  },
});
