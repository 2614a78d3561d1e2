import { defineRule } from "../../core/engine";
import { hasFreePlaceholder, span, wrap } from "../../core/print";
import { clausesOf, isScala2, type Semantics, type Sym } from "../../core/semantics";
import { withoutTypeArgs, type Arguments } from "../../core/syntax";

export const tupledArguments = defineRule({
  name: "tupled-arguments",
  summary: "Write the tuple that Scala 2 made of the arguments of an overloaded method.",
  description:
    "Both languages read `f(a, b)` as `f((a, b))` where `f` takes one argument. Scala 3 does so only if every " +
    "overload of `f` takes one, which `println` does not.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  examples: [
    { before: 'def show(n: Int) = println("n", n)', after: 'def show(n: Int) = println(("n", n))' },
    { unchanged: "val pair = Some(1, 2)", why: "Scala 3 makes the tuple too" },
  ],
  visit: {
    Arguments(args, { file, types, report }) {
      const { values } = args;
      const binding = values.length > 1 && isScala2(file) ? types.bindingOf(args) : undefined;
      if (!binding?.isTupled || binding.method === null || types.isMismatch(args)) return;
      if (overloadsAt(args, binding.method, types).every(takesOneArgument)) return;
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

/** Only a method's first list chooses among overloads. */
function overloadsAt(args: Arguments, method: Sym, types: Semantics): readonly Sym[] {
  const call = args.parent;
  if (call?.kind === "Init") return call.argLists[0] === args ? types.overloadsOf(method) : [];
  if (call?.kind !== "Apply") return [];
  const callee = withoutTypeArgs(call.fun);
  if (types.impliedMemberOf(callee) !== method)
    return callee.kind === "Apply" ? [] : (types.alternativesOf(callee) ?? []);
  return types.membersOf(types.typeOf(callee), "apply", "term", call)?.map(({ sym }) => sym) ?? [];
}

function takesOneArgument({ shape }: Sym): boolean {
  return clausesOf(shape)[0]?.params.length === 1;
}
