import { nodesOfKind } from "../../syntax";
import { projectOf } from "../../testing/project";
import { Semantics } from "..";

test.each(["2.13", "3.3"])("on %s, locals hide a member, but not from a named argument or a selection", (from) => {
  const text = `class Box(val size: Int) {
    def param(size: Int) = size
    def pattern(any: Any) = any match { case size: Int => size }
    def local = { val size = 1; new Box(size = size).size }
    def own = size
    def inner(n: Int) = new Box(n) { def twice = this.size * 2 }
  }`;
  const project = projectOf({ "A.scala": text }, { from });
  const types = new Semantics(project);
  const { root, lines } = project.files[0].syntax;
  const { certain, possible } = types.usages.of(types.symbolOf(nodesOfKind(root, "Select")[0]));
  const places = certain.map(({ kind, start }) => `${kind} ${lines.positionOf(start).line}`);
  expect([places, possible.length]).toEqual([["Select 4", "Ident 4", "Ident 5", "Select 6"], 0]);
});
