import { Ch, CharClass, classAt, operatorEnd, wordEnd } from "./scanner/chars";
import { RESERVED } from "./scanner/kinds";

/** Reserved in Scala 3 but names in Scala 2. */
export const NEW_KEYWORDS: ReadonlySet<string> = new Set(["enum", "export", "given", "then", "=>>", "?=>"]);

const ASSIGNMENT_PRECEDENCE = 0;
const LETTER_PRECEDENCE = 1;
const OTHER_PRECEDENCE = 10;
const PRECEDENCES = new Uint8Array(Ch.FirstNonAscii);
["|", "^", "&", "=!", "<>", ":", "+-", "*/%"].forEach((chars, rank) => {
  for (const char of chars) PRECEDENCES[char.charCodeAt(0)] = LETTER_PRECEDENCE + 1 + rank;
});

/** From 0 for assignment operators and 1 for words, up to 10. A higher one binds more tightly. */
export function precedenceOf(operator: string): number {
  if (isAssignmentOperator(operator)) return ASSIGNMENT_PRECEDENCE;
  const first = operator.charCodeAt(0);
  if (first < Ch.FirstNonAscii && PRECEDENCES[first] !== 0) return PRECEDENCES[first];
  return classAt(operator, 0) === CharClass.Letter ? LETTER_PRECEDENCE : OTHER_PRECEDENCE;
}

export function isRightAssociative(operator: string): boolean {
  return operator.charCodeAt(operator.length - 1) === Ch.Colon;
}

/** `+=` and its like, but not `<=`, `>=`, `!=` or what starts with `=`. */
export function isAssignmentOperator(operator: string): boolean {
  if (operator.charCodeAt(operator.length - 1) !== Ch.Equals || operator.charCodeAt(0) === Ch.Equals) return false;
  return operator !== "<=" && operator !== ">=" && operator !== "!=" && classAt(operator, 0) === CharClass.Operator;
}

/** Whether the name ends in an operator character, as `+` and `unary_!` do. */
export function isOperatorName(name: string): boolean {
  if (name === "") return false;
  const last = name.length - 1;
  return classAt(name, last > 0 && (name.codePointAt(last - 1) ?? 0) > 0xffff ? last - 1 : last) === CharClass.Operator;
}

export function isPrefixOperator(name: string): boolean {
  return name === "!" || name === "-" || name === "+" || name === "~";
}

/** Whether the name, written in a pattern without backquotes, binds a variable. */
export function isVariableName(name: string): boolean {
  const first = name.charCodeAt(0);
  if (first < Ch.FirstNonAscii) return (first >= Ch.LowerA && first <= Ch.LowerZ) || first === Ch.Underscore;
  return /^(?=\p{L})\p{Lowercase}/u.test(name);
}

/** Whether Scala 3 reads the name as that name only between backquotes. */
export function needsBackquotes(name: string): boolean {
  if (name === "" || Object.hasOwn(RESERVED, name) || NEW_KEYWORDS.has(name)) return true;
  return (classAt(name, 0) === CharClass.Letter ? wordEnd(name, 0) : operatorEnd(name, 0)) !== name.length;
}
