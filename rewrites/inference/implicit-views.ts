import { defineRule, type FileContext } from "../../core/engine";
import { wrapInCall } from "../../core/print";
import {
  finalResult,
  isConversion,
  isScala2,
  rulesOfVersion,
  type ImplicitUse,
  type Witness,
} from "../../core/semantics";
import { isExpr } from "../../core/syntax";

export const implicitViews = defineRule({
  name: "implicit-views",
  summary: "Write out a conversion that Scala 3 would not make.",
  description:
    "Scala 2 converts with any implicit function value, such as `implicit ev: A => B`. Scala 3 does not, and may " +
    "silently take another conversion. The rule writes `ev(a)`. It does the same where Scala 3's ranking would choose " +
    "another conversion method or find two equally good, as with one on `A` and one on `=> A`, and where Scala 2 widened a number on its way into a conversion.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  examples: [
    {
      before: "def size[A](a: A)(implicit ev: A => Seq[Int]) = a.length",
      after: "def size[A](a: A)(implicit ev: A => Seq[Int]) = ev(a).length",
    },
    { unchanged: "def size[A](a: A)(implicit ev: A <:< Seq[Int]) = a.length", why: "`<:<` still converts" },
  ],
  visit: {
    CompilationUnit(_, context) {
      const { types, source, file } = context;
      if (!isScala2(file)) return;
      for (const use of types.implicitUsesIn(source)) {
        if (use.kind === "view" && use.found !== undefined && isLost(use, use.found, context))
          spell(use, use.found, context);
      }
    },
  },
});

function isLost(use: ImplicitUse, found: Witness, { types, options }: FileContext): boolean {
  const { symbol } = found;
  if (symbol === null || symbol.fullName === "scala.Predef.any2stringadd") return false;
  if (!isConversion(found)) {
    return ["scala.<:<", "scala.Conversion"].every((name) => types.std.as(finalResult(symbol.info), name) === null);
  }
  const next = use.searchWith(rulesOfVersion(options.target));
  return typeof next === "string" ? next !== "unknown" : next.symbol !== symbol;
}

function spell({ node }: ImplicitUse, found: Witness, { types, report, source }: FileContext): void {
  const name = types.printWitnessName(found, node);
  // With implicit parameters of its own, `f(a)` would pass `a` for them.
  const callee = isConversion(found) || found.args.length === 0 ? name : name && `${name}.apply`;
  const patch = callee !== undefined && isExpr(node) ? wrapInCall(source, node, callee) : null;
  if (patch !== null) return report.change(node, `call the conversion \`${name}\``, patch);
  report.leave(node, "Scala 3 would not make this conversion", `call \`${found.symbol?.name}\` on the value`);
}
