import {
  type Arguments,
  type Expr,
  type Infix,
  type Node,
  nodesOfKind,
  sourceOf,
  isWithin,
  operandsOf,
} from "../../../core/syntax";

/** One list of arguments. An operator's operand counts as one. */
export interface ArgumentList {
  readonly node: Arguments | Infix;
  readonly values: readonly Expr[];
  /** The expression that it follows; null for an operand and for the lists of a constructor call. */
  readonly receiver: Expr | null;
}

/** A callee with the argument lists that follow it. */
export interface CallChain {
  readonly head: Node;
  /** Those without `using`. */
  readonly lists: readonly ArgumentList[];
  readonly usingLists: readonly Arguments[];
}

export function callChainsIn(scope: Node): CallChain[] {
  const chains: CallChain[] = [];
  for (const node of nodesOfKind(sourceOf(scope).root, "Init", "Apply", "Infix")) {
    if (!isWithin(node, scope)) continue;
    if (node.kind !== "Init") {
      if (!isApplied(node)) chains.push(chainOf(node));
    } else if (node.argLists.length > 0)
      chains.push(
        chain(
          node,
          node.argLists.map((args) => ({ node: args, values: args.values, receiver: null })),
        ),
      );
  }
  return chains;
}

function isApplied(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "Apply") return parent.fun === node;
  return (parent?.kind === "Parens" || (parent?.kind === "TypeApply" && parent.fun === node)) && isApplied(parent);
}

function chainOf(call: Expr): CallChain {
  const lists: ArgumentList[] = [];
  let head = call;
  while (head.kind === "Apply" || head.kind === "TypeApply" || head.kind === "Parens") {
    if (head.kind === "Apply") lists.unshift({ node: head.args, values: head.args.values, receiver: head.fun });
    head = head.kind === "Parens" ? head.expr : head.fun;
  }
  if (head.kind === "Infix") lists.unshift({ node: head, values: operandsOf(head), receiver: null });
  return chain(head, lists);
}

function chain(head: Node, all: readonly ArgumentList[]): CallChain {
  const usingLists = all.flatMap(({ node }) => (node.kind === "Arguments" && node.using ? [node] : []));
  return { head, lists: all.filter(({ node }) => node.kind === "Infix" || !node.using), usingLists };
}
