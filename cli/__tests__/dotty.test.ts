import { Sandbox } from "./sandbox";

const NO_OPENER = "trait Job\n  def run(): Unit\n";
const OPENED = "trait Job:\n  def run(): Unit\n";

describe("the release of Dotty", () => {
  it.each([
    ["--from", {}, ["--from", "0.20"]],
    ["the build", { "build.sbt": 'scalaVersion := "0.20.0-RC1"\n' }, []],
    ["the forms of another file", { "B.scala": "def now(given clock: Int) = clock\n" }, []],
  ])("comes from %s", (_, files, args) => {
    const box = new Sandbox({ "A.scala": NO_OPENER, ...files });
    expect(box.migrate(args).status).toBe(0);
    expect(box.read("A.scala")).toBe(OPENED);
  });

  it("is asked for where two readings remain", () => {
    const box = new Sandbox({ "A.scala": NO_OPENER, "B.scala": "given limit as Int = 1\n" });
    expect(box.migrate().stdout).toContain("pass --from");
    expect([box.read("A.scala"), box.read("B.scala")]).toEqual([NO_OPENER, "given limit: Int = 1\n"]);
  });

  it("needs only the port preset to compile again", () => {
    const implicitClass = "implicit class Ops(n: Int) { def third = n / 3 }\n";
    const box = new Sandbox({ "A.scala": `def (n: Int) half: Int = n / 2\n${implicitClass}` });
    box.migrate(["--preset", "port"]);
    expect(box.read("A.scala")).toBe(`extension (n: Int) def half: Int = n / 2\n${implicitClass}`);
  });
});
