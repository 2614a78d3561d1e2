// The Scala in a Twirl template, as a file that the typer can read. Every piece stays on its line.

/** What a piece of markup evaluates to. */
const MARKUP = '_root_.play.twirl.api.Html("")';

const NAME = /[\p{L}_$][\p{L}\p{N}_$]*|`[^`\n]+`/uy;
const LITERAL_OR_COMMENT = /"""[^]*?"""+|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\*[^]*?\*\/|(?<!:)\/\/.*/y;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The statements of the template, for the body of an object. */
export function scalaInTemplate(text: string): string {
  return new TemplateReader(text).template();
}

class TemplateReader {
  private offset = 0;

  constructor(private readonly text: string) {}

  /** Imports, a constructor and a parameter list may come before the markup. */
  template(): string {
    let [code, closers] = ["", ""];
    for (;;) {
      code += lineBreaksIn(this.take(/(\s|@\*[^]*?\*@)*/y) ?? "");
      if (this.sees(/@import\b/y)) code += this.afterAt();
      else if (this.take(/@this\s*(?=\()/y) !== null) {
        code += `class Template${this.lists()} {`;
        closers += "}";
      } else break;
    }
    const params = this.take(/@(?=[([])/y) === null ? "" : this.lists();
    code += `def render${params} = {`;
    while (this.offset < this.text.length) code += this.markup();
    return `${code}\n${MARKUP} }${closers}`;
  }

  /** Up to and over the brace that closes it. */
  private markup(): string {
    let code = "";
    for (let depth = 1; depth > 0 && this.offset < this.text.length;) {
      code += lineBreaksIn(this.take(/([^@{}]+|@[@}]|@\*[^]*?\*@)*/y) ?? "");
      if (this.sees(/@/y)) code += this.afterAt();
      else depth += this.text[this.offset++] === "{" ? 1 : -1;
    }
    return code;
  }

  private afterAt(): string {
    this.offset++;
    const imported = this.take(/import\b[^\n{]*(\{[^}]*\})?/y);
    if (imported !== null) return `${imported.replace(/@\*.*|\/\/.*|\r/g, "")};`;
    if (this.sees(/[({]/y)) return `${this.brackets()};`;
    return `${this.definition() ?? this.expression()};`;
  }

  /** `@title(text: String) = { markup }`, or `= @{ code }`. A name that starts with `implicit` makes it one. */
  private definition(): string | null {
    const start = this.offset;
    const keyword = this.take(/(lazy val|val|var)\s+/y) ?? "def ";
    const name = this.take(NAME) ?? "";
    const head = name + this.lists() + (this.take(/[ \t]*:[^=\n{}<@]+(?==)/y) ?? "");
    if (name !== "" && this.take(/[ \t]*=[ \t]*(?=@?\{)/y) !== null) {
      const body = this.take(/@/y) === null ? this.block() : this.brackets();
      return `${name.startsWith("implicit") ? "implicit " : ""}${keyword}${head} = ${body}`;
    }
    this.offset = start;
    return null;
  }

  private expression(): string {
    const name = this.take(NAME) ?? "";
    if (name === "") return "";
    if (name === "if") return this.conditional();
    if (name === "for") return `for ${this.take(/[ \t]*/y)}${this.lists()} yield ${this.blockAfterSpace()}`;
    let code = name;
    for (;;) {
      if (this.sees(/[([]/y)) code += this.lists();
      else if (this.take(/\.(?=[\p{L}_`])/uy) !== null) code += `.${this.take(NAME)}`;
      else if (this.take(/[ \t]+match(?=\s*\{)/y) !== null) code = `(${code} match ${this.blockAfterSpace()})`;
      else if (this.sees(/[ \t]*\{/y)) code += this.blockAfterSpace();
      else return code;
    }
  }

  private conditional(): string {
    const code = `if ${this.take(/[ \t]*/y)}${this.lists()} ${this.blockAfterSpace()}`;
    const gap = this.take(/\s*else(?=\s*(\{|if\b))\s*/y);
    if (gap === null) return code;
    return `${code} else ${lineBreaksIn(gap)}${this.take(/if/y) === null ? this.block() : this.conditional()}`;
  }

  private blockAfterSpace(): string {
    const gap = this.take(/\s*(?=\{)/y);
    return gap === null ? "{}" : this.block().replace("{", `{${lineBreaksIn(gap)}`);
  }

  /** Markup in braces, which may start with a function's parameters, or cases that each have markup in braces. */
  private block(): string {
    this.offset++;
    let cases = "";
    for (let head; (head = this.take(/(\s|@\*[^]*?\*@)*case\b[^]*?=>/y)) !== null;) {
      const pattern = head.replace(/@\*[^]*?\*@/g, lineBreaksIn);
      if (!this.sees(/\s*\{/y)) return `{${cases}${pattern} ${this.markup()} ${MARKUP} }`;
      cases += `${pattern} ${this.blockAfterSpace()}`;
    }
    if (cases !== "") return `{${cases}${this.markup()}}`;
    const params = this.take(/[ \t]*(implicit[ \t]+)?([\w$]+([ \t]*:[^\n=<@{}]+)?|\([^\n<@{}]*?\))[ \t]*=>/y) ?? "";
    return `{${params} ${this.markup()} ${MARKUP} }`;
  }

  /** Adjacent lists in parentheses and brackets. */
  private lists(): string {
    let code = "";
    while (this.sees(/[([]/y)) code += this.brackets();
    return code;
  }

  /** Scala code, from the bracket at hand to its partner. */
  private brackets(): string {
    const [start, opener] = [this.offset, this.text[this.offset]];
    let depth = 0;
    do {
      if (this.take(LITERAL_OR_COMMENT) !== null) continue;
      const character = this.text[this.offset++];
      depth += character === opener ? 1 : character === CLOSERS[opener] ? -1 : 0;
    } while (depth > 0 && this.offset < this.text.length);
    return this.text.slice(start, this.offset);
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  private take(pattern: RegExp): string | null {
    const start = this.offset;
    if (!this.sees(pattern)) return null;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }
}

function lineBreaksIn(text: string): string {
  return text.replace(/[^\n]+/g, "");
}
