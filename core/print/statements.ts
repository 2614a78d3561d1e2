import { ancestors, type Node, type SourceFile, type Statement } from "../syntax";
import { type Code, verbatim } from "./code";
import { indentationAt, lineEnd, lineEndingAt, lineStart, onSameLine, skipSpaces, startsLine } from "./lines";
import { insertAt, insertBefore, span, type Patch } from "./patch";

/**
 * Adds `import <path>` where `user` sees it: after the imports that open its package, or else above the package's
 * first definition. However many changes ask for it, it is written once.
 */
export function addImport(source: SourceFile, user: Node, path: string): Patch {
  const { text } = source;
  const statements = packageStatements(source, user);
  const index = statements.findIndex((statement) => statement.kind !== "Import" || statement.end > user.start);
  const first = statements[index];
  if (statements.slice(0, index).some(({ start, end }) => text.slice(start, end) === `import ${path}`)) return [];
  if (!startsLine(text, first.start)) return insertAt(first.start, `import ${path}; `);

  const newline = lineEndingAt(text, first.start);
  const line = `${indentationAt(text, first.start)}import ${path}`;
  if (index === 0) {
    const start = startOfComments(source, first);
    const blank = start - newline.length;
    // Several new imports share the one blank line after them.
    if (!text.slice(0, start).endsWith(newline + newline))
      return [insertAt(start, verbatim(line + newline)), insertBefore(span(start, start), verbatim(newline))];
    return [insertAt(blank, verbatim(newline + line)), insertAt(start, verbatim(newline))];
  }
  const { end } = statements[index - 1];
  const trailing = source.tokens.commentsIn({ start: end, end: first.start });
  const last = trailing.findLast((comment) => onSameLine(text, end, comment.start))?.end ?? end;
  return insertAt(lineEnd(text, last), verbatim(newline + line));
}

/** Adds a statement above `statement` and the comments that belong to it. */
export function insertAbove(source: SourceFile, statement: Node, code: Code): Patch {
  if (!startsLine(source.text, statement.start)) return insertAt(statement.start, [code, "; "]);
  return insertAt(skipSpaces(source.text, startOfComments(source, statement)), [code, "\n"]);
}

function packageStatements(source: SourceFile, node: Node): readonly Statement[] {
  for (const ancestor of ancestors(node)) if (ancestor.kind === "Package") return ancestor.body.statements;
  return source.root.statements;
}

/** The start of the line where the comments that sit right on top of `node` begin, file directives aside. */
export function startOfComments({ text, tokens }: SourceFile, node: Node): number {
  let start = lineStart(text, node.start);
  for (const comment of tokens.commentsIn({ start: tokens.before(node.start)?.end ?? 0, end: node.start }).reverse()) {
    const isAttached = text.slice(comment.end, start).split("\n").length <= 2 || comment.text.startsWith("/**");
    if (!isAttached || !startsLine(text, comment.start) || /^(\/\/>|#!)/.test(comment.text)) break;
    start = lineStart(text, comment.start);
  }
  return start;
}
