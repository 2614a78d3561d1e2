/** Finds the calls of a method, and reads each way to write a call as a head with lists of arguments. */
import {
  canPassByHand,
  type ImplicitUse,
  type Project,
  type ProjectFile,
  type Semantics,
  type Sym,
} from "../semantics";
import {
  callOf,
  isAssignmentOperator,
  isWithin,
  nodesOfKind,
  operandsOf,
  sourceOf,
  type Arguments,
  type Expr,
  type ImportSelector,
  type Infix,
  type Node,
} from "../syntax";

/** One list of arguments. An operator's operand counts as one. */
export interface ArgumentList {
  readonly node: Arguments | Infix;
  readonly values: readonly Expr[];
  /** The expression that it follows; null for an operand and for the lists of a constructor call. */
  readonly receiver: Expr | null;
}

/** A callee with the argument lists that follow it, of which there may be none. */
export interface Call {
  /** What names the method. Where nothing does, the value whose `apply` is called, or the syntax that implies a call. */
  readonly head: Node;
  /** Those without `using`. */
  readonly lists: readonly ArgumentList[];
  readonly usingLists: readonly Arguments[];
}

/** The calls of one method. */
export interface Calls {
  readonly certain: readonly Call[];
  /** Those that the typer could not follow. A change that they would have to follow must wait: see `unresolvedUse`. */
  readonly possible: readonly Call[];
  /** The selectors of imports and exports that name the method. */
  readonly selectors: readonly ImportSelector[];
}

/** Every call of a method in the project. With `"named"`, only those that spell its name, which types far less. */
export function callsOf(method: Sym, types: Semantics, which: "all" | "named" = "all"): Calls {
  const { certain, possible } = which === "all" ? types.usages.of(method) : types.usages.byName(method);
  return {
    certain: certain.filter(({ kind }) => kind !== "ImportSelector").map(callAt),
    possible: possible.map(callAt),
    selectors: certain.filter((use) => use.kind === "ImportSelector"),
  };
}

/** Every call under a node that has a list of arguments. It types nothing. */
export function callsIn(scope: Node): Call[] {
  return nodesOfKind(sourceOf(scope).root, "Init", "Apply", "Infix")
    .filter((node) => isWithin(node, scope))
    .filter((node) => (node.kind === "Init" ? node.argLists.length > 0 : argumentsAfter(node).length === 0))
    .map((node) => callAt(headOf(node)));
}

/** The call that starts at a name, an operator or a constructor. */
export function callAt(head: Node): Call {
  const all = [...ownListsOf(head), ...argumentsAfter(head)];
  return {
    head,
    lists: all.filter(({ node }) => node.kind === "Infix" || !node.using),
    usingLists: all.flatMap(({ node }) => (node.kind === "Arguments" && node.using ? [node] : [])),
  };
}

/** Whether `x += y` stands for `x = x + y`, so that `x` must stay something that can be assigned to. */
export function isReassignment(node: Node | null, types: Semantics): boolean {
  if (node?.kind !== "Infix" || !isAssignmentOperator(node.operator.value)) return false;
  const operator = types.symbolOf(node);
  return operator !== undefined && operator.name !== node.operator.value;
}

/** Whether the implicit arguments of a call are one list that can be written after it. */
export function takesWrittenImplicits(call: Node, uses: readonly ImplicitUse[], types: Semantics): call is Expr {
  return canPassByHand(call, uses) && types.etaExpansionOf(call) === undefined && !isReassignment(call, types);
}

/** The files whose calls matter to a Scala 3 build. */
export function scala3Files({ files }: Project): ProjectFile[] {
  return files.filter(({ scala2Only }) => !scala2Only);
}

function ownListsOf(head: Node): ArgumentList[] {
  if (head.kind === "Infix") return [{ node: head, values: operandsOf(head), receiver: null }];
  return head.kind === "Init" ? head.argLists.map((node) => ({ node, values: node.values, receiver: null })) : [];
}

/** Parentheses do not end a call: in `(a op b)(c)`, `c` may go to the next list of `op`. */
function argumentsAfter(callee: Node): ArgumentList[] {
  const lists: ArgumentList[] = [];
  for (let outer = extend(callee); outer !== null; outer = extend(outer)) {
    if (outer.kind === "Apply") lists.push({ node: outer.args, values: outer.args.values, receiver: outer.fun });
  }
  return lists;
}

function extend(callee: Node): Node | null {
  return callee.parent?.kind === "Parens" ? callee.parent : callOf(callee);
}

function headOf(call: Node): Node {
  let head = call;
  while (head.kind === "Apply" || head.kind === "TypeApply" || head.kind === "Parens")
    head = head.kind === "Parens" ? head.expr : head.fun;
  return head;
}
