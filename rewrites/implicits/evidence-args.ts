import { defineRule, type FileContext } from "../../core/engine";
import { remove, span, type Patch } from "../../core/print";
import { usingArguments } from "../../core/refactor";
import { CONSTRUCTOR, type Sym } from "../../core/semantics";
import type { Arguments, Infix } from "../../core/syntax";

export const evidenceArgs = defineRule({
  name: "evidence-args",
  summary: "Pass the evidence of a context bound with `using`.",
  description:
    "From Scala 3.6 a context bound stands for a `using` list, so a call that passes the evidence by hand must say " +
    "`using`. From 3.8 that holds for the standard library too, which Scala 3 then compiles. " +
    "In `modern`, the `using` rule does this for every implicit list.",
  presets: ["port"],
  minTarget: "3.6",
  looks: "once",
  phase: "port",
  examples: [
    {
      preset: "port",
      before: "def least[A: Ordering](all: List[A]) = all.min\nval most = least(List(1))(Ordering.Int.reverse)",
      after: "def least[A: Ordering](all: List[A]) = all.min\nval most = least(List(1))(using Ordering.Int.reverse)",
    },
    {
      preset: "port",
      before: "class Heap[A: Ordering]\nval heap = new Heap[Int]()(Ordering.Int)",
      after: "class Heap[A: Ordering]\nval heap = new Heap[Int](using Ordering.Int)",
    },
    {
      preset: "port",
      target: "3.8",
      before: "val sorted = collection.SortedSet.empty[Int](Ordering.Int.reverse)",
      after: "val sorted = collection.SortedSet.empty[Int](using Ordering.Int.reverse)",
    },
    { preset: "port", unchanged: "val most = List(1).min(Ordering.Int.reverse)", why: "an `implicit` list" },
  ],
  visit: { Arguments: addUsing, Infix: addUsing },
});

function addUsing(list: Arguments | Infix, { types, report, options, isEnabled, targets }: FileContext): void {
  if ((options.preset !== "port" && isEnabled("using")) || (list.kind === "Arguments" && list.using)) return;
  const binding = types.bindingOf(list);
  if (binding?.clause.mode !== "implicit") return;
  const isRebuilt = targets("3.8") && (binding.method?.fullName.startsWith("scala.") ?? false);
  const isEvidence = ({ node, name }: Sym): boolean =>
    node === null ? isRebuilt && name.startsWith("evidence$") : node.kind === "ContextBound";
  if (!binding.clause.params.every(isEvidence)) return;
  const patch = usingArguments(list);
  if (patch === null)
    return report.leave(list, "the call is written in a form that has no `using`", "write it as `a.f(using x)`");
  report.change(list, "pass the evidence with `using`", [patch, withoutUnwrittenList(list, binding.method)]);
}

/** A class with no parameter list gets its `()` after the evidence, not before. */
function withoutUnwrittenList(list: Arguments | Infix, method: Sym | null): Patch {
  const hasNoList =
    method?.name === CONSTRUCTOR && method.node?.kind === "ClassDef" && method.node.paramClauses.length === 0;
  const first = list.parent?.kind === "Init" ? list.parent.argLists[0] : list;
  return hasNoList && first !== list ? remove(span(first.start, list.start)) : [];
}
