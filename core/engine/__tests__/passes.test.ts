import { defineRule, migrate, type Rule } from "..";
import { replace } from "../../print";
import { classOf } from "../../semantics";
import { nodesOfKind } from "../../syntax";
import { projectOf } from "../../testing/project";

const rule = (name, phase, parts): Rule =>
  defineRule({ name, summary: name, description: name, presets: [], minTarget: "3.3", examples: [], phase, ...parts });

function run(texts, rules, pluginRules?) {
  const result = migrate({ project: projectOf(texts), writable: new Set(Object.keys(texts)), rules, pluginRules });
  expect(result.errors).toEqual([]);
  return result;
}

/** Types every file, and renames `old`. */
const rename = (to) =>
  rule("rename", "port", {
    visit: {
      CompilationUnit: (_, { types, source }) => void types.implicitUsesIn(source),
      Ident: (node, { report }) => void (node.name === "old" && report.change(node, "rename", replace(node, to))),
    },
  });

describe("a later pass", () => {
  const TEXT = `object A {
    def old(n: Int) = n; def plain(n: Int) = n; def needy(n: Int)(implicit s: String) = n
    implicit val text: String = ""
    def first = old(1)
    def second = plain(2)
    def third = needy(3)("")
    def fourth = needy(4)
  }`;

  function seenAfterRename(pluginRules?) {
    const seen = { plainLists: [], searches: [] };
    const observer = rule("observer", "givens", {
      plan({ files: [{ syntax, text }], types }) {
        const textOf = ({ start, end }) => text.slice(start, end);
        seen.plainLists = nodesOfKind(syntax.root, "Arguments")
          .filter((list) => types.wasPlainList(list, syntax))
          .map(textOf);
        seen.searches = types.implicitUsesIn(syntax).map(({ node }) => textOf(node));
      },
    });
    run({ "A.scala": TEXT }, [rename("needy"), observer], pluginRules);
    return { ...seen, searches: seen.searches.sort() };
  }

  it("knows the plain lists that no edit touched, and finds the implicits of edited code", () => {
    expect(seenAfterRename()).toEqual({ plainLists: ["(2)", "(3)", "(4)"], searches: ["needy(1)", "needy(4)"] });
  });

  it("trusts nothing after a plugin's change", () => {
    expect(seenAfterRename(new Set(["rename"]))).toEqual({ plainLists: [], searches: ["needy(1)", "needy(4)"] });
  });

  it("has the same library symbols, and the types of the new text", () => {
    const seen = [];
    const observer = (phase) =>
      rule(phase, phase, {
        plan({ files: [{ syntax }], types }) {
          const values = nodesOfKind(syntax.root, "ValDef");
          seen.push(values.map(({ rhs }) => classOf(types.typeOf(rhs))));
        },
      });
    const text = "object A { val old = 1; val list = List(1); val copy = old }";
    run({ "A.scala": text }, [observer("syntax"), rename("list"), observer("givens")]);
    const [[, list, before], [, sameList, after]] = seen;
    expect([list.name, before.name, after.name]).toEqual(["List", "Int", "List"]);
    expect(sameList === list).toBe(true);
  });
});
