import type * as PrettierDoc from "prettier/doc";
import type { SourceFile } from "../syntax";
import type { Code, Span } from "./code";
import { isWithinWord, wouldFuse } from "./fusing";
import { indentationAt, indentUnit, lineEnd, lineEndingAt, lineStart, skipSpaces } from "./lines";
import { isInMultilineLiteral } from "./literals";
import { endOf, inTextOrder, startOf } from "./order";
import { editsOf, type Patch } from "./patch";

type Doc = PrettierDoc.builders.Doc;

/** Most patches are a few characters on one line and never need the library. */
function prettier(): typeof PrettierDoc {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require("prettier/doc");
}

/** The text of `code` when it is written at `offset`. */
export function render(code: Code, source: SourceFile, offset: number, maxColumn: number): string {
  if (typeof code === "string" && !code.includes("\n")) return code;
  const { builders, printer } = prettier();
  const column = offset - lineStart(source.text, offset);
  const doc = new DocBuilder(source, lineEndingAt(source.text, offset)).build(code);
  const placed = ["x".repeat(column), builders.align(indentationAt(source.text, offset), doc)];
  return printer.printDocToString(placed, { printWidth: maxColumn, tabWidth: 2 }).formatted.slice(column);
}

/** Turns code into a doc from left to right, so that it knows what each part follows. */
class DocBuilder {
  private readonly builders = prettier().builders;
  /** Written by hand before each break, as the printer would also convert the line ends inside literals. */
  private readonly carriageReturn: string;
  private tail = "";

  constructor(
    private readonly source: SourceFile,
    lineEnding: string,
  ) {
    this.carriageReturn = lineEnding.slice(0, -1);
  }

  build(code: Code): Doc {
    const { align, group, ifBreak, join, line, literalline, softline } = this.builders;
    if (typeof code === "string") return this.lines(code.split(/\r?\n/));
    if (!("type" in code)) return code.map((part) => this.build(part));
    switch (code.type) {
      case "group":
        return group(this.build(code.contents));
      case "indent":
        return align(indentUnit(this.source.text), this.build(code.contents));
      case "line":
        if (!code.soft) this.tail = "";
        return [ifBreak(this.carriageReturn), code.soft ? softline : line];
      case "verbatim":
        return join(literalline, this.separated(code.text).split("\n"));
      case "moved":
        return this.moved(code.span, code.patch);
    }
  }

  private separated(text: string): string {
    if (text === "") return text;
    const space = wouldFuse(this.tail, text) ? " " : "";
    this.tail = text;
    return space + text;
  }

  private lineBreak(indented: boolean): Doc {
    this.tail = "";
    return [this.carriageReturn, indented ? this.builders.hardline : this.builders.literalline];
  }

  private lines(lines: readonly string[]): Doc {
    return lines.map((text, index) => [
      index === 0 ? "" : this.lineBreak(text !== "" || index === lines.length - 1),
      this.separated(text),
    ]);
  }

  private moved(span: Span, patch: Patch): Doc {
    const { text } = this.source;
    const base = indentationAt(text, span.start).length;
    const parts: Doc[] = [];
    let position = span.start;
    for (const edit of inTextOrder(editsOf(patch), span.start, span.end)) {
      const start = startOf(edit);
      parts.push(this.original(position, start, base));
      if (isWithinWord(text, start)) this.tail = "";
      parts.push(this.builders.align(indentationAt(text, start).slice(base), this.build(edit.code)));
      position = endOf(edit);
      if (isWithinWord(text, position)) this.tail = "";
    }
    parts.push(this.original(position, span.end, base));
    return parts;
  }

  /** The file's own text, with `base` columns of each line's indentation given up for that of the new place. */
  private original(start: number, end: number, base: number): Doc {
    const { text } = this.source;
    const parts: Doc[] = [];
    for (let position = start; ;) {
      const next = text.indexOf("\n", position) + 1;
      if (next === 0 || next > end) return [parts, this.separated(text.slice(position, end))];
      if (isInMultilineLiteral(this.source, next)) {
        parts.push(this.separated(text.slice(position, next - 1)), this.builders.literalline);
        this.tail = "";
        position = next;
      } else {
        const content = Math.min(skipSpaces(text, next), end);
        const isBlank = content < end && content === lineEnd(text, content);
        parts.push(this.separated(text.slice(position, lineEnd(text, position))), this.lineBreak(!isBlank));
        position = isBlank ? content : Math.min(content, next + base);
      }
    }
  }
}
