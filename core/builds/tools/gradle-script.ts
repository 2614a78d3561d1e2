/** Reads the declarative part of Gradle's Groovy and Kotlin scripts: strings, variables and named blocks. */

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const OPERAND = String.raw`${STRING}|[A-Za-z_][\w.]*(?:\((?:${STRING})?\))?`;

/** A string or variable, or a sum of them. */
export const EXPRESSION = String.raw`(?:${OPERAND})(?:\s*\+\s*(?:${OPERAND}))*`;

export function withoutComments(script: string): string {
  return script.replace(new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g"), "$1");
}

export function stringLiteralsIn(text: string): string[] {
  return [...text.matchAll(new RegExp(STRING, "g"))].map(([literal]) => literal.slice(1, -1));
}

export interface Block {
  readonly header: RegExpMatchArray;
  readonly body: string;
}

/** The outermost blocks `header { .. }`, and the script without them. */
export function splitBlocks(script: string, header: string): { blocks: Block[]; rest: string } {
  const blocks: Block[] = [];
  let rest = "";
  let offset = 0;
  for (const match of script.matchAll(new RegExp(String.raw`(?<![\w.])(?:${header})\s*\{`, "g"))) {
    if (match.index < offset) continue;
    const start = match.index + match[0].length;
    const end = closingBrace(script, start);
    blocks.push({ header: match, body: script.slice(start, end) });
    rest += script.slice(offset, match.index);
    offset = end + 1;
  }
  return { blocks, rest: rest + script.slice(offset) };
}

function closingBrace(script: string, start: number): number {
  let depth = 1;
  for (const token of script.slice(start).matchAll(new RegExp(`${STRING}|[{}]`, "g"))) {
    if (token[0] === "{") depth++;
    if (token[0] === "}" && --depth === 0) return start + token.index;
  }
  return script.length;
}

/** Variables by their last name, so that `versions.scala` finds the `scala` of a map. */
export class Variables {
  private readonly expressions: Map<string, string>;

  constructor(outer?: Variables) {
    this.expressions = new Map(outer?.expressions);
  }

  addProperties(text: string): void {
    for (const [, name, value] of text.matchAll(/^\s*([\w.]+)\s*=\s*(.*?)\s*$/gm))
      this.expressions.set(name, `'${value}'`);
  }

  /** A default, as in `findProperty("v") ?: "1.0"`, counts unless the property is set. */
  addScript(script: string): void {
    const assignment = String.raw`(\w+)(?:\s*:\s*String)?\s*=\s*(?:[^\n]*?(\?:|\?[^\n]*:)\s*)?(${EXPRESSION})`;
    for (const [, name, isDefault, expression] of script.matchAll(new RegExp(assignment, "g"))) {
      const keepsValue = isDefault || !/["']/.test(expression);
      if (!(keepsValue && this.expressions.has(name))) this.expressions.set(name, expression);
    }
    for (const [, name, expression] of script.matchAll(
      new RegExp(String.raw`^\s*(\w+)\s*:\s*(${EXPRESSION})\s*,?\s*$`, "gm"),
    )) {
      if (!this.expressions.has(name)) this.expressions.set(name, expression);
    }
  }

  /** The expression's text, with `?` for each part that is not known. */
  evaluate(expression: string, open: readonly string[] = []): string {
    const valueOf = (reference: string): string => {
      const name = stringLiteralsIn(reference)[0] ?? reference.split(".").at(-1) ?? "";
      const definition = this.expressions.get(name);
      return definition === undefined || open.includes(name) ? "?" : this.evaluate(definition, [...open, name]);
    };
    return [...expression.matchAll(new RegExp(OPERAND, "g"))]
      .map(([operand]) => {
        if (operand.startsWith("'")) return operand.slice(1, -1);
        if (!operand.startsWith('"')) return valueOf(operand);
        return operand
          .slice(1, -1)
          .replace(/\$\{([^}]*)\}|\$(\w+(?:\.[a-z]\w*)*)/gi, (_, a?: string, b?: string) => valueOf(a ?? b ?? ""));
      })
      .join("");
  }
}
