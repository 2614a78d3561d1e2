import { type Import, type ImportSelector, type Node, sourceOf } from "../syntax";
import type { Span } from "./code";
import { lineEnd, lineStart, onSameLine, skipSpaces, skipSpacesBack, startsLine } from "./lines";
import { type Patch, remove, span } from "./patch";
import { startOfComments } from "./statements";
import { replaceKeepingComments } from "./whitespace";

export function endMarkerOf(node: Node): (Node & { kind: "EndMarker" }) | null {
  const siblings: readonly Node[] = node.parent !== null && "statements" in node.parent ? node.parent.statements : [];
  const next = siblings[siblings.indexOf(node) + 1];
  return next?.kind === "EndMarker" ? next : null;
}

export function withEndMarker(node: Node): Span {
  return span(node.start, (endMarkerOf(node) ?? node).end);
}

/** With the comments on top of a statement, and one at the end of its last line. */
export function withComments(extent: Span, node: Node): Span {
  const source = sourceOf(node);
  const { text, tokens } = source;
  const start = startsLine(text, extent.start) ? skipSpaces(text, startOfComments(source, node)) : extent.start;
  const trailing = tokens.commentsIn(span(extent.end, tokens.after(extent.end)?.start ?? text.length));
  return span(start, trailing.findLast((comment) => onSameLine(text, extent.end, comment.start))?.end ?? extent.end);
}

/** Takes its lines along, and one of the blank lines round it. */
export function removeStatement(extent: Span, node: Node): Patch {
  const { text } = sourceOf(node);
  const end = skipSpaces(text, extent.end + (text[extent.end] === ";" ? 1 : 0));
  if (!startsLine(text, extent.start) || end < lineEnd(text, end)) {
    return remove(span(end < lineEnd(text, end) ? extent.start : skipSpacesBack(text, extent.start), end));
  }
  const start = lineStart(text, extent.start);
  const blankAbove = /\n([ \t]*\r?\n)$/.exec(text.slice(Math.max(0, start - 200), start))?.[1] ?? "";
  const next = text.indexOf("\n", end) + 1 || text.length;
  const isSpacedBelow = /^[ \t]*(\r?\n|}|$)/.test(text.slice(next, next + 200));
  return remove(span(isSpacedBelow ? start - blankAbove.length : start, next));
}

/** Takes selectors out of their imports, with the braces, importers and statements that they leave needless. */
export function removeImports(selectors: ReadonlySet<ImportSelector>): Patch {
  const statements = new Set([...selectors].map((selector) => selector.parent?.parent as Import));
  return [...statements].map((statement) => {
    const emptied = statement.importers.filter((importer) => importer.selectors.every((each) => selectors.has(each)));
    const source = sourceOf(statement);
    const cut = (target: Span): Patch => replaceKeepingComments(source, target, "");
    const hasComments = source.tokens.commentsIn(statement).length > 0;
    if (emptied.length === statement.importers.length)
      return hasComments ? cut(statement) : removeStatement(statement, statement);
    return [
      spansOf(statement.importers, (importer) => emptied.includes(importer)).map(cut),
      statement.importers
        .filter((importer) => !emptied.includes(importer))
        .map((importer) => {
          const kept = importer.selectors.filter((each) => !selectors.has(each));
          const open = source.tokens.before(importer.selectors[0].start) ?? importer;
          if (kept.length === importer.selectors.length) return [];
          if (kept.length > 1 || kept[0].rename !== null || hasComments)
            return spansOf(importer.selectors, (each) => selectors.has(each)).map(cut);
          return [remove(span(open.start, kept[0].start)), remove(span(kept[0].end, importer.end))];
        }),
    ];
  });
}

/** The items that go from a list of which something stays, each with one of its commas. */
function spansOf<Item extends Span>(items: readonly Item[], goes: (item: Item) => boolean): Span[] {
  const lastKept = items.findLastIndex((item) => !goes(item));
  return items.flatMap((item, index) => {
    if (!goes(item)) return [];
    return index < lastKept ? span(item.start, items[index + 1].start) : span(items[index - 1].end, item.end);
  });
}
