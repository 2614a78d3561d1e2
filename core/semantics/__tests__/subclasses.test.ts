import { nodesOfKind } from "../../syntax";
import { projectOf } from "../../testing/project";
import { Semantics } from "..";

/** The names of the heirs of the first class, and the files whose trees that took. */
function heirsOf(texts: Record<string, string>) {
  const { files, libraries } = projectOf(texts, { from: "3.3" });
  const parsed = new Set<string>();
  const watched = files.map((file) => ({
    ...file,
    get syntax() {
      parsed.add(file.path);
      return file.syntax;
    },
  }));
  const types = new Semantics({ files: watched, libraries });
  const base = types.definedBy(nodesOfKind(files[0].syntax.root, "ClassDef")[0]);
  return { heirs: types.usages.subclasses(base).map(({ name }) => name), parsed: [...parsed].sort() };
}

const BASE = { "Base.scala": "package p\ntrait Base[A]" };

test("only the files that may hold a subclass are parsed", () => {
  const found = heirsOf({
    ...BASE,
    "Far.scala": "package q\nobject Far { def f = new p.Outer.Near {} }",
    "Near.scala": "package p\nobject Outer { class Near extends Base[Int] }",
    "Other.scala": "package p\nclass Other extends Plain { val base: Base[Int] = new Outer.Near }",
    "Plain.scala": "package p\nclass Plain",
  });
  expect(found).toEqual({ heirs: ["$anon", "Near"], parsed: ["Base.scala", "Far.scala", "Near.scala"] });
});

test.each([
  ["an alias", { "B.scala": "package p\ntype Via = Base[Int]" }, "class Heir extends Via"],
  ["a renaming import", {}, "import p.{Base as Via}\nclass Heir extends Via[Int]"],
  ["an export", { "B.scala": "package p\nobject O { export p.Base as Via }" }, "class Heir extends O.Via[Int]"],
  ["an annotated type", {}, "class Heir extends (Base[Int] @unchecked)"],
  ["a given", {}, "given Heir: Base[Int] with {}"],
  ["a Java class", { "Via.java": "package p; public class Via implements Base<String> {}" }, "class Heir extends Via"],
])("a subclass is found through %s", (_, others, text) => {
  expect(heirsOf({ ...BASE, ...others, "Heir.scala": `package p\n${text}` }).heirs).toEqual(["Heir"]);
});
