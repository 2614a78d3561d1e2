const { defineRule, nameOf, remove, replace, span } = require("scala-migrate");

module.exports = defineRule({
  name: "filter-size",
  summary: "Write `xs.filter(p).size` as `xs.count(p)`.",
  minTarget: "2.12",
  looks: "once",
  filter: /\bfilter\b/,
  intends: [{ was: /\.filter$/, now: /\.count$/ }],
  examples: [
    { before: "val n = List(1, 2).filter(_ > 1).size", after: "val n = List(1, 2).count(_ > 1)" },
    { unchanged: "val n = Option(1).filter(_ > 1).size", why: "it is not a collection" },
  ],
  visit: {
    Select(size, { report, types }) {
      const call = size.qualifier;
      if (nameOf(size) !== "size" || call.kind !== "Apply") return;
      if (call.fun.kind !== "Select" || nameOf(call.fun) !== "filter") return;

      const filter = types.symbolOf(call.fun);
      if (filter === undefined) return report.leave(size, "the type is unknown", "pass --classpath", "unknown");
      if (!filter.fullName.startsWith("scala.collection.")) return;
      report.change(size, "use `count`", [replace(call.fun.name, "count"), remove(span(call.end, size.end))]);
    },
  },
});
