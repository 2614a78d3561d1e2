import { migrate, type Run } from "..";
import { rules } from "../../../rewrites";
import { projectOf } from "../../testing/project";

function run(texts: Record<string, string>, names: string[], more: Partial<Run>, from = "3.3") {
  const chosen = rules.filter(({ name }) => names.includes(name));
  const { files, left } = migrate({
    project: projectOf(texts, { from }),
    writable: new Set(Object.keys(texts)),
    rules: chosen,
    ...more,
  });
  return { texts: Object.fromEntries(files.map(({ path, after }) => [path, after])), left };
}

const LIBRARY = "object Lib { def f(x: Int)(implicit n: Int): Int = x + n }";
const CALLER = "object Use { val v = Lib.f(1)(2) }";

describe("a file that an older Scala compiles", () => {
  const oldestCompilers = new Map([["Shared.scala", "2.12"]]);

  it("gets only that version's forms, while the others get all", () => {
    const text = (name: string) => `import scala.util._\nobject ${name} { def run() { } }`;
    const texts = { "Shared.scala": text("A"), "New.scala": text("B") };
    expect(run(texts, ["imports", "procedure-syntax"], { oldestCompilers }, "2.13").texts).toEqual({
      "Shared.scala": "import scala.util._\nobject A { def run(): Unit = { } }",
      "New.scala": "import scala.util.*\nobject B { def run(): Unit = { } }",
    });
  });

  it("holds back a change that needs it", () => {
    expect(run({ "Shared.scala": CALLER, "New.scala": LIBRARY }, ["using"], { oldestCompilers })).toMatchObject({
      texts: {},
      left: [{ remedy: "stop building Shared.scala with Scala 2.12" }],
    });
  });
});

describe("code that could not be read", () => {
  const DEFINITIONS = `package p
object Lib {
  def open(implicit n: Int) = n
  private[p] def near(implicit n: Int) = n
  private def own(implicit n: Int) = n
  implicit val name: String = ""
}`;
  const modernized = (texts: Record<string, string>, more: Partial<Run>) =>
    run({ "Lib.scala": DEFINITIONS, ...texts }, ["using", "given"], more).texts["Lib.scala"].match(
      /\w+(?=\(using)|given \w+/g,
    );
  const unread = (text: string | null) => ({ unread: [{ module: null, text, remedy: "mend it" }] });

  it("holds back all that it can see, if nothing is known of it", () => {
    expect(modernized({}, unread(null))).toEqual(["own"]);
  });

  it("holds back only what its words may use", () => {
    expect(modernized({}, unread("Lib.near(1)"))).toEqual(["open", "own", "given name"]);
    expect(modernized({}, unread("import p.Lib.{x => y, _}"))).toEqual(["open", "near", "own"]);
  });

  it("holds back nothing in a module that it does not see", () => {
    const module = { name: "other", scalaVersion: "3.3", compilerOptions: [], dependencies: [] };
    expect(modernized({}, { unread: [{ module, text: null, remedy: "" }] })).toHaveLength(4);
  });

  it("includes a statement that does not parse", () => {
    const broken = { "Broken.scala": "import p.Lib._\nobject B {\n  val x = greet(,)\n}" };
    expect(modernized(broken, { writable: new Set(["Lib.scala"]) })).not.toContain("given name");
  });
});
