import { defineRule } from "../../core/engine";
import { dottedCall, type Patch, remove, replace, span } from "../../core/print";
import type { Node, SourceFile } from "../../core/syntax";

export const sequenceArguments = defineRule({
  name: "sequence-arguments",
  summary: "Pass `xs: _*` directly in the parentheses of a call.",
  description: "Scala 2 also takes a sequence argument in braces, in double parentheses and as an infix operand.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /_\s*\*/,
  examples: [
    { before: "val all = tags add (xs: _*)", after: "val all = tags.add(xs: _*)" },
    { before: "val copy = List { xs: _* }", after: "val copy = List(xs: _*)" },
    { unchanged: "val copy = List(xs: _*)", why: "it is in place" },
  ],
  visit: {
    Splat(splat, { source, report }) {
      const argument = splat.parent?.kind === "Assign" ? splat.parent : splat;
      const { parent } = argument;
      if (splat.style !== "ascription" || parent === null || parent.kind === "Arguments") return;
      const patch = moveIntoCall(argument, parent, source);
      if (patch !== null) return report.change(splat, "pass the sequence directly in parentheses", patch);
      report.leave(
        splat,
        "Scala 3 takes a sequence argument only in a call's parentheses",
        "write the call with a dot",
      );
    },
  },
});

function moveIntoCall(argument: Node, holder: Node, source: SourceFile): Patch | null {
  const outer = holder.parent;
  if (outer?.kind === "Infix" && outer.right === holder) return dottedCall(source, outer);
  if (outer?.kind !== "Arguments") return null;
  if (holder.kind === "Parens")
    return [remove(span(holder.start, holder.start + 1)), remove(span(holder.end - 1, holder.end))];
  if (holder.kind !== "Block" || holder.statements.length !== 1) return null;
  const callee = source.tokens.before(holder.start) ?? holder;
  if (outer.style === "parens")
    return [remove(span(holder.start, argument.start)), remove(span(argument.end, holder.end))];
  return [replace(span(callee.end, argument.start), "("), replace(span(argument.end, holder.end), ")")];
}
