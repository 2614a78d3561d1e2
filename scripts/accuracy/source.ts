import type { ProjectFile } from "../../core/semantics/project";
import type { Span } from "../../core/syntax";
import { type Document, type Range, Role } from "./semanticdb";
import { isLocalSymbol, segmentsOf } from "./symbol-names";

/** A source file together with what the compiler recorded about it. */
export class CompiledFile {
  private readonly displayNames: ReadonlyMap<string, string>;
  readonly definitions = new Map<string, Span>();

  constructor(
    readonly file: ProjectFile,
    readonly document: Document,
  ) {
    this.displayNames = new Map(document.symbols.map(({ symbol, displayName }) => [symbol, displayName]));
    for (const { role, symbol, range } of document.occurrences) {
      if (role === Role.Definition && range && !this.definitions.has(symbol)) {
        this.definitions.set(symbol, this.spanOf(range));
      }
    }
  }

  spanOf(range: Range): Span {
    const { lines } = this.file.syntax;
    return {
      start: lines.startOf(range.startLine + 1) + range.startCharacter,
      end: lines.startOf(range.endLine + 1) + range.endCharacter,
    };
  }

  /** The symbol's simple name; undefined for a local that the compiler does not describe. */
  nameOf(symbol: string): string | undefined {
    return isLocalSymbol(symbol) ? this.displayNames.get(symbol) : segmentsOf(symbol).at(-1)?.name;
  }

  /** `file:line:column`, and the text of that line. */
  locate(offset: number): { place: string; line: string } {
    const { lines } = this.file.syntax;
    const { line, column } = lines.positionOf(offset);
    const excerpt = lines.textOf(line).slice(Math.max(0, column - 100), column + 100);
    return { place: `${this.file.path}:${line}:${column}`, line: excerpt.trim() };
  }
}
