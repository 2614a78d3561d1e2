import { defineRule } from "../../core/engine";
import { insertAfter } from "../../core/print";
import { classOf, nodesNamed, type Semantics, type Sym } from "../../core/semantics";
import { ancestors, isAssignmentOperator, isPartOf, sourceOf, type Node, type Splat } from "../../core/syntax";
import { parameterOf } from "./shared/execution";

const ROW = (cells: string): string =>
  "case class Row(cells: Int*)\nobject Table {\n" +
  `  def first(buffer: Array[Int]) = { val row = Row(${cells}: _*); buffer(0) = 0; row }\n}`;

export const arrayVarargs = defineRule({
  name: "array-varargs",
  summary: "Copy an array that is passed as repeated arguments and changed afterwards.",
  description:
    "Scala 2.13 passes a copy of the array, and Scala 3 a view of it. The rule writes the copy where the array goes " +
    "to a method or a constructor of the project, and the same file assigns to its elements later.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  filter: /:\s*_\s*\*/,
  examples: [
    { before: ROW("buffer"), after: ROW("buffer.toIndexedSeq") },
    {
      unchanged: "def sum(ns: Int*) = ns.sum\ndef total(ns: Array[Int]) = sum(ns: _*)",
      why: "nothing changes the array",
    },
  ],
  visit: {
    Splat(node, context) {
      const { expr } = node;
      if (!context.file.module.scalaVersion.startsWith("2.13") || (expr.kind !== "Ident" && expr.kind !== "Select"))
        return;
      const { types, report } = context;
      const array = classOf(types.typeOf(expr))?.fullName === "scala.Array" ? types.symbolOf(expr) : undefined;
      const method = array && parameterOf(node, types)?.method;
      if (!method?.file || method.language === "java" || !array || !isChangedAfter(node, array, types)) return;
      report.change(expr, "pass a copy of the array", insertAfter(expr, ".toIndexedSeq"));
    },
  },
});

function isChangedAfter(splat: Splat, array: Sym, types: Semantics): boolean {
  const repeating = [...ancestors(splat)].filter(({ kind }) => /^(For|While|DoWhile|Lambda)$/.test(kind));
  const mayFollow = (write: Node): boolean =>
    !array.isLocal ||
    write.start > splat.start ||
    repeating.some((loop) => isPartOf(write, loop) && !(array.node && isPartOf(array.node, loop)));
  return nodesNamed(sourceOf(splat), array.name).some(
    (use) => isWritten(use, types) && mayFollow(use) && types.symbolOf(use) === array,
  );
}

const CHANGES_ARGUMENT = /^(java\.util\.Arrays\.(sort|fill)|scala\.util\.Sorting\.\w+)$/;

function isWritten(use: Node, types: Semantics): boolean {
  const { parent } = use;
  if (parent?.kind === "Select") return /^update$|InPlace/.test(parent.name.value);
  if (parent?.kind === "Arguments") return CHANGES_ARGUMENT.test(parameterOf(use, types)?.method?.fullName ?? "");
  const outer = parent?.kind === "Apply" ? parent.parent : null;
  if (outer?.kind === "Infix") return outer.left === parent && isAssignmentOperator(outer.operator.value);
  return outer?.kind === "Assign" && outer.target === parent;
}
