import { isObstacle, rename } from "..";
import { rule, run } from "../../engine/__tests__/helpers";
import { nodesNamed } from "../../semantics";
import type { Texts } from "../../testing/project";

const DEFINING = new Set(["ClassDef", "DefDef", "PatVar", "Param"]);

/** The texts after the first definition of `from`, and its siblings of that name, are renamed; or why they were not. */
function renamed(texts: Texts | string, from: string, to: string): string {
  const renaming = rule("rename", {
    plan({ files, types, report }) {
      const [first, ...others] = nodesNamed(files[0].syntax, from).filter(({ kind }) => DEFINING.has(kind));
      if (first === undefined) return;
      const siblings = [first, ...others.filter(({ parent }) => parent === first.parent)];
      const patch = rename(
        siblings.flatMap((node) => types.definedBy(node) ?? []),
        to,
        types,
      );
      if (isObstacle(patch)) report.leave(first, patch.reason, patch.remedy);
      else report.change(first, "rename", patch);
    },
  });
  const { project, left, errors } = run(texts, [renaming]);
  expect(errors).toEqual([]);
  return left[0]?.reason ?? project.files.map(({ text }) => text).join("\n");
}

describe("rename", () => {
  it.each([
    ["an interpolation", 'object A { val n = 1; s"$n ${n}" }', "_n", 'object A { val _n = 1; s"${_n} ${_n}" }'],
    ["a plain interpolation", 'object A { val n = 1; s"$n" }', "m", 'object A { val m = 1; s"$m" }'],
    [
      "a pattern",
      "object A { val n = 1; 2 match { case `n` => n } }",
      "m",
      "object A { val m = 1; 2 match { case `m` => m } }",
    ],
    ["a keyword", "object A { val n = 1; A.n }", "type", "object A { val `type` = 1; A.`type` }"],
    ["a named argument", "class A(n: Int) { new A(n = n) }", "m", "class A(m: Int) { new A(m = m) }"],
    ["an infix call", "object A { def n(k: Int) = k; A n 1 }", "m", "object A { def m(k: Int) = k; A m 1 }"],
    [
      "an end marker",
      "object A {\n  def n = {\n    1\n  }\n  end n\n}",
      "m",
      "object A {\n  def m = {\n    1\n  }\n  end m\n}",
    ],
    [
      "an import under another name",
      "object A { val n = 1 }\nobject B { import A.{n => k}; k }",
      "m",
      "object A { val m = 1 }\nobject B { import A.{m => k}; k }",
    ],
    [
      "a selector that also brings a type",
      "object A { def n = 1; type n = Int }\nobject B { import A.n; val k: n = n }",
      "m",
      "object A { def m = 1; type n = Int }\nobject B { import A.{n, m}; val k: n = m }",
    ],
  ])("follows %s", (_, before, name, after) => {
    expect(renamed(before, "n", name)).toBe(after);
  });

  it("follows a class and its companion into qualifiers and other files", () => {
    const texts = {
      "A.scala": "class C { private[C] val self = C.this; def f = 1 }\nobject C",
      "B.scala": "class B extends C { val o = C; override def f = super[C].f }",
    };
    expect(renamed(texts, "C", "D")).toBe(Object.values(texts).join("\n").replace(/\bC\b/g, "D"));
  });

  it.each([
    ["a name that cannot be resolved", "object A { def n = 1; missing.n }"],
    ["it is overridden", "class A { def n = 1 }\nclass B extends A { override def n = 2 }"],
    ["it implements or overrides", "class B extends A { def n = 2 }\ntrait A { def n: Int }"],
    ["an import or export cannot follow", "object A { val n = 1 }\nobject B { import A.{n => _, _} }"],
  ])("holds back where %s", (reason, text) => {
    expect(renamed(text, "n", "m")).toContain(reason);
  });

  it("holds back where an operator would bind differently", () => {
    expect(renamed("object A { def +(k: Int) = k; A + 1 }", "+", "plus")).toContain("a use cannot follow");
  });

  it("holds back a parameter that a call in another file may name", () => {
    const texts = {
      "A.scala": "class A(n: Int, k: Int) { def this(n: Int, s: String) = this(1, 2) }",
      "B.scala": "object B { new A(n = 1, missing) }",
    };
    expect(renamed(texts, "n", "m")).toContain("cannot be resolved");
  });
});
