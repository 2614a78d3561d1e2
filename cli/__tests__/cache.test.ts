import { execFile } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { zipSync } from "fflate";
import { BROKEN, BUILD, COMMAND, fixture, NEW, OLD, ROOT, Sandbox } from "./sandbox";

const USE = "package app\nobject Use { val n = lib.Lib.next }\n";
const library = (parens: string) => `package lib\nobject Lib { def next${parens}: Int = 1 }\n`;
const project = () => new Sandbox({ ...BUILD, "lib/Lib.scala": library("()"), "app/Use.scala": USE, "A.scala": OLD });
const changes = (box: Sandbox, flags: string[] = []) => box.json(["--check", ...flags, "app/Use.scala"]).changes.length;
const cacheFile = (box: Sandbox, kind: string) =>
  join(
    box.cache,
    fs.readdirSync(box.cache).find((name) => name.startsWith(kind)),
  );

describe("the cache", () => {
  it("is not made under --no-cache, and need not be writable", () => {
    const box = project();
    expect([changes(box, ["--no-cache"]), fs.existsSync(box.cache)]).toEqual([1, false]);
    fs.writeFileSync(box.cache, "a file in the way");
    expect(changes(box)).toBe(1);
  });

  it("sees an edit that keeps a file's size and time", () => {
    const box = project();
    const rewriteLibrary = (text: string) => {
      box.write({ "lib/Lib.scala": text });
      fs.utimesSync(box.path("lib/Lib.scala"), 1000, 1000);
    };
    rewriteLibrary(library("()").replace("Lib", "Lob"));
    expect(changes(box)).toBe(0);
    rewriteLibrary(library("()"));
    expect(changes(box)).toBe(1);
  });

  it("changes no result when it is damaged", () => {
    const box = project();
    changes(box);
    const sound = fs.readFileSync(cacheFile(box, "outlines"), "utf8");
    expect(sound).toContain('"Lib"');
    for (const damaged of [sound.replace('"Lib"', '"Lob"'), sound.slice(0, 80), ""]) {
      fs.writeFileSync(cacheFile(box, "outlines"), damaged);
      fs.rmSync(cacheFile(box, "last-run"));
      expect(changes(box)).toBe(1);
    }
  });

  it("changes no result when several runs write it at once", async () => {
    const box = project();
    const args = [COMMAND, "--stdin-filename", "app/Use.scala"];
    const runs = [1, 2, 3].map(() => promisify(execFile)(process.execPath, args, { cwd: box.root, env: box.env }));
    runs.forEach(({ child }) => child.stdin.end(USE));
    const outputs = (await Promise.all(runs)).map(({ stdout }) => stdout);
    expect([...new Set(outputs), changes(box)]).toEqual([USE.replace("next", "next()"), 1]);
  });
});

describe("the last run", () => {
  const SHAPES = fs.readFileSync(join(ROOT, "core/classpath/__tests__/fixtures/java.jar"));
  const version = (box: Sandbox) => fs.statSync(cacheFile(box, "last-run")).ino;
  const output = (box: Sandbox, flags: string[] = []) => {
    const { status, stdout, stderr } = box.migrate(["--check", "--format", "json", ...flags]);
    return { status, stdout, stderr };
  };

  it("is recalled whole, with its findings, errors and warnings", () => {
    const box = project();
    box.write({ "B.scala": BROKEN, "C.scala": "import gone._\nobject C { val f = g _ }\n", "bad.jar": "no zip" });
    const flags = ["--classpath", "bad.jar"];
    const first = output(box, flags);
    const stored = version(box);
    expect(first.stderr).toMatch(/B\.scala:2[^]*bad\.jar|bad\.jar[^]*B\.scala:2/);
    expect(JSON.parse(first.stdout).left).toHaveLength(1);
    expect([output(box, flags), version(box)]).toEqual([first, stored]);
    expect(output(box, [...flags, "--no-cache"])).toEqual(first);
  });

  it("gives a run that writes the changes that --diff showed", () => {
    const box = project();
    box.write({ "B.scala": "object B {\r\n  def é(implicit n: Int) { B.é(n) }\r\n}\r\n" });
    box.migrate(["--diff"]);
    const stored = version(box);
    box.migrate();
    expect([box.read("A.scala"), box.read("B.scala"), version(box)]).toEqual([
      NEW,
      "object B {\r\n  def é(using n: Int): Unit = { B.é(using n) }\r\n}\r\n",
      stored,
    ]);
  });

  it("gives each warning once when a file that cannot be written makes the rules run again", () => {
    const box = project();
    box.write({ "bad.jar": "no zip" });
    fs.chmodSync(box.path("A.scala"), 0o444);
    box.migrate(["--diff", "--classpath", "bad.jar"]);
    const { stderr } = box.migrate(["--classpath", "bad.jar"]);
    expect([stderr.match(/read-only/g), stderr.match(/bad\.jar: cannot read/g)].map(({ length }) => length)).toEqual([
      1, 1,
    ]);
  });

  const FILES = {
    ...BUILD,
    "Use.scala": `import shapes._
object Use { var x: Int = _; implicit val n: Int = Lib.next; val f = Tool.make _; def g(b: Box[Nothing]) = b.inner _ }
object Ids { case class Id private (n: Int); val first = Id(1) }
`,
    "Lib.scala": "object Lib { def next(): Int = 1 }\nobject Other { def run() { Tool.lib.next } }\n",
    "Tool.java": "public class Tool { public static int make(int n) { return n; } }\n",
    "lib.jar": SHAPES,
  };
  const FLAGS = ["--classpath", "lib.jar"];

  it.each([
    ["another file", { "Lib.scala": "object Lib { def next: Int = 1 }\n" }, []],
    ["a Java source", { "Tool.java": "public class Tool {}\n" }, []],
    ["a jar", { "lib.jar": Buffer.from(zipSync({})) }, []],
    ["the build", { "build.sbt": 'scalaVersion := "3.7.0"\n' }, []],
    ["the target", {}, ["--target", "3.7"]],
    ["the source version", {}, ["--from", "3.3"]],
    ["the rules", {}, ["--skip", "auto-apply"]],
    ["the paths", {}, ["Lib.scala"]],
    ["an option", {}, ["--keep-api"]],
  ])("is not recalled after a change of %s", (_, files, flags) => {
    const box = new Sandbox(FILES);
    const before = output(box, FLAGS);
    box.write(files);
    const after = output(box, [...FLAGS, ...flags]);
    expect(after).not.toEqual(before);
    expect(after).toEqual(output(box, [...FLAGS, ...flags, "--no-cache"]));
  });

  it("is not recalled after a change inside a class folder", () => {
    const box = project();
    box.write({ "classes/lib/Unused.class": "one" });
    output(box, ["--classpath", "classes"]);
    const stored = fs.readFileSync(cacheFile(box, "last-run"), "utf8");
    box.write({ "classes/lib/Unused.class": "other" });
    output(box, ["--classpath", "classes"]);
    expect(fs.readFileSync(cacheFile(box, "last-run"), "utf8")).not.toBe(stored);
  });

  it("is not recalled when it is damaged", () => {
    const box = project();
    const first = output(box);
    const sound = fs.readFileSync(cacheFile(box, "last-run"), "utf8");
    expect(sound).toContain("with `()`");
    fs.writeFileSync(cacheFile(box, "last-run"), sound.replace("with `()`", "with `[]`"));
    expect(output(box)).toEqual(first);
  });

  it("is not kept if a plugin took part", () => {
    const box = project();
    output(box, ["--plugin", fixture("rename.cjs")]);
    expect(fs.readdirSync(box.cache).map((name) => name.split("-")[0])).toEqual(["outlines"]);
  });
});
