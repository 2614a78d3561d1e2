import { defineRule, hasSourceFeature } from "../../core/engine";
import { join, moved, replace, type Code } from "../../core/print";
import { isScala2, type Semantics } from "../../core/semantics";
import { isExpr, type Expr, type Interpolation, type Node, type SourceFile } from "../../core/syntax";

const OWN =
  'object Quoted {\n  case class StringContext(parts: String*) { def s(values: Any*) = parts.mkString("?") }\n';

export const stringContext = defineRule({
  name: "string-context",
  summary: "Call the project's own `StringContext` where an interpolation used it.",
  description:
    "Scala 2 expands an interpolation with whichever `StringContext` is in scope. Scala 3 always takes the standard " +
    "one. The rule writes the call that Scala 2 made, and reports an interpolated pattern.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  // The typer reads every interpolation as Scala 3 does.
  intends: [{ aspect: "reference", was: /^scala\.StringContext\./ }],
  examples: [
    {
      before: `${OWN}  def query(id: Int) = s"id = $id"\n}`,
      after: `${OWN}  def query(id: Int) = StringContext("id = ", "").s(id)\n}`,
    },
    { unchanged: 'def query(id: Int) = s"id = $id"', why: "it is the standard one" },
  ],
  visit: {
    Interpolation(node, { file, source, types, report }) {
      if (!isScala2(file) || !usesOwnContext(node, types)) return;
      const parts = partsOf(node, source).map((part) => JSON.stringify(part));
      const args = node.args.map((arg) => valueOf(arg, source));
      const call: Code = [`StringContext(${parts.join(", ")}).${node.interpolator.value}(`, join(", ", args), ")"];
      report.change(node, "call the `StringContext` that is in scope", replace(node, call));
    },
    PatInterpolation(node, { file, types, report }) {
      if (node.interpolator === null || !isScala2(file) || !usesOwnContext(node, types)) return;
      report.todo(node, "Scala 3 ignores a `StringContext` that is in scope", "match with an extractor of your own");
    },
  },
});

function usesOwnContext(node: Node, types: Semantics): boolean {
  if (hasSourceFeature(types.fileOf(node).module, "string-context-scope")) return false;
  const sym = types.resolve("StringContext", "term", node)?.members[0]?.sym;
  return sym !== undefined && sym.fullName !== "scala.StringContext";
}

/** The texts between the arguments, with their escapes unprocessed, as an interpolator gets them. */
function partsOf({ interpolator, args, end }: Interpolation, { text }: SourceFile): string[] {
  const quotes = text.startsWith('"""', interpolator.end) ? 3 : 1;
  const starts = [interpolator.end + quotes, ...args.map((arg) => arg.end)];
  const ends = [...args.map((arg) => arg.start - 1), end - quotes];
  return starts.map((start, i) => text.slice(start, ends[i]).replace(/\$([$"])/g, "$1"));
}

function valueOf(arg: Expr, { tokens }: SourceFile): Code {
  const [only, ...more] = arg.kind === "Block" && tokens.commentsIn(arg).length === 0 ? arg.statements : [];
  return moved(only !== undefined && more.length === 0 && isExpr(only) && only.kind !== "Assign" ? only : arg);
}
