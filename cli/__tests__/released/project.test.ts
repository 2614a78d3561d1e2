import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Sandbox } from "../sandbox";

// The config and the plugin in project/ were written for version 0.1, which gives just this output.

const stored = (name: string) => ({ [name]: readFileSync(join(__dirname, "project", name), "utf8") });

const BEFORE = `object A {
  implicit val limit: Int = 1
  val name: Option[String] = null
  val text: String = null
  def first(xs: List[_]) { if (xs.isEmpty) println() }
  def kept() { } // migrate:ok procedure-syntax -- generated
}
`;

const AFTER = `object A {
  implicit val limit: Int = 1
  val name: Option[String] = None
  val text: String = null
  def first(xs: List[_]): Unit = { if xs.isEmpty then println() }
  def kept() { } // migrate:ok procedure-syntax -- generated
}
`;

it("a config and a plugin of the first release do what they did", () => {
  const generated = "object G { def run() { } }\n";
  const sources = { "A.scala": BEFORE, "Generated.scala": generated };
  const box = new Sandbox({ ...stored("migrate.config.json"), ...stored("team-rules.cjs"), ...sources });
  const { status, stdout } = box.migrate(["--format", "json"]);
  expect([status, box.read("A.scala"), box.read("Generated.scala")]).toEqual([1, AFTER, generated]);
  expect(JSON.parse(stdout).left.map(({ rule, location, remedy }) => [rule, location.line, remedy])).toEqual([
    ["given", 2, "run without --keep-api"],
    ["team/no-null", 4, "see A.scala:4"],
  ]);
});
