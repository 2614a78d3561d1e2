import { defineRule } from "../../core/engine";
import { Flag, argumentType, clausesOf, isScala2, isVarargs, type Semantics, type Sym } from "../../core/semantics";
import { withoutTypeArgs, type Expr } from "../../core/syntax";

export const defaultOverloads = defineRule({
  name: "default-overloads",
  summary: "Report a call for which Scala 3 prefers an overload with default arguments.",
  description:
    "This rule changes nothing. Scala 2 takes an overload that needs a default argument only if no other one fits. " +
    "Scala 3 prefers it to one with a repeated parameter.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  examples: [
    {
      unchanged: "object Log {\n  def add(n: Int) = 1\n  def add(n: Int, level: Int = 0) = 2\n  val one = add(1)\n}",
      why: "both versions take the first",
    },
  ],
  visit: {
    Apply({ fun, args }, { file, types, report }) {
      if (!isScala2(file) || fun.kind === "Apply" || args.values.some(({ kind }) => kind === "Splat")) return;
      const { method, clause } = types.bindingOf(args) ?? {};
      if (!method || !clause || !isVarargs(clause)) return;
      const rivals = types.alternativesOf(withoutTypeArgs(fun)) ?? types.overloadsOf(method);
      if (!rivals.some((rival) => takesWithDefaults(rival, args.values, types))) return;
      const remedy = "pass the repeated arguments as `Seq(..): _*`, or rename one of the methods";
      report.todo(args, "Scala 3 calls the overload with default arguments here", remedy);
    },
  },
});

function takesWithDefaults(method: Sym, values: readonly Expr[], types: Semantics): boolean {
  const [clause] = clausesOf(method.shape);
  if (clause === undefined || isVarargs(clause) || clause.params.length <= values.length) return false;
  return clause.params.every((param, i) =>
    i < values.length
      ? types.conforms(types.typeOf(values[i]), argumentType(clause.paramTypes[i])) === true
      : param.is(Flag.HasDefault),
  );
}
