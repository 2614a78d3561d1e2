export const enum Ch {
  Tab = 9,
  LF = 10,
  FormFeed = 12,
  CR = 13,
  Substitute = 26,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Dollar = 36,
  Quote = 39,
  LParen = 40,
  RParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semi = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  LBracket = 91,
  Backslash = 92,
  RBracket = 93,
  Underscore = 95,
  Backquote = 96,
  LowerA = 97,
  LowerB = 98,
  LowerD = 100,
  LowerE = 101,
  LowerF = 102,
  LowerL = 108,
  LowerU = 117,
  LowerX = 120,
  LowerZ = 122,
  LBrace = 123,
  RBrace = 125,
  FirstNonAscii = 128,
  ByteOrderMark = 0xfeff,
  /** Or-ing it into an ASCII letter gives the lower case. */
  LowerCaseBit = 1 << 5,
}

/** Letters and digits, which may go on a name, are the classes from `Digit` up. */
export const enum CharClass {
  Other,
  Operator,
  Digit,
  Letter,
}

const LETTER = /[\p{L}\p{Nl}$_]/u;
const NAME_PART = /[\p{Nd}\p{Mn}\p{Mc}\p{Pc}\u200c\u200d]/u;
const SYMBOL = /[\p{Sm}\p{So}]/u;

/** The class of every UTF-16 unit below 128, and `Other` for the rest, which `classOf` knows. */
export const ASCII_CLASSES = new Uint8Array(0x10000);
ASCII_CLASSES.fill(CharClass.Digit, Ch.Zero, Ch.Nine + 1);
ASCII_CLASSES.fill(CharClass.Letter, Ch.LowerA, Ch.LowerZ + 1);
ASCII_CLASSES.fill(CharClass.Letter, Ch.LowerA - Ch.LowerCaseBit, Ch.LowerZ - Ch.LowerCaseBit + 1);
ASCII_CLASSES[Ch.Dollar] = ASCII_CLASSES[Ch.Underscore] = CharClass.Letter;
for (const char of "!#%&*+-/:<=>?@\\^|~") ASCII_CLASSES[char.charCodeAt(0)] = CharClass.Operator;

export function classOf(codePoint: number): CharClass {
  if (codePoint < Ch.FirstNonAscii) return ASCII_CLASSES[codePoint];
  const char = String.fromCodePoint(codePoint);
  if (LETTER.test(char)) return CharClass.Letter;
  if (NAME_PART.test(char)) return CharClass.Digit;
  return SYMBOL.test(char) ? CharClass.Operator : CharClass.Other;
}

const ESCAPE_LENGTH = 6;

/** Up to Scala 2.12, a letter of a name may be written `\u03b1`. */
function isEscapedLetter(text: string, offset: number): boolean {
  if (!text.startsWith("\\u", offset)) return false;
  const digits = text.slice(offset + 2, offset + ESCAPE_LENGTH);
  return /^[\da-f]{4}$/i.test(digits) && classOf(Number.parseInt(digits, 16)) === CharClass.Letter;
}

/** `Other` past the end of the text. */
export function classAt(text: string, offset: number): CharClass {
  if (isEscapedLetter(text, offset)) return CharClass.Letter;
  return offset < text.length ? classOf(text.codePointAt(offset) ?? 0) : CharClass.Other;
}

/** How many UTF-16 units the character at `offset` takes. */
export function widthAt(text: string, offset: number): number {
  if (isEscapedLetter(text, offset)) return ESCAPE_LENGTH;
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export function isDigit(code: number): boolean {
  return code >= Ch.Zero && code <= Ch.Nine;
}

export function isLineBreak(code: number): boolean {
  return code === Ch.LF || code === Ch.CR;
}

export function isWhitespace(code: number): boolean {
  return code === Ch.Space || code === Ch.Tab || isLineBreak(code);
}

/** The end of the run of operator characters at `offset`. A comment ends it. */
export function operatorEnd(text: string, offset: number): number {
  let end = offset;
  while (classAt(text, end) === CharClass.Operator && !text.startsWith("//", end) && !text.startsWith("/*", end)) {
    end += widthAt(text, end);
  }
  return end;
}

/** The end of the name that starts with a letter at `start`, with the operator that may follow an underscore. */
export function wordEnd(text: string, start: number): number {
  let end = start;
  while (classAt(text, end) >= CharClass.Digit) end += widthAt(text, end);
  return end - start > 1 && text.charCodeAt(end - 1) === Ch.Underscore ? operatorEnd(text, end) : end;
}
