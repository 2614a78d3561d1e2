import { defineRule, type FileContext } from "../../core/engine";
import { wrapInCall } from "../../core/print";
import { isReassignment } from "../../core/refactor";
import {
  classOf,
  finalResult,
  isConversion,
  isScala2,
  rulesOfVersion,
  sameWitness,
  type ImplicitUse,
  type Witness,
} from "../../core/semantics";
import { isCallee, isExpr, type Expr } from "../../core/syntax";
import { importsForLostImplicits } from "./shared/package-implicits";

export const implicitViews = defineRule({
  name: "implicit-views",
  summary: "Write out a conversion that Scala 3 would not make.",
  description:
    "Scala 2 converts with any implicit function value, such as `implicit ev: A => B`. Scala 3 does not, and may " +
    "silently take another conversion. The rule writes `ev(a)`. It does the same where Scala 3's ranking would choose " +
    "another conversion method or find two equally good, as with one on `A` and one on `=> A`, and where Scala 2 " +
    "widened a number on its way into a conversion.\n\nA conversion that Scala 2 found in the package object of a " +
    "type's package is imported instead, if that changes no other search in the file.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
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
      const { types, source, file, report } = context;
      if (!isScala2(file)) return;
      const importsFor = importsForLostImplicits(context);
      for (const use of types.implicitUsesIn(source)) {
        const loss = use.kind === "view" && use.found !== undefined ? lossOf(use, use.found, context) : null;
        if (loss === null || use.found === undefined) continue;
        const name = use.found.symbol?.name;
        const imports = importsFor(use);
        if (imports !== null) report.change(use.node, `import what the conversion \`${name}\` needs`, imports);
        else if (loss === "conversion") spell(use, use.found, context);
        else {
          const remedy = `write the value as \`${name}(value)(using ..)\`, with the implicits that it got in Scala 2`;
          report.leave(use.node, "Scala 3 would give this conversion other implicits", remedy, "behaviour");
        }
      }
    },
  },
});

/** What Scala 3 would not choose as Scala 2 did, if anything. */
function lossOf(use: ImplicitUse, found: Witness, { types, options }: FileContext): "conversion" | "arguments" | null {
  const { symbol } = found;
  if (symbol === null || symbol.fullName === "scala.Predef.any2stringadd") return null;
  if (!isConversion(found)) {
    const converts = ["scala.<:<", "scala.Conversion"].some((name) => types.std.as(finalResult(symbol.info), name));
    return converts ? null : "conversion";
  }
  const next = use.searchWith(rulesOfVersion(options.target));
  if (next === "unknown" || sameWitness(found, next) || (typeof next === "string" && options.awaitsCompiler))
    return null;
  return typeof next !== "string" && next.symbol === symbol ? "arguments" : "conversion";
}

function spell(use: ImplicitUse, found: Witness, context: FileContext): void {
  const { types, report, source } = context;
  const { node } = use;
  const name = types.printWitnessName(found, node);
  // With implicit parameters of its own, `f(a)` would pass `a` for them.
  const callee = isConversion(found) || found.args.length === 0 ? name : name && `${name}.apply`;
  const canWrap = callee !== undefined && isExpr(node) && isConvertedValue(node, use, context);
  // Arguments that follow the converted value would go to the conversion's implicit list.
  const takesMore = isConversion(found) && found.args.length > 0 && isCallee(node);
  const patch = canWrap && !takesMore ? wrapInCall(source, node, callee) : null;
  if (patch !== null) return report.change(node, `call the conversion \`${name}\``, patch);
  report.leave(
    node,
    "Scala 3 would not make this conversion",
    `write the value as \`${name ?? found.symbol?.fullName}(value)\``,
  );
}

/**
 * Some converted values are not written: the result of `x += y` or of a method that becomes a function, the tuple of
 * several arguments, an interpolation's `StringContext`. And `x` in `x += y` must stay a variable.
 */
function isConvertedValue(node: Expr, { wanted }: ImplicitUse, { types }: FileContext): boolean {
  const isOperand = node.parent?.kind === "Infix" && node.parent.left === node;
  if (isReassignment(node, types) || (isOperand && isReassignment(node.parent, types))) return false;
  if (node.kind === "Interpolation" && types.std.as(wanted, "scala.StringContext") !== null) return false;
  const isTupled = node.kind === "Infix" && types.bindingOf(node)?.isTupled;
  const hasOwnType = classOf(types.typeOf(node)) === classOf(wanted);
  return hasOwnType || (!isTupled && types.etaExpansionOf(node) === undefined && node.kind !== "For");
}
