import { defineRule, type FileContext } from "../../core/engine";
import { typeArguments } from "../../core/refactor";
import { ANY, NOTHING, clausesOf, finalResult, isScala2, mentions, type Sym, type Type } from "../../core/semantics";
import type { Apply, Expr, Infix, Node } from "../../core/syntax";

export const foldTypes = defineRule({
  name: "fold-types",
  summary: "Write the type argument of a `reduce` or `fold` that Scala 3 would widen.",
  description:
    "For a method such as `reduce[B >: A](op: (B, B) => B)`, Scala 2 gives the lambda's parameters the lower bound. " +
    "Scala 3 gives them the type that is expected of the call, which may lack the members that the lambda uses, or " +
    "pick other overloads.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  predicts: true,
  examples: [
    {
      before: "def all(xs: List[List[Int]]): Seq[Int] = xs.reduce(_ ::: _)",
      after: "def all(xs: List[List[Int]]): Seq[Int] = xs.reduce[List[Int]](_ ::: _)",
    },
    { unchanged: "def all(xs: List[List[Int]]): List[Int] = xs.reduce(_ ::: _)", why: "the types agree" },
  ],
  visit: {
    Apply(node, context) {
      if (node.args.values.length === 1) pinTypeArgument(node, node.args.values[0], context);
    },
    Infix(node, context) {
      if (node.typeArgs.length === 0) pinTypeArgument(node, node.right, context);
    },
  },
});

function pinTypeArgument(call: Apply | Infix, argument: Expr, context: FileContext): void {
  const { types, report, file, source } = context;
  if (!needsParameterTypes(argument) || !isScala2(file)) return;
  const head = headOf(call);
  const method = head.kind === "TypeApply" ? undefined : types.symbolOf(head);
  const shape = method?.shape;
  if (shape?.kind !== "poly" || shape.params.length !== 1 || shape.bounds[0].lower === NOTHING) return;
  const [param] = shape.params;
  const inputs = clausesOf(shape).flatMap(({ paramTypes }) =>
    paramTypes.flatMap((type) => types.std.functionParts(type)?.params ?? []),
  );
  if (!inputs.some((input) => mentions(input, [param]))) return;
  const inferred = types.typeArgumentsOf(head)?.[0];
  const expected = argumentIn(types.expectedTypeOf(call), finalResult(shape), param, context);
  if (inferred === undefined || expected === undefined || expected === ANY) return;
  if (types.conforms(inferred, expected) !== true || types.conforms(expected, inferred) !== false) return;
  const [written] = typeArguments({ types, source, syntax: "shared" }, head);
  if (written === undefined)
    return report.leave(call, "Scala 3 infers a wider type argument", "write the type argument");
  report.change(call, written.message, written.patch);
}

function headOf(call: Expr): Expr {
  return call.kind === "Apply" ? headOf(call.fun) : call;
}

function needsParameterTypes(argument: Node | undefined): boolean {
  switch (argument?.kind) {
    case "Lambda":
      return argument.params.params.some(({ type }) => type === null);
    case "Parens":
      return needsParameterTypes(argument.expr);
    case "Block":
      return needsParameterTypes(argument.statements.at(-1));
    default:
      return argument?.kind === "PlaceholderLambda" || argument?.kind === "Cases";
  }
}

/** What stands in `type` where `param` stands in `result`, which is `B` or a class of it such as `Option[B]`. */
function argumentIn(type: Type, result: Type, param: Sym, { types }: FileContext): Type | undefined {
  if (result.kind !== "ref") return undefined;
  if (result.sym === param) return type;
  const index = result.args.findIndex((arg) => arg.kind === "ref" && arg.sym === param);
  return types.std.as(type, result.sym.fullName)?.args[index];
}
