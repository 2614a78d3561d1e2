import { claim, insertAfter, insertAt, replace } from "../../print";
import { nodesOfKind } from "../../syntax";
import { leftOf, renaming, rule, run, textOf } from "./helpers";

const TEXT = "val v = f(a, b, c)";
const idsOf = ({ changes }) => changes.map(({ id }) => id);

describe("a change's id", () => {
  const rules = [renaming("first", { a: "longer" }, { phase: "syntax" }), renaming("second", { b: "B" })];

  it("has the original place, whatever was changed before it", () => {
    expect(idsOf(run(TEXT, rules))).toEqual(["first@A.scala:10-11", "second@A.scala:13-14"]);
    expect(idsOf(run(TEXT, rules, { vetoed: new Set(["first@A.scala:10-11"]) }))).toEqual(["second@A.scala:13-14"]);
  });

  it("is numbered where a rule changes a place twice, and each can be vetoed", () => {
    const twice = [renaming("twice", { a: "x", x: "y" })];
    expect(idsOf(run(TEXT, twice))).toEqual(["twice@A.scala:10-11", "twice@A.scala:10-11#2"]);
    expect(textOf(run(TEXT, twice, { vetoed: new Set(["twice@A.scala:10-11#2"]) }))).toBe("val v = f(x, b, c)");
    expect(textOf(run(TEXT, twice, { vetoed: new Set(["twice@A.scala:10-11"]) }))).toBe(TEXT);
  });

  it("is on each of its edits, also on one that it shares", () => {
    const sharing = rule("s", {
      visit: {
        Ident(node, { report }) {
          if ("ab".includes(node.name)) report.change(node, "", [replace(node, "z"), insertAt(0, "import p.z\n")]);
        },
      },
    });
    const [a, b] = ["s@A.scala:10-11", "s@A.scala:13-14"];
    expect(run(TEXT, [sharing]).files[0].passes[0].map(({ changes }) => changes)).toEqual([[a, b], [a], [b]]);
  });

  it("is checked when it is vetoed", () => {
    expect(() => run(TEXT, rules, { vetoed: new Set(["first"]) })).toThrow('"first" is not the id of a change');
  });
});

describe("a change that relies on another", () => {
  /** Capitalizes the names that `needs` lists. */
  const chain = (needs: Record<string, string>, patchOf = (node) => replace(node, node.name.toUpperCase())) =>
    rule("chain", {
      plan({ files: [{ syntax }], report }) {
        const nodes = nodesOfKind(syntax.root, "Ident");
        for (const node of nodes.filter(({ name }) => name in needs)) {
          const reliesOn = nodes.filter(({ name }) => needs[node.name].includes(name));
          report.change(node, "capitalize", patchOf(node), { reliesOn });
        }
      },
    });
  const RELIES = "it relies on a change that was not made";

  it("names it", () => {
    const result = run(TEXT, [chain({ a: "b", b: "a", c: "" })]);
    expect(textOf(result)).toBe("val v = f(A, B, C)");
    expect(result.changes.map(({ reliesOn }) => reliesOn)).toEqual([
      ["chain@A.scala:13-14"],
      ["chain@A.scala:10-11"],
      [],
    ]);
  });

  it("is left when that is vetoed, and so on down the chain", () => {
    const explainVeto = () => ({ reason: "no", remedy: null });
    const vetoed = new Set(["chain@A.scala:16-17"]);
    const result = run(TEXT, [chain({ f: "", a: "b", b: "c", c: "" })], { vetoed, explainVeto });
    expect(textOf(result)).toBe("val v = F(a, b, c)");
    expect(leftOf(result)).toEqual([`1:11 ${RELIES}`, `1:14 ${RELIES}`, "1:17 no"]);
  });

  it("is left when that was never asked for", () => {
    expect(leftOf(run(TEXT, [chain({ a: "c" })]))).toEqual([`1:11 ${RELIES}`]);
  });

  it("is left when the output of that is refused", () => {
    const result = run(TEXT, [chain({ a: "b", b: "" }, (node) => insertAfter(node, node.name === "b" ? " (" : "()"))]);
    expect([textOf(result), leftOf(result)]).toEqual([TEXT, [`1:11 ${RELIES}`]]);
    expect(result.errors.map(({ kind }) => kind)).toEqual(["output"]);
  });

  it("waits with it for a later pass", () => {
    const blocker = rule("blocker", {
      plan({ files: [{ syntax }], report }) {
        const [f, , b] = nodesOfKind(syntax.root, "Ident");
        report.change(f, "block", [replace(f, "g"), claim(b)]);
      },
    });
    const result = run(TEXT, [blocker, chain({ a: "b", b: "" })]);
    expect(result.files[0].passes.map((edits) => edits.map(({ text }) => text))).toEqual([["g"], ["A", "B"]]);
    expect(result.left).toEqual([]);
  });
});
