import type { Span } from "../../syntax";
import { isUnchanged } from "../options";
import type { BuildFiles, Edit } from "./files";
import { lineEnd, startsLine, wholeLines } from "./lines";
import { changesBeside, describeOptionChange } from "./options";

/** An item of a list in a file that we have no tree of. The span includes its quotes. */
export interface Word extends Span {
  readonly text: string;
  readonly quote: string;
}

/** Makes one change to a list of options whose items `separator` parts. Says whether there was one to make. */
export function translateWords(
  files: BuildFiles,
  path: string,
  words: readonly Word[],
  separator: string,
  target: string,
): boolean {
  const changes = changesBeside(
    [],
    words.map(({ text }) => text),
    target,
  );
  const index = changes.findIndex((change) => !isUnchanged(change));
  if (index < 0) return false;
  const change = changes[index];
  const from = changes.slice(0, index).flatMap((each) => each.from).length;
  const [first, last] = [words[from], words[from + change.from.length - 1]];
  const span = { start: first.start, end: last.end };
  const text = change.to.map((word) => quotedLike(first, word)).join(separator);
  const edit: Edit =
    text === "" ? { path, ...withSeparator(files.text(path) ?? "", span), text } : { path, ...span, text };
  return files.apply("build-options", describeOptionChange(change), [edit]);
}

export function quotedLike({ quote }: Pick<Word, "quote">, text: string): string {
  const mark = quote === "" && /\s/.test(text) ? '"' : quote;
  return mark + text + mark;
}

/** An item with what parts it from its neighbours, or with its line. */
export function withSeparator(text: string, { start, end }: Span): Span {
  const rest = text.slice(end, lineEnd(text, end));
  if (startsLine(text, start) && /^\s*,?\s*(\/\/.*)?$/.test(rest)) return wholeLines(text, { start, end });
  const after = /^,[ \t]*(?=\S)/.exec(rest)?.[0];
  if (after !== undefined) return { start, end: end + after.length };
  return { start: start - (/,?[ \t]*$/.exec(text.slice(0, start))?.[0].length ?? 0), end };
}
