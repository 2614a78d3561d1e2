import { isOpening, T } from "./kinds";
import { grown, nextHash, Words } from "./words";

/** A fault in the text, before lines and columns are known. */
export interface Problem {
  readonly start: number;
  readonly end: number;
  readonly message: string;
}

/** In `layout`: the token is not the first on its line. */
export const SAME_LINE = -1;

/** In `partners`: the bracket has none. */
export const UNMATCHED = -1;

/** Code may look this many characters or tokens past the end without a check. */
const PADDING = 8;

/** The shared words hold on to pieces of the files that they came from, so they start afresh at this number. */
const MAX_WORDS = 1 << 20;

/** The scanner's output and the parser's input, as parallel arrays. One buffer serves file after file. */
export class TokenBuffer {
  text = "";
  /** The text, then zeros. */
  codes = new Uint16Array(0);
  words = new Words();
  count = 0;
  kinds = new Uint8Array(0);
  starts = new Int32Array(0);
  ends = new Int32Array(0);
  /** For names, keywords and reserved operators, the number in `words`; else 0. */
  wordNumbers = new Int32Array(0);
  /** For the first token of a line, twice the line's indentation, plus one after a blank line. */
  layout = new Int32Array(0);
  /** For a bracket, the index of the other one. */
  partners = new Int32Array(0);
  /** Pairs of start and end. */
  comments = new Int32Array(1024);
  commentCount = 0;
  problems: Problem[] = [];
  /** Indices of the brackets that are still open. */
  private open = new Int32Array(0);
  private openCount = 0;
  private openBraces = 0;

  reset(text: string): void {
    // There are at most as many tokens as characters. Pages that are never written cost nothing.
    if (this.codes.length < text.length + PADDING) this.allocate(Math.max(1 << 19, (text.length + PADDING) * 2));
    Buffer.from(this.codes.buffer).write(text, "utf16le");
    this.codes.fill(0, text.length, text.length + PADDING);
    if (this.words.spellings.length > MAX_WORDS) this.words = new Words();
    this.text = text;
    this.count = this.commentCount = this.openCount = this.openBraces = 0;
    this.problems = [];
  }

  private allocate(capacity: number): void {
    this.codes = new Uint16Array(capacity);
    this.kinds = new Uint8Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.wordNumbers = new Int32Array(capacity);
    this.layout = new Int32Array(capacity);
    this.partners = new Int32Array(capacity);
    this.open = new Int32Array(capacity);
  }

  add(kind: T, start: number, end: number, word: number, layout: number): void {
    const index = this.count++;
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.wordNumbers[index] = word;
    this.layout[index] = layout;
  }

  wordAt(start: number, end: number, kind: T): number {
    let hash = 0;
    for (let offset = start; offset < end; offset++) hash = nextHash(hash, this.codes[offset]);
    return this.words.find(this.text, this.codes, start, end, hash, kind);
  }

  /** Makes the parser see a name in place of the token. */
  respell(index: number, name: string): void {
    this.kinds[index] = T.Ident;
    this.codes[this.starts[index]] = name.charCodeAt(0);
    this.wordNumbers[index] = this.words.numberOf(name, T.Ident);
  }

  /** Adds a bracket and returns the index of the one that it closes, if any. */
  addBracket(kind: T, start: number, layout: number): number {
    const index = this.count;
    this.add(kind, start, start + 1, 0, layout);
    this.partners[index] = UNMATCHED;
    if (isOpening(kind)) {
      this.open[this.openCount++] = index;
      if (kind === T.LBrace) this.openBraces++;
      return UNMATCHED;
    }
    // A brace closes over forgotten parentheses, but a stray parenthesis never closes a brace.
    if (kind === T.RBrace && this.openBraces > 0) {
      while (this.kinds[this.open[this.openCount - 1]] !== T.LBrace) this.openCount--;
      this.openBraces--;
    }
    if (this.openCount === 0 || this.kinds[this.open[this.openCount - 1]] !== kind - 3) return UNMATCHED;
    const opening = this.open[--this.openCount];
    this.partners[opening] = index;
    this.partners[index] = opening;
    return opening;
  }

  addComment(start: number, end: number): void {
    const index = this.commentCount++ * 2;
    if (index === this.comments.length) this.comments = grown(this.comments, index * 2);
    this.comments[index] = start;
    this.comments[index + 1] = end;
  }

  /** Pads the tokens with ends of file, which `count` leaves out. */
  finish(): void {
    for (let i = 0; i < PADDING; i++) this.add(T.EOF, this.text.length, this.text.length, 0, SAME_LINE);
    this.count -= PADDING;
  }

  report(start: number, end: number, message: string): void {
    this.problems.push({ start, end, message });
  }
}
