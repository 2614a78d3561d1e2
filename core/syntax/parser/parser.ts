import * as make from "../generated/make";
import type { Name, Placeholder } from "../nodes";
import { isName, T } from "../scanner/kinds";
import type { OlderGrammar } from "./older";
import { Cursor, RegionKind, type Region } from "./cursor";
import type { TokenBuffer } from "../scanner/buffer";
import type { Grammar } from "./grammar";

/** How deeply expressions, types, patterns and bodies may nest. Chains of operators, calls and `else if` are free. */
export const MAX_NESTING = 400;

/** The list in every node that has nothing to list. */
export const NONE: readonly never[] = [];

/** A list that has grown has room for sixteen more, which a copy leaves behind. */
export function exact<Item>(items: Item[]): Item[] {
  return items.slice();
}

export const enum Staging {
  None,
  Quote,
  QuotedPattern,
  Splice,
}

/** Unwinds to the nearest statement or attempt. The message is in `problems`; one instance spares the stack traces. */
const FAILURE = new Error("syntax error");

export interface Checkpoint {
  readonly index: number;
  readonly token: T;
  readonly end: number;
  readonly region: Region;
  readonly depth: number;
  readonly staging: Staging;
  readonly placeholderCount: number;
}

const CLOSING_TEXT: Readonly<Record<number, string>> = { [T.RParen]: "`)`", [T.RBracket]: "`]`", [T.RBrace]: "`}`" };

/** The state that the grammar's functions share, and their means to fail and to go back. */
export class Parser extends Cursor {
  depth = 0;
  /** Null for today's Scala. */
  older: OlderGrammar | null = null;
  staging = Staging.None;
  /** The `_`s that no enclosing expression has bound yet. */
  readonly placeholders: Placeholder[] = [];
  /** Where attempts failed. Never trying twice keeps nested attempts from taking exponential time. */
  private failedAttempts: Set<number> | null = null;

  constructor(
    buffer: TokenBuffer,
    isScala3: boolean,
    readonly grammar: Grammar,
  ) {
    super(buffer, isScala3);
  }

  /** Records an error at the current token, unless the last one was there too. */
  report(message: string): void {
    const isMissing = this.token === T.Newline || this.token === T.Outdent || this.token === T.EOF;
    const start = isMissing ? this.end : this.start;
    if (this.buffer.problems.at(-1)?.start === start) return;
    this.buffer.report(start, isMissing ? start : this.ends[this.index], message);
  }

  fail(message: string): never {
    this.report(message);
    throw FAILURE;
  }

  expected(what: string): never {
    return this.fail(`expected ${what}, but found ${this.describeToken()}`);
  }

  private describeToken(): string {
    if (this.token === T.EOF) return "the end of the file";
    if (this.token === T.Newline) return "the end of the line";
    if (this.token === T.Outdent) return "a line that is indented less";
    const text = this.text.slice(this.start, this.ends[this.index]);
    if (/^[^\p{C}\p{Z}`]{1,40}$/u.test(text)) return `\`${text}\``;
    if (this.token !== T.Unknown) return isName(this.token) ? "a name" : "a literal";
    return `the character U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  }

  expect(kind: T, what: string): void {
    if (this.token !== kind) this.expected(what);
    this.next();
  }

  /** Leaves the region that `open` entered and takes its closing bracket. */
  close(kind: T): void {
    this.leave();
    if (this.token === kind) this.next();
    // What a file that stops short does hold is worth keeping.
    else if (this.token === T.EOF) this.report(`expected ${CLOSING_TEXT[kind]}, but found the end of the file`);
    else this.expected(CLOSING_TEXT[kind]);
  }

  /** Takes a comma, and tells whether an item follows: a comma at the end of a line may end a list. */
  takeComma(closing: T): boolean {
    return this.take(T.Comma) && !(this.token === closing && this.startsLine(this.index));
  }

  /** One or more items between the bracket at hand and `closing`. */
  bracketed<Item>(closing: T, item: (p: Parser) => Item): Item[] {
    this.open(RegionKind.Parens);
    const items = [item(this)];
    while (this.takeComma(closing)) items.push(item(this));
    this.close(closing);
    return items.length === 1 ? items : exact(items);
  }

  /** Zero or more items between the parenthesis at hand and its partner. */
  parenthesized<Item>(item: (p: Parser) => Item): readonly Item[] {
    if (this.peek(1) !== T.RParen) return this.bracketed(T.RParen, item);
    this.open(RegionKind.Parens);
    this.close(T.RParen);
    return NONE;
  }

  /** Takes the token at hand, whatever its kind, and gives its spelling without backquotes. */
  takeWord(): string {
    const word = this.wordAt(this.index);
    const isBackquoted = this.token === T.Backquoted;
    this.next();
    return isBackquoted ? word.slice(1, -1) : word;
  }

  takeAsName(): Name {
    return make.Name(this.start, this.ends[this.index], this.takeWord());
  }

  name(): Name {
    if (!isName(this.token) && this.token !== T.ContextArrow) this.expected("a name");
    return this.takeAsName();
  }

  /** The caller counts `depth` down again; a failure restores it. */
  descend(): void {
    if (++this.depth > MAX_NESTING) this.fail(`the code is nested more than ${MAX_NESTING} levels deep`);
  }

  checkpoint(): Checkpoint {
    const { index, token, end, region, depth, staging } = this;
    return { index, token, end, region, depth, staging, placeholderCount: this.placeholders.length };
  }

  rewind(to: Checkpoint): void {
    this.index = to.index;
    this.token = to.token;
    this.end = to.end;
    this.region = to.region;
    this.depth = to.depth;
    this.staging = to.staging;
    this.placeholders.length = to.placeholderCount;
  }

  /** Passes on whatever was thrown, unless it is a syntax error. */
  absorb(thrown: unknown): void {
    if (thrown !== FAILURE) throw thrown;
  }

  /** Runs `rule`, and goes back as if it had not if it meets an error or gives null. */
  attempt<Result>(rule: (p: Parser) => Result | null): Result | null {
    if (this.failedAttempts?.has(this.index)) return null;
    const { problems } = this.buffer;
    const problemCount = problems.length;
    const checkpoint = this.checkpoint();
    try {
      const result = rule(this);
      if (result !== null && problems.length === problemCount) return result;
    } catch (thrown) {
      this.absorb(thrown);
    }
    problems.length = problemCount;
    this.rewind(checkpoint);
    (this.failedAttempts ??= new Set()).add(this.index);
    return null;
  }
}
