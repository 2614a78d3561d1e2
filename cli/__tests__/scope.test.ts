import { BROKEN, BUILD, NEW, OLD, Sandbox } from "./sandbox";

const IMPLICIT = (name: string) => `object ${name} { implicit val n: Int = 1; def run() { } }\n`;
const changedIn = (box: Sandbox, args: string[] = []) => box.json(["--check", ...args]).files.map(({ path }) => path);

describe("code that must stay Scala 2", () => {
  it("is left, also when a hook names it, and a plugin is mentioned", () => {
    const others = {
      "plugin/src/main/scala/A.scala": OLD,
      "plugin/src/sbt-test/a/b/Main.scala": OLD,
      "core/src/test/resources/Broken.scala": BROKEN,
    };
    const box = new Sandbox({
      "build.sbt": "lazy val core = project\nlazy val plugin = project.enablePlugins(SbtPlugin)",
      "core/src/main/scala/A.scala": OLD,
      ...others,
    });
    const report = box.json(["--check"]);
    expect(report).toMatchObject({ files: [{ path: "core/src/main/scala/A.scala" }], problems: [] });
    expect(report.notices[0].message).toMatch(/^skipped plugin\/src\/main: sbt 1 runs it/);
    expect(changedIn(box, Object.keys(others))).toEqual([]);
    expect(changedIn(box, ["plugin/src/main"])).toEqual(["plugin/src/main/scala/A.scala"]);
  });

  it("includes another branch's worktree, but not the clones in a plain folder", () => {
    const box = new Sandbox({ "app/A.scala": OLD }).commitAll("app");
    box.git(["worktree", "add", "-q", "trees/fix"], "app");
    expect(changedIn(box)).toEqual(["app/A.scala"]);
    expect(changedIn(box, ["app"])).toEqual(["app/A.scala"]);
    expect(changedIn(box, ["app/trees/fix"])).toEqual(["app/trees/fix/A.scala"]);
  });
});

describe("a cross-build", () => {
  const project = () =>
    new Sandbox({
      "build.sbt": 'scalaVersion := "2.13.16"\ncrossScalaVersions := Seq("2.12.20", "2.13.16", "3.3.7")',
      "src/main/scala/A.scala": IMPLICIT("A"),
      "src/main/scala-3/B.scala": "object B { implicit val n: Int = 1 }\n",
    });

  it("gets shared forms in its shared files and Scala 3's in the others, and the summary says so", () => {
    const box = project();
    expect(box.migrate().stdout).toMatch(/\nThe build cross-compiles 1 file with Scala 2.12 and 3, .*\n$/);
    expect(box.read("src/main/scala/A.scala")).toBe(IMPLICIT("A").replace("run()", "run(): Unit ="));
    expect(box.read("src/main/scala-3/B.scala")).toContain("given n");
  });

  it("gets what a preset asks for, and is told what that costs", () => {
    const box = project();
    expect(box.migrate(["--preset", "modern"]).stdout).toMatch(/must change .*: drop Scala 2 from its versions.\n$/);
    expect(box.read("src/main/scala/A.scala")).toContain("given n");
  });
});

describe("a Scala 2 build", () => {
  it("is migrated by a plain run, which ends by saying that the build must change", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": IMPLICIT("A") });
    expect(box.migrate().stdout).toMatch(/\nThe build still compiles with Scala 2.13.16, and must change.*\n$/);
    expect(box.read("A.scala")).toContain("given n");
  });

  it("gets nothing under --keep-build that it cannot compile, whatever else is asked for", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": OLD, "B.scala": "object B { implicit val n: Int = 1 }\n" });
    const flags = ["--keep-build", "--preset", "modern", "--target", "3.7"];
    expect(box.json(flags)).toMatchObject({ target: "3.3", files: [{ path: "A.scala" }], left: [] });
    expect(box.read("A.scala")).toBe(NEW);
  });
});

describe("a search of a folder", () => {
  it("finds a project in a folder that an outer repository ignores", () => {
    const box = new Sandbox({ ".gitignore": "work/", "work/a/A.scala": OLD, "work/a/gen/B.scala": OLD });
    box.commitAll().write({ "work/a/build.sbt": "", "work/a/.gitignore": "gen/" });
    expect(changedIn(box, ["work/a"])).toEqual(["work/a/A.scala"]);
  });

  it("ignores just what git ignores, from the top and from below it", () => {
    const folders = ["", "gen/", "a/", "a/gen/", "a/b/", "a/b/gen/", "a/top/", "top/", "Gen/", "a/old/", "a/[x] y/"];
    const names = ["A.scala", "Skip.scala", "Keep.scala", "x.tmp.scala"];
    const box = new Sandbox({
      ...Object.fromEntries(folders.flatMap((folder) => names.map((name) => [folder + name, "val a = 1"]))),
      ".gitignore": "\ufeffgen/\r\n/top\r\n*.tmp.scala\r\nSkip.scala  \r\n!gen/Keep.scala\r\na/old/*\r\n!a/old/Keep.*",
      "a/.gitignore": "!Skip.scala\n/A.scala\n\\[x\\] y/K*\n",
      "a/b/.gitignore": "!gen/\n",
    });
    box.git(["init", "-q"]);
    for (const cwd of [".", "a", "a/b"]) {
      const listed = box.git(["ls-files", "-z", "--others", "--exclude-standard", "*.scala"], cwd).split("\0");
      expect(box.migrate(["parse"], { cwd }).stdout.match(/^\S.*/gm)).toEqual(listed.filter(Boolean).sort());
    }
  });
});
