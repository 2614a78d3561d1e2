import { defineRule } from "../../core/engine";
import { insertBefore } from "../../core/print";
import { isIrrefutable } from "../../core/refactor";
import { Flag, classOf, isScala2, libraryFactsOf, nameOf, type Semantics, type Type } from "../../core/semantics";
import { walk, type Expr, type Node, type Pattern } from "../../core/syntax";

export const forNulls = defineRule({
  name: "for-nulls",
  summary: "Keep a generator's pattern skipping nulls.",
  description:
    "In Scala 2 a generator skips the elements that its pattern does not match, and `null` matches neither a type nor " +
    "a tuple nor a case class. Scala 3 lets it into `x: T`, and from 3.4 fails on it in the other patterns. The rule " +
    "adds `case` to a pattern that tests for a reference type, and to others where the collection is seen to hold nulls.",
  presets: ["port"],
  minTarget: "2.13",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  filter: /<-|←/,
  examples: [
    {
      before: "def present(xs: List[String]) = for (x: String <- xs) yield x",
      after: "def present(xs: List[String]) = for (case x: String <- xs) yield x",
    },
    { unchanged: "def next(xs: List[Int]) = for (x: Int <- xs) yield x + 1", why: "a number is never null" },
  ],
  visit: {
    Generator({ hasCase, pattern, rhs }, context) {
      const { file, report } = context;
      if (hasCase || pattern.kind === "PatVar" || pattern.kind === "PatWildcard" || !isScala2(file)) return;
      if (pattern.kind !== "PatTyped" && !context.targets("3.4")) return;
      if (libraryFactsOf(context.project).stopsFiltering(file.module.compilerOptions)) return;
      const { types } = context;
      const meetsNull = testsReference(pattern, types) || (takesApart(pattern) && holdsNulls(rhs, types));
      // A pattern that can fail on other values gets its `case` from `refutable-patterns`.
      if (meetsNull && isIrrefutable(pattern, types) !== false && filters(types.typeOf(rhs), types))
        report.change(pattern, "add `case`, to go on skipping nulls", insertBefore(pattern, "case "));
    },
  },
});

/** Scala 2 leaves the test out where `withFilter` gives the receiver's own type, as that of an iterator does. */
function filters(receiver: Type, types: Semantics): boolean {
  return ["collection.Iterable", "Array", "Option", "util.Try"].some((name) => types.std.as(receiver, `scala.${name}`));
}

function testsReference(pattern: Pattern, types: Semantics): boolean {
  return some(pattern, (node) => {
    if (node.kind !== "PatTyped") return false;
    const type = types.typeOf(node.type);
    return classOf(type)?.fullName === "scala.Any" || types.std.as(type, "scala.AnyVal") === null;
  });
}

function takesApart(pattern: Pattern): boolean {
  return some(pattern, ({ kind }) => kind === "PatTuple" || kind === "PatExtract" || kind === "PatInfix");
}

/** A `null` among the arguments or an array that starts empty, here or where the collection is defined. */
function holdsNulls(collection: Expr, types: Semantics, isFollowed = false): boolean {
  return some(collection, (node) => {
    if (node.kind === "Literal")
      return node.form === "null" && node.parent?.kind === "Arguments" && isElement(node, types);
    if (node.kind === "Init") return node.type.kind === "TypeApplied" && nameOf(node.type.constructor) === "Array";
    if (node.kind !== "Ident" && node.kind !== "Select") return false;
    const sym = types.symbolOf(node);
    if (sym?.fullName === "scala.Array.ofDim") return true;
    const definition = sym?.kind === "value" && !sym.is(Flag.ParamAccessor) ? sym.node : null;
    const value = definition?.kind === "ValDef" ? definition.rhs : null;
    return !isFollowed && value !== null && node.start === collection.start && holdsNulls(value, types, true);
  });
}

function isElement({ parent }: Node, types: Semantics): boolean {
  return parent !== null && (types.bindingOf(parent)?.method?.fullName.startsWith("scala.") ?? false);
}

function some(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}
