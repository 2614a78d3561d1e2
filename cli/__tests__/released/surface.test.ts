import { createRequire } from "node:module";
import { join } from "node:path";
import schema from "../../../migrate.schema.json";
import { BROKEN, BUILD, fixture, OLD, ROOT, Sandbox } from "../sandbox";
import released from "./surface.json";

// What programs written against a release rely on. Names may be added to these lists, and never taken away.

const api = createRequire(__filename)(join(ROOT, "dist/api.js"));
const box = new Sandbox({
  ...BUILD,
  "A.scala": OLD,
  "B.scala": 'object B { val text = "b" // migrate:ok procedure-syntax\n  def m: Int = macro impl }\n',
  "Broken.scala": BROKEN,
});
const missing = (names: string[], present: string[]) => names.filter((name) => !present.includes(name));

describe("the released surface", () => {
  it("has every export", () => {
    expect(released.exports.filter((name) => api[name] === undefined)).toEqual([]);
  });

  it("has the phases, in their order", () => {
    expect(api.PHASES.filter((phase: string) => released.phases.includes(phase))).toEqual(released.phases);
  });

  it.each(Object.entries(released.flags))("has the flags of %s", (command, flags) => {
    const { stdout } = box.migrate([...(command === "rewrite" ? [] : [command]), "--help"]);
    expect(missing(flags, stdout.match(/--[\w-]+/g) ?? [])).toEqual([]);
  });

  it("has the config keys", () => {
    expect(missing(released.configKeys, Object.keys(schema.properties))).toEqual([]);
  });

  it("has the rules, in the order in which they run", () => {
    const rules = JSON.parse(box.migrate(["rules", "--format", "json"]).stdout);
    const names = rules.map(({ name }) => name);
    expect(names.filter((name) => released.rules.includes(name))).toEqual(released.rules);
    expect(missing(released.ruleFields, Object.keys(rules[0]))).toEqual([]);
  });

  it("has the fields of the JSON report", () => {
    const [text, number] = [expect.any(String), expect.any(Number)];
    const location = { path: text, start: number, end: number, line: number, column: number };
    const span = { ...location, endLine: number, endColumn: number };
    const place = { rule: text, location: span, reason: text, remedy: text, source: text };
    const rules = "strings,procedure-syntax,scala2-only";
    const report = box.json(["--check", "--plugin", fixture("strings.mjs"), "--rule", rules]);
    expect(report).toMatchObject({ written: false, target: "3.3", filesChecked: 3, publicDefinitionsChanged: 0 });
    expect(report.notices).toEqual(expect.any(Array));
    expect(report.rules[0]).toMatchObject({ name: text, summary: text });
    expect(report.files[0]).toMatchObject({ path: "A.scala", diff: text });
    expect(report.changes[0]).toMatchObject({ rule: text, location: span, message: text, paths: ["A.scala"] });
    expect(report.left[0]).toMatchObject(place);
    expect(report.todos.at(-1)).toMatchObject(place);
    expect(report.unusedSuppressions[0]).toMatchObject({ location: span, rules: ["procedure-syntax"] });
    const problem = { kind: "syntax", path: text, line: number, column: number, rule: null, message: text };
    expect(report.problems[0]).toMatchObject({ ...problem, frame: text });
  });
});
