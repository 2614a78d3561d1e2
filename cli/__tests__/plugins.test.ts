import fs from "node:fs";
import { join } from "node:path";
import { BUILD, fixture, NEW, OLD, ROOT, Sandbox } from "./sandbox";

const EXAMPLE = fs.readFileSync(join(ROOT, "examples/plugin/jdk-converters.cjs"), "utf8");
const SOURCE = "import scala.collection.JavaConverters._\nobject B\n";
const RENAME = ["--plugin", fixture("rename.cjs"), "--rule", "rename,procedure-syntax"];

describe("a plugin", () => {
  it("is shown whole in the docs, with its test", () => {
    const page = fs.readFileSync(join(ROOT, "docs/guide/plugins.md"), "utf8");
    expect(page).toContain(EXAMPLE);
    expect(page).toContain(fs.readFileSync(join(ROOT, "examples/plugin/jdk-converters.test.cjs"), "utf8"));
  });

  it("that uses types is the first rule of the guide, with the tree that it shows", () => {
    const read = (path: string) => fs.readFileSync(join(ROOT, path), "utf8");
    const [guide, rule] = [read("docs/guide/writing-rules.md"), read("examples/plugin/filter-size.cjs")];
    const box = new Sandbox({ "A.scala": "val n = xs.filter(p).size\n" });
    expect(guide).toContain(rule);
    expect(guide).toContain(box.migrate(["parse", "A.scala"]).stdout);
    const imported = /\{ (.*) \} = require/.exec(rule)[1].split(", ");
    expect(imported.filter((name) => !read("docs/reference/api.md").includes(`\`${name}(`))).toEqual([]);
  });

  it.each([
    ["rule.mjs", "export const mine = RULE; export const other = 1;"],
    ["rule.cjs", "exports.mine = RULE; exports.other = 1;"],
  ])("may export a short rule under a name, from %s", (name, text) => {
    const rule = `{ name: "mine", summary: "", visit: { DefDef: (node, { report }) => report.todo(node, "seen") } }`;
    const box = new Sandbox({ ...BUILD, "A.scala": NEW, [name]: text.replace("RULE", rule) });
    expect(box.json(["--check", "--plugin", `./${name}`]).todos).toMatchObject([{ rule: "mine", reason: "seen" }]);
  });

  it.each([
    ["a file, in a project with no node_modules", { "rule.js": EXAMPLE }, ["--plugin", "../rule.js"]],
    ["a package", { "node_modules/team-rules/index.js": EXAMPLE }, ["--plugin", "team-rules"]],
    ["the config", { "rule.js": EXAMPLE, "migrate.config.json": '{ "plugins": ["./rule.js"] }' }, []],
  ])("is loaded from %s", (_, files, flags) => {
    const box = new Sandbox({ ...BUILD, ...files, "src/B.scala": SOURCE });
    expect(box.migrate([...flags, "--rule", "jdk-converters"], { cwd: "src" })).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(box.read("src/B.scala")).toBe("import scala.jdk.CollectionConverters._\nobject B\n");
    expect(box.migrate(["explain", "jdk-converters", ...flags], { cwd: "src" }).stdout).toContain("From the plugin");
  });

  it("that throws is named, and the other rules still run", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": OLD });
    const run = box.migrate(RENAME, { env: { ACT: "throw" } });
    expect(run).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: plugin .*rename\.cjs: .*JSON.*\(at .*rename\.cjs:7:\d+\)/),
    });
    expect(box.read("A.scala")).toBe(NEW);
  });

  it("whose rules are in no preset says how to run them", () => {
    const run = new Sandbox({ ...BUILD, "A.scala": NEW }).migrate(["--plugin", fixture("rename.cjs")]);
    expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining("To run them, add --rule rename.") });
  });

  it.each([
    ["flag", {}, ["--self-check"]],
    ["config", { "migrate.config.json": '{ "selfCheck": true }' }, []],
  ])("whose rename captures a name is held back by the self-check, from the %s", (_, files, flags) => {
    const text = "object A { val oldName = 1; def f(newName: Int) = oldName }\n";
    const box = new Sandbox({ ...BUILD, ...files, "A.scala": text });
    const remedy = "the meaning of `oldName` at A.scala:1 was A.oldName and would be A.f.newName";
    expect(box.json([...RENAME, ...flags]).left).toMatchObject([{ rule: "rename", remedy }]);
    expect(box.read("A.scala")).toBe(text);
  });

  it("that ends the process fails the run, with nothing written", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": OLD });
    const run = box.migrate(RENAME, { env: { ACT: "exit" } });
    expect(run).toMatchObject({ status: 2, stderr: "error: a plugin ended the run with exit(0).\n" });
    expect(box.read("A.scala")).toBe(OLD);
  });

  it("that writes to standard output does not spoil a patch", () => {
    const rule = `{ name: "loud", summary: "", description: "", presets: ["port"], minTarget: "3.0", phase: "syntax",
      examples: [], plan() { process.stdout.write("hello\\n"); } }`;
    const box = new Sandbox({ ...BUILD, "A.scala": OLD, "loud.cjs": `module.exports = ${rule};` });
    const { stdout, stderr } = box.migrate(["--diff", "--plugin", "./loud.cjs"]);
    expect([stdout.includes("hello"), stderr.includes("hello\n")]).toEqual([false, true]);
  });

  it("that logs does not spoil the report", () => {
    const run = new Sandbox({ ...BUILD, "A.scala": OLD }).migrate([...RENAME, "--format", "json"], {
      env: { ACT: "log" },
    });
    expect(run.stderr).toContain("a word from the plugin");
    expect(JSON.parse(run.stdout).files).toHaveLength(1);
  });

  it.each([
    [null, "cannot find the plugin ./rule.js"],
    ["throw new Error('boom')", "cannot load the plugin ./rule.js: boom"],
    ["module.exports = {", "cannot load the plugin ./rule.js: Unexpected end of input"],
    ["module.exports = { name: 'x' }", 'cannot load the plugin ./rule.js: Rule "x" needs a `summary`.'],
    [EXAMPLE.replace("jdk-converters", "do-while"), "defines the rule do-while, and so does migrate itself"],
  ])("that cannot be used stops the run (%#)", (text, message) => {
    const box = new Sandbox({ "A.scala": OLD, ...(text === null ? {} : { "rule.js": text }) });
    expect(box.migrate(["--plugin", "./rule.js"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(box.read("A.scala")).toBe(OLD);
  });
});
