import { defineRule, type FileContext } from "../../core/engine";
import { dottedCall, insertAfter } from "../../core/print";
import { writeType } from "../../core/refactor";
import {
  Flag,
  clausesOf,
  identical,
  isScala2,
  substitute,
  widen,
  type Semantics,
  type Type,
} from "../../core/semantics";
import type { Node } from "../../core/syntax";
import { placesOf, signatureAt, type Signature } from "./shared/generic-calls";

const BLANK =
  "class Blank[A]; object Blank { implicit val int: Blank[Int] = new Blank }\n" +
  "object Cells {\n  def filled[A](a: A)(implicit blank: Blank[A]): A = a\n";

export const convertedResults = defineRule({
  name: "converted-results",
  summary: "Write the type arguments of a call whose result Scala 2 converted after a search had failed.",
  description:
    "Both versions first infer a type argument from the expected type. If no implicit is found for that, Scala 2 " +
    "tries again with the types of the arguments, and converts the result. Scala 3 gives up.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  // The typer does not make the second try, and so has the arguments converted.
  intends: ["conversion"],
  examples: [
    {
      before: `${BLANK}  val width: Double = filled(1)\n}`,
      after: `${BLANK}  val width: Double = filled[Int](1)\n}`,
    },
    { unchanged: `${BLANK}  val width: Int = filled(1)\n}`, why: "the first search succeeds" },
  ],
  visit: {
    CompilationUnit(_, context) {
      const { types, source, file } = context;
      if (!isScala2(file)) return;
      const failed = types
        .implicitUsesIn(source)
        .filter((use) => use.kind === "argument" && use.outcome === "none" && !use.param?.is(Flag.HasDefault));
      for (const call of new Set(failed.map(({ node }) => node))) pinTypeArguments(call, context);
    },
  },
});

function pinTypeArguments(call: Node, { types, source, report }: FileContext): void {
  const signature = signatureAt(call, types);
  const own = signature && ownTypeArguments(signature, types);
  if (!signature || !own || !findsImplicits(signature, own, call, types)) return;
  const { head } = signature.call;
  const written = own.flatMap((type) => writeType(types, type, call) ?? []);
  const dotted = head.kind === "Infix" ? dottedCall(source, head) : [];
  if (written.length < own.length || dotted === null)
    return report.leave(call, "Scala 3 finds no implicit for the expected type", "write the type arguments");
  report.change(call, "write the type arguments", [
    insertAfter(head.kind === "Infix" ? head.operator : head, `[${written.map(({ text }) => text).join(", ")}]`),
    dotted,
    written.map(({ imports }) => imports),
  ]);
}

/** What the arguments alone say, if they agree and if it differs from what the expected type said. */
function ownTypeArguments(signature: Signature, types: Semantics): Type[] | null {
  const first = types.typeArgumentsOf(signature.call.head) ?? [];
  const own = signature.inferred.flatMap((param, i) => {
    const passed = placesOf(signature, [param], types).map(({ value }) => widen(types.typeOf(value)));
    return passed.length === 0
      ? first[i]
      : (passed.find((type) => passed.every((each) => types.conforms(each, type))) ?? []);
  });
  return own.length === first.length && own.some((type, i) => !identical(type, first[i])) ? own : null;
}

function findsImplicits({ shape }: Signature, args: readonly Type[], at: Node, types: Semantics): boolean {
  if (shape.kind !== "poly") return false;
  return clausesOf(substitute(shape.result, shape.params, args))
    .flatMap(({ mode, paramTypes }) => (mode === "plain" ? [] : paramTypes))
    .every((type) => typeof types.searchImplicit(type, at) !== "string");
}
