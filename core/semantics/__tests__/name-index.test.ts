import { nodesOf } from "../../syntax";
import { projectOf } from "../../testing/project";
import { hasName, nameOf, nodesNamed, nodesNamedWithin } from "../indexes/name-index";

const TEXT = `import a.{b => c}
class Box[T](size: Int) { type U = Box[T]#U; def size2 = !ok && this.size > size; val (x, y) = s"$size" } // gone`;
const [file] = projectOf({ "A.scala": TEXT }).files;

test("every named node is found by its name, in the order of the text", () => {
  const nodes = nodesOf(file.syntax.root);
  const names = new Set(nodes.flatMap((node) => nameOf(node) ?? []));
  expect([...names]).toEqual(expect.arrayContaining(["b", "Box", "U", "unary_!", "&&", "x", "s"]));
  for (const name of names) {
    const starts = nodes.filter((node) => nameOf(node) === name).map(({ start }) => start);
    expect(nodesNamed(file.syntax, name).map(({ start }) => start)).toEqual(starts);
  }
});

test("a search in a span leaves out the nodes that reach beyond it", () => {
  const start = TEXT.indexOf("this.size");
  const kinds = (length) =>
    nodesNamedWithin(file.syntax, "size", { start, end: start + length }).map(({ kind }) => kind);
  expect([kinds(8), kinds(9), kinds(16)]).toEqual([[], ["Select"], ["Select", "Ident"]]);
});

test.each([
  ["size2", true, true],
  ["unary_!", true, true],
  ["gone", false, true],
  ["siz", false, false],
])("whether a file has %s is %s, and whether it is parsed for that is %s", (name, expected, needsTree) => {
  const parse = jest.fn(() => file.syntax);
  const unread = Object.defineProperty({ ...file, isParsed: false }, "syntax", { get: parse });
  expect([hasName(unread, name), parse.mock.calls.length > 0]).toEqual([expected, needsTree]);
});
