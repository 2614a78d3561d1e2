import { replace } from "../../print";
import { nodesOfKind } from "../../syntax";
import { leftOf, renaming, rule, run, textOf } from "./helpers";

const rules = [renaming("one", { a: "A" }), renaming("two", { b: "B" })];

/** Each line is `f(a, b)` and then the comment. Gives what became of the arguments. */
function argumentsAfter(...lines: string[]): string {
  const text = lines.map((line) => (line.startsWith("|") ? line.slice(1) : `f(a, b) ${line}`)).join("\n");
  return [...textOf(run(text, rules)).matchAll(/f\((.), (.)\)/g)].map(([, a, b]) => a + b).join(" ");
}

describe("migrate:ok", () => {
  it.each([
    ["spares its line", ["", "// migrate:ok", ""], "AB ab AB"],
    ["spares the next line if it stands alone", ["|  // migrate:ok", "", ""], "ab AB"],
    ["spares only the rules that it names", ["// migrate:ok one", "// migrate:ok one, two"], "aB ab"],
    ["takes a reason", ["// migrate:ok one -- not two", "// migrate:ok: two is fine"], "aB ab"],
    ["may be a block comment", ["/* migrate:ok two */"], "Ab"],
    ["is no part of a longer word or a sentence", ["// migrate:okay", "// see migrate:ok"], "AB AB"],
    ["means nothing in a string", ['; "// migrate:ok"'], "AB"],
    ["reads Windows line ends", ["|// migrate:ok one\r", "\r", "\r"], "aB AB"],
  ])("%s", (_, lines, expected) => {
    expect(argumentsAfter(...lines)).toBe(expected);
  });
});

describe("migrate:off", () => {
  it.each([
    ["lasts to migrate:on", ["", "|// migrate:off", "", "", "|// migrate:on", ""], "AB ab ab AB"],
    ["lasts to the end of the file", ["|// migrate:off two", "", ""], "Ab Ab"],
    ["lets single rules go", ["|// migrate:off", "", "|// migrate:on one", "", "|// migrate:on", ""], "ab Ab AB"],
  ])("%s", (_, lines, expected) => {
    expect(argumentsAfter(...lines)).toBe(expected);
  });

  it("stays in its place when earlier passes move the text", () => {
    const longer = renaming("longer", { g: "gggggggggggggggggggggggggggggggg" }, { phase: "syntax" });
    const text = "g(a)\n// migrate:off one\nf(a)\n// migrate:on\nf(a)";
    expect(textOf(run(text, [longer, ...rules])).match(/\(.\)/g)).toEqual(["(A)", "(a)", "(A)"]);
  });
});

describe("a suppression", () => {
  it("holds back the whole of a change that reaches into it, and says so", () => {
    const all = rule("all", {
      plan({ files, report }) {
        const nodes = files
          .flatMap(({ syntax }) => nodesOfKind(syntax.root, "Ident"))
          .filter(({ name }) => name === "a");
        if (nodes.length > 0)
          report.change(
            nodes[0],
            "",
            nodes.map((node) => replace(node, "A")),
          );
      },
    });
    const result = run({ "A.scala": "f(a)", "B.scala": "\nf(a) // migrate:ok" }, [all]);
    expect([result.files, leftOf(result)]).toEqual([[], ["1:3 it needs an edit in a suppressed place"]]);
    expect(result.left[0].remedy).toBe("remove the comment that spares B.scala:2");
  });

  it("silences findings", () => {
    const finder = rule("finder", {
      visit: { Ident: (node, { report }) => (node.name === "a" ? report.leave : report.todo)(node, "found") },
    });
    const { left, todos } = run("a(b) // migrate:ok\na(b)", [finder]);
    expect([...left, ...todos].map(({ location }) => location.line)).toEqual([2, 2]);
  });

  it("is reported if it spares nothing, unless its rule did not run", () => {
    const idle = renaming("idle", {});
    const text = "f(a) // migrate:ok one\nf(a) // migrate:ok two\nf(a) // migrate:ok idle\nf(c) // migrate:ok";
    const { unusedSuppressions } = run(text, rules, { knownRules: [...rules, idle] });
    expect(unusedSuppressions.map(({ location, rules }) => [location.line, rules])).toEqual([
      [2, ["two"]],
      [4, []],
    ]);
  });
});
