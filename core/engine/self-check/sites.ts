import { children, type Node, nodesOfKind, type SourceFile, type Span } from "../../syntax";

const SITE_KINDS = ["Name", "Ident", "TypeName", "PatVar", "Literal", "This", "Placeholder"] as const;

export type SiteNode = Extract<Node, { kind: (typeof SITE_KINDS)[number] }>;

/** A token to which the check ties what it knows: a name without its backquotes, a literal, `this` or `_`. */
export interface Site extends Span {
  readonly node: SiteNode;
  readonly text: string;
}

export function isSiteNode(node: Node): node is SiteNode {
  return (SITE_KINDS as readonly string[]).includes(node.kind);
}

export function isName({ node }: Site): boolean {
  return node.kind !== "Literal" && node.kind !== "This" && node.kind !== "Placeholder";
}

export function siteOf(node: SiteNode, fileText: string): Site {
  const quotes = fileText[node.start] === "`" ? 1 : 0;
  const start = node.kind === "This" ? node.end - "this".length : node.start + quotes;
  const end = node.kind === "This" ? node.end : node.end - quotes;
  return { node, start, end, text: fileText.slice(start, end) };
}

/** In the order of the text. */
export function sitesIn({ root, text }: SourceFile): Site[] {
  return nodesOfKind(root, ...SITE_KINDS)
    .filter(({ start, end }) => start < end)
    .map((node) => siteOf(node, text))
    .sort((a, b) => a.start - b.start);
}

/**
 * The parts of a node, the one that stands for it first. `a.f(b)` and `a f b` both lead to `f`, so that what is known
 * of a call stays with it when its form changes.
 */
export function partsByRank(node: Node): readonly Node[] {
  switch (node.kind) {
    case "Select":
    case "TypeSelect":
      return [node.name, node.qualifier];
    case "Infix":
    case "PatInfix":
      return [node.operator, node.left, node.right];
    case "Postfix":
      return [node.operator, node.operand];
    case "Generator":
      return [node.rhs];
    case "Block":
    case "Lambda":
      return children(node).reverse();
    default:
      return children(node);
  }
}
