import { attempt, callsIn, callsOf, holdBack, type Call } from "..";
import { Semantics, nodesNamed, type Sym } from "../../semantics";
import { projectOf } from "../../testing/project";

function analyse(text: string) {
  const project = projectOf({ "A.scala": text });
  const { syntax } = project.files[0];
  const types = new Semantics(project);
  const method = (name: string) =>
    types.definedBy(nodesNamed(syntax, name).filter(({ kind }) => kind === "DefDef")[0]) as Sym;
  const show = ({ head, lists, usingLists }: Call) =>
    `${text.slice(head.start, head.end)}: ${lists.map(({ values }) => values.length)} using ${usingLists.length}`;
  return { syntax, types, method, show };
}

describe("calls", () => {
  it("finds those of a method in each syntax, apart from those that may be", () => {
    const { types, method, show } = analyse(
      "object A { def f[T](a: T)(b: Int, c: Int) = 1; f[Int](1)(2, 3); (A f 1)(2, 3); missing.f(1) }\nobject B { import A.f }",
    );
    const { certain, possible, selectors } = callsOf(method("f"), types);
    expect(certain.map(show)).toEqual(["f: 1,2 using 0", "A f 1: 1,2 using 0"]);
    expect(possible.map(show)).toEqual(["missing.f: 1 using 0"]);
    expect(selectors).toHaveLength(1);
  });

  it("finds an `apply` that is not named, unless asked for the named ones", () => {
    const { types, method, show } = analyse("object A { def apply(n: Int) = n; A(1); A.apply(2) }");
    expect(callsOf(method("apply"), types).certain.map(show)).toEqual(["A.apply: 1 using 0", "A: 1 using 0"]);
    expect(callsOf(method("apply"), types, "named").certain.map(show)).toEqual(["A.apply: 1 using 0"]);
  });

  it("lists each call of a file once", () => {
    const { syntax, show } = analyse("object A { g(1)(using 2); new C(1, 2) }");
    expect(callsIn(syntax.root).map(show).sort()).toEqual(["C(1, 2): 2 using 0", "g: 1 using 1"]);
  });
});

describe("attempt", () => {
  it("gives the result or the obstacle, and lets other errors through", () => {
    expect(attempt(() => 1)).toBe(1);
    expect(attempt(() => holdBack("why", "how"))).toEqual({ reason: "why", remedy: "how" });
    expect(() => attempt(() => JSON.parse("{"))).toThrow(SyntaxError);
  });
});
