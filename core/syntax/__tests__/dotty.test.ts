import fc from "fast-check";
import { commonPrerelease, parseDetecting, parseFor, versionOfSource } from "..";
import { mutationsOf } from "./mutations";
import { sketch } from "./sketch";

function sketchFor(version, text) {
  const file = parseFor(version, text, "A.scala");
  expect(file.errors).toEqual([]);
  return file.root.statements.map((statement) => sketch(statement, text)).join("; ");
}

const SAME_TREES = [
  ["0.14", "implied w[A] given O[A] for T = e", "given w[A](using O[A]): T = e"],
  ["0.16", "delegate for T = e", "given T = e"],
  ["0.24", "given w as T, U { def a = b }", "given w: T with U with { def a = b }"],
  ["0.18", "def f given (c: C): R", "def f(using c: C): R"],
  ["0.18", "a + b given c", "(a + b)(using c)"],
  ["0.18", "a + new K given c", "(a + new K)(using c)"],
  ["0.20", "type F = (given C) => R", "type F = C ?=> R"],
  ["0.20", "trait T\n  def a: A", "trait T:\n  def a: A"],
  ["0.20", "def [A](x: A) m (y: A): A", "extension [A](x: A) def m(y: A): A"],
  ["0.21", "object O extends A with\n  B.run()\n  c", "object O extends A:\n  B.run()\n  c"],
  ["0.21", "object O extends A with\n  B", "object O extends A with B"],
  ["0.16", "if (a)\n  b\n  c", "if (a) b; c"],
];

test.each(SAME_TREES)("%s reads %j as today reads %j", (version, old, today) => {
  const withoutParentheses = (tree) => tree.replace(/^Apply\(Parens\((.*)\) Arguments/, "Apply($1 Arguments");
  expect(sketchFor(version, old)).toBe(withoutParentheses(sketchFor("3.3", today)));
});

const DETECTED = [
  ["implied for T = e", "0.13 to 0.18"],
  ["implied for T = e\ntype F = [X] => List[X]", "0.13 to 0.15"],
  ["import delegate a._", "0.16 to 0.18"],
  ["def f(given c: C) = 1", "0.19 to 0.22"],
  ["given w as T = e\ndef (x: T).m = 1", "0.22 to 0.27"],
  ["extension (x: T):\n  def m = 1", "0.26 to 3.0.0-M2"],
  ["super trait T", "0.25 to 3.0.0-M1"],
];

test.each(DETECTED)("%j is from %s", (text, version) => {
  expect(versionOfSource(parseDetecting(text, "A.scala"))).toBe(version);
});

test.each([
  "val delegate = 1; delegate match { case _ => instance of Thing }",
  "def f(given: Int) = g(given)",
  "given w: T = e as Thing",
  "given [A: O as o] => T = e",
  "given T:\n  def a = b",
  "trait T\n  def a = b",
  "import a.{given, *}",
])("%j is today's Scala", (text) => {
  expect(parseDetecting(text, "A.scala").prerelease).toBeNull();
  expect(parseFor("3.3", text, "A.scala").prerelease).toBeNull();
});

test("a project has the releases that fit all of its files", () => {
  expect(commonPrerelease(["2.13", "0.13 to 0.18", "0.17 to 0.22"])).toBe("0.17 to 0.18");
  expect(commonPrerelease(["2.13", "3.3"])).toBeNull();
});

test.each([
  ["0.17 to 0.22", "given Ops { def (x: T) m = 1 }"],
  ["0.22 to 0.24", "trait T\n  def a = b"],
  ["0.13 to 0.18", "type F = [X] => X => R"],
])("%s leaves %j in doubt", (version, text) => {
  expect(parseFor(version, text, "A.scala").prerelease.forms.map(({ kind }) => kind)).toContain("ambiguous");
});

test("any mutation of Dotty gives a lossless tree", () => {
  const samples = [...SAME_TREES.map(([, text]) => text), ...DETECTED.map(([text]) => text)];
  const versions = fc.constantFrom("0.12", "0.14", "0.18", "0.21", "0.27", "3.3");
  const isLossless = (text, version) => {
    const { tokens } = parseFor(version, text, "A.scala");
    expect(tokens.all().reduce((all, token) => all + token.text, "")).toBe(text);
  };
  fc.assert(fc.property(mutationsOf(samples), versions, isLossless), { seed: 3, numRuns: 2000 });
});
