import { Semantics, nodesNamed } from "..";
import { projectOf } from "../../testing";

function typeOfIt(text: string): string | undefined {
  const project = projectOf({ "A.scala": text }, { from: "2.13" });
  const types = new Semantics(project);
  const [definition] = nodesNamed(project.files[0].syntax, "it");
  const sym = types.definedBy(definition);
  return sym && types.printType(sym.info, definition);
}

test("an inner class that extends its outer class keeps the outer instance as its prefix", () => {
  expect(typeOfIt("trait Seq[A] { class View[B](b: B) extends Seq[B]; val it = new View(1) }")).toBe("View[Int]");
});

test("`super.C` is the class that an inner class hides", () => {
  const text = "trait A { class C { def n = 1 } }\ntrait B extends A { class C extends super.C; val it = new C().n }";
  expect(typeOfIt(text)).toBe("Int");
});
