import { defineRule } from "../../core/engine";
import { wrap, wrapInCall } from "../../core/print";
import { classOf, identical, isScala2, widen, type Semantics } from "../../core/semantics";
import type { Expr, For, Generator, Pattern } from "../../core/syntax";
import { doesMoreThanMap } from "./shared/maps";

const COPY = "def copy(xs: collection.mutable.Buffer[Int]) = for (x <- xs) yield";

export const forCopies = defineRule({
  name: "for-copies",
  summary: "Keep the `map` of a `for` that yields its own variable.",
  description:
    "From 3.8, `for (x <- xs) yield x` is just `xs`. That shows where the `map` copied a mutable collection, gave " +
    "another kind of collection, or is one of the project that has an effect. There the rule yields `identity(x)`.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  filter: /\byield\b/,
  examples: [
    { before: `${COPY} x`, after: `${COPY} identity(x)`, target: "3.8" },
    { unchanged: `${COPY} x`, why: "Scala 3.7 still calls `map`", target: "3.7" },
    {
      unchanged: "def same(xs: List[Int]) = for (x <- xs) yield x",
      why: "nobody can tell a list from its copy",
      target: "3.8",
    },
  ],
  visit: {
    For(node, context) {
      const { body, enumerators, yields } = node;
      const last = enumerators.at(-1);
      if (!yields || last?.kind !== "Generator" || last.hasCase || !context.targets("3.8")) return;
      if (!isScala2(context.file) || !(repeats(body, last.pattern) || isUnit(body))) return;
      const { types, source, report } = context;
      if (!isMissed(node, last, types)) return;
      const isPredefined =
        types.resolve("identity", "term", body)?.members[0]?.sym.fullName === "scala.Predef.identity";
      report.change(
        body,
        "keep the call of `map`",
        (isPredefined && wrapInCall(source, body, "identity")) || wrap(body, "{ ", " }"),
      );
    },
  },
});

function repeats(body: Expr, pattern: Pattern): boolean {
  if (body.kind === "Parens") return repeats(body.expr, pattern);
  if (pattern.kind === "PatParens") return repeats(body, pattern.pattern);
  if (body.kind === "Ident") return pattern.kind === "PatVar" && pattern.name === body.name;
  return (
    body.kind === "Tuple" &&
    pattern.kind === "PatTuple" &&
    body.elements.length === pattern.elements.length &&
    body.elements.every((element, i) => repeats(element, pattern.elements[i]))
  );
}

function isUnit(body: Expr): boolean {
  return body.kind === "Literal" && body.form === "unit";
}

/** These give a value that equals the receiver and cannot change, or one that is not of the receiver's type. */
const UNCHANGED =
  /^scala\.collection\.(immutable\.(\w*Seq|List|Vector|LazyList|Stream|Queue|Range|NumericRange)|\w*View)\b/;

function isMissed(node: For, { pattern, rhs }: Generator, types: Semantics): boolean {
  const receiver = types.typeOf(rhs);
  if (isUnit(node.body) && !identical(widen(types.expectedTypeOf(pattern)), types.std.unit)) return false;
  const [map] = types.membersOf(receiver, "map", "term", rhs) ?? [];
  if (map?.sym.file) return doesMoreThanMap(map.sym, types);
  // What an inner generator gives is copied by the `flatMap` round it.
  const isCollection = node.enumerators.length === 1 && types.std.as(receiver, "scala.collection.Iterable") !== null;
  return isCollection && !UNCHANGED.test(classOf(receiver)?.fullName ?? "");
}
