import { isOperatorName, isPrefixOperator } from "../names";
import { SAME_LINE, UNMATCHED, type TokenBuffer } from "../scanner/buffer";
import { ENDS_STATEMENT, isOpening, STARTS_EXPR, STARTS_STATEMENT, T } from "../scanner/kinds";

export const enum RegionKind {
  /** Line breaks mean nothing: parentheses, brackets, and the pattern and guard of a case. */
  Parens,
  /** Line breaks separate statements: braces and the file. */
  Braces,
  Indented,
  /** The indented cases of a `match` or `catch`, which end at the first line of their width that is no case. */
  Cases,
}

const UNKNOWN_WIDTH = -1;

export interface Region {
  readonly kind: RegionKind;
  /** The indentation of its statements. Between brackets it is known only from the first line break on. */
  width: number;
  /** Bit `n` tells that a statement has gone on in a line indented `n` further than `width`. */
  continuations: number;
  /** Whether Scala 3's layout rules hold: in a Scala 3 file, and inside indentation syntax in any file. */
  readonly isScala3: boolean;
  readonly outer: Region | null;
}

/**
 * Walks the tokens and reads the line breaks between them. The grammar tells it which regions it enters and leaves;
 * `token` then shows a `Newline` or `Outdent` where one stands before the token at `index`.
 */
export class Cursor {
  index = 0;
  token: T;
  /** The end of the last token taken. */
  end = 0;
  region: Region;
  /** Before Dotty 0.24 a `(` that starts a line always started a statement, and a `{` always went on with one. */
  hasOldBracketRules = false;
  /** Scala 2 reads an operator that starts a line as Scala 3 does. */
  hasLeadingInfix = false;
  isScript = false;
  /** Whether the text so far has syntax that only that language takes. */
  sawScala2 = false;
  sawScala3 = false;
  sawIndentation = false;
  /** The token before this index ends a statement whatever its kind, as the `if` of `end if` does. */
  private statementEndIndex = -1;
  /** The last answer of `lineIndentAt`, which keeps it fast on a file that is one long line. */
  private measuredIndex = -1;
  private measuredIndent = 0;
  readonly text: string;
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  private readonly layout: Int32Array;
  private readonly wordNumbers: Int32Array;
  private readonly spellings: readonly string[];

  constructor(
    readonly buffer: TokenBuffer,
    isScala3: boolean,
  ) {
    this.text = buffer.text;
    this.kinds = buffer.kinds;
    this.starts = buffer.starts;
    this.ends = buffer.ends;
    this.layout = buffer.layout;
    this.wordNumbers = buffer.wordNumbers;
    this.spellings = buffer.words.spellings;
    this.token = this.kinds[0];
    this.region = {
      kind: RegionKind.Braces,
      width: Math.max(0, this.indentAt(0)),
      continuations: 0,
      isScala3,
      outer: null,
    };
  }

  get start(): number {
    return this.starts[this.index];
  }

  get isScala3(): boolean {
    return this.region.isScala3;
  }

  /** The spelling of the name or keyword at `index`, with its backquotes; else "". */
  wordAt(index: number): string {
    return this.spellings[this.wordNumbers[index]];
  }

  /** `token === kind`, for where the type checker would go on believing an earlier test of `token`. */
  is(kind: T): boolean {
    return this.token === kind;
  }

  isWord(word: string): boolean {
    return this.token <= T.Operator && this.spellings[this.wordNumbers[this.index]] === word;
  }

  /** The kind of a token ahead, whatever line it is on. */
  peek(distance: number): T {
    return this.kinds[this.index + distance];
  }

  kindAt(index: number): T {
    return this.kinds[index];
  }

  startsLine(index: number): boolean {
    return this.layout[index] !== SAME_LINE;
  }

  /** Negative unless the token starts a line. */
  indentAt(index: number): number {
    return this.layout[index] >> 1;
  }

  /** The indentation of the line that the token is on. */
  lineIndentAt(index: number): number {
    let first = index;
    while (first > 0 && first !== this.measuredIndex && !this.startsLine(first)) first--;
    if (first !== this.measuredIndex) this.measuredIndent = this.indentAt(first);
    this.measuredIndex = index;
    return this.measuredIndent;
  }

  followsBlankLine(index: number): boolean {
    return this.startsLine(index) && (this.layout[index] & 1) === 1;
  }

  /** Whether nothing stands between the token and the one before it. */
  isGlued(index: number): boolean {
    return this.starts[index] === this.ends[index - 1];
  }

  /** The index after the token at `index` or, if that opens a bracket, after its partner. */
  after(index: number): number {
    if (!isOpening(this.kinds[index])) return index + 1;
    const partner = this.buffer.partners[index];
    return partner === UNMATCHED ? this.buffer.count : partner + 1;
  }

  next(): void {
    this.end = this.ends[this.index];
    const index = ++this.index;
    this.token = this.layout[index] === SAME_LINE ? this.kinds[index] : this.readLineBreak();
  }

  take(kind: T): boolean {
    if (this.token !== kind) return false;
    this.next();
    return true;
  }

  /** Looks at the current token anew, after a change of region or position. */
  reread(): void {
    this.token = this.index > 0 && this.startsLine(this.index) ? this.readLineBreak() : this.kinds[this.index];
  }

  markStatementEnd(): void {
    this.statementEndIndex = this.index;
    this.reread();
  }

  skipNewlines(): void {
    if (this.token === T.Newline) this.token = this.kinds[this.index];
  }

  /** Whether the token is of this kind, if need be after one line break, which is then skipped. */
  reaches(kind: T): boolean {
    if (this.token === T.Newline && this.kinds[this.index] === kind && !this.followsBlankLine(this.index))
      this.token = kind;
    return this.token === kind;
  }

  enter(kind: RegionKind): void {
    this.region = { kind, width: UNKNOWN_WIDTH, continuations: 0, isScala3: this.region.isScala3, outer: this.region };
  }

  /** Enters a region that starts after the current token, and takes that token. */
  open(kind: RegionKind): void {
    this.enter(kind);
    this.next();
  }

  /** Leaves the region without looking at the current token again. */
  leave(): void {
    this.region = this.region.outer ?? this.region;
  }

  /** Whether the token at `index` starts a line that is indented further than the region. */
  isIndented(index: number): boolean {
    return this.startsLine(index) && this.indentAt(index) > this.widthOf(this.region);
  }

  /** Enters a region as wide as the current token's indentation. */
  openIndented(): void {
    this.sawIndentation = true;
    const width = this.indentAt(this.index);
    const holdsCases = this.peek(0) === T.Case && (this.peek(-1) === T.Match || this.peek(-1) === T.Catch);
    const kind = holdsCases ? RegionKind.Cases : RegionKind.Indented;
    this.region = { kind, width, continuations: 0, isScala3: true, outer: this.region };
    this.token = this.kinds[this.index];
  }

  closeIndented(): void {
    this.leave();
    this.markStatementEnd();
  }

  private widthOf(region: Region): number {
    let known = region;
    while (known.width === UNKNOWN_WIDTH && known.outer !== null) known = known.outer;
    return known.width;
  }

  private readLineBreak(): T {
    const { index, region } = this;
    const kind: T = this.kinds[index];
    const previous: T = this.kinds[index - 1];
    const width = this.layout[index] >> 1;
    if (region.width === UNKNOWN_WIDTH) {
      region.width = region.kind === RegionKind.Parens && previous !== T.LParen ? this.widthOf(region) : width;
    }
    if (region.kind === RegionKind.Parens) return kind;
    if (width < region.width && region.outer === null) region.width = width;
    const canEnd = ENDS_STATEMENT[previous] === 1 || index === this.statementEndIndex;
    if (region.isScala3) {
      if (canEnd && width > region.width) region.continuations |= 1 << (width - region.width);
      if (canEnd && this.isLeadingInfix(width)) return kind;
      if (region.kind !== RegionKind.Braces && (canEnd || previous === T.Arrow || previous === T.Semi)) {
        if (width < region.width) return T.Outdent;
        if (region.kind === RegionKind.Cases && width === region.width && !this.startsCase()) return T.Outdent;
      }
      const continues = (isOpening(kind) || previous === T.Return) && !this.hasOldBracketRules;
      if (continues && width > region.width && !this.followsBlankLine(index) && index !== this.statementEndIndex)
        return kind;
      if (kind === T.LBracket && canEnd) return T.Newline;
    } else if (this.hasLeadingInfix && canEnd && this.isLeadingInfix(width)) return kind;
    return canEnd && STARTS_STATEMENT[kind] === 1 ? T.Newline : kind;
  }

  /** Whether a `case` that is not that of a class or object stands here. */
  startsCase(): boolean {
    return this.peek(0) === T.Case && this.peek(1) !== T.Class && this.peek(1) !== T.Object;
  }

  private isOperatorAt(index: number): boolean {
    const kind: T = this.kinds[index];
    return kind === T.Operator || kind === T.Backquoted || (kind === T.Ident && isOperatorName(this.wordAt(index)));
  }

  private isLeadingInfix(width: number): boolean {
    const { index, region } = this;
    const operand = index + 1;
    if (!this.isOperatorAt(index) || this.isGlued(operand) || this.followsBlankLine(index)) return false;
    if (STARTS_EXPR[this.kinds[operand]] === 0) return false;
    if (this.isOperatorAt(operand) && !isPrefixOperator(this.wordAt(operand))) return false;
    if (this.startsLine(operand) && (this.followsBlankLine(operand) || this.indentAt(operand) < width)) return false;
    if (region.kind === RegionKind.Braces || region.outer === null) return true;
    if (region.width <= width) return true;
    // Further left, it still belongs here unless it lines up with something in the enclosing region.
    const { outer } = region;
    const excess = width - this.widthOf(outer);
    return excess > 0 && (outer.kind <= RegionKind.Braces || (outer.continuations & (1 << excess)) === 0);
  }
}
