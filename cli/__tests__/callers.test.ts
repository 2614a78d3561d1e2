import fs from "node:fs";
import { COMMAND, Sandbox } from "./sandbox";

const SCALA_3 = { "build.sbt": 'scalaVersion := "3.3.7"\n' };
const LIBRARY = `package app
object Lib {
  def called(x: Int)(implicit n: Int): Int = x + n
  def free(x: Int)(implicit n: Int): Int = x + n
  private def own(implicit n: Int): Int = n
}
`;
const CALLER = "object Use { val v = app.Lib.called(1)(2) }\n";
const LIB = "src/main/scala/Lib.scala";

const project = (files: Record<string, string> = {}) => new Sandbox({ ...SCALA_3, [LIB]: LIBRARY, ...files });
const withUsing = (box: Sandbox) => [...box.read(LIB).matchAll(/def (\w+).*using/g)].map(([, name]) => name);

/** The method that the caller passes an argument to stays, and the others change. */
function expectOnlyCalledStays(box: Sandbox, reason: string) {
  expect(box.json().left).toMatchObject([{ reason: `it needs an edit in ${reason}` }]);
  expect(withUsing(box)).toEqual(["free", "own"]);
}

describe("a caller that no run may write", () => {
  it.each([
    ["a file that git ignores", { ".gitignore": "local/", "src/main/scala/local/Use.scala": CALLER }],
    ["a generated file", { "target/scala-3.3.7/src_managed/main/Use.scala": CALLER }],
    ["a template", { "src/main/twirl/use.scala.html": "@()\n<p>@app.Lib.called(1)(2)</p>" }],
    [
      "another git repository",
      { "src/main/scala/vendor/.git": "gitdir: x", "src/main/scala/vendor/Use.scala": CALLER },
    ],
    ["an excluded file", { "migrate.config.json": '{ "exclude": ["Use.scala"] }', "src/main/scala/Use.scala": CALLER }],
  ])("is read in %s", (reason, files) => expectOnlyCalledStays(project(files), reason));

  it("is read behind a link", () => {
    const box = project({ "../shared/Use.scala": CALLER });
    fs.symlinkSync(box.path("../shared"), box.path("src/main/scala/shared"));
    fs.symlinkSync(".", box.path("../shared/loop"));
    expectOnlyCalledStays(box, "a folder that a link leads to");
  });

  it("is read from git in a sparse checkout", () => {
    const box = project({ "src/test/scala/Use.scala": CALLER }).commitAll();
    box.git(["sparse-checkout", "set", "src/main"]);
    expectOnlyCalledStays(box, "a file that the sparse checkout leaves out");
  });

  it("keeps the implicits that the build imports into templates and routes", () => {
    const object = (name: string) => `object ${name} { implicit val in${name}: Option[${name}.type] = None }\n`;
    const box = new Sandbox({
      "build.sbt": `${SCALA_3["build.sbt"]}enablePlugins(PlayScala)
        TwirlKeys.templateImports += "web.Views._"
        routesImport += "web.Binders._"`,
      "app/A.scala": `package web\n${["Views", "Binders", "Other"].map(object).join("")}`,
      "app/views/page.scala.html": "@()\n@main()",
      "conf/routes": "GET / controllers.Home.index",
    });
    expect(box.json().left.map(({ remedy }) => remedy)).toEqual([
      "change this by hand, together with its use in app/views/page.scala.html",
      "change this by hand, together with its use in conf/routes",
    ]);
    expect(box.read("app/A.scala").match(/given \w+/g)).toEqual(["given inOther"]);
  });
});

describe("a file that git tracks", () => {
  it("is rewritten whatever .gitignore says, and an ignored copy does not count", () => {
    const box = project({ "src/main/scala/lib/Use.scala": CALLER }).commitAll();
    box.write({ ".gitignore": "lib/\nbin/\n", "bin/main/Lib.scala": LIBRARY });
    expect(box.json()).toMatchObject({ left: [], filesChecked: 2 });
    expect(box.read("src/main/scala/lib/Use.scala")).toContain("(using 2)");
  });
});

describe("what cannot be read", () => {
  it("holds back all that it can see, and no more", () => {
    const box = new Sandbox({
      "build.sbt":
        'ThisBuild / scalaVersion := "3.3.7"\nlazy val root = project.in(file("."))\nlazy val other = project',
      [LIB]: LIBRARY,
      "src/test/scala/Use.scala": Buffer.from([0, 0, 0, 1]),
      "other/src/main/scala/Other.scala": "object Other { def f(implicit n: Int) = n }",
    });
    expect(box.json().left[0]).toMatchObject({ remedy: "make src/test/scala/Use.scala readable" });
    expect([withUsing(box), box.read("other/src/main/scala/Other.scala").includes("using")]).toEqual([["own"], true]);
  });

  // Root can list any folder, so the failure is put in its way.
  it("may be a folder", () => {
    const deny = `const fs = require("fs"), list = fs.readdirSync;
      fs.readdirSync = (path, ...rest) => {
        if (String(path).endsWith("locked")) throw Object.assign(new Error(), { code: "EACCES" });
        return list(path, ...rest);
      };`;
    const box = project({ "src/main/scala/locked/Use.scala": CALLER, "../deny.cjs": deny });
    const run = box.exec(process.execPath, ["--require", box.path("../deny.cjs"), COMMAND]);
    expect(run).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("locked: cannot be listed: permission denied"),
    });
    expect(withUsing(box)).toEqual(["own"]);
  });
});
