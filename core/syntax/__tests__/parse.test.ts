import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { detectDialect, MAX_NESTING, outlineOf, parse, walk } from "..";
import { CONFLICTS, DEFINITIONS, EXPRESSIONS, LAYOUT, NEW_KEYWORDS_AS_NAMES, PATTERNS, TYPES } from "./cases";
import { expectWellFormed, sketch, sketchOf } from "./sketch";

const read = (text, dialect = "scala3") => parse(text, { path: "A.scala", dialect });

function nodesOf(text, kind, dialect) {
  const found = [];
  walk(read(text, dialect).root, (node) => void (node.kind === kind && found.push(node)));
  return found;
}

describe.each(["scala2", "scala3"])("%s reads", (dialect) => {
  test.each([...EXPRESSIONS, ...PATTERNS, ...TYPES, ...DEFINITIONS, ...LAYOUT])("%j", (text, expected) => {
    expect(sketchOf(text, dialect)).toBe(expected);
  });
});

test.each(NEW_KEYWORDS_AS_NAMES)("Scala 2 has no keyword in %j", (text, expected) => {
  expect(sketchOf(text, "scala2")).toBe(expected);
});

test.each(CONFLICTS)("the dialect decides %j", (text, scala2, scala3) => {
  expect([sketchOf(text, "scala2"), sketchOf(text, "scala3")]).toEqual([scala2, scala3]);
});

test.each([
  ["a match\n  case b =>\n  c", "Match(a Cases(Case(b Block))); c"],
  [
    "def f =\n  a\n   && b.match\n    case c => d\n   && e",
    "DefDef(f Infix(Infix(a && Match(b Cases(Case(c d)))) && e))",
  ],
  ["val a =\n    b\n  .c", "ValDef(a Select(b c))"],
  ["if a then\n  ;\nelse b", "If(a Block b)"],
  ["  import a.b\ndef f =\n  c\n  d", "Import(Importer(a ImportSelector(b))); DefDef(f Block(c d))"],
  ["a: @b match { case c => d }", "Match(Annotated(a Annotation(Init(b))) Cases(Case(c d)))"],
])("Scala 3 layout of %j", (text, expected) => {
  expect(sketchOf(text, "scala3")).toBe(expected);
});

describe("fields", () => {
  test("tell how a definition was written", () => {
    expect(nodesOf("def a() {}; def b; def c = 1; def d: D", "DefDef").map((def) => def.procedure)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(nodesOf("def f(a: A)(using B)(implicit c: C)", "ParamClause").map((it) => it.keyword)).toEqual([
      null,
      "using",
      "implicit",
    ]);
    expect(nodesOf("f(a) { b }:\n  c", "Arguments").map((args) => args.style)).toEqual(["parens", "braces", "colon"]);
    expect(nodesOf("import a.{b, *, given}", "ImportSelector").map((it) => it.form)).toEqual([
      "named",
      "wildcard",
      "given",
    ]);
  });

  test("give literals their forms", () => {
    const forms = nodesOf("(1, 1L, 1f, 1.0, 'a', \"a\", true, null, 'a, ())", "Literal").map((it) => it.form);
    expect(forms).toEqual(["int", "long", "float", "double", "char", "string", "boolean", "null", "symbol", "unit"]);
  });

  test("leave backquotes out of a name but not out of its span", () => {
    expect(nodesOf("val `a b` = 1", "PatVar")).toMatchObject([{ name: "a b", start: 4, end: 9 }]);
  });

  test("leave comments and semicolons out of spans", () => {
    const text = "/** doc */ @a def f = b match { case c => d; } // end";
    const slices = (kind) => nodesOf(text, kind).map((node) => text.slice(node.start, node.end));
    expect(slices("DefDef")).toEqual(["@a def f = b match { case c => d; }"]);
    expect(slices("Case")).toEqual(["case c => d"]);
  });

  test("do not bind the `_` of an uninitialized variable", () => {
    expect(nodesOf("f(new A { var b: B = _ })", "PlaceholderLambda")).toEqual([]);
  });
});

describe("errors", () => {
  test.each([
    ["val = 1", "1:5 expected a pattern, but found `=`"],
    ["class A {\n  def f = 1", "2:12 expected `}`, but found the end of the file"],
    ['val a = "b', "1:9 this string is never closed"],
    ["/* a", "1:1 this comment is never closed"],
    ["f(<a>)", "1:3 this XML literal is never closed"],
    ["val a = \u0000", "1:9 expected an expression, but found the character U+0000"],
    ["if a\nb", "1:5 expected `then`, but found the end of the line"],
    ["a }", "1:3 expected the end of the statement, but found `}`"],
  ])("in %j", (text, expected) => {
    const [{ line, column, message }] = read(text).errors;
    expect(`${line}:${column} ${message}`).toBe(expected);
  });

  test("cost one statement each", () => {
    const text = "object A {\n  def f( = 1\n  val b = 2\n  val = { 3 }\n  def g = 4\n}\nclass B";
    const file = read(text);
    expect(file.errors.map((error) => error.line)).toEqual([2, 4]);
    expect(sketch(file.root, text)).toBe(
      "CompilationUnit(ClassDef(A Template(Body(Invalid ValDef(b 2) Invalid DefDef(g 4)))) ClassDef(B Template))",
    );
  });
});

describe("depth", () => {
  test.each([
    ["left operators", "a" + " + a".repeat(5000), "Infix"],
    ["right operators", "a" + " :: a".repeat(5000), "Infix"],
    ["calls", "a" + ".b()".repeat(5000), "Apply"],
    ["else if", "if (a) b else ".repeat(5000) + "c", "If"],
    ["infix types", "type T = A" + " :: A".repeat(5000), "TypeInfix"],
    ["infix patterns", "val a" + " :: a".repeat(5000) + " = b", "PatInfix"],
  ])("a chain of 5,000 %s is fine", (_, text, kind) => {
    expect(nodesOf(text, kind)).toHaveLength(5000);
  });

  const openings = [
    "(",
    "{",
    "f(",
    "a => ",
    "if (a) ",
    "new A { ",
    's"${',
    "<a>{",
    "'{",
    "package a;",
    "class A {",
    "while (a) do ",
    "inline a match { case a => ",
    "a: b => ",
    "extension (a: A) ",
  ];
  const inside = [
    ["type T = ", "F["],
    ["type T = ", "A => "],
    ["type T = ", "[A] =>> "],
    ["def f", "[A"],
    ["val ", "A("],
    ["val ", "a @ "],
    ["", "@a("],
  ];
  test.each([...openings.map((opening) => ["", opening]), ...inside])(
    "nesting %j%j without end is an error",
    (start, opening) => {
      for (const dialect of ["scala2", "scala3"]) {
        const file = read(start + opening.repeat(3000) + "\n  =", dialect);
        expect(file.errors.length).toBeGreaterThan(0);
        expectWellFormed(file);
      }
    },
  );

  test("the limit is stated", () => {
    const nested = (depth) => "(".repeat(depth) + "a" + ")".repeat(depth);
    expect(read(nested(MAX_NESTING - 2)).errors).toEqual([]);
    expect(read(nested(MAX_NESTING)).errors).toMatchObject([
      { message: `the code is nested more than ${MAX_NESTING} levels deep` },
    ]);
  });
});

test.each([
  ["class A { def f = 1 }", "scala2"],
  ["object A { val enum = 1; given(enum) }", "scala2"],
  ["object A { def f(using a: A) { b } }", "scala2"],
  ["object A { given B = c }", "scala3"],
  ["object A:\n  def f = 1", "scala3"],
  ["package a\ndef f = 1", "scala3"],
  ["object A {\n  val b = c\n    && d.e(f)\n    && g\n}", "scala3"],
])("the dialect of %j is %s", (text, dialect) => {
  expect(detectDialect(text)).toBe(dialect);
});

test("an outline lists packages, their classes and whether they have loose members", () => {
  const text =
    "package a\nclass B; object B\npackage c { def f = 1 }\npackage object d {}\npackage e.f { implicit object G }";
  expect(outlineOf(read(text)).packages).toEqual([
    { name: "a", classes: ["B"], hasLooseMembers: false },
    { name: "a.c", classes: [], hasLooseMembers: true },
    { name: "a.d", classes: [], hasLooseMembers: true },
    { name: "a.e.f", classes: ["G"], hasLooseMembers: true },
  ]);
});

test("the generated builders and visitors match nodes.ts", () => {
  const generator = join(__dirname, "../../../scripts/syntax/generate-nodes.mjs");
  expect(execFileSync(process.execPath, [generator, "--check"], { encoding: "utf8" })).toBe("");
});
