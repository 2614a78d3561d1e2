import fc from "fast-check";
import { combineSources, onScala212, standardLibrary } from "..";
import { withoutOldLibrary } from "../shipped/scala-212";
import { readIndex, writeIndex } from "../shipped/index-file";
import { withScala3Patches } from "../shipped/patches";
import { RecordReader, RecordWriter } from "../shipped/records";
import { fixtureJar, open } from "./jars";
import { find, showNamed } from "./show";

const library = standardLibrary();

test.each([
  ["java.lang.String", "  def length(): Int"],
  ["java.lang.Character", "  final val MAX_SURROGATE: Char(\udfff)"],
  ["java.lang.AbstractStringBuilder", "  def setLength(Int): Unit"],
  [
    "java.lang.invoke.MethodHandle",
    "  @java.lang.invoke.MethodHandle.PolymorphicSignature final def invoke(Object*): Object",
  ],
  ["java.util.Map", "  abstract def entrySet(): java.util.Set[java.util.Map.Entry[K, V]]"],
  ["java.sql.Connection", "  abstract def commit(): Unit"],
  ["javax.swing.JFrame", "  def getContentPane(): java.awt.Container"],
  ["sun.misc.Unsafe", "  def pageSize(): Int"],
  ["scala.Option", "  final def isEmpty: Boolean"],
  ["scala.collection.Iterator", "  @scala.throws abstract def next(): A"],
  ["scala.Conversion", "  abstract def apply(x: T): U"],
  ["scala.Predef", "    private accessor val self: A"],
  ["scala.Predef", "  inline transparent def summon[T](using x: T): x"],
  ["scala.language", "  @scala.annotation.compileTimeOnly object strictEquality extends Object"],
  ["scala.language", "    implicit lazy val macros: languageFeature.experimental.macros"],
])("%s has %s", (name, line) => {
  expect(showNamed(library, name)).toContain(line);
});

test("Scala 3's patches replace the members of the same name", () => {
  const asserts = showNamed(library, "scala.Predef").filter((line) => line.includes("def assert("));
  expect(asserts.map((line) => line.trim().split(" ")[0])).toEqual(["inline", "inline"]);
});

test("packages", () => {
  expect(["", "java", "scala.quoted", "cats"].map((name) => library.hasPackage(name))).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(library.packageObjects("scala")).toEqual(expect.arrayContaining(["package", "IArray$package"]));
  expect(library.lookup("cats", "Monad")).toEqual([]);
});

test("an index gives back what was put in, and loads on first use", () => {
  const forms = find(open(fixtureJar("scala-3.9.0")).source, "fixture.three.Forms");
  const load = jest.fn(() => writeIndex([{ name: "a.b", packageObjects: [], classes: new Map([["Forms", forms]]) }]));
  const index = readIndex(load);
  expect(load).not.toHaveBeenCalled();
  expect(JSON.stringify(index.lookup("a.b", "Forms"))).toBe(JSON.stringify(forms));
});

test("records hold any plain data", () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.string({ unit: "binary" }),
      fc.nat(),
      fc.constant(null),
      fc.array(tie("data")),
      fc.record({ a: tie("data"), lazy: tie("data") }),
    ),
  }));
  const roundTrip = (value: unknown) => new RecordReader(new RecordWriter().finish([value]), "lazy").root();
  fc.assert(
    fc.property(data, (value) => JSON.stringify(roundTrip(value)) === JSON.stringify([value])),
    { seed: 4 },
  );
});

test.each([
  ["2.13", { Predef: "scala2", ValueOf: "scala2" }, true],
  ["3.8", { Predef: "scala3", ValueOf: "scala3" }, false],
] as const)("scala-library %s on the classpath (%j) gives way to the patched Predef: %s", (_, languages, givesWay) => {
  const [template] = find(library, "scala.ValueOf");
  const classes = new Map(
    Object.entries(languages).map(([name, language]) => [name, [{ ...template, name, language }]]),
  );
  const classpath = readIndex(() => writeIndex([{ name: "scala", packageObjects: [], classes }]));
  const predef = withScala3Patches(classpath, library).lookup("scala", "Predef");
  expect(predef).toBe((givesWay ? library : classpath).lookup("scala", "Predef"));
});

describe("Scala 2.12", () => {
  const has = (source: typeof old, name: string): boolean => source.lookup("scala.collection", name).length > 0;
  const jarOf = (packages: Record<string, string[]>): typeof old => {
    const [template] = find(library, "scala.ValueOf");
    const indexed = Object.entries(packages).map(([name, classes]) => ({
      name,
      packageObjects: [],
      classes: new Map(classes.map((each) => [each, [{ ...template, name: each }]])),
    }));
    return { ...readIndex(() => writeIndex(indexed)), emptyLists: () => null };
  };
  const old = onScala212(library);

  it("has its own collections beside the JDK", () => {
    expect(["TraversableLike", "IterableOps"].map((name) => has(old, name))).toEqual([true, false]);
    expect(old.lookup("java.lang", "String")).toBe(library.lookup("java.lang", "String"));
  });

  it("keeps what other jars add to Scala's packages", () => {
    expect(has(onScala212(combineSources([jarOf({ "scala.collection": ["Extra"] }), library])), "Extra")).toBe(true);
  });

  it("is hidden on a classpath, where a newer library is not", () => {
    const classes = { "scala.collection": ["Seq", "Extra"] };
    const seen = (scala: string[]): string[] =>
      ["Seq", "Extra"].filter((name) => has(withoutOldLibrary(jarOf({ ...classes, scala })), name));
    expect(seen(["Predef"])).toEqual(["Extra"]);
    expect(seen(["Predef", "ValueOf"])).toEqual(["Seq", "Extra"]);
  });
});
