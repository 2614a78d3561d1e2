import { editsOf } from "../../print";
import { applyEdits } from "../../print/apply";
import { Semantics } from "../../semantics";
import { parseFor, walk } from "../../syntax";
import { projectOf } from "../../testing/project";
import { elaborate, type Form } from "../elaborate";

const PRELUDE = `import scala.language.implicitConversions
import scala.reflect.ClassTag
class Show[A]
object Show { implicit val int: Show[Int] = null; implicit def list[A](implicit a: Show[A]): Show[List[A]] = null }
class Rich(n: Int) { def twice = 2 }
class Test {
  implicit def rich(n: Int)(implicit s: Show[Int]): Rich = null
  def show[A](a: A)(implicit s: Show[A]): Int = 1
  def tagged[A](implicit tag: ClassTag[A]): Int = 1
  def pick(a: Any): Int = 1
  def pick(a: String): Int = 2
  def pair(p: (Int, Int)): Int = 1
  val n: Int = 1
`;

const MIXINS = `class Base { def f(k: Int): Int = 0 }
trait A { self: Base => override def f(k: Int): Int = 1 }
trait B extends Base { override def f(k: Int): Int = 2 }
`;

/** The last statement of the class, once for each way to write out one form at the node whose text is `target`. */
function written(form: Form, statement: string, target: string) {
  const project = projectOf({ "A.scala": `${PRELUDE}${statement}\n}` });
  const source = project.files[0].syntax;
  const writer = { types: new Semantics(project), source, syntax: "shared" } as const;
  const results = new Set<string>();
  walk(source.root, (node) => {
    if (node.start < PRELUDE.length || source.text.slice(node.start, node.end) !== target) return;
    for (const { patch } of elaborate(writer, node).filter((each) => each.form === form)) {
      const { text } = applyEdits(source, editsOf(patch), 120);
      expect(parseFor("3.3", text, "A.scala").errors).toEqual([]);
      results.add(text.slice(PRELUDE.length, -2));
    }
  });
  return [...results];
}

describe("writing out what was inferred", () => {
  it.each([
    ["type-arguments", "show(List(1))", "show", ["show[List[Int]](List(1))"]],
    ["type-arguments", "List(1)", "List", ["List[Int](1)"]],
    ["type-arguments", "new Some(n)", "Some(n)", ["new Some[Int](n)"]],
    ["type-arguments", "List(1) map (_ > 0)", "List(1) map (_ > 0)", ["List(1).map[Boolean](_ > 0)"]],
    ["type-arguments", "Option(1) match { case Some(x) => }", "Some(x)", ["Option(1) match { case Some[Int](x) => }"]],
    ["type-arguments", "show[Int](1)", "show", []],
    ["type-arguments", "show(missing)", "show", []],
    [
      "implicit-arguments",
      "show(List(1))",
      "show(List(1))",
      ["show(List(1))(using Show.list)", "show(List(1))(using Show.list(using Show.int))"],
    ],
    ["implicit-arguments", "tagged", "tagged", ["tagged(using ClassTag.Nothing)"]],
    ["conversion", "n.twice", "n", ["rich(n).twice", "rich(n)(using Show.int).twice"]],
    ["parameter-types", "List(1).map(x => x)", "x => x", ["List(1).map((x: Int) => x)"]],
    ["parameter-types", "List(1).reduce(_ + _)", "_ + _", ["List(1).reduce((_: Int) + (_: Int))"]],
    ["result-type", "def f(a: Int) = List(a)", "def f(a: Int) = List(a)", ["def f(a: Int): List[Int] = List(a)"]],
    ["result-type", "final val one = 1", "final val one = 1", []],
    ["ascription", "pick(n)", "n", ["pick(n: Int)", "pick(n: Any)"]],
    ["ascription", 'println(s"$n")', "n", ['println(s"${n: Int}")']],
    ["ascription", "List(1).map(_ + n)", "_ + n", ["List(1).map((_ + n): (Int => Int))"]],
    ["ascription", "List(1).map(_.abs + n)", "_.abs", []],
    ["ascription", "1 match { case Int.MaxValue => }", "Int.MaxValue", []],
    [
      "declaration",
      "trait Keys { type Key = Int }; trait Store { self: Keys => def get(k: Key): Key }",
      "def get(k: Key): Key",
      ["trait Keys { type Key = Int }; trait Store { self: Keys => def get(k: Int): Int }"],
    ],
    [
      "bound",
      "def f[E <: Enumeration](v: E#Value) = 1",
      "E#Value",
      ["def f[E <: Enumeration](v: Enumeration#Value) = 1"],
    ],
    ["bound", "trait Key { type Value }; def f[K <: Key](v: K#Value) = 1", "K#Value", []],
    [
      "declaration",
      `${MIXINS}class C extends Base with A with B`,
      "class C extends Base with A with B",
      [`${MIXINS}class C extends Base with A with B {\n  override def f(k: Int): Int = super.f(k)\n}`],
    ],
    ["qualified-name", "println(n)", "n", ["println(this.n)"]],
    ["argument-list", "pair(1, 2)", "pair(1, 2)", ["pair((1, 2))"]],
    [
      "cast",
      "show(getClass)",
      "getClass",
      ["show(getClass.asInstanceOf[Class[Test]])", "show(getClass.asInstanceOf[Class[_ <: Test]])"],
    ],
    ["cast", "def f: Rich = n", "n", ["def f: Rich = n.asInstanceOf[Int]"]],
    ["cast", "def f: Rich = if (true) 1 else 2", "if (true) 1 else 2", []],
  ] as const)("%s of %s at %s", (form, statement, target, expected) => {
    expect(written(form, statement, target)).toEqual(expected);
  });
});
