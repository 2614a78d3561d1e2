import { defineRule } from "../../core/engine";
import { remove, span } from "../../core/print";

export const emptyExtends = defineRule({
  name: "empty-extends",
  summary: "Drop an `extends` that no parent follows.",
  description: "Scala 2 reads `class C extends { .. }` as a class with that body. Scala 3 wants a parent.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /\bextends\s*[{/]/,
  examples: [{ before: "class Counter extends { var n = 0 }", after: "class Counter { var n = 0 }" }],
  visit: {
    Template({ early, parents, body }, { source, report }) {
      const keyword = early === null && parents.length === 0 && body !== null && source.tokens.before(body.start);
      if (!keyword || keyword.text !== "extends") return;
      const head = source.tokens.before(keyword.start) ?? keyword;
      const hasComments = source.tokens.commentsIn(span(head.end, keyword.start)).length > 0;
      report.change(keyword, "drop `extends`", remove(span(hasComments ? keyword.start : head.end, keyword.end)));
    },
  },
});
