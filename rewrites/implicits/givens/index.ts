import { defineRule } from "../../../core/engine";
import { reportPlan } from "./plan";

const IMPLICIT = /\bimplicit\b/;

export const given = defineRule({
  name: "given",
  summary: "Turn implicit values, methods and objects into givens.",
  description: [
    "A given keeps the name, annotations, visibility and comments of the implicit. It is not the same thing, so each " +
      "of these is proved, or the definition is left with the reason:",
    [
      "- **Evaluation.** An alias given is lazy and cached. A `val` becomes one if building it has no effects; " +
        "otherwise the `val` stays, and `given T = name` follows it. It also stays where its field matters: to " +
        "reflection, to an `Enumeration`, or to a class or closure that may be serialized. A `def` without parameters " +
        "becomes a given if nobody could tell that it runs only once; otherwise it needs `() =>`, which came with 3.6.",
      "- **Inheritance.** A given is final, and cannot override a `val`. An abstract given is not a stable path.",
      "- **Imports.** `import a.*` brings no givens, so the imports that they are used through get `given`.",
      "- **Choice.** Every search is run again as if the change were made, on the target and under the rules of 3.7, " +
        "and must find the same instances. From 3.6 the body of a given sees neither itself nor later implicits beside it; " +
        "a value that needs those stays a `val`, with a given after it.",
    ].join("\n"),
    "Code that cannot be typed may search for anything. There the imports are repaired in any case, and implicits " +
      "that could rank differently are left. `--keep-api` leaves every public implicit, since the wildcard imports of " +
      "other projects would lose it.",
  ].join("\n\n"),
  presets: ["modern"],
  minTarget: "3.0",
  looks: "once",
  // A given needs its type, and is proved against the searches as they will be.
  follows: ["result-types", "extension", "using", "summon"],
  phase: "givens",
  filter: IMPLICIT,
  examples: [
    {
      before: "object Orders { implicit val byLength: Ordering[String] = Ordering.by(_.length) }",
      after: "object Orders { given byLength: Ordering[String] = Ordering.by(_.length) }",
    },
    {
      before: "trait Show[A]\nobject Show { implicit object Text extends Show[String] }",
      after: "trait Show[A]\nobject Show { given Text: Show[String] with {} }",
    },
    {
      before: "def run(): Unit = {\n  implicit val start: Long = System.nanoTime()\n  println(implicitly[Long])\n}",
      after:
        "def run(): Unit = {\n  val start: Long = System.nanoTime()\n  given Long = start\n  println(implicitly[Long])\n}",
    },
    { unchanged: "object Clock { implicit def now: Long = System.nanoTime() }", why: "a given would be cached" },
  ],
  plan: (context) => reportPlan(context, "given"),
});

export const conversion = defineRule({
  name: "conversion",
  summary: "Turn an implicit method of one parameter into a given `Conversion`.",
  description: [
    "The proofs are those of [`given`](given.md). Direct calls go on working through `apply`. A file that applies the " +
      "conversion gets `import scala.language.implicitConversions`, unless it or the build has that feature on.",
    "A method is left if its parameter is by-name, if its result depends on the argument, if it is overloaded or " +
      "overrides, or if a use relies on what only a method does, such as taking an `Int` literal for a `Long`.",
  ].join("\n\n"),
  presets: ["modern"],
  minTarget: "3.0",
  looks: "once",
  // The same as for `given`, with which it shares one plan.
  follows: ["result-types", "extension", "using", "summon"],
  phase: "givens",
  filter: IMPLICIT,
  examples: [
    {
      before: "class Name(text: String)\nobject Name { implicit def of(text: String): Name = new Name(text) }",
      after: "class Name(text: String)\nobject Name { given of: Conversion[String, Name] = text => new Name(text) }",
    },
    { unchanged: "object Later { implicit def thunk[A](a: => A): () => A = () => a }", why: "a by-name parameter" },
  ],
  plan: (context) => reportPlan(context, "conversion"),
});
