import { walk } from "../../syntax";
import { projectOf } from "../../testing/project";
import { Semantics } from "..";

function typed(text: string, from: string) {
  const project = projectOf({ "A.scala": text }, { from });
  return { types: new Semantics(project), source: project.files[0].syntax };
}

/** The method that the last argument list goes to. */
function lastCallee(text: string, from: string) {
  const { types, source } = typed(text, from);
  let name;
  walk(source.root, (node) => {
    if (node.kind === "Arguments") name = types.bindingOf(node)?.method?.name;
  });
  return name;
}

test("arguments after an operation in parentheses go to its implicit list", () => {
  const text = "class A { def op(b: A)(implicit n: Int): List[A] = Nil; def t = (this op this)(0) }";
  expect(lastCallee(text, "2.13")).toBe("op");
});

test.each([
  ["3.3", "top"],
  ["3.6", "apply"],
])("on %s, plain arguments after a method with a context bound go to %s", (from, method) => {
  expect(lastCallee("object A { def top[B: Ordering]: List[B] = Nil; def t = top[Int](???) }", from)).toBe(method);
});

test.each([
  ["3.3", "using a: A", "implicit val b: B", "b"],
  ["3.7", "implicit a: A", "implicit val b: B", "b"],
  ["3.7", "using a: A", "given b: B", "a"],
  ["3.7", "using a: A", "implicit val b: B", "ambiguous"],
  ["3.7", "using b: B", "implicit val a: A", "ambiguous"],
])("on %s, between (%s) and %s the outcome is %s", (from, param, member, expected) => {
  const text = `class A; class B extends A; class C(${param}) { ${member} = ???; def t = implicitly[A] }`;
  const { types, source } = typed(text, from);
  const [{ outcome }] = types.implicitUsesIn(source);
  expect(typeof outcome === "string" ? outcome : outcome.symbol?.name).toBe(expected);
});

test("a package object can extend a class that is private to its package", () => {
  const text = `package a
    package b { private[b] class Base { def pad(implicit n: Int) = n } }
    package object b extends Base { def t = pad(1) }`;
  expect(lastCallee(text, "2.13")).toBe("pad");
});
