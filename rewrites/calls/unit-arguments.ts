import { defineRule } from "../../core/engine";
import { insertAfter, span } from "../../core/print";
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

export const unitArguments = defineRule({
  name: "unit-arguments",
  summary: "Write the `()` that Scala 2 passed for a missing argument.",
  description: "Scala 2 reads `f()` as `f(())` where `f` takes one argument. Scala 3 reports a missing argument.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    { before: "val done: Option[Unit] = Some()", after: "val done: Option[Unit] = Some(())" },
    { unchanged: "def f(x: Any = 1) = x\nval n = f()", why: "the default is used" },
  ],
  visit: {
    Arguments(list, { file, types, report }) {
      const binding = list.values.length === 0 && isScala2(file) ? types.bindingOf(list) : undefined;
      if (!binding?.isTupled) return;
      // The list may be meant for a conversion, or for an overload or a default that a parent has.
      if (types.isMismatch(list) || (binding.method !== null && mayInheritDefault(binding.method, types))) return;
      report.change(list, "pass `()`", insertAfter(span(list.start, list.start + 1), "()"));
    },
  },
});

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
