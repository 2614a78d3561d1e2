import { SAME_LINE, type TokenBuffer } from "./buffer";
import { Ch, CharClass, classAt, isWhitespace } from "./chars";
import { T } from "./kinds";

/** Where an XML literal stands while the code between its braces is scanned. */
export interface XmlState {
  openElements: number;
  inTag: boolean;
}

const OPAQUE_SECTIONS: readonly (readonly [opening: string, closing: string])[] = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
  ["<xml:unparsed", "</xml:unparsed>"],
];

function startsNode(text: string, offset: number): boolean {
  if (text.charCodeAt(offset) !== Ch.Less) return false;
  const next = text.charCodeAt(offset + 1);
  if (next === Ch.Bang) return text.startsWith("<!--", offset) || text.startsWith("<![CDATA[", offset);
  const name = next === Ch.Question ? offset + 2 : offset + 1;
  return classAt(text, name) === CharClass.Letter && text.charCodeAt(name) !== Ch.Dollar;
}

/** Whether the `<` at `offset` opens XML: like the compilers, this goes by the characters on either side. */
export function startsXml(out: TokenBuffer, offset: number): boolean {
  const before = offset > 0 ? out.codes[offset - 1] : Ch.Space;
  const mayStart = isWhitespace(before) || before === Ch.LParen || before === Ch.LBrace || before === Ch.Greater;
  return mayStart && startsNode(out.text, offset);
}

/** Adds one token, up to the literal's end or the brace of embedded code, and returns its end. */
export function scanXml(out: TokenBuffer, start: number, state: XmlState, layout: number = SAME_LINE): number {
  const { codes, text } = out;
  let end = start;
  while (end < text.length) {
    if (codes[end] === Ch.LBrace) {
      if (codes[end + 1] !== Ch.LBrace || state.inTag) {
        out.add(T.XmlPart, start, end, 0, layout);
        return end;
      }
      end++;
    }
    end = state.inTag ? stepInTag(text, end, state) : stepInContent(text, end, state);
    if (state.inTag || state.openElements > 0 || end > text.length) continue;
    let sibling = end;
    while (isWhitespace(codes[sibling])) sibling++;
    if (!startsNode(text, sibling)) {
      out.add(T.XmlEnd, start, end, 0, layout);
      return end;
    }
    end = sibling;
  }
  out.report(start, start + 1, "this XML literal is never closed");
  out.add(T.XmlEnd, start, text.length, 0, layout);
  return text.length;
}

/** The offset after the next `closing`, or one past the end of the text. */
function after(text: string, closing: string, from: number): number {
  const found = text.indexOf(closing, from);
  return found < 0 ? text.length + 1 : found + closing.length;
}

function stepInTag(text: string, offset: number, state: XmlState): number {
  const code = text.charCodeAt(offset);
  if (code === Ch.Quote || code === Ch.DoubleQuote) return after(text, text[offset], offset + 1);
  if (code === Ch.Greater) {
    state.inTag = false;
    if (text.charCodeAt(offset - 1) !== Ch.Slash) state.openElements++;
  }
  return offset + 1;
}

function stepInContent(text: string, offset: number, state: XmlState): number {
  if (text.charCodeAt(offset) !== Ch.Less) return offset + 1;
  if (text.charCodeAt(offset + 1) === Ch.Slash) {
    state.openElements--;
    return after(text, ">", offset);
  }
  const section = OPAQUE_SECTIONS.find(([opening]) => text.startsWith(opening, offset));
  if (section) return after(text, section[1], offset + section[0].length);
  state.inTag = true;
  return offset + 1;
}
