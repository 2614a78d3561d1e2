import { defineRule } from "../../core/engine";
import { insertBefore, moved, remove, span } from "../../core/print";

export const repeatedImports = defineRule({
  name: "repeated-imports",
  summary: "Split an import that brings one member under two names.",
  description: "Scala 3.3 takes each member only once between a pair of braces.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /\bimport\b[^\n{]*\{[^}]*(=>|⇒)/,
  examples: [
    { before: "import java.util.{List, List => JList}", after: "import java.util.List, java.util.{List => JList}" },
  ],
  visit: {
    Importer(importer, { report }) {
      const { qualifier, selectors } = importer;
      const at = selectors.findIndex(({ name }, i) =>
        selectors.slice(i + 1).some((later) => name !== null && later.name?.value === name.value),
      );
      if (at < 0 || qualifier === null) return;
      const first = selectors[at];
      report.change(first, "import it on its own", [
        insertBefore(importer, [
          moved(qualifier),
          ".",
          first.rename === null ? moved(first) : ["{", moved(first), "}"],
          ", ",
        ]),
        remove(span(first.start, selectors[at + 1].start)),
      ]);
    },
  },
});
