import { Semantics, nodesNamed } from "..";
import { projectOf } from "../../testing/project";

/** The owner of the method that the last `.size2` selects. */
function ownerOfCall(text: string): string | undefined {
  const project = projectOf({ "A.scala": text }, { from: "3.3" });
  const call = nodesNamed(project.files[0].syntax, "size2").findLast(({ kind }) => kind === "Select");
  return call && new Semantics(project).symbolOf(call)?.owner?.name;
}

test("a parameter of the same name does not hide an extension method", () => {
  expect(ownerOfCall('object A { extension (s: String) def size2 = 2; def f(size2: Int) = "".size2 }')).toBe("A");
});

test("an extension method takes a converted receiver, before any conversion is tried", () => {
  const text = `object A { extension (n: Long) def size2 = 2 }
    object B { import A.*; implicit class Ops(n: Int) { def size2 = 3 }; def f(n: Int) = n.size2 }`;
  expect(ownerOfCall(text)).toBe("A");
});
