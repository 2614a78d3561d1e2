import { leftOf, run, textOf } from "../../core/engine/__tests__/helpers";
import { given } from "../registry";

const TEXT = `trait A { implicit val n: Int = 1 }
object B { implicit val s: String = "" }
object C { import B._; val t = implicitly[String] }
`;

it("plans the givens again without a vetoed one, and without the import that it needed", () => {
  const { changes, files } = run(TEXT, [given]);
  expect(files[0].after).toContain("import B.given");
  const vetoed = new Set(changes.filter(({ location }) => location.line === 2).map(({ id }) => id));
  const result = run(TEXT, [given], { vetoed });
  expect(textOf(result)).toBe(TEXT.replace("implicit val n", "given n"));
  expect(leftOf(result)).toEqual(["2:12 the change was vetoed"]);
});
