import { nodesOf, nodesOfKind, parse, scanNodes, walk } from "..";

const { root } = parse("object A { def f(x: Int) = g(x) { y => h(y) }; val v = List(1, 2).map(_ + 1); class B }", {
  path: "A.scala",
  dialect: "scala3",
});
const places = (nodes) => nodes.map(({ kind, start, end }) => `${kind} ${start}-${end}`);

function visited(traverse, enters = (node) => node !== null) {
  const nodes = [];
  traverse(root, (node) => nodes.push(node) > 0 && enters(node));
  return nodes;
}

test("the listing of a file is its walk", () => {
  expect(places(nodesOf(root))).toEqual(places(visited(walk)));
});

test("the nodes of several kinds come in the order of the text", () => {
  const kinds = nodesOfKind(root, "ClassDef", "Lambda", "ValDef").map(({ kind }) => kind);
  expect(kinds).toEqual(["ClassDef", "Lambda", "ValDef", "ClassDef"]);
});

test.each(["DefDef", "Apply", "Arguments"])("a scan skips what is inside a %s, as a walk does", (kind) => {
  const enters = (node) => node.kind !== kind;
  expect(visited(scanNodes, enters).length).toBeLessThan(nodesOf(root).length);
  expect(places(visited(scanNodes, enters))).toEqual(places(visited(walk, enters)));
});
