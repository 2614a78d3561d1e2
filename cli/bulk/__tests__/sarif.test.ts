import { bulkSarif } from "../sarif";

const location = { path: "A.scala", start: 0, end: 1, line: 1, column: 1, endLine: 1, endColumn: 2 };
const summary = {
  written: true,
  rules: [],
  left: [],
  todos: [],
  problems: [],
  changes: [{ rule: "r", message: "m", location }],
};
const sarifOf = (names: string[]) =>
  bulkSarif(names.map((name) => ({ name, failure: null, subfolder: "backend", summary })) as never).runs;
const urisIn = ({ results }) => results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);

describe("SARIF from a bulk run", () => {
  it("has a category for each repository, and paths from its top", () => {
    const runs = sarifOf(["https://example.com/a.git", "../b", "b"]);
    expect(runs.map(({ automationDetails }) => automationDetails.id)).toEqual([
      "migrate/example.com-a/",
      "migrate/b/",
      "migrate/b-3/",
    ]);
    expect(urisIn(runs[0])).toEqual(["backend/A.scala"]);
  });

  it("has at most 20 runs, and loses no result", () => {
    const names = Array.from({ length: 45 }, (_, index) => `app${index}`);
    const runs = sarifOf(names);
    expect(new Set(runs.map(({ automationDetails }) => automationDetails.id)).size).toBe(15);
    expect(runs.flatMap(urisIn)).toEqual(names.map((name) => `${name}/backend/A.scala`));
  });
});
