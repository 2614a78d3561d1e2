import type { Span } from "../../print";
import { ancestors, children, isExpr, type Node, type SourceFile } from "../../syntax";
import { contains } from "./remedy";

/** The innermost node that covers a span. Of several with one span, it is the innermost too. */
export function nodeAt({ root }: SourceFile, place: Span): Node {
  let node: Node = root;
  for (;;) {
    const covering: Node[] = children(node).filter((child) => contains(child, place) && child.kind !== "Name");
    const child = covering.find(({ end }) => end > place.start) ?? covering.at(0);
    if (child === undefined) return node;
    node = child;
  }
}

/**
 * The smallest statement round a node whose inside cannot change how its neighbours are typed. Faults in different
 * sites can be worked on in one compilation.
 */
export function siteOf(node: Node): Node {
  return [node, ...ancestors(node)].find(isSite) ?? node;
}

function isSite(node: Node): boolean {
  const { parent } = node;
  if (parent === null || parent.kind === "CompilationUnit") return true;
  if (parent.kind === "Body") {
    const holder = parent.parent?.parent;
    return holder?.kind !== "New" && holder?.parent?.kind !== "Block" ? true : isSealed(node);
  }
  return parent.kind === "Block" && parent.statements.at(-1) !== node && isSealed(node);
}

function isSealed(statement: Node): boolean {
  return isExpr(statement) || ((statement.kind === "DefDef" || statement.kind === "ValDef") && statement.type !== null);
}
