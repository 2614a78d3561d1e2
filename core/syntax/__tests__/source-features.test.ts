import { nodesOfKind, parse } from "..";
import { Semantics } from "../../semantics";
import { projectOf } from "../../testing/project";
import { hasSourceFeature } from "../source-features";

describe("Scala 3's features in Scala 2", () => {
  it.each([
    ["2.13.18", "-Xsource:3-cross", true, true],
    ["2.13.18", "-Xsource:3", false, false],
    ["2.13.12", "-Xsource:3", true, false],
    ["2.12.21", "-Xsource:3", false, false],
    ["2.13.18", "-Xsource:3 -Xsource-features:v2.13.13", true, false],
    ["2.13.18", "-Xsource-features:_,-leading-infix", false, true],
    [null, "-Xsource 3 -Xsource-features leading-infix,implicit-resolution", true, true],
  ])("are read from %s %s", (compilerVersion, options, leadingInfix, resolution) => {
    const module = { compilerVersion, compilerOptions: options.split(" ") };
    expect(hasSourceFeature(module, "leading-infix")).toBe(leadingInfix);
    expect(hasSourceFeature(module, "implicit-resolution")).toBe(resolution);
  });

  const TEXT = `package object q { implicit val inPackage: Near[T] = null }
package q { class T; class Far[A]; class Near[A] extends Far[A]; object Far { implicit def inCompanion[A]: Far[A] = null } }
class Ord[-A]
class V; object V { implicit class Ops(v: V) { def +(s: String) = s } }
trait B { def x: Any }; object C extends B { def x = "s" }
object Main {
  implicit val ofAny: Ord[Any] = null; implicit val ofString: Ord[String] = null
  implicitly[Ord[String]]; implicitly[q.Far[q.T]]; new V + "x"; C.x.length
}`;

  it.each([
    ["-Xsource:3", ["ofAny", "inPackage", "any2stringadd"], "length"],
    ["-Xsource:3-cross", ["ofString", "inCompanion", "Ops"], undefined],
  ])("decide what the typer finds under %s", (option, implicits, member) => {
    const project = projectOf({ "A.scala": TEXT }, { compilerOptions: [option] });
    const [types, { syntax }] = [new Semantics(project), project.files[0]];
    const found = types
      .implicitUsesIn(syntax)
      .flatMap(({ outcome }) => (typeof outcome === "string" ? [] : outcome.symbol.name));
    expect(found).toEqual(implicits);
    expect(types.symbolOf(nodesOfKind(syntax.root, "Select").find(({ name }) => name.value === "length"))?.name).toBe(
      member,
    );
  });
});

describe("a line with just `@`", () => {
  const read = (path: string) => parse("val a = 1\n@\n@deprecated\nval b = a\n@", { path, dialect: "scala2" });

  it("separates the stages of a script, and is an error elsewhere", () => {
    expect(read("a.sc").errors).toEqual([]);
    expect(read("a.sc").root.statements.map(({ kind }) => kind)).toEqual(["ValDef", "ValDef"]);
    expect(read("A.scala").errors).not.toEqual([]);
  });
});
