import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { standardLibrary } from "../../../../classpath";
import { fixtureJar, FIXTURES, open } from "../../../../classpath/__tests__/jars";
import { showNamed } from "../../../../classpath/__tests__/show";
import { javaSources } from "..";

const fixtures = ["Box.java", "Shape.java"].map((path) => ({
  path,
  text: readFileSync(join(FIXTURES, "java/shapes", path), "utf8"),
}));

function sourcesOf(...texts: string[]) {
  return javaSources(
    texts.map((text, index) => ({ path: `F${index}.java`, text })),
    standardLibrary(),
  );
}

/** The type of the field `x` in the class `p.A`. */
function typeOfX(text: string, ...others: string[]) {
  const lines = showNamed(sourcesOf(`package p; ${text}`, ...others), "p.A");
  return lines.find((line) => line.includes("val x: "))?.split("val x: ")[1];
}

test.each(["Box", "Shape", "Helper"])("%s reads as its class file does", (name) => {
  const compiled = showNamed(open(fixtureJar("java")).source, `shapes.${name}`);
  expect(showNamed(javaSources(fixtures, standardLibrary()), `shapes.${name}`).sort()).toEqual(compiled.sort());
});

describe("a name means", () => {
  const neighbour = "package p; class List {} class Process {} class Node {}";

  test.each([
    ["a single import before the package", "import java.util.List; class A { List x; }", "java.util.List[?]"],
    ["the package before a wildcard import", "import java.util.*; class A { List x; }", "p.List"],
    ["the package before java.lang", "class A { Process x; }", "p.Process"],
    ["a member before an import", "import java.util.List; class A { List x; interface List {} }", "p.A.List"],
    ["a type parameter before a class", "class A<List> { List x; }", "List"],
    ["an inherited member", "abstract class A implements java.util.Map { Entry x; }", "java.util.Map.Entry[?, ?]"],
    ["no member that is not inherited", "class A extends java.util.HashMap { Node x; }", "p.Node"],
    ["no private member of a parent", "class A extends B { Node x; } class B { private class Node {} }", "p.Node"],
    ["a member imported on demand", "import static java.lang.Thread.*; class A { State x; }", "Thread.State"],
    ["no statically imported field", "import static java.lang.Math.PI; class A { PI x; } class PI {}", "p.PI"],
    ["a raw inner class in a static member", "class A<T> { static B x; class B {} }", "p.A[?]#B"],
    ["a class that may be Scala's, by its import", "import q.Actor; class A { Actor x; }", "q.Actor"],
    ["a class that may be Scala's, by its package", "class A { Actor x; }", "p.Actor"],
    ["nothing sure, where a missing parent could supply it", "class A extends q.Missing { Node x; }", "<unknown>"],
    ["java.lang's class even then", "class A extends q.Missing { String x; }", "String"],
    ["nothing, as a member of a missing class", "import q.Missing; class A { Missing.B x; }", "<unknown>"],
    ["nothing, in a cycle", "class A extends A.B { A.C x; }", "<unknown>"],
  ])("%s", (_, text, type) => {
    expect(typeOfX(text, neighbour)).toBe(type);
  });
});

test("packages", () => {
  const source = sourcesOf("package a.b; class C {}", "class D {}");
  expect(["a", "a.b", "b"].map((name) => source.hasPackage(name))).toEqual([true, true, false]);
  expect(source.lookup("", "D")).toHaveLength(2);
  expect(source.packageObjects("a.b")).toEqual([]);
});

test("a file with a syntax error is named, and its class is unreadable", () => {
  const warn = jest.fn();
  const source = javaSources([{ path: "src/A.java", text: "package p;\nclass A { int }" }], standardLibrary(), warn);
  expect(source.lookup("p", "A")).toBe("unreadable");
  expect(warn.mock.calls).toEqual([["src/A.java:2: expected a name, found `}`. Its classes are unknown."]]);
});

test.each(fixtures)("$path with its tokens shuffled neither throws nor hangs", ({ path, text }) => {
  const tokens = text.match(/\w+\s*|[^]/g)!;
  const place = fc.noBias(fc.nat(tokens.length - 1));
  const edits = fc.array(fc.tuple(place, fc.option(place)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(edits, (replacements) => {
      const edited = [...tokens];
      for (const [at, from] of replacements) edited[at] = from === null ? "" : tokens[from];
      const found = javaSources([{ path, text: edited.join("") }], standardLibrary()).lookup(
        "shapes",
        path.slice(0, -5),
      );
      expect(JSON.stringify(found)).toMatch(/^(\[|"unreadable")/);
    }),
    { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  );
});
