import { defineRule } from "../../core/engine";
import { dottedCall, insertAfter, span } from "../../core/print";
import {
  CONSTRUCTOR,
  Flag,
  classMembers,
  clausesOf,
  hasGaps,
  isScala2,
  thisTypeOf,
  type Semantics,
  type Sym,
} from "../../core/semantics";
import type { Expr } from "../../core/syntax";

export const unitArguments = defineRule({
  name: "unit-arguments",
  summary: "Write the `()` that Scala 2 passed for a missing argument.",
  description:
    "Scala 2 reads `f()` as `f(())` where `f` takes one argument. Scala 3 reports a missing argument. It also " +
    "reads `a f ()` as passing `()`, so where `f` takes nothing the rule writes `a.f()`.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    { before: "val done: Option[Unit] = Some()", after: "val done: Option[Unit] = Some(())" },
    { before: "val next = Iterator(1) next ()", after: "val next = Iterator(1).next()" },
    { unchanged: "def f(x: Any = 1) = x\nval n = f()", why: "the default is used" },
  ],
  visit: {
    Infix(node, { file, source, types, report }) {
      if (!isScala2(file) || !takesNothing(node, types)) return;
      const patch = dottedCall(source, node, { isLeftSimple: takesNothing(node.left, types) });
      if (patch !== null) return report.change(node, `call \`${node.operator.value}\` with a dot`, patch);
      report.leave(node, "Scala 3 passes this `()` as an argument", "write the call with a dot");
    },
    Arguments(list, { file, types, report }) {
      const binding = list.values.length === 0 && isScala2(file) ? types.bindingOf(list) : undefined;
      if (!binding?.isTupled) return;
      // The list may be meant for a conversion, or for an overload or a default that a parent has.
      if (types.isMismatch(list) || (binding.method !== null && mayInheritDefault(binding.method, types))) return;
      report.change(list, "pass `()`", insertAfter(span(list.start, list.start + 1), "()"));
    },
  },
});

function takesNothing(node: Expr, types: Semantics): boolean {
  const isEmpty = node.kind === "Infix" && node.right.kind === "Literal" && node.right.form === "unit";
  return isEmpty && types.bindingOf(node)?.clause.params.length === 0;
}

function mayInheritDefault({ owner, name }: Sym, types: Semantics): boolean {
  if (!owner?.isTemplate || name === CONSTRUCTOR) return false;
  const hasDefault = ({ shape }: Sym): boolean => !!clausesOf(shape)[0]?.params[0]?.is(Flag.HasDefault);
  return (
    hasGaps(thisTypeOf(owner)) ||
    classMembers(owner, name)
      .flatMap((sym) => types.overriddenBy(sym))
      .some(hasDefault)
  );
}
