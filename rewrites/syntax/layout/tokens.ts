import { isOperatorName, isPrefixOperator, type SourceFile, type Token } from "../../../core/syntax";

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

/** A line that ends in one of these is followed by the rest of its statement, however that is indented. */
export const CONTINUERS = words("then else do catch finally yield match");
/** These end an indented block wherever they stand. */
export const CLOSERS = words(") ] } , then else do catch finally yield");
/** A deeper line after one of these opens an indented block. */
export const OPENERS = words("then else do catch finally yield match = => ⇒ ?=> <- ← while try for if throw return");

const STATEMENT_ENDS = words(") ] } this null true false return type _");
const NOT_STATEMENT_STARTS = words(
  "catch else extends finally forSome match with yield then do , . ; : = => ⇒ <- ← <: <% >: # [ ) ] }",
);
const EXPRESSION_KEYWORDS = words("( { _ this super new if while for try throw return null true false");

/** Whether the token is one of the reserved words or signs in `set`. */
export function isOneOf(token: Token, set: ReadonlySet<string>): boolean {
  return token.kind !== "name" && token.kind !== "text" && set.has(token.text);
}

function isWord({ kind }: Token): boolean {
  return kind === "name" || kind === "literal" || kind === "text";
}

export function canEndStatement(token: Token): boolean {
  return isWord(token) || STATEMENT_ENDS.has(token.text);
}

export function canStartStatement(token: Token): boolean {
  return !isOneOf(token, NOT_STATEMENT_STARTS);
}

export function hasBlankLine(text: string, from: number, to: number): boolean {
  return /\n[ \t\r]*\n/.test(text.slice(from, to));
}

function isOperator(token: Token): boolean {
  return token.kind === "name" && (token.text.startsWith("`") || isOperatorName(token.text));
}

/** Whether Scala 3 reads `token`, at the start of a line, as an infix operator that continues the line above. */
export function isLeadingOperator({ text, tokens }: SourceFile, previous: Token, token: Token): boolean {
  if (!isOperator(token) || !/\s/.test(text[token.end] ?? "")) return false;
  const operand = tokens.after(token.end);
  if (operand === null || hasBlankLine(text, previous.end, operand.start)) return false;
  return isOperator(operand)
    ? isPrefixOperator(operand.text)
    : isWord(operand) || EXPRESSION_KEYWORDS.has(operand.text);
}
