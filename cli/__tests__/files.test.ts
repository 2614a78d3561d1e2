import fs from "node:fs";
import { BUILD, NEW, OLD, Sandbox } from "./sandbox";

const accented = (text: string) => `// café\n${text}`;
const utf16be = (text: string) => Buffer.from(text, "utf16le").swap16();

/** Ways to save a file, each a function of its text. */
const FORMS: Record<string, (text: string) => Buffer> = {
  "utf8.scala": (text) => Buffer.from(accented(text)),
  "bom.scala": (text) => Buffer.from(`\ufeff${text}`),
  "utf16le.scala": (text) => Buffer.from(`\ufeff${accented(text)}`, "utf16le"),
  "utf16be.scala": (text) => utf16be(`\ufeff${accented(text)}`),
  "utf16-unmarked.scala": (text) => Buffer.from(text, "utf16le"),
  "latin1.scala": (text) => Buffer.from(accented(text), "latin1"),
  "cp1252.scala": (text) => Buffer.from(`// \x93quoted\x94 \x80 \x81\n${text}`, "latin1"),
  "crlf.scala": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "mixed.scala": (text) => Buffer.from(text.replace("\n", "\r\n")),
  "tabs.scala": (text) => Buffer.from(text.replace("  ", "\t")),
  "no-newline.scala": (text) => Buffer.from(text.trimEnd()),
  "a folder/with spaces é.scala": (text) => Buffer.from(text),
  'quote " and [glob].scala': (text) => Buffer.from(text),
};
const saved = (text: string) => Object.fromEntries(Object.entries(FORMS).map(([name, save]) => [name, save(text)]));
const contents = (box: Sandbox) => Object.fromEntries(Object.keys(FORMS).map((name) => [name, box.bytes(name)]));
const changedIn = (box: Sandbox, args: string[] = []) => box.json(["--check", ...args]).files.map(({ path }) => path);

describe("files as people save them", () => {
  it("come back in the same form", () => {
    const box = new Sandbox({ ...BUILD, ...saved(OLD) });
    expect(box.migrate().status).toBe(0);
    expect(contents(box)).toEqual(saved(NEW));
  });

  it("get the same bytes from --diff and git apply", () => {
    const box = new Sandbox({ ...BUILD, ...saved(OLD) }).commitAll();
    const run = box.migrate(["--diff"]);
    expect([run.status, contents(box)]).toEqual([1, saved(OLD)]);
    box.must("git", ["apply"], { input: run.bytes });
    expect(contents(box)).toEqual(saved(NEW));
  });

  it("are refused when their lines end in a bare CR, as the compilers refuse them", () => {
    const run = new Sandbox({ "A.scala": accented(OLD).replaceAll("\n", "\r") }).migrate();
    expect(run).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("A.scala: cannot be read: its lines end in"),
    });
  });

  it("keep their mode and links, and are not touched when unchanged", () => {
    const box = new Sandbox({ ...BUILD, "shared/A.scala": OLD, "src/Done.scala": "object Done\n" });
    fs.chmodSync(box.path("shared/A.scala"), 0o751);
    fs.symlinkSync("../shared/A.scala", box.path("src/Link.scala"));
    const before = fs.statSync(box.path("src/Done.scala"));
    box.migrate(["src"]);
    expect(box.read("shared/A.scala")).toBe(NEW);
    expect(fs.statSync(box.path("shared/A.scala")).mode & 0o777).toBe(0o751);
    expect(fs.readlinkSync(box.path("src/Link.scala"))).toBe("../shared/A.scala");
    expect(fs.statSync(box.path("src/Done.scala"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  });
});

describe("which files are rewritten", () => {
  const packages = ["src/a/project/A.scala", "src/a/target/A.scala", "src/scala-2.13+/A.scala"];
  const others = ["project/A.scala", "target/A.scala", "core/target/A.scala", "src/scala-2.12/A.scala", "more.sbt"];
  const box = new Sandbox({
    ...BUILD,
    ...Object.fromEntries([...packages, ...others, "ignored/A.scala"].map((name) => [name, OLD])),
    "core/src/.keep": "",
    ".gitignore": "ignored/\n",
  });

  it("leaves out the build's folders and what git ignores, but not packages of the same names", () => {
    expect(changedIn(box)).toEqual(packages);
  });

  it("leaves out the same files when they are named, as by a hook", () => {
    expect(changedIn(box, [...packages, ...others])).toEqual(packages);
    expect(box.migrate(["--quiet", ...others])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(box.migrate(["more.sbt"]).stderr).toContain("skipped more.sbt: it belongs to the build");
  });

  it("expands a glob that the shell left alone", () => {
    const box = new Sandbox({
      ...BUILD,
      "a/b/A.scala": OLD,
      "a/gen/B.scala": OLD,
      "C.scala": OLD,
      ".gitignore": "gen",
    });
    expect(box.json(["a/**/*.scala"]).files.map(({ path }) => path)).toEqual(["a/b/A.scala"]);
    expect(box.migrate(["b/*.scala"])).toMatchObject({ status: 2, stderr: "error: b/*.scala: no file matches.\n" });
  });

  it("takes a folder that is named", () => {
    expect(changedIn(box, ["ignored", "src/scala-2.12"])).toEqual(["ignored/A.scala", "src/scala-2.12/A.scala"]);
  });

  it("applies --exclude to folders and to named files", () => {
    expect(changedIn(box, ["--exclude", "target", "--exclude", "src/*/project/"])).toEqual([packages[2]]);
    expect(changedIn(box, ["--exclude", "*.scala", packages[0]])).toEqual([]);
  });

  it("takes an accent in --exclude however it is composed", () => {
    expect(changedIn(new Sandbox({ "g\u00e9n/A.scala": OLD }), ["--exclude", "ge\u0301n"])).toEqual([]);
  });

  it("follows no loop, and no link out of the project", () => {
    const linked = new Sandbox({ ...BUILD, "src/A.scala": OLD, "../outside/A.scala": OLD });
    const links = {
      loop: "..",
      "Self.scala": "Self.scala",
      out: "../../outside",
      "Out.scala": "../../outside/A.scala",
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, linked.path(`src/${name}`));
    expect(linked.migrate().stderr).toContain("skipped src/Out.scala: it is a link to a file outside the project");
    expect(linked.migrate(["src/Out.scala"]).status).toBe(0);
    expect([linked.read("src/A.scala"), linked.read("../outside/A.scala")]).toEqual([NEW, OLD]);
  });
});

describe("limits", () => {
  it("lie above generated code", () => {
    const repeat = (count: number, line: (n: number) => string) =>
      Array.from({ length: count }, (_, n) => line(n)).join("");
    const chains = `object Chains {\n  def run(n: Int) {\n    println(0${" + n".repeat(5000)})\n    ${repeat(5000, (n) => `if (n == ${n}) println(n) else\n    `)}()\n  }\n}\n`;
    const large = `object Large {\n${repeat(50_000, (n) => `  val value${n} = ${n} // ${"x".repeat(80)}\n`)}}\n${OLD}`;
    const box = new Sandbox({ ...BUILD, "Chains.scala": chains, "Large.scala": large });
    expect(box.migrate()).toMatchObject({ status: 0, stderr: "" });
    expect(box.read("Chains.scala") === chains.replace("Int) {", "Int): Unit = {")).toBe(true);
    expect(box.read("Large.scala") === large.replace(OLD, NEW)).toBe(true);
  });

  it("refuse what is past them by name, with no stack trace", () => {
    const deep = `object Deep { val x = ${"(".repeat(100_000)}1${")".repeat(100_000)} }`;
    const box = new Sandbox({ ...BUILD, "A.scala": OLD, "Deep.scala": deep, "Huge.scala": "" });
    fs.truncateSync(box.path("Huge.scala"), 33 * 2 ** 20);
    const { status, stderr } = box.migrate();
    expect(stderr).toContain("Huge.scala: cannot be read: it is larger than the limit of 32 MB");
    expect(stderr).toMatch(/Deep.scala:1:\d+: the code is nested more than/);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([status, box.read("A.scala")]).toEqual([2, NEW]);
  });
});
