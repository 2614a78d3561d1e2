import { SAME_LINE, type TokenBuffer } from "./buffer";
import { Ch, CharClass, classAt, isDigit, isLineBreak, operatorEnd, widthAt, wordEnd } from "./chars";
import { T } from "./kinds";

// Each scan function adds the tokens of one literal and returns the offset after them.

export function scanNumber(out: TokenBuffer, start: number, layout: number): number {
  const { codes } = out;
  const radix = codes[start] === Ch.Zero ? codes[start + 1] | Ch.LowerCaseBit : 0;
  const isDecimal = radix !== Ch.LowerX && radix !== Ch.LowerB;
  let end = isDecimal ? digitsEnd(codes, start) : hexDigitsEnd(codes, start + 2);
  let kind = T.Int;
  if (isDecimal && codes[end] === Ch.Dot && isDigit(codes[end + 1])) {
    end = digitsEnd(codes, end + 1);
    kind = T.Double;
  }
  if ((codes[end] | Ch.LowerCaseBit) === Ch.LowerE) {
    const exponent = codes[end + 1] === Ch.Plus || codes[end + 1] === Ch.Minus ? end + 2 : end + 1;
    if (isDigit(codes[exponent])) {
      end = digitsEnd(codes, exponent);
      kind = T.Double;
    }
  }
  const suffix = codes[end] | Ch.LowerCaseBit;
  if (suffix === Ch.LowerF || suffix === Ch.LowerD || (suffix === Ch.LowerL && kind === T.Int)) {
    kind = suffix === Ch.LowerF ? T.Float : suffix === Ch.LowerD ? T.Double : T.Long;
    end++;
  }
  out.add(kind, start, end, 0, layout);
  return end;
}

function digitsEnd(codes: Uint16Array, start: number): number {
  let end = start;
  while (isDigit(codes[end]) || codes[end] === Ch.Underscore) end++;
  return end;
}

function hexDigitsEnd(codes: Uint16Array, start: number): number {
  let end = digitsEnd(codes, start);
  while ((codes[end] | Ch.LowerCaseBit) >= Ch.LowerA && (codes[end] | Ch.LowerCaseBit) <= Ch.LowerF) {
    end = digitsEnd(codes, end + 1);
  }
  return end;
}

export function isTripleQuote(codes: Uint16Array, offset: number): boolean {
  return (
    codes[offset] === Ch.DoubleQuote && codes[offset + 1] === Ch.DoubleQuote && codes[offset + 2] === Ch.DoubleQuote
  );
}

/** Quotes beyond the closing three belong to the string. */
function quotesEnd(codes: Uint16Array, start: number): number {
  let end = start;
  while (codes[end] === Ch.DoubleQuote) end++;
  return end;
}

export function scanString(out: TokenBuffer, start: number, layout: number): number {
  const { codes, text } = out;
  let end = start + 1;
  let isClosed: boolean;
  if (isTripleQuote(codes, start)) {
    const closing = text.indexOf('"""', start + 3);
    isClosed = closing >= 0;
    end = isClosed ? quotesEnd(codes, closing) : text.length;
  } else {
    const limit = text.length;
    while (end < limit && codes[end] !== Ch.DoubleQuote && !isLineBreak(codes[end])) {
      end += codes[end] === Ch.Backslash && end + 1 < limit && !isLineBreak(codes[end + 1]) ? 2 : 1;
    }
    isClosed = codes[end] === Ch.DoubleQuote;
    if (isClosed) end++;
  }
  if (!isClosed) out.report(start, start + 1, "this string is never closed");
  out.add(T.String, start, end, 0, layout);
  return end;
}

/**
 * Scans an interpolated string from `from`, with its first token starting at `start`. It stops after the closing
 * quotes or before the brace of `${`; the last token's kind tells which.
 */
export function scanStringParts(out: TokenBuffer, start: number, from: number, isMultiline: boolean): number {
  const { codes, text } = out;
  let partStart = start;
  let end = from;
  while (end < text.length && (isMultiline || !isLineBreak(codes[end]))) {
    const code = codes[end];
    const next = codes[end + 1];
    if (code === Ch.DoubleQuote && (!isMultiline || isTripleQuote(codes, end))) {
      end = isMultiline ? quotesEnd(codes, end) : end + 1;
      out.add(T.StringEnd, partStart, end, 0, SAME_LINE);
      return end;
    }
    end++;
    if (code === Ch.Backslash) {
      if (!isMultiline && (next === Ch.DoubleQuote || next === Ch.Backslash)) end++;
    } else if (code === Ch.Dollar) {
      if (next === Ch.Dollar || next === Ch.DoubleQuote) end++;
      else if (next === Ch.LBrace || (next !== Ch.Backslash && classAt(text, end) === CharClass.Letter)) {
        out.add(T.StringPart, partStart, end, 0, SAME_LINE);
        if (next === Ch.LBrace) return end;
        partStart = end = scanInterpolatedName(out, end);
      } else out.report(end - 1, end, "a `$` in an interpolated string needs a name, `{` or another `$` after it");
    }
  }
  out.report(partStart, partStart + 1, "this string is never closed");
  out.add(T.StringEnd, partStart, end, 0, SAME_LINE);
  return end;
}

function scanInterpolatedName(out: TokenBuffer, start: number): number {
  const { codes, text } = out;
  let end = start;
  while (codes[end] !== Ch.Dollar && codes[end] !== Ch.Backslash && classAt(text, end) >= CharClass.Digit)
    end += widthAt(text, end);
  const word = out.wordAt(start, end, T.Ident);
  const kind: T = out.words.kinds[word];
  out.add(kind === T.This || kind === T.Underscore ? kind : T.Ident, start, end, word, SAME_LINE);
  return end;
}

/** A character, a symbol, or the mark of a quotation. */
export function scanSingleQuote(out: TokenBuffer, start: number, layout: number): number {
  const { codes, text } = out;
  const first = start + 1;
  let end = codes[first] === Ch.Backslash ? escapeEnd(codes, first) : first + widthAt(text, first);
  let kind = T.Char;
  if (codes[end] === Ch.Quote && !isLineBreak(codes[first])) end++;
  else if (classAt(text, first) === CharClass.Letter || classAt(text, first) === CharClass.Operator) {
    kind = T.Symbol;
    end = classAt(text, first) === CharClass.Letter ? wordEnd(text, first) : operatorEnd(text, first);
  } else {
    kind = T.Quote;
    end = first;
  }
  out.add(kind, start, end, 0, layout);
  return end;
}

function escapeEnd(codes: Uint16Array, backslash: number): number {
  let end = backslash + 1;
  if (isDigit(codes[end])) return digitsEnd(codes, end);
  if (codes[end] !== Ch.LowerU) return end + 1;
  while (codes[end] === Ch.LowerU) end++;
  return end + 4;
}

export function scanBackquoted(out: TokenBuffer, start: number, layout: number): number {
  const { codes, text } = out;
  let end = start + 1;
  while (end < text.length && codes[end] !== Ch.Backquote && !isLineBreak(codes[end])) end++;
  if (codes[end] !== Ch.Backquote || end === start + 1) {
    out.add(T.Unknown, start, start + 1, 0, layout);
    return start + 1;
  }
  // The word keeps its backquotes, so that it is never taken for a soft keyword.
  out.add(T.Backquoted, start, end + 1, out.wordAt(start, end + 1, T.Backquoted), layout);
  return end + 1;
}
