import { SAME_LINE, TokenBuffer } from "./buffer";
import { ASCII_CLASSES, Ch, CharClass, classAt, isDigit, isLineBreak, operatorEnd, widthAt, wordEnd } from "./chars";
import { T } from "./kinds";
import { isTripleQuote, scanBackquoted, scanNumber, scanSingleQuote, scanString, scanStringParts } from "./literals";
import { nextHash } from "./words";
import { scanXml, startsXml, type XmlState } from "./xml";

/** A literal that goes on once the brace with this token index is closed. */
interface Suspended {
  readonly brace: number;
  readonly isMultiline: boolean;
  readonly xml: XmlState | null;
}

const PUNCTUATION = new Uint8Array(0x10000);
PUNCTUATION[Ch.LParen] = T.LParen;
PUNCTUATION[Ch.LBracket] = T.LBracket;
PUNCTUATION[Ch.LBrace] = T.LBrace;
PUNCTUATION[Ch.RParen] = T.RParen;
PUNCTUATION[Ch.RBracket] = T.RBracket;
PUNCTUATION[Ch.RBrace] = T.RBrace;
PUNCTUATION[Ch.Comma] = T.Comma;
PUNCTUATION[Ch.Semi] = T.Semi;
PUNCTUATION[Ch.Dot] = T.Dot;

let shared: TokenBuffer | undefined;

/** Splits the text into tokens, the same for every dialect. The result is valid until the next call. */
export function scan(text: string): TokenBuffer {
  const out = (shared ??= new TokenBuffer());
  out.reset(text);
  scanTokens(out, skipHeader(out));
  out.finish();
  return out;
}

/** Skips a byte order mark, and takes a script's `#!` line, or its lines up to `!#`, as a comment. */
function skipHeader(out: TokenBuffer): number {
  const start = out.codes[0] === Ch.ByteOrderMark ? 1 : 0;
  if (!out.text.startsWith("#!", start) && !out.text.startsWith("::#!", start)) return start;
  const end = lineEnd(out, /^(?:::)?!#/m.exec(out.text)?.index ?? start);
  out.addComment(start, end);
  return end;
}

/** The loop holds what is common and ASCII; all else is in `scanOther`, so that this stays small for the optimizer. */
function scanTokens(out: TokenBuffer, from: number): void {
  const { codes, text, words } = out;
  const limit = text.length;
  const classes = ASCII_CLASSES;
  const suspended: Suspended[] = [];
  let offset = from;
  let layout = indentationEnd(codes, from) * 2 - from * 2;
  while (offset < limit) {
    const start = offset;
    let code = codes[offset];
    if (code === Ch.Space) {
      offset++;
      continue;
    }
    if (code === Ch.LF) {
      offset = indentationEnd(codes, start + 1);
      const isBlank = codes[offset] === Ch.LF || codes[offset] === Ch.CR;
      layout = ((offset - start - 1) << 1) | (isBlank ? 1 : layout === SAME_LINE ? 0 : layout & 1);
      continue;
    }
    if (classes[code] === CharClass.Letter) {
      let hash = 0;
      do {
        hash = nextHash(hash, code);
        code = codes[++offset];
      } while (classes[code] >= CharClass.Digit);
      if (
        code >= Ch.FirstNonAscii ||
        code === Ch.DoubleQuote ||
        code === Ch.Backslash ||
        codes[offset - 1] === Ch.Underscore
      ) {
        offset = scanWord(out, start, layout, suspended);
      } else {
        const word = words.find(text, codes, start, offset, hash, T.Ident);
        out.add(words.kinds[word], start, offset, word, layout);
      }
    } else if (PUNCTUATION[code] !== 0 && (code !== Ch.Dot || !isDigit(codes[offset + 1]))) {
      const kind: T = PUNCTUATION[code];
      offset++;
      if (kind >= T.Comma) out.add(kind, start, offset, 0, layout);
      else {
        const opening = out.addBracket(kind, start, layout);
        if (suspended.length > 0 && suspended[suspended.length - 1].brace === opening) {
          offset = resume(out, offset, suspended);
        }
      }
    } else if (code === Ch.Slash && codes[offset + 1] === Ch.Slash) {
      offset = lineEnd(out, offset);
      out.addComment(start, offset);
      continue;
    } else if (code === Ch.Slash && codes[offset + 1] === Ch.Star) {
      offset = scanBlockComment(out, start);
      layout = layoutAfterComment(out, start, offset, layout);
      continue;
    } else if (classes[code] === CharClass.Operator && code !== Ch.Backslash) {
      offset = scanOperator(out, start, layout, suspended);
    } else if (isSpace(code)) {
      offset++;
      continue;
    } else offset = scanOther(out, start, layout, suspended);
    layout = SAME_LINE;
  }
}

function isSpace(code: number): boolean {
  return code === Ch.CR || code === Ch.Tab || code === Ch.FormFeed || code === Ch.Substitute;
}

function indentationEnd(codes: Uint16Array, lineStart: number): number {
  let end = lineStart;
  while (codes[end] === Ch.Space || codes[end] === Ch.Tab) end++;
  return end;
}

function lineEnd(out: TokenBuffer, from: number): number {
  const end = out.text.indexOf("\n", from);
  if (end < 0) return out.text.length;
  return out.codes[end - 1] === Ch.CR ? end - 1 : end;
}

function scanBlockComment(out: TokenBuffer, start: number): number {
  const { codes } = out;
  const limit = out.text.length;
  let depth = 1;
  let end = start + 2;
  while (depth > 0 && end < limit) {
    const code = codes[end++];
    if (code === Ch.Star ? codes[end] === Ch.Slash : code === Ch.Slash && codes[end] === Ch.Star) {
      depth += code === Ch.Star ? -1 : 1;
      end++;
    }
  }
  if (depth > 0) out.report(start, start + 2, "this comment is never closed");
  out.addComment(start, end);
  return end;
}

/** A line break inside a comment counts as one between the tokens on either side. */
function layoutAfterComment(out: TokenBuffer, start: number, end: number, layout: number): number {
  const { codes } = out;
  if (isLineBreak(codes[end])) return layout;
  let lineStart = end;
  while (lineStart > start && codes[lineStart - 1] !== Ch.LF) lineStart--;
  if (lineStart === start) return layout;
  return ((indentationEnd(codes, lineStart) - lineStart) << 1) | (layout === SAME_LINE ? 0 : layout & 1);
}

function scanWord(out: TokenBuffer, start: number, layout: number, suspended: Suspended[]): number {
  const end = wordEnd(out.text, start);
  const word = out.wordAt(start, end, T.Ident);
  const kind: T = out.words.kinds[word];
  if (kind !== T.Ident || out.codes[end] !== Ch.DoubleQuote) {
    out.add(kind, start, end, word, layout);
    return end;
  }
  out.add(T.Interpolator, start, end, word, layout);
  const isMultiline = isTripleQuote(out.codes, end);
  const stop = scanStringParts(out, end, end + (isMultiline ? 3 : 1), isMultiline);
  suspendAtBrace(out, suspended, isMultiline, null);
  return stop;
}

function scanOperator(out: TokenBuffer, start: number, layout: number, suspended: Suspended[]): number {
  const { codes } = out;
  if (codes[start] === Ch.Less && startsXml(out, start)) {
    const xml: XmlState = { openElements: 0, inTag: false };
    const stop = scanXml(out, start, xml, layout);
    suspendAtBrace(out, suspended, false, xml);
    return stop;
  }
  let end = start;
  while (ASCII_CLASSES[codes[end]] === CharClass.Operator && codes[end] !== Ch.Slash) end++;
  if (codes[end] === Ch.Slash || codes[end] >= Ch.FirstNonAscii) end = operatorEnd(out.text, end);
  const word = out.wordAt(start, end, T.Operator);
  out.add(out.words.kinds[word], start, end, word, layout);
  return end;
}

function scanOther(out: TokenBuffer, start: number, layout: number, suspended: Suspended[]): number {
  const code = out.codes[start];
  if (code === Ch.DoubleQuote) return scanString(out, start, layout);
  if (code === Ch.Dot || isDigit(code)) return scanNumber(out, start, layout);
  if (code === Ch.Quote) return scanSingleQuote(out, start, layout);
  if (code === Ch.Backquote) return scanBackquoted(out, start, layout);
  const charClass = classAt(out.text, start);
  if (charClass === CharClass.Letter) return scanWord(out, start, layout, suspended);
  if (charClass === CharClass.Operator) return scanOperator(out, start, layout, suspended);
  const end = start + widthAt(out.text, start);
  out.add(T.Unknown, start, end, 0, layout);
  return end;
}

function suspendAtBrace(out: TokenBuffer, suspended: Suspended[], isMultiline: boolean, xml: XmlState | null): void {
  const last: T = out.kinds[out.count - 1];
  if (last === T.StringPart || last === T.XmlPart) suspended.push({ brace: out.count, isMultiline, xml });
}

function resume(out: TokenBuffer, start: number, suspended: Suspended[]): number {
  const { isMultiline, xml } = suspended[suspended.length - 1];
  suspended.pop();
  const stop = xml ? scanXml(out, start, xml) : scanStringParts(out, start, start, isMultiline);
  suspendAtBrace(out, suspended, isMultiline, xml);
  return stop;
}
