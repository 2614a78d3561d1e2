import { defineRule, type FileContext, hasSourceFeature } from "../../core/engine";
import { replace, span, verbatim, type Span } from "../../core/print";
import { isScala2 } from "../../core/semantics";
import type { Interpolation, Literal } from "../../core/syntax";

export const unicodeEscapes = defineRule({
  name: "unicode-escapes",
  summary: "Keep the meaning of a Unicode escape in a raw string.",
  description:
    "Scala 2 reads `\\u00e9` as one character even in triple quotes and after `raw`. Scala 3 keeps the six " +
    "characters, with no warning. The rule writes the character itself, or a splice where it would not show.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /\\u/,
  examples: [
    { before: 'val word = """caf\\u00e9"""', after: 'val word = """café"""' },
    { before: 'val cell = raw"a\\u0009b"', after: "val cell = raw\"a${'\\u0009'}b\"" },
    { unchanged: 'val control = """[\\u0000-\\u001f]""".r', why: "a regular expression reads the escape itself" },
    { unchanged: 'val word = "caf\\u00e9"', why: "an ordinary string" },
  ],
  visit: {
    Literal(node, context) {
      if (node.text.startsWith('"""')) expandEscapes(node, [], context);
    },
    Interpolation(node, context) {
      if (node.interpolator.value === "raw") expandEscapes(node, node.args, context);
    },
  },
});

const BACKSLASHES = /\\\\|\\u+([0-9a-fA-F]{4})/g;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;
const VISIBLE = /^(?!["$\\])[\p{L}\p{N}\p{P}\p{S}]$/u;

function expandEscapes(node: Literal | Interpolation, splices: readonly Span[], context: FileContext): void {
  const { report, file, textOf } = context;
  if (!isScala2(file) || hasSourceFeature(file.module, "unicode-escapes-raw")) return;
  // After `\Q` a pattern reads no escapes, and under `(?x)` it skips a space but not the escape of one.
  const isRegex =
    node.parent?.kind === "Select" && node.parent.name.value === "r" && !/\\Q|\(\?[a-zA-Z]*x/.test(textOf(node));
  const expand = (escape: string, code: string | undefined, index: number): string => {
    const at = span(node.start + index, node.start + index + escape.length);
    if (code === undefined || splices.some(({ start, end }) => start <= at.start && at.end <= end)) return escape;
    const character = String.fromCharCode(parseInt(code, 16));
    if (isRegex && !ASCII_PUNCTUATION.test(character)) return escape;
    // A letter straight after `$name` would become part of the name.
    if (VISIBLE.test(character) && !splices.some(({ end }) => end === at.start)) return character;
    if (node.kind === "Interpolation") return `\${'${escape}'}`;
    report.leave(
      at,
      "Scala 3 does not read this escape",
      "use an ordinary string, or `s` with triple quotes",
      "behaviour",
    );
    return escape;
  };
  const text = textOf(node).replace(BACKSLASHES, expand);
  if (text !== textOf(node)) report.change(node, "write the escaped characters", replace(node, verbatim(text)));
}
