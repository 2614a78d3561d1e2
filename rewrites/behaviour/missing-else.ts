import { defineRule } from "../../core/engine";
import { insertAfter, precedenceOfNode, Precedence, wrap } from "../../core/print";
import { Flag, NOTHING, hasUnknown, isScala2, type Semantics } from "../../core/semantics";
import { branchesOf, type Expr, type Node } from "../../core/syntax";
import { isFunctionLiteral, parameterOf } from "./shared/execution";
import { hasDeclaredExpectation, isStatement, wholeValueOf } from "./shared/results";

export const missingElse = defineRule({
  name: "missing-else",
  summary: "Add `else ()` to an `if` whose value is used.",
  description:
    "In Scala 2 an `if` with no `else` has the value of its branch when the condition holds. In Scala 3 it is always " +
    "`()`. The rule leaves a branch that calls a method for its effect, unless the value is stored or passed on.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  examples: [
    {
      before: 'def label(n: Int) = s"$n${if (n > 1) "s"}"',
      after: 'def label(n: Int) = s"$n${if (n > 1) "s" else ()}"',
    },
    {
      unchanged: "def add(xs: collection.mutable.Buffer[Int], n: Int) = if (n > 0) xs += n",
      why: "the branch is there for its effect",
    },
  ],
  visit: {
    If(node, context) {
      if (node.elseBranch !== null || isStatement(node) || !isScala2(context.file)) return;
      const { types, report } = context;
      const values = branchesOf(node.thenBranch).filter((value) => givesValue(value, types));
      const whole = wholeValueOf(node);
      if (values.length === 0 || isDiscarded(whole, types)) return;
      if (!isTaken(whole, types) && !(values.some((value) => isPlainValue(value, types)) && isResult(whole, types)))
        return;
      // After another `if` without braces, the `else` would belong to that one.
      const isOpen = precedenceOfNode(node.thenBranch) === Precedence.Lowest;
      const patch = isOpen ? wrap(node.thenBranch, "(", ") else ()") : insertAfter(node.thenBranch, " else ()");
      report.change(node, "keep the value of the branch", patch);
    },
  },
});

function givesValue(branch: Expr, types: Semantics): boolean {
  if (branch.kind === "Xml") return true;
  if (branch.kind === "If") return branchesOf(branch.thenBranch).some((inner) => givesValue(inner, types));
  const type = types.typeOf(branch);
  return type !== NOTHING && !hasUnknown(type) && !types.std.isUnit(type);
}

/** The typer gives such an `if` the type `Unit`, so an expected `Unit` counts only if it is not inferred from that. */
function isDiscarded(value: Node, types: Semantics): boolean {
  const holder = holderOf(value);
  const argument = holder !== null && isFunctionLiteral(holder) ? holder : value;
  const isInferred =
    holder?.kind === "For" || (parameterOf(argument, types) && !hasDeclaredExpectation(argument, types));
  return !isInferred && types.std.isUnit(types.expectedTypeOf(value));
}

function holderOf({ parent }: Node): Node | null {
  return parent?.kind === "Case" ? parent.parent : parent;
}

/** It is stored, put into a text, or passed by value. */
function isTaken(value: Node, types: Semantics): boolean {
  const { parent } = value;
  if (parent?.kind === "ValDef") return parent.patterns.some(({ kind }) => kind !== "PatWildcard");
  if (parent !== null && /^(Interpolation|Xml|Tuple|Select|Match|ForValue)$/.test(parent.kind)) return true;
  const { method, param } = parameterOf(value, types) ?? {};
  if (method?.name === "synchronized" || method?.name === "locally") return false;
  return (
    param !== undefined && param.info.kind !== "byName" && !(value.kind === "Block" && value.statements.length > 1)
  );
}

/** It is what a method, a `for` or a function gives to code that may use it. */
function isResult(value: Node, types: Semantics): boolean {
  const holder = holderOf(value);
  if (!holder) return false;

  if (!isFunctionLiteral(holder)) return holder.kind === "DefDef" || holder.kind === "Return" || holder.kind === "For";
  return !/^foreach|^tap/.test(parameterOf(holder, types)?.method?.name ?? "");
}

/** Whether a branch can only be there for its value. */
function isPlainValue(value: Expr, types: Semantics): boolean {
  if (value.kind === "If") return branchesOf(value.thenBranch).some((inner) => isPlainValue(inner, types));
  if (/^(Literal|Interpolation|Xml|Tuple|Prefix)$/.test(value.kind)) return true;
  const callee = value.kind === "Apply" ? value.fun : value;
  const sym = (value.kind === "Apply" && types.impliedMemberOf(callee)) || types.symbolOf(callee);
  if (sym === undefined) return false;
  if (sym.kind !== "method") return value.kind !== "Apply";
  return sym.is(Flag.Synthetic) || VALUE_METHOD.test(sym.fullName);
}

const VALUE_METHOD =
  /^(java\.lang\.String|scala\.(Int|Long|Double|Float|Char|Some|Option|collection\.(StringOps|immutable\.\w+)))\.[^.]+$/;
