import { join } from "node:path";
import { combineSources, openClasspath, standardLibrary } from "../../../core/classpath";
import { migrate } from "../../../core/engine";
import { LibraryFacts } from "../../../core/libraries";
import { projectOf } from "../../../core/testing/project";
import { automaticDerivation, libraryImports, movedNames, symbolsAsStrings } from "..";
import { given } from "../../implicits";
import { scala2Only } from "../../readiness";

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

describe("scala2-only", () => {
  const TEXT = "import kit.Macros._\nobject A { val n = trace(1) + trace(2) + lift(3); val p = new kit.Parser }\n";
  const todosWith = (facts) =>
    run(scala2Only, TEXT, { ownLibraries: facts === null ? [] : [{ ...kit, ...facts }] }).todos.map(
      ({ impact, reason, remedy }) => `${impact}: ${reason}: ${remedy}`,
    );

  it("is silent on the macros that the Scala 3 build has, and names the others", () => {
    expect(todosWith({ macros: { ported: true } })).toEqual([]);
    expect(
      todosWith({ macros: { ported: true, exceptions: [{ name: "kit.Macros.lift", remedy: "lift it" }] } }),
    ).toEqual(["blocks: a macro of kit is called that its Scala 3 build lacks: lift it"]);
  });

  it("lists a library once a file, as a blocker only if that is known", () => {
    expect(todosWith({ macros: { ported: false }, advice: "Do without." })).toEqual([
      "blocks: a macro of kit is called, which Scala 3 cannot run: Do without.",
    ]);
    expect(todosWith(null)).toEqual([expect.stringMatching(/^unknown: a macro of `kit` is called/)]);
  });

  it("lists a name that only the Scala 2 build has", () => {
    expect(todosWith({ internals: [{ name: "kit.Parser", remedy: "parse by hand" }] })).toEqual([
      "blocks: the Scala 3 build of kit lacks a name that is used: parse by hand",
    ]);
  });
});

describe("a builder", () => {
  it("is the companion's method, not its namesake in the class", () => {
    const ownLibraries = [{ ...kit, builders: ["kit.Label.of"] }];
    const rewritten = (value: string) =>
      run(given, `class A(label: kit.Label) {\n  implicit val value: AnyRef = ${value}\n}\n`, { ownLibraries }).text;
    expect(rewritten("kit.Label.of(_.trim)")).toContain("given value: AnyRef = kit.Label.of(_.trim)");
    expect(rewritten('label.of("a")')).not.toContain("given value: AnyRef = label.of");
  });
});
