import { defineRule } from "../../../core/engine";
import { planClauses } from "./clauses";
import { planLambdas } from "./lambdas";

export const using = defineRule({
  name: "using",
  summary: "Write `using` for an implicit parameter list, and wherever its arguments are passed by hand.",
  description:
    "A call that passes implicit arguments always gets `using`, also for a context bound or a library's method. A " +
    "definition changes together with its overrides and its calls, and stays if a call that cannot be resolved may " +
    "be one of them. A `()` that stands for implicit arguments, which Scala 3.7 refuses, goes.\n\n" +
    "A `using` parameter is a given. So a wildcard import that brought an `implicit val` parameter now names it, and " +
    "a list stays if another instance would win under the priority rule of Scala 3.7. It also stays if an assignment " +
    "passes its argument, if it is used as a function's parameters, or if it could change which overload is called.\n\n" +
    "`{ implicit x => .. }` gets a given at the start of its body, or `?=>` where a context function is expected.\n\n" +
    "Under `--keep-api` only private and local definitions change, since other projects may pass the arguments.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "once",
  // They write parameter lists.
  follows: ["extension", "view-bounds"],
  phase: "clauses",
  examples: [
    {
      before: 'object A { def pad(s: String)(implicit width: Int) = s * width; pad("-")(3) }',
      after: 'object A { def pad(s: String)(using width: Int) = s * width; pad("-")(using 3) }',
    },
    {
      before: "object A { List(1, 2).sorted(Ordering.Int.reverse) }",
      after: "object A { List(1, 2).sorted(using Ordering.Int.reverse) }",
    },
    {
      before: "object A { List(1).map { implicit n => implicitly[Int] } }",
      after: "object A { List(1).map { n => given Int = n; implicitly[Int] } }",
    },
    { unchanged: "object A { def name(implicit id: Int) = id }", keepApi: true, why: "others may call `name(1)`" },
  ],
  plan(context) {
    planClauses(context);
    planLambdas(context);
  },
});
