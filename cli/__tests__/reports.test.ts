import { Validator } from "@cfworker/json-schema";
import sarifSchema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import { BROKEN, BUILD, fixture, OLD, Sandbox } from "./sandbox";

const ODD_NAME = "a <img src=x>,50%:\n::error::b.scala";
const ODD_TEXT = "</pre><script>alert(1)</script> f[A](x) 50% \x1b[31m";

const box = new Sandbox({
  ...BUILD,
  "A.scala": OLD,
  "Broken.scala": BROKEN,
  [ODD_NAME]: `object B { def f() { println("${ODD_TEXT}") } }\n`,
});
const report = (format: string) => {
  const flags = ["--plugin", fixture("strings.mjs"), "--rule", "strings,procedure-syntax"];
  return box.migrate(["--check", "--format", format, ...flags]).stdout;
};

describe("a report", () => {
  it("as JSON has the changes, diffs, places left and problems", () => {
    expect(JSON.parse(report("json"))).toMatchObject({
      written: false,
      target: "3.3",
      filesChecked: 3,
      files: [{ path: "A.scala", diff: expect.stringContaining("+  def run(): Unit") }, { path: ODD_NAME }],
      changes: [{ rule: "procedure-syntax", location: { path: "A.scala", line: 2 } }, {}],
      left: [{ rule: "strings", reason: `found "${ODD_TEXT}"`, remedy: "read it", location: { column: 30 } }],
      problems: [{ kind: "syntax", path: "Broken.scala", line: 2 }],
    });
  });

  it("as text lets no control character through", () => {
    const text = report("text");
    expect(text).toContain("a <img src=x>,50%:\\x0a::error::b.scala:1:30");
    expect(text).toContain("50% \\x1b[31m");
  });

  it("as SARIF is valid, with encoded paths and no accidental link", () => {
    const log = JSON.parse(report("sarif"));
    const validator = new Validator(structuredClone(sarifSchema), "7");
    expect(validator.validate(log).errors).toEqual([]);
    expect(validator.validate({ ...log, runs: [{}] }).valid).toBe(false);
    const [{ results, invocations }] = log.runs;
    expect(results.map(({ level }) => level)).toEqual(["warning", "warning", "note"]);
    expect(results[2].message.text).toContain("f\\[A\\](x)");
    expect(decodeURIComponent(results[2].locations[0].physicalLocation.artifactLocation.uri)).toBe(ODD_NAME);
    expect(invocations[0].executionSuccessful).toBe(false);
  });

  it("for GitHub has one command a line", () => {
    const lines = report("github").trimEnd().split("\n");
    expect(lines.map((line) => /^::(\w+) file=/.exec(line)?.[1])).toEqual(["error", "warning", "warning", "notice"]);
    expect(lines[3]).toContain("file=a <img src=x>%2C50%25%3A%0A%3A%3Aerror%3A%3Ab.scala,line=1,");
  });

  it("as HTML is one page in which source and names stay text", () => {
    const page = report("html");
    expect(page).not.toMatch(/<(script|img|link)/);
    expect(page).toContain("&#60;script&#62;alert(1)");
    expect(page).toMatch(/By rule[^]*Errors[^]*Optional[^]*Diffs[^]*<del>- {2}def run\(\) \{/);
  });
});

describe("in a build below the top of its repository", () => {
  const box = new Sandbox({
    "backend/build.sbt": BUILD["build.sbt"],
    "backend/A.scala": OLD,
    "tools/x": "",
  }).commitAll();

  it("annotations and SARIF have paths from the top", () => {
    const report = (format: string) => box.migrate(["--check", "--format", format], { cwd: "backend" }).stdout;
    expect(report("github")).toContain("file=backend/A.scala,");
    expect(report("sarif")).toContain('"uri": "backend/A.scala"');
  });

  it("a patch applies at the top, and in the working folder unless git would skip a part of it there", () => {
    const statuses = (cwd: string) => {
      const input = box.migrate(["--diff", "../backend"], { cwd }).bytes;
      return [".", cwd].map((folder) => box.exec("git", ["apply", "--check"], { input, cwd: folder }).status);
    };
    expect([statuses("backend"), statuses("tools")]).toEqual([
      [0, 0],
      [0, 1],
    ]);
  });
});
