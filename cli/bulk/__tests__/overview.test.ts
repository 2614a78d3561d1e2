import { nextStepsOfAll, sharedBlockers } from "../overview";
import { bulkPage } from "../page";

const place = (reason: string, impact = "blocks") => {
  return {
    rule: "r",
    reason,
    remedy: "mend it",
    impact,
    source: "",
    location: { path: "A.scala", line: 1, column: 1 },
  };
};
const result = (name: string, summary: object, rest = {}) => {
  const lists = { files: [], changes: [], left: [], todos: [], problems: [], notices: [] };
  const state = { status: "changed", failure: null, folder: name, branch: null, commits: 0, resumed: false };
  return { name, ...state, summary: { target: "3.3", written: true, ...lists, ...summary }, ...rest };
};
const meanings = { compared: 0, pinned: 0, differing: 0, unknown: 0 };
const RESULTS = [
  result("a", { left: [place("many"), place("many"), place("many"), place("shared"), place("nice", "optional")] }),
  result("b", { todos: [place("shared")], missingJars: { artifacts: ["g:a:1"], packages: [], command: "sbt update" } }),
  result(
    "c",
    { compilation: { errorsLeft: 0, meanings }, scalaVersions: ["2.13.8"] },
    { branch: "up", verified: true },
  ),
];

describe("the overview of a bulk run", () => {
  it("ranks blockers by repositories, not by places", () => {
    expect(sharedBlockers(RESULTS)).toEqual([
      { reason: "shared", remedy: "mend it", repositories: ["a", "b"], places: 2 },
      { reason: "many", remedy: "mend it", repositories: ["a"], places: 3 },
    ]);
  });

  it("says what to do next, and where", () => {
    expect(nextStepsOfAll(RESULTS)).toEqual([
      expect.stringMatching(/^Fetch the missing jars.*: b\.$/),
      "Start with what 2 repositories share: shared.",
      "Clear the blockers: a, b.",
      "Review and merge the branch: c.",
    ]);
  });

  it("as a page has the date, and a row for each repository", () => {
    const page = bulkPage(RESULTS, new Date("2031-02-03T04:05:06Z"));
    const text = page.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
    expect(text).toContain("2031-02-03 04:05 UTC");
    expect(text).toContain("a changed not run not run 0 4 0 1 0 0 0");
    expect(text).toContain("b jars are missing changed not run not run 0 1 0 0 0 1 0");
    expect(text).toContain("2.13.8 changed yes pass 0 0 0 0 0 0 0");
  });
});
