import { defineRule } from "../../../core/engine";
import { planPrerelease } from "../../dotty/extensions";
import { nameUnreflectableClasses } from "./anonymous";
import { planClasses } from "./classes";

export const extension = defineRule({
  name: "extension",
  summary: "Write an `extension` for an implicit class, or for a wrapper class with its `implicit def`.",
  description:
    "The methods keep their bodies, comments and layout, and go where the conversion was, so that the same imports " +
    "and companions bring them. What they need there is imported.\n\n" +
    "An operator that ends in `:` gets a block of its own, with its operands swapped. Overloads that erase alike get " +
    "`@targetName`. An import of the class by name imports its methods instead, and `new Ops(x).m` becomes " +
    "`x.m`. `implicit def f(x: T) = new { .. }` counts as an implicit class. Under `port` it becomes one if a method has a by-name or repeated parameter, since a structural call of that throws in Scala 3.\n\n" +
    "A class stays if it has a parent or state, or if code needs it as a type or a value. It also stays if a name " +
    "would change its meaning: an extension method is an ordinary member, so it hides and clashes with other names, " +
    "and it is tried before any conversion.\n\n" +
    "Under `--keep-api` only private and local classes change.\n\n" +
    "The rule also rewrites the extension methods of pre-release Dotty, and under the `port` preset only those: " +
    "`def (x: T) m`, `given Ops(x: T) {..}`, `extension ops on ..`, `extension (x: T):` and `extension_m`. " +
    "Neighbours on one receiver share a block, and type parameters move to the side of the receiver that needs them. " +
    "A given stays around the methods only if code names it, or if their scope depends on it.",
  presets: ["port"],
  minTarget: "3.0",
  impact: "optional",
  looks: "once",
  phase: "extension",
  repeats: true,
  examples: [
    {
      before: "object A { implicit class Twice(private val n: Int) extends AnyVal { def twice: Int = n * 2 } }",
      after: "object A { extension (n: Int) { def twice: Int = n * 2 } }",
    },
    {
      before:
        "object A {\n  class Ops(s: String) { def loud = s + '!' }\n  implicit def ops(s: String): Ops = new Ops(s)\n}",
      after: "object A {\n  extension (s: String) { def loud = s + '!' }\n}",
    },
    {
      before: "def [A, B](xs: List[A]) over (f: A => B) = xs.map(f)\nval ys = List(1).over[Int, Long](_ + 1L)",
      after: "extension [A](xs: List[A]) def over[B](f: A => B) = xs.map(f)\nval ys = List(1).over[Long](_ + 1L)",
      from: "0.20",
    },
    {
      before: "object A { implicit def fallback(n: Int) = new { def or(other: => Int) = if (n > 0) n else other } }",
      after: "object A { implicit class fallback(n: Int) { def or(other: => Int) = if (n > 0) n else other } }",
      preset: "port",
    },
    {
      unchanged: "object A { implicit class Counter(s: String) { var seen = 0; def see() = seen += 1 } }",
      why: "it holds state",
    },
  ],
  plan(context) {
    planPrerelease(context);
    if (context.options.preset === "modern") planClasses(context);
    else nameUnreflectableClasses(context);
  },
});
