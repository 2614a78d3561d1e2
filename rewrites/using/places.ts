import { type Node, sourceOf } from "../../core/syntax";

/** `path:line`, for a remedy. */
export function placeOf(node: Node): string {
  const { path, lines } = sourceOf(node);
  return `${path}:${lines.positionOf(node.start).line}`;
}
