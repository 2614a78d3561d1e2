/** Keeps a column of `=>`, `=` or `<-` a column when edits change the width of what stands before it. */
import type { SourceFile } from "../syntax";
import { countAtMost } from "../syntax/lines";
import type { PatchedText, Replacement } from "./apply";
import type { Span } from "./code";
import { indentationAt, lineEnd, lineStart, skipSpaces, skipSpacesBack } from "./lines";
import { type Edit, replace, span } from "./patch";

/** The signs that people line up. Those of one family may share a column, as `<-` and `=` do in a `for`. */
const FAMILIES = new Map([
  ["=>", "arrow"],
  ["⇒", "arrow"],
  ["=", "binding"],
  ["<-", "binding"],
  ["←", "binding"],
  ["->", "pair"],
  ["extends", "parent"],
]);
const SIGN = / (?:=>|⇒|=|<-|←|->|extends)(?=\s|$)/g;
/** Nobody aligns lines as long as this. */
const MAX_LINE = 400;

export interface Realignment {
  readonly edit: Edit;
  /** The index of the replacement that disturbed the column. */
  readonly cause: number;
}

/** The edits of white space that restore the columns which `patched` has disturbed. They overlap none of its edits. */
export function realignments(source: SourceFile, patched: PatchedText, maxColumn: number): Realignment[] {
  const aligner = new Aligner(source, patched, maxColumn);
  return disturbedColumns(source, patched.replacements).flatMap(({ gaps, cause }) =>
    aligner.align(gaps).map((edit) => ({ edit, cause })),
  );
}

interface Column {
  /** The spaces before each of its signs. */
  readonly gaps: readonly Span[];
  readonly cause: number;
}

/** From left to right, since to widen one column moves those after it. */
function disturbedColumns(source: SourceFile, replacements: readonly Replacement[]): Column[] {
  const { text } = source;
  const columns: Column[] = [];
  const seen = new Set<number>();
  let searched = -1;
  replacements.forEach(({ before: { end: offset } }, cause) => {
    if (offset <= searched) return;
    searched = lineEnd(text, offset);
    if (searched - offset > MAX_LINE) return;
    for (const { index } of text.slice(offset, searched).matchAll(SIGN)) {
      const sign = offset + index + 1;
      const gaps = seen.has(sign) ? [] : gapsInLineWith(source, sign);
      for (const { end } of gaps) seen.add(end);
      // Without any padding, the signs are in line by chance.
      if (gaps.length > 1 && gaps.some(({ start, end }) => end - start > 1)) columns.push({ gaps, cause });
    }
  });
  const positionOf = ({ gaps }: Column): number => columnOf(text, gaps[0].end);
  return columns.sort((a, b) => positionOf(a) - positionOf(b));
}

/** Of the neighbouring lines at the same depth, those that have a sign in the same column. Deeper lines are passed over. */
function gapsInLineWith({ text, tokens }: SourceFile, sign: number): Span[] {
  const familyAt = (offset: number): string | undefined => {
    const token = text[offset - 1] === " " ? tokens.at(offset) : null;
    return token?.start === offset && token.kind !== "text" ? FAMILIES.get(token.text) : undefined;
  };
  const [family, column, depth] = [familyAt(sign), columnOf(text, sign), indentationAt(text, sign).length];
  if (family === undefined || column === depth) return [];
  const signsFrom = (step: (start: number) => number): number[] => {
    const signs: number[] = [];
    for (let start = step(sign - column); start >= 0; start = step(start)) {
      const [first, end] = [skipSpaces(text, start), lineEnd(text, start)];
      if (first === end || first - start < depth) break;
      if (first - start > depth || text.startsWith("//", first)) continue;
      if (start + column >= end || familyAt(start + column) !== family) break;
      signs.push(start + column);
    }
    return signs;
  };
  const above = signsFrom((start) => (start === 0 ? -1 : lineStart(text, start - 1)));
  const below = signsFrom((start) => text.indexOf("\n", start) + 1 || -1);
  return [...above.reverse(), sign, ...below].map((offset) => span(skipSpacesBack(text, offset), offset));
}

function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

/** One line of a column, as the edits have left it. */
interface Row {
  readonly gap: Span;
  /** Where the line starts in the new text. */
  readonly line: number;
  /** The widths of what stands before the gap, and after it. */
  readonly left: number;
  readonly right: number;
}

class Aligner {
  /** How much wider each line of the new text has become through the columns that were aligned before. */
  private readonly widened = new Map<number, number>();

  constructor(
    private readonly source: SourceFile,
    private readonly patched: PatchedText,
    private readonly maxColumn: number,
  ) {}

  align(gaps: readonly Span[]): Edit[] {
    const { text } = this.patched;
    const all = gaps.flatMap((gap) => this.rowOf(gap) ?? []);
    const rows = all.filter(({ line }) => indentationAt(text, line) === indentationAt(text, all[0].line));
    if (new Set(rows.map(({ left, gap }) => left + widthOf(gap))).size < 2) return [];
    const column = this.columnFor(rows, gaps);
    return rows.flatMap(({ gap, line, left }) => {
      const width = Math.max(1, column - left);
      if (width === widthOf(gap)) return [];
      this.widened.set(line, (this.widened.get(line) ?? 0) + width - widthOf(gap));
      return replace(gap, " ".repeat(width));
    });
  }

  /** A column that was tight stays tight. One that would push a line past the margin stays where it is. */
  private columnFor(rows: readonly Row[], gaps: readonly Span[]): number {
    const old = columnOf(this.source.text, gaps[0].end);
    const tight = rows.reduce((widest, { left }) => Math.max(widest, left + 1), 0);
    const wanted = gaps.some((gap) => widthOf(gap) === 1) ? tight : Math.max(tight, old);
    const overflows = ({ left, gap, right }: Row): boolean =>
      wanted + right > this.maxColumn && left + widthOf(gap) + right <= this.maxColumn;
    return wanted > old && rows.some(overflows) ? old : wanted;
  }

  /** Null if an edit reaches into the gap. */
  private rowOf(gap: Span): Row | null {
    const { text, replacements } = this.patched;
    const count = countAtMost(replacements.length, (index) => replacements[index].before.end, gap.start);
    const [previous, next] = [replacements[count - 1], replacements.at(count)];
    if (next !== undefined && (next.before.start < gap.end || next.before.end === gap.end)) return null;
    const start = previous === undefined ? gap.start : previous.after.end + gap.start - previous.before.end;
    if (/\s/.test(text[start - 1] ?? " ")) return null;
    const line = lineStart(text, start);
    const left = start - line + (this.widened.get(line) ?? 0);
    return { gap, line, left, right: lineEnd(text, start) - start - widthOf(gap) };
  }
}

function widthOf({ start, end }: Span): number {
  return end - start;
}
