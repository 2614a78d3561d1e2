const { defineRule, replace } = require("scala-migrate");

module.exports = defineRule({
  name: "jdk-converters",
  summary: "Import `asScala` and `asJava` from `scala.jdk.CollectionConverters`.",
  description: "`scala.collection.JavaConverters` is deprecated since Scala 2.13.",
  presets: ["modern"],
  minTarget: "2.13",
  phase: "cleanup",
  filter: /JavaConverters/,
  examples: [
    { before: "import scala.collection.JavaConverters._", after: "import scala.jdk.CollectionConverters._" },
    { unchanged: "import scala.collection.JavaConverters.asJavaIterable", why: "the new object has other names" },
  ],
  visit: {
    Importer({ qualifier, selectors }, { report, source, textOf }) {
      if (qualifier === null || textOf(qualifier) !== "scala.collection.JavaConverters") return;
      const usesOldNames = /\b(as(Java|Scala)[A-Z]|\w+As(Java|Scala))/.test(source.text);
      if (usesOldNames || selectors.some(({ form }) => form !== "wildcard")) {
        return report.leave(qualifier, "a converter may be used by name", "write `.asScala` or `.asJava`");
      }
      report.change(qualifier, "import `CollectionConverters`", replace(qualifier, "scala.jdk.CollectionConverters"));
    },
  },
});
