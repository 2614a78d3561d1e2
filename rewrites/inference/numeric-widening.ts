import { defineRule, type FileContext } from "../../core/engine";
import { convertNumber } from "../../core/print";
import {
  ANY,
  NOTHING,
  UNKNOWN,
  argumentType,
  classOf,
  clausesOf,
  dealias,
  finalResult,
  isScala2,
  mentions,
  type Sym,
  type Type,
} from "../../core/semantics";
import {
  ancestors,
  branchesOf,
  isExpr,
  type Arguments,
  type Expr,
  type If,
  type Match,
  type Try,
} from "../../core/syntax";

export const numericWidening = defineRule({
  name: "numeric-widening",
  summary: "Widen a number that stands beside a wider one.",
  description:
    "Scala 2 gives the branches of a conditional, and the arguments of one type parameter, the widest of their " +
    "numeric types: `List(n, 0.5)` is a list of doubles. Scala 3 does so only for `Int` literals, and otherwise " +
    "infers a union, which may compile and print something else. The same goes for a number in a second argument " +
    "list, as in `name.fold(0L)(_.length)`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    { before: "def pair(n: Int) = List(n, 0.5)", after: "def pair(n: Int) = List(n.toDouble, 0.5)" },
    {
      before: "def half(n: Int) = (if (n > 0) n else 0.5) / 2",
      after: "def half(n: Int) = (if (n > 0) n.toDouble else 0.5) / 2",
    },
    { unchanged: "val pair = List(1, 0.5)", why: "Scala 3 widens an `Int` literal" },
    { unchanged: "def half(n: Int): Double = if (n > 0) n else 0.5", why: "the expected type widens each branch" },
  ],
  visit: {
    If: widenBranches,
    Match: widenBranches,
    Try: widenBranches,
    Arguments(list, context) {
      const { values } = list;
      if (!isScala2(context.file)) return;
      widenLaterList(list, context);
      if (values.length < 2) return;
      for (const written of values) {
        const value = written.kind === "Assign" ? written.value : written;
        const wider = context.types.numericWideningOf(value);
        const clause = wider && context.types.bindingOf(list)?.clause;
        if (wider !== undefined)
          widen(value, wider, clause?.params.length === 1 && branchesOf(value).length === 1, context);
      }
    },
  },
});

function widenBranches(node: If | Match | Try, context: FileContext): void {
  const wider = isScala2(context.file) ? context.types.joinedNumberOf(node) : undefined;
  if (wider === undefined) return;
  const expectsAny = isInTopTypedCall(node, context);
  if (expectsAny === false) widen(node, wider, true, context);
  if (expectsAny === undefined && narrowBranches(node, wider, true, context).length > 0) {
    const remedy = "pass --classpath, or give all the branches one type";
    context.report.leave(node, "cannot tell whether Scala 2 widened these numbers", remedy, "unknown");
  }
}

/**
 * In `val o: Option[Any] = Some(if ..)` and in `println(identity(if ..))`, Scala 2 expects `Any` of the branches, and
 * leaves them as they are. Undefined if what is expected of the call is unknown.
 */
function isInTopTypedCall(node: Expr, context: FileContext): boolean | undefined {
  const { types } = context;
  const isTop = (type: Type): boolean => type === ANY || classOf(type)?.fullName === "scala.AnyVal";
  const call = [...ancestors(node)].find(({ kind }) => TYPE_GIVERS.has(kind));
  if (call === undefined || !isExpr(call) || types.numericWideningOf(node) !== undefined) return false;
  const expected = dealias(types.expectedTypeOf(call));
  if (expected === UNKNOWN) return undefined;
  if (expected.kind === "ref" && expected.args.some(isTop)) return true;
  const method = types.bindingOf(call.kind === "Apply" ? call.args : call)?.method;
  const result = method ? finalResult(method.info) : undefined;
  const returnsTypeParam = result?.kind === "ref" && result.sym.kind === "typeParam";
  return returnsTypeParam && (isTop(expected) || isInTopTypedCall(call, context));
}

/** The nearest of these decides what is expected of an expression. */
const TYPE_GIVERS = new Set(["Apply", "Infix", "Tuple", "ValDef", "DefDef"]);

function widen(value: Expr, wider: Type, adaptsLiterals: boolean, context: FileContext): void {
  for (const branch of narrowBranches(value, wider, adaptsLiterals, context))
    convert(branch, classOf(wider)?.name ?? "", context);
}

/** Scala 3 adapts an `Int` literal only among branches and among the elements of a repeated parameter. */
function narrowBranches(value: Expr, wider: Type, adaptsLiterals: boolean, { types }: FileContext): Expr[] {
  const target = classOf(wider);
  // A nested conditional of literals alone has the type `Int`, which is no longer a literal's.
  const standsBesideWide = (branch: Expr): boolean => {
    const conditional = [...ancestors(branch)].find(({ kind }) => kind === "If" || kind === "Match" || kind === "Try");
    return branch === value || conditional === undefined || classOf(types.typeOf(conditional)) === target;
  };
  const isAdapted = (branch: Expr): boolean => {
    const type = types.typeOf(branch);
    const isIntLiteral = type.kind === "constant" && classOf(type)?.name === "Int" && standsBesideWide(branch);
    return type === NOTHING || classOf(type) === target || (isIntLiteral && adaptsLiterals);
  };
  return branchesOf(value).filter((each) => !isAdapted(each));
}

function convert(number: Expr, name: string, { report }: FileContext): void {
  const patch = convertNumber(number, name);
  if (patch !== null) report.change(number, `widen the number to \`${name}\``, patch);
  else report.leave(number, "Scala 3 does not widen this number", `call \`to${name}\` on it`, "behaviour");
}

/** In `name.fold(0L)(_.length)`, Scala 2 fixes the type argument by the first list. Scala 3 joins it with the second. */
function widenLaterList(list: Arguments, context: FileContext): void {
  const { types } = context;
  const call = list.parent;
  if (call?.kind !== "Apply" || call.fun.kind !== "Apply" || call.fun.fun.kind === "TypeApply") return;
  const binding = types.bindingOf(list);
  const shape = binding?.method?.shape;
  if (!binding || shape?.kind !== "poly" || binding.isTupled || types.std.numericRank(types.expectedTypeOf(call)) > 0)
    return;
  const [first, second] = clausesOf(shape);
  const isSymbol = (type: Type, sym: Sym): boolean => type.kind === "ref" && type.sym === sym;
  const fixed = shape.params.filter((sym) => first.paramTypes.some((type) => isSymbol(argumentType(type), sym)));
  list.values.forEach((value, index) => {
    const declared = argumentType(second?.paramTypes[second.params.indexOf(binding.params[index])] ?? ANY);
    const parts = types.std.functionParts(declared);
    const param = fixed.find((sym) => isSymbol(parts?.result ?? declared, sym));
    // To type a lambda that takes the type argument, Scala 3 fixes it too.
    if (param === undefined || parts?.params.some((type) => mentions(type, [param]))) return;
    for (const result of parts === null ? [value] : resultsOf(value)) {
      const wanted = types.expectedTypeOf(result);
      const isNarrower = (branch: Expr): boolean => {
        const rank = types.std.numericRank(types.typeOf(branch));
        return rank > 0 && rank < types.std.numericRank(wanted);
      };
      for (const branch of branchesOf(result).filter(isNarrower)) convert(branch, classOf(wanted)?.name ?? "", context);
    }
  });
}

/** The expressions that give a function literal its result. */
function resultsOf(literal: Expr): Expr[] {
  return branchesOf(literal).flatMap((each) => {
    if (each.kind === "Cases") return each.cases.map(({ body }) => body);
    return each.kind === "Lambda" || each.kind === "PlaceholderLambda" ? [each.body] : [];
  });
}
