import { type SourceFile, walk } from "../syntax";
import type { Span } from "./code";
import { onSameLine } from "./lines";

const cache = new WeakMap<SourceFile, readonly Span[]>();

/** Whether `offset` is inside a string or XML literal of several lines, where white space is data. */
export function isInMultilineLiteral(source: SourceFile, offset: number): boolean {
  let literals = cache.get(source);
  if (literals === undefined) cache.set(source, (literals = findLiterals(source)));
  return literals.some((literal) => literal.start < offset && offset < literal.end);
}

function findLiterals(source: SourceFile): Span[] {
  const literals: Span[] = [];
  walk(source.root, (node) => {
    const isLiteral =
      node.kind === "Literal"
        ? node.form === "string"
        : node.kind === "Interpolation" || node.kind === "PatInterpolation" || node.kind === "Xml";
    if (isLiteral && !onSameLine(source.text, node.start, node.end)) literals.push(node);
  });
  return literals;
}
