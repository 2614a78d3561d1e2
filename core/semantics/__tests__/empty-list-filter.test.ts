import { join } from "node:path";
import { combineSources, openClasspath, standardLibrary } from "../../classpath";
import { isExpr, walk, type Node } from "../../syntax";
import { projectOf } from "../../testing/project";
import { Semantics, isRootedInJava } from "..";

const TEXT = `
object Lib {
  def tick() = 1
  def repeat(n: Int)() = n
  def size = 2
  object make { def apply[T]() = 3 }
}
case class Empty()
object Use {
  import Lib.{tick => tock, _}
  def shape: { def close(): Unit } = ???
  val calls = List(Lib.tick, tock, repeat(1), Lib repeat 2, make[Int], Empty().copy, shape.close, Iterator(1).next)
  val plain = Lib.size
}`;

test("once it is in use, the filter passes every call that lacks () and stops others", () => {
  const project = projectOf({ "A.scala": TEXT });
  const types = new Semantics(project);
  const nodes: Node[] = [];
  walk(project.files[0].syntax.root, (node) => void (isExpr(node) && nodes.push(node)));
  for (let i = 0; i < 5000; i++) types.mayLackEmptyList(nodes[0]);
  const textOf = ({ start, end }: Node) => TEXT.slice(start, end);

  const lacking = nodes.filter((node) => {
    const found = types.autoApplicationOf(node);
    return found !== undefined && !isRootedInJava(found.method);
  });
  expect(lacking).toHaveLength(8);
  expect(lacking.filter((node) => !types.mayLackEmptyList(node)).map(textOf)).toEqual([]);
  expect(nodes.filter((node) => !types.mayLackEmptyList(node)).map(textOf)).toContain("Lib.size");
});

test.each(["scala-2.13.18.jar", "scala-3.3.9.jar"])("%s gives the names of its methods with ()", (jar) => {
  const jars = openClasspath([join(__dirname, "../../classpath/__tests__/fixtures", jar)], () => {});
  const own = jars.emptyLists()?.first.filter((name) => name !== "<init>") ?? [];
  expect(own.length).toBeGreaterThan(0);
  expect(combineSources([jars, standardLibrary()]).emptyLists()?.first).toEqual(
    expect.arrayContaining([...own, "next"]),
  );
});
