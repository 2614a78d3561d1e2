import { defineRule } from "../../core/engine";
import { hasFreePlaceholder, span, wrap } from "../../core/print";
import { clausesOf, isScala2, type Sym } from "../../core/semantics";
import { calleeOf } from "../../core/syntax";

export const tupledArguments = defineRule({
  name: "tupled-arguments",
  summary: "Write the tuple that Scala 2 made of the arguments of an overloaded method.",
  description:
    "Both languages read `f(a, b)` as `f((a, b))` where `f` takes one argument. Scala 3 does so only if every " +
    "overload of `f` takes one, which `println` does not.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  examples: [
    { before: 'def show(n: Int) = println("n", n)', after: 'def show(n: Int) = println(("n", n))' },
    { unchanged: "val pair = Some(1, 2)", why: "Scala 3 makes the tuple too" },
  ],
  visit: {
    Apply({ fun, args }, { file, types, report }) {
      const { values } = args;
      if (values.length < 2 || !isScala2(file) || !types.bindingOf(args)?.isTupled || types.isMismatch(args)) return;
      const callee = calleeOf(fun);
      const overloads = fun.kind === "Apply" ? undefined : types.alternativesOf(callee);
      if (overloads === undefined || overloads.every(takesOneArgument)) return;
      if (hasFreePlaceholder(args)) {
        return report.leave(
          args,
          "Scala 3 makes no tuple of these arguments",
          "name the lambda's parameter, and write the tuple",
        );
      }
      const elements = span(values[0].start, values[values.length - 1].end);
      report.change(args, "pass a tuple", wrap(elements, "(", ")"));
    },
  },
});

function takesOneArgument({ shape }: Sym): boolean {
  return clausesOf(shape)[0]?.params.length === 1;
}
