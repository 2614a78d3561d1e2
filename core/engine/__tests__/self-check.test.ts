import fc from "fast-check";
import type { Rule } from "..";
import { insertAfter, moved, remove, replace, span, wrap } from "../../print";
import { nodesOfKind } from "../../syntax";
import { checkExample, projectOf } from "../../testing";
import { hunksOf, keptOffset } from "../self-check/hunks";
import { renaming, rule, run, textOf } from "./helpers";

/** Replaces texts, one change for each, and keeps as much of each text as it can. */
function editing(...pairs: [string, string][]): Rule {
  return rule("edit", {
    visit: {
      CompilationUnit(_, { source: { text }, report, types }) {
        void types;
        for (const [from, to] of pairs.filter(([from]) => text.includes(from))) {
          const at = span(text.indexOf(from), text.indexOf(from) + from.length);
          const [open, close] = to.split(from);
          report.change(at, "edit", close === undefined ? replace(at, to) : wrap(at, open, close));
        }
      },
    },
  });
}

function checked(texts, ...rules: Rule[]) {
  const result = run(texts, rules, { options: { selfCheck: true } });
  expect(result.errors).toEqual([]);
  return { text: textOf(result), remedies: result.left.map(({ remedy }) => remedy) };
}

describe("the self-check holds back", () => {
  it.each<[string, string, Rule, string]>([
    [
      "a comparison that becomes one of unrelated things",
      "object A { def one(xs: List[Int]) = xs.sizeIs == 1 }",
      editing(["xs.sizeIs", "(xs.sizeIs: Any)"]),
      "the meaning of `==` at A.scala:1 was scala.collection.IterableOps.SizeCompareOps.==",
    ],
    [
      "a renamed pattern that becomes a variable",
      "object A { val size = 1; val count = size; def f(n: Int) = n match { case `size` => 0 } }",
      editing(["`size`", "count"]),
      "the meaning of `size` at A.scala:1 was A.size and would be a new variable",
    ],
    [
      "an extension that takes over a call",
      "object A { implicit class More(s: Int) { def twice(n: Int) = s }; object B { val t = 1.twice(2) } }",
      editing(["val t", "extension (s: Any) def twice(n: Any) = s; val t"]),
      "was A.More.twice and would be A.B.twice",
    ],
    [
      "a lambda that picks another overload",
      "object A { def submit(n: Int) = 1; def submit(f: () => Int) = 2; def work = 0; val r = submit(work ) }",
      editing(["work )", "() => work )"]),
      "was A.submit(n: Int): Int and would be A.submit(f: Function0[Int]): Int",
    ],
    [
      "a call around a placeholder",
      "object A { def conv[T](n: T) = n; val ys = List(1).map(_.abs) }",
      editing(["_.abs", "conv(_.abs)"]),
      "was the parameter of `_.abs` and would be the parameter of a lambda in a new call",
    ],
    [
      "a member of another `this`",
      "class A { val x = 1; class B extends A { def y = x + 1 } }",
      editing(["x + 1", "A.this.x + 1"]),
      "the receiver of `x` at A.scala:1 was A.B and would be A",
    ],
    [
      "a given that a wildcard import does not bring",
      "object A { implicit val n: Int = 1 }\nobject B { import A._; val m = implicitly[Int] }",
      editing(["implicit val", "given"]),
      "an implicit argument of `implicitly` at A.scala:2 was A.n and would be nothing that compiles",
    ],
    [
      "a conversion that is lost",
      "object A { implicit def text(n: Int): String = ???; val s: String = 1 }",
      editing(["implicit def", "def"]),
      "the conversion of `1` at A.scala:1 was A.text and would be nothing that compiles",
    ],
    [
      "a new name that captures a use",
      "object A { val n = 1; def f(m: Int) = { println(); n } }",
      editing(["println();", "val n = 2; println();"]),
      "was A.n and would be A.f.n",
    ],
    [
      "a removed import",
      "import scala.math.abs\nobject A { val n = abs(1) }",
      editing(["import scala.math.abs", ""]),
      "and would be nothing that compiles",
    ],
  ])("%s", (_, text, wrong, remedy) => {
    expect(textOf(run(text, [wrong]))).not.toBe(text);
    expect(checked(text, wrong)).toEqual({ text, remedies: [expect.stringContaining(remedy)] });
  });

  it.each([
    [
      "an overload that is no longer found once its class is an extension",
      `class Key; object Key { implicit def ofPair(f: (Int, Int) => Int): Key = new Key }
       class Table; object Table { implicit class Ops(table: Table) { def put(key: Key) = 1; def put(f: Int => Int) = 2 } }
       object A { val n = new Table().put((a: Int, b: Int) => a) }`,
      editing(["implicit class Ops", "extension "]),
    ],
    [
      "givens that rank in another order than the implicits did",
      "object A { implicit def big: Long = 2L; implicit def small: Int = 1; val n = implicitly[AnyVal] }",
      editing(["implicit def big", "given big"], ["implicit def small", "given small"]),
    ],
  ])("%s, on a later target", (_, text, wrong) => {
    const project = projectOf({ "A.scala": text }, { from: "3.9" });
    const { left } = run(text, [wrong], { project, options: { selfCheck: true, target: "3.9" } });
    expect(left.map(({ reason }) => reason)).toContain("the self-check found that it would change what the code means");
  });

  it("the cause alone, though other changes are nearer", () => {
    const texts = {
      "A.scala": "object A { implicit val n: Int = 1 }\nobject Low { implicit val m: Int = 2 }",
      "B.scala": "import Middle._\nobject B { val (a, b, c) = (10, implicitly[Int], 20) }",
      "Middle.scala": "trait Far { implicit val k: Int = 3 }\n\n\n\n\nobject Middle extends AnyRef with Far",
    };
    const { text, remedies } = checked(texts, editing(["10", "11"], ["20", "21"], [" with Far", ""]));
    expect(text).toBe(Object.values(texts).join("\n").replace("10", "11").replace("20", "21"));
    expect(remedies).toEqual([expect.stringContaining("was Far.k and would be nothing")]);
  });

  it("moved code that means something else in its new place", () => {
    const text = "object A { val n = 1; def f(n: Int): Int = 0; def g = n }";
    const moving = rule("move", {
      plan({ files: [{ syntax }], report }) {
        const [f, g] = nodesOfKind(syntax.root, "DefDef");
        if (g !== undefined) report.change(g, "move", [insertAfter(f.rhs, [" + ", moved(g.rhs)]), remove(g)]);
      },
    });
    expect(checked(text, moving)).toEqual({ text, remedies: [expect.stringContaining("was A.n and would be A.f.n")] });
  });
});

describe("the self-check allows", () => {
  it.each<[string, string, Rule]>([
    [
      "a whole rename",
      "object A { def old = 1; val n = old }",
      editing(["def old", "def young"], ["= old", "= young"]),
    ],
    ["an overridden method", "object A { val s = List(1).toString }", editing(["List(1)", "(List(1): Any)"])],
    [
      "an implicit that is written out",
      "object A { implicit def text(n: Int): String = ???; val s: String = 12 }",
      editing(["12", "text(12)"]),
    ],
    [
      "a new constructor call around a call",
      "class Box(xs: Any); object A { val box: Any = List(1) }",
      editing(["List(1)", "new Box(List(1))"]),
    ],
    [
      "what the target reads differently anyway",
      "case class P(a: Int, b: Int); object A { val f = P.tupled; val n = 10 }",
      editing(["10", "11"]),
    ],
  ])("%s", (_, text, right) => {
    expect(checked(text, right)).toEqual({ text: textOf(run(text, [right])), remedies: [] });
  });

  const TEXT = "object A { def a = 1; def b = 2; def c = 3; def d = 4; val n = a + c }";
  const table = { a: "b", c: "d" };

  it("the names that a rule declares, and no others", () => {
    const { text } = checked(TEXT, renaming("rename", table, { intends: [{ was: "A.a", now: /\.b$/ }] }));
    expect(text).toBe(TEXT.replace("a + c", "b + c"));
  });

  it("a declared aspect where the rule edits, and not where another does", () => {
    const rules = [renaming("one", { a: "b" }, { intends: ["reference"] }), renaming("two", { c: "d" })];
    expect(checked(TEXT, ...rules).text).toBe(TEXT.replace("a + c", "b + c"));
  });

  it("anything in the tests of a rule without `intends`", () => {
    const example = { before: TEXT, after: TEXT.replace("a + c", "b + d") };
    checkExample(renaming("rename", table), example);
    expect(() => checkExample(renaming("rename", table, { intends: [] }), example)).toThrow("was A.a and would be A.b");
  });
});

describe("the hunks of a run", () => {
  it("lead from each kept character back to itself", () => {
    const edit = fc.tuple(fc.nat(4), fc.nat(3), fc.nat(3));
    const property = fc.property(fc.nat(30), fc.array(fc.array(edit)), (length, plans) => {
      let origins = Array.from({ length }, (_, offset): number | undefined => offset);
      const passes = plans.map((plan) => {
        let end = 0;
        const edits = plan
          .map(([gap, cut, added]) => ({ start: end + gap, end: (end += gap + cut), text: "x".repeat(added) }))
          .filter((each) => each.end <= origins.length);
        for (const { start, end, text } of edits.toReversed())
          origins = origins.toSpliced(start, end - start, ...Array.from(text, () => undefined));
        return edits.map((each) => ({ ...each, rule: "r", changes: [] }));
      });
      const hunks = hunksOf({ path: "", before: "", after: "", passes });
      expect(origins.map((_, offset) => keptOffset(hunks, offset))).toEqual(origins);
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
  });
});
