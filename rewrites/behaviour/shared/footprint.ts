/** The state that code is seen to read and to change. What cannot be seen counts as untouched. */
import {
  CONSTRUCTOR,
  Flag,
  baseClassesOf,
  classOf,
  finalResult,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import {
  isAssignmentOperator,
  isPartOf,
  isRightAssociative,
  standsAsArgumentName,
  type Expr,
  type Node,
} from "../../../core/syntax";
import { trace } from "./execution";

/** A variable, a value that holds a mutable object, or all that is outside the program. */
export type State = Sym | "outside";

export interface Footprint {
  readonly reads: ReadonlySet<State>;
  readonly writes: ReadonlySet<State>;
}

/** Deeper calls mostly change objects that they made themselves. */
const MAX_DEPTH = 2;

const MUTABLE_CLASS =
  /^(scala\.(Array|collection\.(Iterator|mutable\.\w+)|util\.Random)|java\.lang\.String(Builder|Buffer)|java\.util\.(Collection|Map|Iterator|Random|concurrent\.atomic\.\w+))$/;

const MUTATOR =
  /^(add|append|prepend|insert|put|remove|clear|push|pop|enqueue|dequeue|set|next|poll|offer|subtract|delete|getAnd|(increment|decrement|compare)And)|^(getOrElseU|u)pdate$|InPlace|^[-+]+=:?$/;

/** Standard methods that return nothing, and change nothing themselves. */
const HARMLESS = /^scala\..*\.(assert|assume|require|foreach|foreachEntry|apply|locally|getOrElse|fold)$/;

export function footprintOf(roots: readonly Node[], types: Semantics): Footprint {
  const [reads, writes] = [new Set<State>(), new Set<State>()];
  trace(roots, types, {
    follows: (callee, reference, depth) =>
      depth < MAX_DEPTH && callee.kind === "method" && callee.name !== CONSTRUCTOR && hasLastingReceiver(reference),
    visit(node, code) {
      const isShared = (state: State): boolean => state === "outside" || !state.node || !isPartOf(state.node, code);
      const [read, written] = [stateReadBy(node, types), stateWrittenBy(node, types)];
      if (read !== undefined && isShared(read)) reads.add(read);
      if (written !== undefined && isShared(written)) writes.add(written);
    },
  });
  return { reads, writes };
}

/** What a method does to the result of another call is taken to go unseen, as when a number fills a cache. */
function hasLastingReceiver(reference: Node): boolean {
  const receiver = receiverOf(reference);
  return receiver === null || (/^(Ident|This|Super|Select)$/.test(receiver.kind) && hasLastingReceiver(receiver));
}

/** The state through which the order of two pieces of code can be seen. */
export function contested(first: Footprint, second: Footprint): State[] {
  return [
    ...[...first.writes].filter((state) => second.reads.has(state) || second.writes.has(state)),
    ...[...second.writes].filter((state) => first.reads.has(state)),
  ];
}

export function isMutableType(type: Type): boolean {
  const cls = classOf(type);
  return cls !== null && baseClassesOf(cls).some((base) => base.file === null && MUTABLE_CLASS.test(base.fullName));
}

function stateReadBy(node: Node, types: Semantics): State | undefined {
  const sym = node.kind === "Ident" || node.kind === "Select" ? types.symbolOf(node) : undefined;
  if (sym === undefined || sym.kind === "method") return undefined;
  return sym.is(Flag.Mutable) || isMutableType(types.typeOf(node)) ? sym : undefined;
}

export function stateWrittenBy(node: Node, types: Semantics): State | undefined {
  if (node.kind === "Assign") {
    const { target } = node;
    if (standsAsArgumentName(target)) return undefined;
    return holderOf(target.kind === "Apply" ? target.fun : target, types);
  }
  if (node.kind === "Infix" && isAssignmentOperator(node.operator.value)) return holderOf(node.left, types);
  const method = /^(Ident|Select|Infix)$/.test(node.kind) ? types.symbolOf(node) : undefined;
  if (method?.kind !== "method" || method.file !== null) return undefined;
  const receiver = receiverOf(node);
  if (receiver !== null && isMutableType(types.typeOf(receiver)))
    return MUTATOR.test(method.name) ? holderOf(receiver, types) : undefined;
  return types.std.isUnit(finalResult(method.shape)) && !HARMLESS.test(method.fullName) ? "outside" : undefined;
}

export function receiverOf(selection: Node): Expr | null {
  if (selection.kind === "Select") return selection.qualifier;
  if (selection.kind === "Postfix") return selection.operand;
  if (selection.kind !== "Infix") return null;
  return isRightAssociative(selection.operator.value) ? selection.right : selection.left;
}

function holderOf(value: Node, types: Semantics): Sym | undefined {
  if (value.kind === "Apply") return holderOf(value.fun, types);
  const sym = value.kind === "Ident" || value.kind === "Select" ? types.symbolOf(value) : undefined;
  return sym?.kind === "method" && sym.file === null && value.kind === "Select"
    ? holderOf(value.qualifier, types)
    : sym;
}
