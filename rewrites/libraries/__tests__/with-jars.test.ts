import { join } from "node:path";
import { combineSources, openClasspath, standardLibrary } from "../../../core/classpath";
import { migrate } from "../../../core/engine";
import { LibraryFacts } from "../../../core/libraries";
import { projectOf } from "../../../core/testing/project";
import { automaticDerivation, libraryImports, movedNames, symbolsAsStrings } from "..";

const kit = {
  name: "kit",
  artifacts: ["org.example:kit"],
  packages: ["kit"],
  scala3: { since: "2.0", versions: ["2.1"] },
  moved: [
    { from: "kit.Checks", to: "kit.checks.AnyChecks", removed: "2.0" },
    { from: "kit.Fixture", to: "kit.fixtures.Fixture", removed: "3.0" },
  ],
  internals: [
    { name: "kit.ParserOps", import: "kit._" },
    { name: "kit.NamedBlock", takesString: true },
  ],
  derivations: [
    {
      kind: "import",
      name: "kit.auto",
      instances: [{ typeClass: "kit.Reader", method: "kit.semiauto.deriveReader", name: "*Reader" }],
    },
  ],
};
const jar = openClasspath([join(__dirname, "fixtures/kit.jar")], fail);
const libraries = combineSources([jar, standardLibrary()]);

function fail(message: string): never {
  throw new Error(message);
}

function run(rule, text: string, settings = {}, others = {}) {
  const libraryFacts = new LibraryFacts({ ownLibraries: [kit], ...settings });
  const project = { ...projectOf({ "A.scala": text, ...others }), libraries, libraryFacts };
  const result = migrate({ project, writable: new Set(["A.scala"]), rules: [rule] });
  expect(result.errors).toEqual([]);
  return { ...result, text: result.files[0]?.after ?? text };
}

describe("moved-names", () => {
  const TEXT = "import kit._\nclass A extends Checks with Fixture\n";

  it("waits, and says so, while the build has only the old name", () => {
    const { text, todos } = run(movedNames, TEXT);
    expect(text).toBe(TEXT);
    expect(todos).toMatchObject([{ remedy: expect.stringContaining("move kit to 2.1"), impact: "blocks" }]);
  });

  it("moves only what the target's version lacks", () => {
    expect(run(movedNames, TEXT, { targetClasspath: ["/lib/kit_3-2.1.jar"] }).text).toBe(
      "import kit._\nimport kit.checks.AnyChecks\nclass A extends AnyChecks with Fixture\n",
    );
    expect(run(movedNames, TEXT, { libraryVersions: { "org.example:kit": "1.9" } })).toMatchObject({
      files: [],
      todos: [],
    });
  });

  it("keeps a wildcard that may bring implicits", () => {
    const { text } = run(movedNames, TEXT, { libraryVersions: { "org.example:kit": "3.0" } });
    expect(text).toContain("import kit._\nimport kit.checks.AnyChecks\nimport kit.fixtures.Fixture\n");
  });
});

describe("library-imports", () => {
  it("imports what replaces a conversion of a package object, without the names that it would capture", () => {
    const text = "package app\nimport kit.letter\nobject A { val p = letter.twice; val n = limit }\n";
    const others = { "B.scala": "package object app { def limit = 2 }" };
    expect(run(libraryImports, text, {}, others).text).toBe(
      text.replace("letter\n", "letter\nimport kit.{limit => _, _}\n"),
    );
  });

  it("leaves a file that has the import", () => {
    expect(run(libraryImports, "import kit._\nobject A { val p = letter.twice }\n").files).toEqual([]);
  });
});

describe("symbols-as-strings", () => {
  it("rewrites only the symbols that the library converts", () => {
    const body = (first, second) => `import kit._\nobject A { ${first} - {}; ${second} - {}; val s = 'kept }\n`;
    expect(run(symbolsAsStrings, body("'one", 'Symbol("two")')).text).toBe(body('"one"', '"two"'));
  });
});

describe("automatic-derivation", () => {
  const MODEL = `
case class Port(number: Int)
object Port { implicit val reader: Reader[Port] = new Reader }
case class Host(port: Port)
sealed trait Mode
case object Fast extends Mode
case class Site(hosts: List[Host], mode: Mode)
`;
  const imports = "import kit.Reader\nimport kit.auto._\n";

  it("defines each instance that was derived, once, and none that the project has", () => {
    const main = (instances) =>
      `object A {\n${instances}  def site = Reader.load[Site]\n  def host = Reader.load[Host]\n}\n`;
    const define = (name, type) =>
      `  private implicit lazy val ${name}Reader: Reader[${type}] = deriveReader[${type}]\n`;
    const instances =
      define("host", "Host") + define("fast", "Fast.type") + define("mode", "Mode") + define("site", "Site");
    expect(run(automaticDerivation, imports + MODEL + main("")).text).toBe(
      `import kit.Reader\nimport kit.semiauto.deriveReader\n${MODEL}${main(`${instances}\n`)}`,
    );
  });

  it("defines them inside a block that has implicits of its own", () => {
    const main = 'object A {\n  def host = {\n    implicit val hint: String = ""\n    Reader.load[Host]\n  }\n}\n';
    expect(run(automaticDerivation, imports + MODEL + main).text).toContain(
      '""\n    implicit lazy val hostReader: Reader[Host] = deriveReader[Host]\n\n    Reader.load[Host]',
    );
  });

  it.each([
    ["a class that is no case class", "class Raw(n: Int)\nobject A { def raw = Reader.load[Raw] }"],
    ["two levels of sealed types", "sealed trait T\nsealed trait U extends T\nobject A { def t = Reader.load[T] }"],
  ])("leaves the file for %s", (_, code) => {
    expect(run(automaticDerivation, imports + code)).toMatchObject({ files: [], left: [{ impact: "blocks" }] });
  });
});
