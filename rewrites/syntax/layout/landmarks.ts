import { nodesOf, nodesOfKind, type Node, type SourceFile } from "../../../core/syntax";

/** What Scala 2's tree has at each offset. It is fastest when asked in the order of the text. */
export class Landmarks {
  /** The ends of literals, and of code that is already laid out for Scala 3, by their starts. */
  readonly opaque = new Map<number, number>();
  private readonly nodes: readonly Node[];
  private position = 1;

  constructor({ root }: SourceFile) {
    this.nodes = nodesOf(root);
    for (const node of nodesOfKind(
      root,
      "Interpolation",
      "PatInterpolation",
      "Xml",
      "Arguments",
      "Block",
      "Cases",
      "Body",
    )) {
      if (node.start < node.end && isOpaque(node) && !this.opaque.has(node.start))
        this.opaque.set(node.start, node.end);
    }
  }

  /** The largest node that starts at an offset. */
  nodeAt(offset: number): Node | undefined {
    return this.findAt(offset, () => true);
  }

  startsStatement(offset: number): boolean {
    return this.findAt(offset, isStatement) !== undefined;
  }

  /** Of the nodes that start at an offset and are not inside an opaque one, the largest that passes the test. */
  private findAt(offset: number, test: (node: Node) => boolean): Node | undefined {
    const { nodes } = this;
    while (this.position > 1 && nodes[this.position - 1].start >= offset) this.position--;
    while (this.position < nodes.length && nodes[this.position].start < offset) this.position++;
    for (let index = this.position; index < nodes.length && nodes[index].start <= offset; index++) {
      const node = nodes[index];
      if (node.start === node.end) continue;
      if (test(node)) return node;
      if (isOpaque(node)) break;
    }
    return undefined;
  }
}

function isStatement(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "For") return node !== parent.body;
  return parent?.kind === "Body"
    ? node !== parent.self
    : parent?.kind === "Block" || parent?.kind === "CompilationUnit";
}

function isOpaque(node: Node): boolean {
  if (node.kind === "Interpolation" || node.kind === "PatInterpolation" || node.kind === "Xml") return true;
  return "style" in node && (node.style === "indented" || node.style === "colon");
}
