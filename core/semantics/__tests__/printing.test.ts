import { Semantics, nodesNamed, type PrintOptions } from "..";
import { projectOf } from "../../testing";

/** Prints the type of the expression after `val it =` at the name `here`. */
function printed(text: string, from = "2.13", options: PrintOptions = {}) {
  const project = projectOf({ "A.scala": text }, { from });
  const types = new Semantics(project);
  const { syntax } = project.files[0];
  const sym = types.definedBy(nodesNamed(syntax, "it")[0]);
  return sym && types.printType(sym.info, nodesNamed(syntax, "here")[0], options);
}

const asWritten = (type: string, from?: string) =>
  printed(`class C[F[_], T] { class In; trait R { type M }; val r: R = ???; val it: ${type} = here }`, from);

describe("a type is printed as it was written", () => {
  test.each([
    "Int",
    "Any",
    "AnyRef",
    "Map[String, List[T]]",
    "F[Nothing]",
    "(Int, String)",
    "() => Unit",
    "Int => Int => Int",
    "(Int => Int) => Int",
    "((Int, Int)) => Int",
    "(Int, Int) => Int",
    "(=> Int) => Int",
    "Tuple1[Int]",
    "T <:< Int",
    "Class[_ <: T]",
    "Function1[_, Int]",
    "In with R",
    "R { type M = Int }",
    "AnyRef { def size(of: Int): Int; val name: String }",
    "r.M",
    "r.type",
    "this.type",
    "R#M",
    "None.type",
    "1",
    "java.util.Map.Entry[Int, T]",
    "C[List, Int]",
    "C[({ type L[A] = Either[T, A] })#L, Int]",
  ])("%s", (type) => expect(asWritten(type)).toBe(type));

  test.each(["In & R", "Int | String", "List[?]", "Int ?=> Int", "C[[A] =>> Either[T, A], Int]"])(
    "%s in Scala 3",
    (type) => expect(asWritten(type, "3.3")).toBe(type),
  );
});

describe("names", () => {
  test.each([
    ["import scala.collection.mutable", "mutable.Set[Int]"],
    ["import scala.collection.mutable.Set", "Set[Int]"],
    ["import scala.collection.mutable.{Set => MSet}", "MSet[Int]"],
    ["val scala = 1", "_root_.scala.collection.mutable.Set[Int]"],
    ["class Int", "scala.collection.mutable.Set[scala.Int]"],
    ["import scala.collection.immutable._; import scala.collection.mutable._", "scala.collection.mutable.Set[Int]"],
  ])("after %s", (context, expected) => {
    expect(printed(`object A { val it = collection.mutable.Set(1) }; object B { ${context}; here }`)).toBe(expected);
  });

  test("an inherited name that an outer definition rivals is qualified", () => {
    const text = "trait P { class N }; object O { class N; class Q extends P { val it: this.N = here } }";
    expect(printed(text)).toBe("this.N");
  });

  test("a name that a refinement hides is qualified", () => {
    const text = "trait R { type M }; trait O { type M; val it: R { type M = O.this.M } = here }";
    expect(printed(text)).toBe("R { type M = O.this.M }");
  });

  test("a private alias gives way to what it stands for", () => {
    expect(printed("object A { private type N = Int; val it: N = 1 }; object B { here }")).toBe("Int");
  });

  test("a loose type gets parentheses on request", () => {
    expect(printed("object A { val it: Int => Int = here }", "2.13", { simple: true })).toBe("(Int => Int)");
  });
});

test.each([
  ["an unknown part", "object A { val it: List[Missing] = here }"],
  ["a private class", "object A { private class P; private val it = new P }; object B { here }"],
  ["a local class", "object A { def f = { class L; val it = new L }; here }"],
  ["a hidden type parameter", "class A[T] { val it: T = ???; def f[T] = here }"],
  ["another instance's class", "class A { class In; val it = new In }; object B { here }"],
])("%s cannot be printed", (_, text) => expect(printed(text)).toBeUndefined());

test("a union has no shared form", () => {
  expect(printed("object A { val it: Int | String = here }", "3.3", { syntax: "shared" })).toBeUndefined();
});

describe("with imports", () => {
  const withImports = (type: string, context = "") => {
    const imports = new Set<string>();
    const text = `package p\nobject A { val it: ${type} = ??? }\nobject B { ${context}; here }`;
    const project = projectOf({ "A.scala": text });
    const types = new Semantics(project);
    const { syntax } = project.files[0];
    const sym = types.definedBy(nodesNamed(syntax, "it")[0]);
    return [sym && types.printType(sym.info, nodesNamed(syntax, "here")[0], { imports }), ...imports];
  };

  test.each([
    ["List[java.time.Instant]", "", ["List[Instant]", "java.time.Instant"]],
    ["scala.util.Using.Manager", "", ["Using.Manager", "scala.util.Using"]],
    ["scala.collection.mutable.Map[Int, Int]", "", ["mutable.Map[Int, Int]", "scala.collection.mutable"]],
    ["scala.collection.mutable.Buffer[Int]", "import scala.collection.mutable", ["mutable.Buffer[Int]"]],
    ["java.util.List[Int]", "", ["java.util.List[Int]"]],
    ["java.time.Instant", "def f(Instant: Int) = 1", ["java.time.Instant"]],
    ["java.util.Date", "def f = { import java.sql._ }", ["java.util.Date"]],
    ["(java.util.Date, java.sql.Date)", "", ["(Date, java.sql.Date)", "java.util.Date"]],
  ])("%s after `%s`", (type, context, expected) => expect(withImports(type, context)).toEqual(expected));
});
