import { defineRule } from "../../core/engine";
import { onSameLine, type Patch, remove, replace, span } from "../../core/print";
import type { Importer, ImportSelector, SourceFile } from "../../core/syntax";

export const imports = defineRule({
  name: "imports",
  summary: "Write imports with `*` and `as`.",
  description: "`_` becomes `*` and `=>` becomes `as`. A single renaming needs no braces.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "always",
  phase: "cleanup",
  examples: [
    { before: "import scala.util._", after: "import scala.util.*" },
    { before: "import java.util.{List => JList}", after: "import java.util.List as JList" },
    { before: "import java.util.{Map => _, _}", after: "import java.util.{Map as _, *}" },
  ],
  visit: {
    Importer(importer, { source, report }) {
      const edits = importer.selectors.flatMap((selector) => modernize(selector, source) ?? []);
      if (edits.length > 0) report.change(importer, "write `*` and `as`", [edits, dropBraces(importer, source)]);
    },
  },
});

function modernize(selector: ImportSelector, { text, tokens }: SourceFile): Patch | null {
  const { name, rename } = selector;
  if (selector.form === "wildcard") return text[selector.start] === "_" ? replace(selector, "*") : null;
  const arrow = name === null || rename === null ? null : tokens.after(name.end);
  if (arrow === null || arrow.text === "as") return null;
  const pad = (neighbour: string): string => (/\s/.test(neighbour) ? "" : " ");
  return replace(arrow, `${pad(text[arrow.start - 1])}as${pad(text[arrow.end])}`);
}

function dropBraces(importer: Importer, { text, tokens }: SourceFile): Patch {
  const [selector, ...others] = importer.selectors;
  if (!importer.braces || others.length > 0 || selector.rename === null) return [];
  if (!onSameLine(text, importer.start, importer.end) || tokens.commentsIn(importer).length > 0) return [];
  const open = tokens.before(selector.start) ?? selector;
  return [remove(span(open.start, selector.start)), remove(span(selector.end, importer.end))];
}
