import {
  type Edit,
  indentationsIn,
  insertAfter,
  insertBefore,
  lineStart,
  type Patch,
  remove,
  replace,
  skipSpaces,
  skipSpacesBack,
  type Span,
  span,
  removeWithSpace,
} from "../../../core/print";
import type { SourceFile, Token } from "../../../core/syntax";
import { canEndStatement } from "./tokens";

interface Repair {
  readonly at: Span;
  readonly message: string;
  readonly patch: Patch[];
}

/** The edits so far, and the indentation that lines have once they are made. */
export class Repairs {
  private readonly repairs: Repair[] = [];
  private readonly shifted = new Map<number, { indentation: string; repair: Repair }>();

  constructor(private readonly source: SourceFile) {}

  indentationAt(offset: number): string {
    const { text } = this.source;
    const start = lineStart(text, offset);
    return this.shifted.get(start)?.indentation ?? text.slice(start, skipSpaces(text, start));
  }

  add(at: Span, message: string, patch: Patch): void {
    this.repairs.push({ at, message, patch: [patch] });
  }

  /** Gives the first line of `code` this indentation, and moves its other lines along. */
  indent(at: Span, code: Span, to: string): void {
    const from = this.indentationAt(code.start);
    const repair = { at, message: "indent the line as Scala 2 reads it", patch: [] };
    this.repairs.push(repair);
    const starts = [
      lineStart(this.source.text, code.start),
      ...indentationsIn(this.source, code).map(({ start }) => start),
    ];
    for (const start of starts) {
      const current = this.indentationAt(start);
      if (!current.startsWith(from)) continue;
      const indentation = to + current.slice(from.length);
      this.shifted.set(start, { indentation, repair: this.shifted.get(start)?.repair ?? repair });
    }
  }

  /** Brings `token` up to the line of `previous`, in front of any comments between them. */
  join(previous: Token, token: Token): void {
    const gap = span(previous.end, token.start);
    const space = token.text === "(" && canEndStatement(previous) ? "" : " ";
    const patch =
      this.source.tokens.commentsIn(gap).length === 0
        ? replace(gap, space)
        : [insertAfter(previous, [space, token.text]), removeWithSpace(this.source, token)];
    this.add(token, "join the line to the one above", patch);
  }

  /** Moves `token` from the start of its line to the end of the line above. */
  raise(previous: Token, token: Token): void {
    const patch = [insertAfter(previous, ` ${token.text}`), removeWithSpace(this.source, token)];
    this.add(token, `move \`${token.text}\` to the end of the line above`, patch);
  }

  /** Moves `token` from the end of its line to the start of the next. */
  lower(token: Token, next: Token): void {
    const { text } = this.source;
    const start = skipSpacesBack(text, token.start);
    const removal =
      start === lineStart(text, start) ? removeWithSpace(this.source, token) : remove(span(start, token.end));
    this.add(token, `move \`${token.text}\` to the next line`, [removal, insertBefore(next, `${token.text} `)]);
  }

  all(): readonly Repair[] {
    for (const [start, { indentation, repair }] of this.shifted)
      repair.patch.push(this.reindentation(start, indentation));
    this.shifted.clear();
    return this.repairs;
  }

  private reindentation(start: number, indentation: string): Edit {
    return replace(span(start, skipSpaces(this.source.text, start)), indentation);
  }
}
