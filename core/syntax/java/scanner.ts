/** Java's tokens, as far as declarations need them: an operator is as many tokens as it has characters. */

export class JavaSyntaxError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

const SPACE = /[\s\ufeff]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const WORD = /[\p{ID_Start}\p{Sc}\p{Pc}][\p{ID_Continue}\p{Sc}]*/uy;
const NUMBER = /0x[\da-f_.]*(p[+-]?)?\w*|\.?\d[\d_.]*(e[+-]?)?\w*/iy;
const QUOTED = /"""(?:\\[^]|[^\\])*?"""|"(?!"")(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])+'/y;
/** A backslash that follows an odd number of others starts no escape. */
const UNICODE_ESCAPE = /\\\\|\\u+([\da-fA-F]{4})/g;

export type TokenKind = "word" | "number" | "quoted" | "symbol" | "end";

export class JavaScanner {
  kind: TokenKind = "end";
  token = "";
  private start = 0;
  private end = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text.replace(UNICODE_ESCAPE, (all, code?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : all,
    );
  }

  /** Moves to the next token and returns the one it leaves. The first call reads the first token. */
  next(): string {
    const left = this.token;
    do this.start = this.end;
    while (this.match(SPACE));
    if (this.start >= this.text.length) this.kind = "end";
    else if (this.match(WORD)) this.kind = "word";
    else if (this.match(NUMBER)) this.kind = "number";
    else if (this.match(QUOTED)) this.kind = "quoted";
    else if (this.text.startsWith("/*", this.start)) throw this.error("this comment is never closed");
    else if (`"'`.includes(this.text[this.start])) throw this.error("this literal is never closed");
    else {
      this.kind = "symbol";
      this.end++;
    }
    this.token = this.text.slice(this.start, this.end);
    return left;
  }

  at(token: string): boolean {
    return this.token === token;
  }

  accept(token: string): boolean {
    if (!this.at(token)) return false;
    this.next();
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw this.expected(`\`${token}\``);
  }

  word(): string {
    if (this.kind !== "word") throw this.expected("a name");
    return this.next();
  }

  /** Runs `look` and comes back. */
  lookAhead<T>(look: () => T): T {
    const { kind, token, start, end } = this;
    const seen = look();
    Object.assign(this, { kind, token, start, end });
    return seen;
  }

  /** Skips one token, or from an opening bracket to the one that closes it. */
  skipGroup(): void {
    let depth = 0;
    do {
      if (this.kind === "end") throw this.error("the file ends in the middle of a declaration");
      if (this.kind === "symbol" && "([{".includes(this.token)) depth++;
      if (this.kind === "symbol" && ")]}".includes(this.token) && --depth < 0) throw this.expected("`;`");
      this.next();
    } while (depth > 0);
  }

  expected(what: string): JavaSyntaxError {
    return this.error(`expected ${what}, found ${this.kind === "end" ? "the end of the file" : `\`${this.token}\``}`);
  }

  error(message: string): JavaSyntaxError {
    return new JavaSyntaxError(message, this.text.slice(0, this.start).split(/\r\n?|\n/).length);
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }
}
