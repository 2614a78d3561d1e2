const { testRule } = require("scala-migrate");
const rule = require("./jdk-converters.cjs");

// The rule's own examples run too.
testRule(rule, {
  examples: [{ unchanged: "import my.collection.JavaConverters._", why: "it is another object" }],
});
