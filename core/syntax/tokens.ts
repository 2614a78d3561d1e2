import { countAtMost, type Span } from "./lines";
import type { TokenBuffer } from "./scanner/buffer";
import { isKeyword, isLiteral, isName, T } from "./scanner/kinds";

/**
 * Soft keywords, and `given`, `enum` and `export`, are names. `text` is a piece of an interpolated string or of an XML
 * literal. Only `all` and `commentsIn` give comments, and only `all` gives white space.
 */
export type TokenKind = "name" | "keyword" | "punctuation" | "literal" | "text" | "unknown" | "comment" | "space";

/** A word, a piece of punctuation, a literal or a comment. */
export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
}

function publicKind(kind: T): TokenKind {
  if (isName(kind) || kind === T.Interpolator || kind === T.InfixGiven) return "name";
  if (isLiteral(kind)) return "literal";
  if (isKeyword(kind)) return "keyword";
  if (kind === T.Unknown) return "unknown";
  return kind >= T.StringPart ? "text" : "punctuation";
}

/** A file's tokens and comments, in nine bytes a token. `Token` objects are made when asked for. */
export class Tokens {
  readonly count: number;
  private readonly text: string;
  private readonly kinds: Uint8Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly comments: Int32Array;

  constructor(buffer: TokenBuffer) {
    this.count = buffer.count;
    this.text = buffer.text;
    this.kinds = buffer.kinds.slice(0, buffer.count);
    this.starts = buffer.starts.slice(0, buffer.count);
    this.ends = buffer.ends.slice(0, buffer.count);
    this.comments = buffer.comments.slice(0, buffer.commentCount * 2);
  }

  /** The token that holds the character at `offset`; null in white space and comments. */
  at(offset: number): Token | null {
    const token = this.get(this.firstFrom(offset + 1) - 1);
    return token && offset < token.end ? token : null;
  }

  /** The last token that ends at or before `offset`. */
  before(offset: number): Token | null {
    return this.get(this.countUpTo(offset) - 1);
  }

  /** The first token that starts at or after `offset`. */
  after(offset: number): Token | null {
    return this.get(this.firstFrom(offset));
  }

  /** The tokens that lie wholly in the span. */
  in(span: Span): Token[] {
    const tokens: Token[] = [];
    for (let i = this.firstFrom(span.start); i < this.count && this.ends[i] <= span.end; i++) tokens.push(this.make(i));
    return tokens;
  }

  /** The first token in the span that has this text. */
  find(text: string, span: Span): Token | null {
    for (let i = this.firstFrom(span.start); i < this.count && this.ends[i] <= span.end; i++) {
      if (this.hasText(i, text)) return this.make(i);
    }
    return null;
  }

  findLast(text: string, span: Span): Token | null {
    for (let i = this.countUpTo(span.end) - 1; i >= 0 && this.starts[i] >= span.start; i--) {
      if (this.hasText(i, text)) return this.make(i);
    }
    return null;
  }

  /** The comments that lie wholly in the span, or all of them. */
  commentsIn(span: Span = { start: 0, end: this.text.length }): Token[] {
    const { comments } = this;
    const found: Token[] = [];
    const first = countAtMost(comments.length / 2, (index) => comments[index * 2], span.start - 1);
    for (let i = first * 2; i < comments.length && comments[i + 1] <= span.end; i += 2) {
      found.push(this.piece("comment", comments[i], comments[i + 1]));
    }
    return found;
  }

  /** Every name in the span or the file, without backquotes. */
  names(span: Span = { start: 0, end: this.text.length }): Set<string> {
    const names = new Set<string>();
    for (let i = this.firstFrom(span.start); i < this.count && this.ends[i] <= span.end; i++) {
      const kind: T = this.kinds[i];
      const quotes = kind === T.Backquoted ? 1 : 0;
      if (publicKind(kind) === "name") names.add(this.text.slice(this.starts[i] + quotes, this.ends[i] - quotes));
    }
    return names;
  }

  /** Tokens, comments and white space in order. Their texts, joined, are the file. */
  all(): Token[] {
    const whole = { start: 0, end: this.text.length };
    const pieces: Token[] = [];
    let offset = 0;
    for (const token of [...this.in(whole), ...this.commentsIn(whole)].sort((a, b) => a.start - b.start)) {
      if (offset < token.start) pieces.push(this.piece("space", offset, token.start));
      pieces.push(token);
      offset = token.end;
    }
    if (offset < whole.end) pieces.push(this.piece("space", offset, whole.end));
    return pieces;
  }

  private firstFrom(offset: number): number {
    return countAtMost(this.count, (index) => this.starts[index], offset - 1);
  }

  private countUpTo(offset: number): number {
    return countAtMost(this.count, (index) => this.ends[index], offset);
  }

  private hasText(index: number, text: string): boolean {
    return this.ends[index] - this.starts[index] === text.length && this.text.startsWith(text, this.starts[index]);
  }

  private get(index: number): Token | null {
    return index >= 0 && index < this.count ? this.make(index) : null;
  }

  private make(index: number): Token {
    return this.piece(publicKind(this.kinds[index]), this.starts[index], this.ends[index]);
  }

  private piece(kind: TokenKind, start: number, end: number): Token {
    return { kind, start, end, text: this.text.slice(start, end) };
  }
}
