import { defineRule, type FileContext } from "../../core/engine";
import { insertAfter } from "../../core/print";
import { writeTypeInPattern } from "../../core/refactor";
import {
  ANY,
  Flag,
  baseType,
  classOf,
  clausesOf,
  dealias,
  derivesFrom,
  isScala2,
  varianceOf,
  type Sym,
  type Type,
} from "../../core/semantics";
import { walk, type Node, type PatExtract } from "../../core/syntax";

export const extractorTypeArgs = defineRule({
  name: "extractor-type-args",
  summary: "Write the type arguments that Scala 2 inferred for an extractor.",
  description:
    "Matching a `Seq[T]` with `case List(x)`, Scala 2 takes `x` to be a `T`. Scala 3 takes it to be `Any`, since " +
    "`List` is covariant and neither final nor a case class. The argument is written where the code relies on it. " +
    "Unlike `case List(x: T)`, that tests nothing more at run time, so `null` still matches.",
  presets: ["port"],
  minTarget: "3.0",
  looks: "once",
  phase: "port",
  predicts: true,
  examples: [
    {
      before: "def size(all: Seq[String]) = all match { case List(only) => only.length }",
      after: "def size(all: Seq[String]) = all match { case List[String](only) => only.length }",
    },
    { unchanged: "def size(all: List[String]) = all match { case List(only) => only.length }", why: "the same class" },
    { unchanged: "def show(all: Seq[String]) = all match { case List(only) => println(only) }", why: "`Any` will do" },
  ],
  visit: {
    PatExtract(pattern, context) {
      const { types, report, file } = context;
      if (pattern.typeArgs.length > 0 || !isScala2(file)) return;
      const args = lostArguments(pattern, context);
      if (args === null || !reliesOnTypes(pattern, context)) return;
      const written = args.flatMap((arg) => writeTypeInPattern(types, arg, pattern) ?? []);
      if (written.length < args.length)
        return report.leave(pattern, "Scala 3 does not infer this pattern's type arguments", "write them");
      report.change(pattern, "write the type arguments", [
        insertAfter(pattern.extractor, `[${written.map(({ text }) => text).join(", ")}]`),
        written.map(({ imports }) => imports),
      ]);
    },
  },
});

/** The extractor's type arguments, where only a variant argument of the scrutinee's type tells of them. */
function lostArguments(pattern: PatExtract, { types }: FileContext): Type[] | null {
  const shape = types.extractorOf(pattern)?.shape;
  if (shape?.kind !== "poly") return null;
  const declared = dealias(clausesOf(shape)[0]?.paramTypes[0] ?? ANY);
  const [cls, base] = [classOf(types.typeOf(pattern)), classOf(types.expectedTypeOf(pattern))];
  if (declared.kind !== "ref" || cls === null || base === null) return null;
  if (cls === base || cls.is(Flag.Final | Flag.Case) || !derivesFrom(cls, base)) return null;
  if (base.typeParams.length === 0 || base.typeParams.every((param) => varianceOf(param) === 0)) return null;
  const matched = baseType(types.typeOf(pattern), cls)?.args ?? [];
  const argumentFor = (param: Sym): Type | undefined =>
    matched[declared.args.findIndex((arg) => arg.kind === "ref" && arg.sym === param)];
  const args = shape.params.flatMap((param) => argumentFor(param) ?? []);
  return args.length === shape.params.length && args.some((arg) => arg !== ANY) ? args : null;
}

function reliesOnTypes(pattern: PatExtract, { types }: FileContext): boolean {
  const needsType = (use: Node): boolean => types.expectedTypeOf(use) !== ANY;
  let relies = false;
  walk(pattern, (node) => {
    const sym = node.kind === "PatVar" ? types.definedBy(node) : undefined;
    relies ||= sym !== undefined && types.usages.of(sym).certain.some(needsType);
    const hasOwnType =
      node.kind === "PatTyped" || (node.kind === "PatExtract" && types.extractorOf(node)?.shape.kind === "method");
    return !relies && !hasOwnType;
  });
  return relies;
}
