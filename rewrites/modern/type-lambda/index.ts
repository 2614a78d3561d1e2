import { defineRule } from "../../../core/engine";
import { checkKeyword, checkProjection } from "./explicit";
import { checkPlaceholders } from "./placeholders";
import { checkValue } from "./values";

export const typeLambda = defineRule({
  name: "type-lambda",
  summary: "Write kind-projector's forms and projected aliases as type lambdas.",
  description:
    "`*`, `+*`, `*[_]`, `λ[x => ..]`, `Lambda[..]` and `({ type L[x] = .. })#L` become `[x] =>> ..`, and so does `_` " +
    "under the option for underscores. `?` does where a type constructor is expected; elsewhere it is a wildcard. " +
    "The value `λ[F ~> G](..)` becomes an instance. A type that is really named `*` or `Lambda` stays.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "once",
  phase: "syntax",
  repeats: true,
  examples: [
    { before: "type Attempt = Functor[Either[String, *]]", after: "type Attempt = Functor[[X] =>> Either[String, X]]" },
    {
      before: "type Nested = Functor[λ[a => List[Option[a]]]]",
      after: "type Nested = Functor[[a] =>> List[Option[a]]]",
    },
    { before: "type Pair = Functor[({ type L[x] = (Int, x) })#L]", after: "type Pair = Functor[[x] =>> (Int, x)]" },
    {
      before: "val head = λ[List ~> Option](_.headOption)",
      after: "val head = new (List ~> Option) { def apply[X](value: List[X]): Option[X] = value.headOption }",
    },
    { unchanged: "class *; type Stars = List[*]", why: "a class named `*`" },
  ],
  visit: {
    TypeApplied(type, context) {
      checkPlaceholders(type, context);
      checkKeyword(type, context);
    },
    TypeInfix: checkPlaceholders,
    TypeFunction: checkPlaceholders,
    TypeTuple: checkPlaceholders,
    TypeProject: checkProjection,
    Apply: checkValue,
  },
});
