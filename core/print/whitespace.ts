import type { SourceFile } from "../syntax";
import { type Code, type Span, verbatim } from "./code";
import { lineEnd, lineStart, onSameLine, skipSpaces, skipSpacesBack, startsLine } from "./lines";
import { isInMultilineLiteral } from "./literals";
import { claim, type Patch, remove, replace, span } from "./patch";

/** The indentation of each line that starts within `target`, but for blank lines and those inside a literal. */
export function indentationsIn(source: SourceFile, target: Span): Span[] {
  const { text } = source;
  const found: Span[] = [];
  let start = text.indexOf("\n", target.start) + 1;
  for (; start > 0 && start < target.end; start = text.indexOf("\n", start) + 1) {
    const end = skipSpaces(text, start);
    if (end < lineEnd(text, end) && !isInMultilineLiteral(source, start)) found.push(span(start, end));
  }
  return found;
}

/** Shifts the lines that start within `target`: indentation that begins with `from` begins with `to` instead. */
export function reindent(source: SourceFile, target: Span, from: string, to: string): Patch {
  if (from === to) return [];
  const edits = indentationsIn(source, target)
    .filter(({ start }) => source.text.startsWith(from, start))
    .map(({ start }) => replace(span(start, start + from.length), to));
  // Lines that another change adds in the same pass would miss the shift.
  return [claim(target), edits];
}

/** Removes a word such as a modifier, with the spaces after it, or with its line if it stands alone. */
export function removeWithSpace(source: SourceFile, target: Span): Patch {
  const { text } = source;
  const next = skipSpaces(text, target.end);
  if (next < lineEnd(text, next)) return remove(span(target.start, next));
  if (!startsLine(text, target.start)) return remove(span(skipSpacesBack(text, target.start), next));
  return remove(span(lineStart(text, target.start), text.indexOf("\n", next) + 1 || text.length));
}

/** Removes the spaces before a token, unless a line break or a comment is among them. */
export function closeGapBefore({ text, tokens }: SourceFile, { start }: Pick<Span, "start">): Patch {
  const gap = span(tokens.before(start)?.end ?? start, start);
  const isPlain = gap.start < start && onSameLine(text, gap.start, start) && tokens.commentsIn(gap).length === 0;
  return isPlain ? remove(gap) : [];
}

/** Replaces a few tokens and the space round them. Comments among them follow `code`, with their line breaks. */
export function replaceKeepingComments({ text, tokens }: SourceFile, target: Span, code: string): Patch {
  const comments = tokens.commentsIn(target);
  if (comments.length === 0) return text.slice(target.start, target.end) === code ? [] : replace(target, code);
  const kept = comments.map(({ start, end }): Code => {
    const space = /^\s*/.exec(text.slice(end, target.end))?.[0] ?? "";
    return verbatim(text.slice(start, end) + space);
  });
  return replace(target, [code === "" && /\s/.test(text[target.start - 1] ?? " ") ? "" : `${code.trimEnd()} `, kept]);
}
