import { defineRule, type FileContext } from "../../core/engine";
import { appendLists, type Patch } from "../../core/print";
import { takesWrittenImplicits } from "../../core/refactor";
import {
  Flag,
  implicitArgumentsByNode,
  isConversion,
  isScala2,
  rulesOfVersion,
  sameWitness,
  widen,
  type ImplicitUse,
  type SearchOutcome,
  type Witness,
} from "../../core/semantics";
import type { Node } from "../../core/syntax";
import { importsForLostImplicits } from "./shared/package-implicits";

export const implicitChoice = defineRule({
  name: "implicit-choice",
  summary: "Pass an implicit argument by hand where Scala 3 would choose another.",
  description:
    "In Scala 2 any local name hides an implicit of that name, and nesting does not rank candidates. Scala 3 sees " +
    "the hidden one and prefers the innermost, so a program can compile and behave differently. The rule runs each " +
    "search under both sets of rules, and where they differ it writes Scala 2's choice with `using`, which Scala " +
    "2.13.12 and later read too.\n\nAn implicit that Scala 2 found in the package object of a type's package is " +
    "imported instead, if that changes no other search in the file.",
  presets: ["port"],
  minTarget: "2.13",
  looks: "once",
  phase: "port",
  examples: [
    {
      before:
        "class Ink; object Ink { implicit val black: Ink = new Ink }\nobject Pen {\n  implicit val red: Ink = new Ink\n" +
        "  def draw(implicit ink: Ink) = 1\n  def line(red: Boolean) = draw\n}",
      after:
        "class Ink; object Ink { implicit val black: Ink = new Ink }\nobject Pen {\n  implicit val red: Ink = new Ink\n" +
        "  def draw(implicit ink: Ink) = 1\n  def line(red: Boolean) = draw(using Ink.black)\n}",
    },
  ],
  visit: {
    CompilationUnit(_, context) {
      const { types, source, file } = context;
      if (!isScala2(file)) return;
      const importsFor = importsForLostImplicits(context);
      for (const [node, uses] of implicitArgumentsByNode(types.implicitUsesIn(source)))
        keepChoice(node, uses, importsFor, context);
    },
  },
});

function keepChoice(
  node: Node,
  uses: readonly ImplicitUse[],
  importsFor: (use: ImplicitUse) => Patch | null,
  context: FileContext,
): void {
  const { report, source, options } = context;
  const rules = rulesOfVersion(options.target);
  const outcomes = uses.map((use) => use.searchWith(rules));
  const changed = uses.filter((use, i) => use.found !== undefined && differs(use.found, outcomes[i]));
  // With no instance, a parameter that has a default value would silently take that.
  const isError = (use: ImplicitUse, i: number): boolean =>
    outcomes[i] === "ambiguous" || (outcomes[i] === "none" && !use.param?.is(Flag.HasDefault));
  if (changed.length === 0 || (options.awaitsCompiler && uses.some(isError))) return;
  const imports = changed.map(importsFor);
  if (imports.every((each) => each !== null))
    return report.change(node, "import the implicit that Scala 2 chose", imports);
  const args = uses.map(({ found }, i) => found && argumentFor(found, outcomes[i], node, context));
  const patch =
    takesWrittenImplicits(node, uses, context.types) && !args.includes(undefined)
      ? appendLists(source, node, `(using ${args.join(", ")})`)
      : null;
  if (patch !== null) return report.change(node, "pass the implicit argument that Scala 2 chose", patch);
  const findsOne = changed.every((use) => typeof outcomes[uses.indexOf(use)] !== "string");
  report.leave(
    node,
    "Scala 3 would choose another implicit",
    remedyFor(changed[0], context),
    findsOne ? "behaviour" : "blocks",
  );
}

function remedyFor({ found, wanted }: ImplicitUse, { types }: FileContext): string {
  const { symbol } = found ?? {};
  if (!symbol || /^scala\.(Predef\.\$conforms|<:<\.refl)$/.test(symbol.fullName)) {
    return "write the call's type arguments, or give its result a type";
  }
  const name = symbol.isLocal ? symbol.name : symbol.fullName;
  return `Scala 2 took \`${name}\` for the \`${types.show(wanted)}\`: pass that in a \`(using ..)\` list after the call`;
}

function differs(old: Witness, next: SearchOutcome): boolean {
  return old.symbol !== null && (typeof next === "string" ? next !== "unknown" : !sameWitness(old, next));
}

function argumentFor(old: Witness, next: SearchOutcome, at: Node, context: FileContext): string | undefined {
  const { types } = context;
  const name = isConversion(old) ? undefined : types.printWitnessName(old, at);
  if (!differs(old, next)) return name !== undefined && old.args.length === 0 ? name : "implicitly";
  if (name === undefined || old.args.length === 0) return name;
  const inner = old.args.map((arg, i) => {
    const isSameMethod = typeof next !== "string" && next.symbol === old.symbol;
    const again = isSameMethod
      ? next.args[i]
      : types.searchImplicit(widen(arg.type), at, rulesOfVersion(context.options.target));
    return argumentFor(arg, again ?? "unknown", at, context);
  });
  return inner.includes(undefined) ? undefined : `${name}(using ${inner.join(", ")})`;
}
