import { defineRule, type FileContext } from "../../core/engine";
import { dropOperandParentheses, insertAfter, insertBefore, selectFrom, span } from "../../core/print";
import { clausesOf, isConstant, isVarargs, type Sym } from "../../core/semantics";
import { isOperatorName, isRightAssociative, type Postfix } from "../../core/syntax";

export const postfix = defineRule({
  name: "postfix",
  summary: "Write a postfix call with a dot.",
  description:
    "Scala 3 takes `xs toList` only with `scala.language.postfixOps`, and reads a postfix `*` at the end of " +
    "an argument list as a splice. An operator that stands for a function becomes a lambda, unless its operand " +
    "must be evaluated only once.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "syntax",
  examples: [
    { before: "val xs = (Set(1) toList)", after: "val xs = (Set(1).toList)" },
    { before: "val xs = 1 to 3 toList", after: "val xs = (1 to 3).toList" },
    { before: "def rest(total: Int) = List(1).map(total -)", after: "def rest(total: Int) = List(1).map(total - _)" },
  ],
  visit: {
    Postfix(call, context) {
      const { operand, operator } = call;
      const { source, report } = context;
      if (isOperatorSection(call, context)) {
        const space = operand.end === operator.start ? insertBefore(operator, " ") : [];
        return report.change(operator, "write a lambda", [space, insertAfter(call, " _")]);
      }
      const patch = selectFrom(source, operand, operator);
      if (patch !== null)
        return report.change(operator, "call it with a dot", [patch, dropOperandParentheses(source, call)]);
      report.leave(operator, "parentheses would end the reach of a placeholder", "name the lambda's parameter");
    },
    // The parser reads `f(p*)` as a splice. In Scala 2 it may be a call, as with parser combinators.
    Splat(splat, context) {
      const { source, report } = context;
      if (splat.style !== "postfix" || source.dialect !== "scala2") return;
      const stars = context.types.membersOf(context.types.typeOf(splat.expr), "*", "term", splat) ?? [];
      const star = span(splat.end - 1, splat.end);
      const patch =
        stars.some(({ sym }) => !clausesOf(sym.shape)[0]?.params.length) && selectFrom(source, splat.expr, star);
      if (patch) report.change(star, "call it with a dot", patch);
    },
  },
});

/** The places where a placeholder's lambda would be just the operation. */
const LAMBDA_PLACES = new Set(["Arguments", "Parens", "Block", "ValDef", "DefDef"]);

/** Whether `a op` is a function of one parameter that means the same as `a op _`. */
function isOperatorSection(call: Postfix, context: FileContext): boolean {
  const { operand, operator, parent } = call;
  const name = operator.value;
  if (!isOperatorName(name) || isRightAssociative(name) || !LAMBDA_PLACES.has(parent?.kind ?? "")) return false;
  const { types } = context;
  if (!isConstant(operand, types)) return false;
  // Every value has these two, whatever its type.
  if (name === "==" || name === "!=") return true;
  const methods = types.membersOf(types.typeOf(operand), name, "term", call) ?? [];
  return methods.length > 0 && methods.every(({ sym }) => takesOneValue(sym));
}

function takesOneValue({ shape }: Sym): boolean {
  const [clause, ...others] = clausesOf(shape).filter(({ mode }) => mode === "plain");
  return others.length === 0 && clause?.params.length === 1 && !isVarargs(clause);
}
