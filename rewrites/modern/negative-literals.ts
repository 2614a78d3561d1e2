import { defineRule } from "../../core/engine";
import { editsOf, type Patch, remove, span, wrap } from "../../core/print";
import type { Literal, SourceFile } from "../../core/syntax";

export const negativeLiterals = defineRule({
  name: "negative-literals",
  summary: "Show that a minus sign belongs to its number.",
  description:
    "`-1.abs` is `(-1).abs`, and `- 1` is one literal. The newest compilers warn of both, since they read as a " +
    "prefix operator.",
  presets: ["modern"],
  minTarget: "2.12",
  looks: "always",
  phase: "cleanup",
  filter: /-\s+[\d.]|-[\d.][\w.+-]*\s*\./,
  examples: [
    { before: "val size = -1.abs", after: "val size = (-1).abs" },
    { before: "val step = - 1", after: "val step = -1" },
    { unchanged: "val last = 3 - 1.abs", why: "a subtraction" },
  ],
  visit: {
    Literal(literal, { source, report }) {
      if (source.text[literal.start] !== "-") return;
      const isReceiver = literal.parent?.kind === "Select";
      const patch = [isReceiver ? wrap(literal, "(", ")") : [], gap(literal, source)];
      if (editsOf(patch).length > 0) report.change(literal, "keep the sign with its number", patch);
    },
  },
});

function gap(literal: Literal, { tokens }: SourceFile): Patch {
  const between = span(literal.start + 1, tokens.after(literal.start + 1)?.start ?? literal.end);
  return between.start < between.end && tokens.commentsIn(between).length === 0 ? remove(between) : [];
}
