const { rewrite, testRule } = require("scala-migrate");
const rule = require("./filter-size.cjs");

testRule(rule, {
  examples: [
    { before: 'val n = "ab".filter(_.isLower).size', after: 'val n = "ab".count(_.isLower)' },
    { before: "val n = Map(1 -> 2).filter { _._1 > 0 }.size", after: "val n = Map(1 -> 2).count { _._1 > 0 }" },
    {
      unchanged: 'class Query { def filter(sql: String) = List(sql) }\nval n = new Query().filter("").size',
      why: "it is another `filter`",
    },
  ],
});

it("reports a place whose type is unknown", () => {
  const { files, left } = rewrite([rule], "def count(rows: lib.Rows) = rows.filter(_.isNew).size");
  expect(files).toEqual([]);
  expect(left.map(({ reason }) => reason)).toEqual(["the type is unknown"]);
});
