/** Reads `a.m(b)`, `a m b` and `a m` alike, and edits chains of such calls. */
import {
  asReceiver,
  endsReachOfPlaceholder,
  hasFreePlaceholder,
  insertAfter,
  namePlaceholders,
  wrap,
  type Patch,
} from "../../../core/print";
import {
  callOf,
  isRightAssociative,
  nodesOfKind,
  operandsOf,
  sourceOf,
  type Arguments,
  type Expr,
  type Infix,
  type Name,
  type Node,
  type Postfix,
  type Select,
  type SourceFile,
  type TypeNode,
} from "../../../core/syntax";

export interface MemberCall {
  /** The node that has the member's symbol. */
  readonly head: Select | Infix | Postfix;
  readonly receiver: Expr;
  readonly nameNode: Name;
  readonly name: string;
  readonly typeArgs: readonly TypeNode[];
  /** The first list of arguments, unless it is an operand. */
  readonly list: Arguments | null;
  readonly args: readonly Expr[];
  /** The call up to the end of that list. */
  readonly whole: Expr;
}

function memberCall(head: Select | Infix | Postfix): MemberCall {
  const nameNode = head.kind === "Select" ? head.name : head.operator;
  const named = { head, nameNode, name: nameNode.value, list: null };
  if (head.kind === "Postfix") return { ...named, receiver: head.operand, typeArgs: [], args: [], whole: head };
  if (head.kind === "Infix") {
    const receiver = isRightAssociative(nameNode.value) ? head.right : head.left;
    return { ...named, receiver, typeArgs: head.typeArgs, args: operandsOf(head), whole: head };
  }
  const first = callOf(head);
  const typed = first?.kind === "TypeApply" ? first : null;
  const applied = typed === null ? first : callOf(typed);
  const list = applied?.kind === "Apply" ? applied.args : null;
  const whole = (list && applied) ?? typed ?? head;
  return { ...named, receiver: head.qualifier, typeArgs: typed?.typeArgs ?? [], list, args: list?.values ?? [], whole };
}

function isHead(node: Node | null): node is MemberCall["head"] {
  return node?.kind === "Select" || node?.kind === "Infix" || node?.kind === "Postfix";
}

export function memberCallsIn({ root }: SourceFile): MemberCall[] {
  return nodesOfKind(root, "Select", "Infix", "Postfix").map(memberCall);
}

export function withoutParens(expr: Expr): Expr {
  return expr.kind === "Parens" ? withoutParens(expr.expr) : expr;
}

export function withParens(expr: Expr): Expr {
  return expr.parent?.kind === "Parens" ? withParens(expr.parent) : expr;
}

/** The call whose value an expression is. */
export function callBehind(expr: Expr): MemberCall | null {
  const inner = withoutParens(expr);
  if (inner.kind === "Apply" || inner.kind === "TypeApply") return callBehind(inner.fun);
  return isHead(inner) ? memberCall(inner) : null;
}

/** The call that has an expression as its receiver. */
export function callOn(expr: Expr): MemberCall | null {
  const receiver = withParens(expr);
  const call = isHead(receiver.parent) ? memberCall(receiver.parent) : null;
  return call?.receiver === receiver ? call : null;
}

/** Where the typer records the parameters of a call's first list. */
export function listOf(call: MemberCall): Node {
  return call.list ?? call.head;
}

/** An argument without the braces or parentheses round it. */
export function bareArgument(arg: Expr): Expr {
  const inner = withoutParens(arg);
  const only = inner.kind === "Block" && inner.statements.length === 1 ? inner.statements[0] : null;
  const isBare = only && ["Lambda", "PlaceholderLambda", "Ident", "Select"].includes(only.kind);
  return isBare ? (only as Expr) : inner;
}

/** Writes a selection such as `.toList` after an expression. Null if a typed placeholder is in the way. */
export function select(expr: Expr, selection: string): Patch | null {
  if (expr.parent?.kind === "Interpolation" && expr.kind !== "Block") return wrap(expr, "{", `${selection}}`);
  if (expr.parent?.kind === "Arguments" && expr.parent.style !== "parens") return wrap(expr, "(", `${selection})`);
  const parentheses = asReceiver(expr);
  // `f(_)` and `f(_.toList)` are different lambdas.
  const endsLambda = expr.kind === "Placeholder" && endsReachOfPlaceholder(expr);
  if (parentheses !== null && !endsLambda) {
    const isOpen = Array.isArray(parentheses) && parentheses.length > 0;
    return isOpen ? wrap(expr, "(", `)${selection}`) : insertAfter(expr, selection);
  }
  const naming = hasFreePlaceholder(expr)
    ? namePlaceholders(sourceOf(expr), expr, "", endsLambda ? selection : "")
    : [];
  return naming && (endsLambda ? naming : [naming, wrap(expr, "(", `)${selection}`)]);
}

/** All of the patches, or null if one is missing. */
export function all(...patches: (Patch | null)[]): Patch | null {
  return patches.every((patch) => patch !== null) ? patches : null;
}
