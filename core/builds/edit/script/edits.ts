import { type Apply, type Node, sourceOf, type Span } from "../../../syntax";
import type { Edit } from "../files";
import { indentAt, indented, lineEnd, lineStart, startsLine, wholeLines } from "../lines";

/** The longest line that is written where a list could also be broken. */
export const MAX_COLUMN = 110;

export function textOf(node: Node): string {
  return sourceOf(node).text.slice(node.start, node.end);
}

export function indentOf(node: Node): string {
  return indentAt(sourceOf(node).text, node.start);
}

export function columnOf(node: Node): number {
  return node.start - lineStart(sourceOf(node).text, node.start);
}

export function quoted(text: string): string {
  return JSON.stringify(text);
}

export function editIn(node: Node, { start, end }: Span, text: string): Edit {
  return { path: sourceOf(node).path, start, end, text };
}

export function insertAt(node: Node, offset: number, text: string): Edit {
  return editIn(node, { start: offset, end: offset }, text);
}

/** A comment, `%` or `=` that is aligned after the node stays in its column. */
export function replace(node: Node, text: string): Edit {
  const source = sourceOf(node).text;
  const [gap, comma, spaces, mark] = /^(,?)( +)(?=(\/\/|%|=))/.exec(source.slice(node.end)) ?? [];
  if (gap === undefined || text.includes("\n")) return editIn(node, node, text);
  const start = lineStart(source, node.end);
  const neighbours = [lineStart(source, Math.max(0, start - 1)), source.indexOf("\n", node.end) + 1];
  const hasMark = (line: number): boolean =>
    line !== start && source.startsWith(` ${mark}`, line + node.end + gap.length - start - 1);
  if (spaces.length === 1 && (mark !== "//" || !neighbours.some(hasMark))) return editIn(node, node, text);
  const width = Math.max(1, spaces.length + (node.end - node.start) - text.length);
  return editIn(node, { start: node.start, end: node.end + gap.length }, text + comma + " ".repeat(width));
}

function commaAfter(node: Node): Span | null {
  const { tokens } = sourceOf(node);
  return node.parent && tokens.find(",", { start: node.end, end: nextStart(node) });
}

function siblingsOf(node: Node): readonly Node[] {
  return node.parent?.kind === "Arguments" ? node.parent.values : [];
}

function nextStart(node: Node): number {
  const siblings = siblingsOf(node);
  return siblings[siblings.indexOf(node) + 1]?.start ?? node.parent?.end ?? node.end;
}

/** Nothing shares its lines but a comma and a comment. */
function hasOwnLines(first: Node, last = first): boolean {
  const { text } = sourceOf(first);
  return startsLine(text, first.start) && /^\s*,?\s*(\/\/.*)?$/.test(text.slice(last.end, lineEnd(text, last.end)));
}

/** The comment at the end of the node's line, with the space before it. */
export function trailingComment(node: Node): string {
  const { text } = sourceOf(node);
  return /^\s*,?(\s*\/\/.*)$/.exec(text.slice(node.end, lineEnd(text, node.end)))?.[1] ?? "";
}

/** Removes arguments of one list, with their commas, and the lines and comments that are theirs alone. */
export function removeArguments(removed: readonly Node[]): Edit[] {
  if (removed.length === 0) return [];
  const values = siblingsOf(removed[0]);
  const { text } = sourceOf(removed[0]);
  const edits: Edit[] = [];
  for (let from = 0; from < values.length; from++) {
    if (!removed.includes(values[from])) continue;
    let to = from;
    while (removed.includes(values[to + 1])) to++;
    const [previous, first, last, next] = [values[from - 1], values[from], values[to], values.at(to + 1)];
    const comma = commaAfter(last);
    const cut = (span: Span): number => edits.push(editIn(first, span, ""));
    if (hasOwnLines(first, last)) {
      cut(wholeLines(text, { start: first.start, end: last.end }));
      const dangling = previous && !next && !comma && commaAfter(previous);
      if (dangling) edits.push(editIn(first, dangling, trailingComment(previous).startsWith("  ") ? " " : ""));
    } else if (next && (startsLine(text, first.start) || !previous || !startsLine(text, next.start))) {
      cut({ start: first.start, end: next.start });
    } else if (previous && trailingComment(previous) !== "") {
      cut(commaAfter(previous) ?? first);
      cut({ start: first.start, end: last.end });
    } else {
      cut(previous ? { start: previous.end, end: last.end } : { start: first.start, end: (comma ?? last).end });
    }
    from = to;
  }
  return edits;
}

/** Adds an argument after another, on a line of its own if that one has one. */
export function addArgumentAfter(node: Node, added: string): Edit[] {
  const indent = indentOf(node);
  const { text } = sourceOf(node);
  if (!startsLine(text, node.start)) return [insertAt(node, node.end, `, ${indented(added, indent)}`)];
  const line = `\n${indent}${indented(added, indent)}`;
  if (!hasOwnLines(node)) return [insertAt(node, node.end, `,${line}`)];
  const end = lineEnd(text, node.end);
  return commaAfter(node)
    ? [insertAt(node, end, `${line},`)]
    : [insertAt(node, node.end, ","), insertAt(node, end, line)];
}

export function addArgumentBefore(node: Node, added: string): Edit[] {
  const gap = startsLine(sourceOf(node).text, node.start) ? `\n${indentOf(node)}` : " ";
  return [insertAt(node, node.start, `${added},${gap}`)];
}

export function addStatementAfter(node: Node, added: string, blankLine = false): Edit[] {
  const indent = indentOf(node);
  const offset = hasOwnLines(node) ? lineEnd(sourceOf(node).text, node.end) : node.end;
  return [insertAt(node, offset, `\n${blankLine ? "\n" : ""}${indent}${indented(added, indent)}`)];
}

export function removeStatement(node: Node): Edit[] {
  return [editIn(node, hasOwnLines(node) ? wholeLines(sourceOf(node).text, node) : node, "")];
}

export interface Item {
  readonly text: string;
  readonly comment?: string;
}

/** `Seq(a, b)`, with a line for each item if they have comments or need more than `room` columns. */
export function listText(items: readonly Item[], room: number, constructor = "Seq"): string {
  if (items.length === 0) return constructor === "Seq" ? "Nil" : `${constructor}.empty`;
  const flat = `${constructor}(${items.map(({ text }) => text).join(", ")})`;
  if (flat.length <= room && !flat.includes("\n") && !items.some(({ comment }) => comment)) return flat;
  const lines = items.map(
    ({ text, comment = "" }, index) => `  ${text}${index < items.length - 1 ? "," : ""}${comment}`,
  );
  return `${constructor}(\n${lines.join("\n")}\n)`;
}

/** `(if (test) Seq(..) else Seq(..))`, on one line if `room` columns hold it. */
export function choiceText(test: string, yes: readonly Item[], no: readonly Item[], room: number): string {
  const flat = `(if (${test}) ${listText(yes, room)} else ${listText(no, room)})`;
  if (flat.length <= room && !flat.includes("\n")) return flat;
  const branch = (start: string, items: readonly Item[]): string => {
    const list = listText(items, MAX_COLUMN);
    const fits = !list.includes("\n") && start.length + list.length < MAX_COLUMN - 3;
    return fits ? `  ${start} ${list}` : `  ${start}\n    ${indented(list, "    ")}`;
  };
  return `(\n${branch(`if (${test})`, yes)}\n${branch("else", no)}\n)`;
}

/** Takes items out of a list, and gives them only to the Scala versions that `test` is false for. */
export function splitList(list: Apply, moved: readonly Node[], test: string, instead: readonly Item[]): Edit[] {
  const items = moved.map((node) => ({ text: textOf(node), comment: trailingComment(node) }));
  const indent = indentOf(list);
  if (moved.length === list.args.values.length) {
    return [replace(list, indented(choiceText(test, instead, items, MAX_COLUMN - columnOf(list)), indent))];
  }
  const start = lineStart(sourceOf(list).text, list.end);
  const freed = moved.reduce((sum, node) => sum + (node.start < start ? 0 : node.end - node.start + 2), 0);
  const room = MAX_COLUMN - 4 - (list.end - start) + freed;
  const choice = indented(choiceText(test, instead, items, room), indent);
  return [...removeArguments(moved), insertAt(list, list.end, ` ++ ${choice}`)];
}
