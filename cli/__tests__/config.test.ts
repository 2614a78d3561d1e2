import { PRESETS, TARGETS } from "../../core/engine";
import schema from "../../migrate.schema.json";
import { BUILD, OLD, Sandbox } from "./sandbox";

const BOTH = "object A {\n  def run() { println('x) }\n}\n";
const rulesOf = (report) => report.changes.map(({ rule }) => rule);

describe("the config", () => {
  it("is found upward, may have comments, and has globs relative to itself", () => {
    const config =
      '\ufeff{\r\n  // for now\r\n  "skip": ["symbol-literals"], "exclude": ["src/old"], "target": "3.5",\r\n}';
    const box = new Sandbox({ ...BUILD, "migrate.config.json": config, "src/A.scala": BOTH, "src/old/B.scala": OLD });
    const report = box.json(["--check"], { cwd: "src" });
    expect(report).toMatchObject({ target: "3.5", files: [{ path: "A.scala" }] });
    expect(rulesOf(report)).toEqual(["procedure-syntax"]);
  });

  it("gives way to flags", () => {
    const config = '{ "preset": "port", "skip": ["symbol-literals"], "target": "3.5" }';
    const box = new Sandbox({ ...BUILD, "other.json": config, "A.scala": BOTH });
    const report = box.json(["--config", "other.json", "--rule", "symbol-literals", "--target", "3.3"]);
    expect([report.target, rulesOf(report)]).toEqual(["3.3", ["symbol-literals"]]);
  });

  it.each([
    ['{\n  "exlude": []\n}', '2:3: unknown setting "exlude". Did you mean exclude?'],
    ['{\n  "target": 3.3\n}', '2:13: "target" must be one of "3.3", "3.4", "3.5", "3.6", "3.7", "3.8", "3.9".'],
    ['{ "skip": ["a", 1] }', '1:11: "skip" must be a list of strings.'],
    ['{ "strict": "yes" }', '1:13: "strict" must be true or false.'],
    ['{\n  "strict": true\n  "cache": false\n}', "3:3: not valid JSON: comma expected."],
    ["[]", "1:1: the config must be a JSON object."],
  ])("%j is refused with its place", (config, message) => {
    const box = new Sandbox({ "migrate.config.json": config, "A.scala": OLD });
    expect(box.migrate()).toMatchObject({ status: 2, stderr: `error: migrate.config.json:${message}\n` });
    expect(box.read("A.scala")).toBe(OLD);
  });

  it("has a schema that knows every preset and target", () => {
    expect(schema.properties.target.enum).toEqual(TARGETS);
    expect(schema.properties.preset.enum.toSorted()).toEqual(PRESETS.toSorted());
  });
});
