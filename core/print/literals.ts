import { type SourceFile, nodesOfKind } from "../syntax";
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
  return nodesOfKind(source.root, "Literal", "Interpolation", "PatInterpolation", "Xml").filter(
    (node) => (node.kind !== "Literal" || node.form === "string") && !onSameLine(source.text, node.start, node.end),
  );
}
