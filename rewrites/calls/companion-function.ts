import { defineRule, type FileContext } from "../../core/engine";
import { Precedence, insertAfter, precedenceNeededAt, wrap, type Patch } from "../../core/print";
import { standsAsPattern } from "../../core/refactor";
import { classOf, dealias, isScala2, type Sym, type Type } from "../../core/semantics";
import type { Ident, Select } from "../../core/syntax";

export const companionFunction = defineRule({
  name: "companion-function",
  summary: "Use `apply` where a case class's companion served as a function.",
  description:
    "The companion that Scala 2 makes for a case class is a function, with `tupled`, `curried`, `andThen` and " +
    "`compose`. In Scala 3 it is not. `port` writes `(C.apply _).tupled`, which cross-builds, and `modern` writes " +
    "`C.apply.tupled`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      preset: "port",
      before: "case class P(x: Int, y: Int)\nval make = P.tupled",
      after: "case class P(x: Int, y: Int)\nval make = (P.apply _).tupled",
    },
    {
      before: "case class Id(n: Int)\nval ids = List(1).map(Id)",
      after: "case class Id(n: Int)\nval ids = List(1).map(Id.apply)",
    },
    {
      unchanged: "object Twice extends (Int => Int) { def apply(n: Int) = n * 2 }\nList(1).map(Twice)",
      why: "it says that it is a function",
    },
  ],
  visit: { Ident: useApply, Select: useApply },
});

const FUNCTION_METHODS = new Set(["tupled", "curried", "andThen", "compose"]);

function useApply(node: Ident | Select, context: FileContext): void {
  const { types, report, file } = context;
  const { parent } = node;
  if (!isScala2(file) || standsAsPattern(node) || (parent?.kind === "Apply" && parent.fun === node)) return;
  const companion = types.symbolOf(node);
  const arity = companion && functionArity(companion, context);
  if (arity === undefined) return;
  const isReceiver = parent?.kind === "Select" || (parent?.kind === "Infix" && parent.left === node);
  const method = isReceiver ? types.symbolOf(parent) : undefined;
  const expected = types.expectedTypeOf(node);
  if (isReceiver ? !FUNCTION_METHODS.has(method?.name ?? "") : !wantsFunction(expected, context)) return;
  report.change(node, "make a function of `apply`", asFunction(node, arity, isReceiver, context));
}

/** Set for a companion that is a function only because Scala 2 made it. */
function functionArity(sym: Sym, { types }: FileContext): number | undefined {
  if (sym.kind !== "object" || sym.file === null || sym.node !== types.companionOf(sym)?.node) return undefined;
  return sym.parents.map((parent) => types.std.functionParts(parent)?.params.length).at(0);
}

function wantsFunction(expected: Type, { types }: FileContext): boolean {
  return types.std.functionParts(expected) !== null && classOf(dealias(expected))?.kind === "class";
}

function asFunction(node: Ident | Select, arity: number, isReceiver: boolean, context: FileContext): Patch {
  if (arity === 0)
    return precedenceNeededAt(node) > Precedence.Lowest ? wrap(node, "(() => ", "())") : wrap(node, "() => ", "()");
  return isReceiver && context.options.preset === "port" ? wrap(node, "(", ".apply _)") : insertAfter(node, ".apply");
}
