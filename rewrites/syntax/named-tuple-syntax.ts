import { defineRule, type FileContext, isAtLeast } from "../../core/engine";
import { dottedCall, onSameLine, type Patch, replace, span, startsLine, wrap } from "../../core/print";
import type { Expr, SourceFile } from "../../core/syntax";

export const namedTupleSyntax = defineRule({
  name: "named-tuple-syntax",
  summary: "Keep `(x = 1)` from being read as a named tuple.",
  description:
    "From Scala 3.7, `(x = 1)` is a named tuple, and 3.6 warns of it. At those targets an assignment gets braces, " +
    "and an infix call with named arguments gets a dot.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  examples: [
    { before: "val reset = () => (count = 0)", after: "val reset = () => { count = 0 }", target: "3.7" },
    { before: "val moved = point copy (x = 1)", after: "val moved = point.copy(x = 1)", target: "3.7" },
    { unchanged: "val point = (x = 1)", why: "already a named tuple", from: "3.7", target: "3.7" },
  ],
  visit: {
    Parens: (parens, context) => check(parens, [parens.expr], context),
    Tuple: (tuple, context) => check(tuple, tuple.elements, context),
  },
});

function isNamed(expr: Expr): boolean {
  const inner = expr.kind === "PlaceholderLambda" ? expr.body : expr;
  return inner.kind === "Assign" && inner.target.kind === "Ident";
}

function check(list: Expr, elements: readonly Expr[], { source, file, targets, report }: FileContext): void {
  if (!elements.some(isNamed) || !targets("3.6") || isAtLeast(file.module.scalaVersion, "3.7")) return;
  if (source.text.includes("experimental.namedTuples")) return;
  const { parent } = list;
  if (parent?.kind === "Infix" && parent.right === list) {
    const patch = dottedCall(source, parent);
    if (patch !== null) return report.change(parent.operator, "call it with a dot", patch);
  } else {
    return report.change(list, "put the assignment in braces", braced(list, elements, source));
  }
  report.leave(list, "Scala 3.7 reads these arguments as a named tuple", "write the call with a dot");
}

function braced(list: Expr, elements: readonly Expr[], { text, tokens }: SourceFile): Patch {
  const [first] = elements;
  // At the start of a line, braces could become an argument of the line above.
  const canReplace = onSameLine(text, list.start, list.end) && !startsLine(text, list.start);
  if (list.kind === "Parens" && canReplace && tokens.commentsIn(list).length === 0) {
    return [replace(span(list.start, first.start), "{ "), replace(span(first.end, list.end), " }")];
  }
  return elements.filter(isNamed).map((element) => {
    // Line breaks count in braces, where they did not in parentheses.
    const keepsLines = element.kind === "Assign" && !onSameLine(text, element.value.start, element.value.end);
    return [wrap(element, "{ ", " }"), keepsLines ? wrap(element.value, "(", ")") : []];
  });
}
