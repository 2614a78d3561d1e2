import { type Node, type SourceFile, walk } from "../../core/syntax";

/** What Scala 2's tree has at each offset. */
export class Landmarks {
  /** The largest node that starts at an offset. */
  readonly nodes = new Map<number, Node>();
  /** The ends of literals, and of code that is already laid out for Scala 3, by their starts. */
  readonly opaque = new Map<number, number>();
  readonly statementStarts = new Set<number>();

  constructor(source: SourceFile) {
    walk(source.root, (node) => {
      if (node.start === node.end) return false;
      if (node.parent !== null && !this.nodes.has(node.start)) this.nodes.set(node.start, node);
      if (isOpaque(node)) {
        this.opaque.set(node.start, node.end);
        return false;
      }
      const statements = node.kind === "For" ? node.enumerators : "statements" in node ? node.statements : [];
      for (const statement of statements) this.statementStarts.add(statement.start);
      return true;
    });
  }
}

function isOpaque(node: Node): boolean {
  if (node.kind === "Interpolation" || node.kind === "PatInterpolation" || node.kind === "Xml") return true;
  return "style" in node && (node.style === "indented" || node.style === "colon");
}
