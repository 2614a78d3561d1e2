import type { JavaField } from "./nodes";

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " " };
const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(l?)$/;

/** The value of an initializer that is a single literal, or a negative number. Text blocks count as expressions. */
export function literalValue(tokens: readonly string[]): JavaField["literal"] {
  if (tokens.length === 2 && tokens[0] === "-") {
    const value = numberValue(tokens[1]);
    return value === null ? null : -value;
  }
  const [token] = tokens;
  if (tokens.length !== 1 || token.startsWith('"""')) return null;
  if (token === "true" || token === "false") return token === "true" ? 1n : 0n;
  if (token.startsWith('"')) return unquote(token);
  return token.startsWith("'") ? BigInt(unquote(token).charCodeAt(0)) : numberValue(token);
}

function numberValue(token: string): bigint | number | null {
  const text = token.replaceAll("_", "").toLowerCase();
  if (!/^\.?\d/.test(text)) return null;
  const [, digits, suffix] = INTEGER.exec(text) ?? [];
  if (digits) {
    const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
    // `0xFFFFFFFF` is -1.
    return digits.startsWith("0") ? BigInt.asIntN(suffix ? 64 : 32, value) : value;
  }
  const value = Number(text.replace(/[fd]$/, ""));
  if (Number.isNaN(value)) return null;
  return text.endsWith("f") ? Math.fround(value) : value;
}

function unquote(token: string): string {
  return token
    .slice(1, -1)
    .replace(/\\(?:([0-3]?[0-7]{1,2})|(.))/g, (_, octal: string | undefined, char: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char),
    );
}
