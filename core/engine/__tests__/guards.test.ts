import type { Result } from "..";
import { insertAfter, moved, remove, replace } from "../../print";
import { leftOf, renaming, rule, run, textOf } from "./helpers";

const errorsOf = ({ errors }: Result) => errors.map(({ kind, location, message }) => [kind, location?.line, message]);
const sound = renaming("sound", { b: "B" });

/** Makes a change to each `a`. */
const changing = (patchOf) =>
  rule("faulty", {
    visit: { Ident: (node, { report }) => void (node.name === "a" && report.change(node, "", patchOf(node))) },
  });

describe("a rule that never settles is dropped, with all of its changes", () => {
  const DROPPED = [["rule", undefined, "faulty keeps changing its own output, so none of its changes were made"]];

  it("when it goes in circles", () => {
    const result = run("f(a, b)", [renaming("faulty", { a: "z", z: "a" }), sound]);
    expect([textOf(result), errorsOf(result)]).toEqual(["f(a, B)", DROPPED]);
    expect(result.changes.map(({ rule }) => rule)).toEqual(["sound"]);
  });

  it("soon, when it makes the file swell", () => {
    let passes = 0;
    const result = run("f(a, b)", [changing((node) => replace(node, `g(${Array(12).fill("a")})`)), sound], {
      onProgress: () => passes++,
    });
    expect([textOf(result), errorsOf(result)]).toEqual(["f(a, B)", DROPPED]);
    expect(passes).toBeLessThan(10);
  });

  it("but not one that needs many passes", () => {
    const steps = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`a${index}`, `a${index + 1}`]));
    const result = run("f(a0)", [renaming("slow", steps)]);
    expect([textOf(result), result.errors]).toEqual(["f(a60)", []]);
  });
});

describe("output is refused", () => {
  it("if it does not parse, and the other changes of the file are made", () => {
    const result = run("f(b)\nf(a, b)", [changing((node) => insertAfter(node, " (")), sound]);
    expect(textOf(result)).toBe("f(B)\nf(a, B)");
    expect(errorsOf(result)).toEqual([["output", 2, expect.stringMatching(/^the output of faulty does not parse/)]]);
  });

  it("in every file of the change", () => {
    const both = rule("faulty", {
      plan({ files: [a, b], report }) {
        report.change(a.syntax.root, "", [insertAfter(a.syntax.root, "\nf"), insertAfter(b.syntax.root, "(")]);
      },
    });
    const result = run({ "A.scala": "f(1)", "B.scala": "f(2)" }, [both]);
    expect([result.files, result.errors.map(({ kind }) => kind)]).toEqual([[], ["output"]]);
  });

  it("if it cannot be printed", () => {
    const result = run("f(a)", [changing((node) => replace(node, moved(node, remove(node.parent))))]);
    expect(errorsOf(result)).toEqual([["output", 1, expect.stringContaining("cannot be printed")]]);
  });

  it("if it loses a comment", () => {
    const result = run("f(a /* why */)\nf(a)", [changing((node) => replace(node.parent, "()"))]);
    expect([textOf(result), result.errors]).toEqual(["f(a /* why */)\nf()", []]);
    expect(leftOf(result)).toEqual(["1:3 the rewrite would lose a comment"]);
  });
});

describe("a rule fails", () => {
  it("if it edits a node of an earlier pass, whose offsets no longer hold", () => {
    let kept;
    const stale = rule("faulty", {
      visit: {
        Ident(node, { report }) {
          if (node.name === "a") kept ??= node;
          if (node.name === "B") report.change(node, "", replace(kept, "A"));
        },
      },
    });
    const result = run("f(a, b)", [stale, sound]);
    expect(textOf(result)).toBe("f(a, B)");
    expect(errorsOf(result)).toEqual([
      ["rule", 1, expect.stringContaining("holds on to A.scala from an earlier pass")],
    ]);
  });

  it("if it throws, and loses its changes to that file alone", () => {
    const throwing = changing((node) => {
      if (node.parent.kind === "Tuple") throw new Error("no tuples");
      return replace(node, "A");
    });
    const result = run({ "A.scala": "f(a, b)\ng((a, 1))", "B.scala": "f(a)" }, [throwing, sound]);
    expect(textOf(result)).toBe("f(a, B)\ng((a, 1))\nf(A)");
    expect(errorsOf(result)).toEqual([["rule", 2, "faulty failed: no tuples"]]);
  });
});

it("a file that does not parse is reported and not changed", () => {
  const result = run({ "A.scala": "f(b)\nval = 1", "B.scala": "f(b)" }, [sound]);
  expect([textOf(result), errorsOf(result)]).toEqual(["f(b)\nval = 1\nf(B)", [["syntax", 2, expect.any(String)]]]);
});
