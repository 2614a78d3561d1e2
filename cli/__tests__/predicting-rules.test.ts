import { Draft } from "../../core/driver/compile/draft";
import { projectOf } from "../../core/testing/project";
import { uncheckedVariance } from "../../rewrites/members/unchecked-variance";

it("writes all the marks of a signature before the compiler is asked", () => {
  const project = projectOf({ "A.scala": "trait Bag[+A] { protected[this] def put(a: A, b: A): Unit }" });
  const run = { project, writable: new Set(["A.scala"]), rules: [uncheckedVariance], options: { preset: "port" } };
  expect(new Draft(run).fileAt("A.scala").text).toContain("put(a: A @uncheckedVariance, b: A @uncheckedVariance)");
});
