/** Puts methods under an `extension` where they stand. */
import {
  claim,
  type Code,
  editsOf,
  indent,
  indentationAt,
  indentationsIn,
  indentUnit,
  insertAfter,
  insertAt,
  join,
  lineEnd,
  lineEndingAt,
  moved,
  type Patch,
  replace,
  skipSpaces,
  type Span,
  span,
  startsLine,
  verbatim,
  withComments,
} from "../../../core/print";
import { type Node, type SourceFile, sourceOf } from "../../../core/syntax";

export interface Enclosure {
  readonly source: SourceFile;
  readonly header: Code;
  readonly first: Node;
  readonly last: Node;
  /** A lone method may follow the header on its line. */
  readonly prefersOneLine: boolean;
  readonly usesBraces: boolean;
}

/** `inside` has the edits within the methods, which the new indentation must keep clear of. */
export function enclose(enclosure: Enclosure, inside: Patch): Patch {
  const { source, header, first, last, usesBraces } = enclosure;
  const { text } = source;
  const end = skipSpaces(text, withComments(last, last).end);
  const hasOwnLines = startsLine(text, first.start) && end === lineEnd(text, end);
  if (first === last && (enclosure.prefersOneLine || !hasOwnLines))
    return [insertAt(first.start, [header, " "]), inside];
  if (!hasOwnLines)
    return [insertAt(first.start, [header, " { "]), inside, insertAfter(span(first.start, last.end), " }")];

  const indentation = indentationAt(text, first.start);
  const above = withComments(first, first).start;
  const whole = span(indentationAt(text, above) === indentation ? above : first.start, end);
  const replaced = editsOf(inside).filter(({ action }) => action === "replace");
  const deeper = indentation + indentUnit(text);
  const shifts = indentationsIn(source, whole)
    .filter(({ start }) => text.startsWith(indentation, start))
    .filter(({ start }) => !replaced.some((edit) => edit.span.start < start && start <= edit.span.end))
    .map(({ start }) => replace(span(start, start + indentation.length), deeper));
  return [
    claim(whole),
    insertAt(whole.start, [header, usesBraces ? " {" : "", indent("\n")]),
    shifts,
    inside,
    usesBraces ? insertAfter(whole, verbatim(`${lineEndingAt(text, end)}${indentation}}`)) : [],
  ];
}

/** As the statements round a node are delimited, or at the top of a file as its definitions are. */
export function standsInBraces({ parent }: Node, source: SourceFile): boolean {
  if (source.dialect === "scala2") return true;
  if (parent === null || !("statements" in parent)) return false;
  const style = parent.kind === "CompilationUnit" ? "bare" : "style" in parent ? parent.style : "bare";
  if (style !== "bare") return style === "braces";
  return parent.statements.some((each) => "template" in each && each.template?.body?.style === "braces");
}

/** Some items of a list in brackets, as a list of their own. Each takes the comments beside it along. */
export function bracketed(items: readonly Node[]): Code {
  return [
    "[",
    join(
      ", ",
      items.map((item) => moved(withNeighbouringComments(item))),
    ),
    "]",
  ];
}

export function withNeighbouringComments(item: Node): Span {
  const { tokens } = sourceOf(item);
  const next = tokens.after(item.end)?.start ?? item.end;
  const comments = tokens.commentsIn(span(tokens.before(item.start)?.end ?? item.start, next));
  const last = comments.at(-1);
  const end = last === undefined || last.end <= item.end ? item.end : last.text.startsWith("//") ? next : last.end;
  return span(Math.min(item.start, comments.at(0)?.start ?? item.start), end);
}
