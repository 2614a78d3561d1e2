import { defineRule, type FileContext } from "../../core/engine";
import { wrapInCall } from "../../core/print";
import { classOf, isScala2, pathToTerm } from "../../core/semantics";
import type { Expr } from "../../core/syntax";

export const charSequences = defineRule({
  name: "char-sequences",
  summary: "Wrap an array or sequence of characters that is used as a `CharSequence`.",
  description: "The conversions of Scala 2.12 and early 2.13 are no longer implicit, so the rule calls them.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: "def text(chars: Array[Char]): CharSequence = chars",
      after: "def text(chars: Array[Char]): CharSequence = ArrayCharSequence(chars)",
    },
  ],
  visit: { Ident: convert, Select: convert, Apply: convert },
});

function convert(value: Expr, { file, source, types, report }: FileContext): void {
  if (!isScala2(file) || !types.isMismatch(value)) return;
  if (classOf(types.expectedTypeOf(value))?.fullName !== "java.lang.CharSequence") return;
  const type = types.typeOf(value);
  const array = types.std.as(type, "scala.Array");
  const element = (array ?? types.std.as(type, "scala.collection.IndexedSeq"))?.args[0];
  if (element === undefined || classOf(element)?.fullName !== "scala.Char") return;
  const conversion = pathToTerm(types, `scala.Predef.${array === null ? "Seq" : "Array"}CharSequence`, value);
  const patch = wrapInCall(source, value, conversion);
  if (patch !== null) return report.change(value, `call \`${conversion}\``, patch);
  report.leave(value, "this conversion to `CharSequence` is no longer implicit", `call \`${conversion}\``);
}
