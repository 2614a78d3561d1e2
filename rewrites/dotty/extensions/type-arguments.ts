/** Up to 3.0.0-M3 a call filled one list of type parameters. Today `x.m[..]` fills only the list after `def m`. */
import type { ProjectContext } from "../../../core/engine";
import { type Code, indent, insertAfter, moved, type Patch, replace, span, wrap } from "../../../core/print";
import {
  argumentType,
  baseType,
  clausesOf,
  dealias,
  hasUnknown,
  identical,
  infoOf,
  nodesNamed,
  type Semantics,
  substitute,
  widen,
} from "../../../core/semantics";
import {
  type DefDef,
  type Expr,
  isRightAssociative,
  type Node,
  type SourceFile,
  type TypeNode,
} from "../../../core/syntax";
import { arityOf, type Head } from "./heads";
import { bracketed, withNeighbouringComments } from "./layout";
import { isShorthand } from "./references";

export interface TypedCall {
  readonly reference: Node;
  readonly source: SourceFile;
  readonly head: Head;
  readonly typeArgs: readonly TypeNode[];
  /** It passes the receiver as its first argument. */
  readonly isDirect: boolean;
}

/** The calls that fill all the type parameters of a method at once. Those that may are reported. */
export function typedCallsOf(heads: readonly Head[], context: ProjectContext): Map<Head, TypedCall[]> {
  const calls = new Map(heads.map((head): [Head, TypedCall[]] => [head, []]));
  const generic = new Map<string, Map<Node, Head>>();
  for (const head of heads) {
    for (const method of head.methods.filter((each) => arityOf(head, each) > 0))
      generic.set(method.name.value, (generic.get(method.name.value) ?? new Map<Node, Head>()).set(method, head));
  }
  for (const file of context.project.files) {
    const { syntax: source } = file;
    if (source.prerelease === null) continue;
    for (const [name, methods] of generic) {
      for (const reference of [name, `extension_${name}`].flatMap((each) => nodesNamed(source, each))) {
        const typeArgs = typeArgumentsOf(reference);
        const fits = (method: Node, head: Head): boolean => arityOf(head, method as DefDef) === typeArgs.length;
        if (![...methods].some(([method, head]) => fits(method, head))) continue;
        const { types, report } = context;
        const sym = types.symbolOf(reference);
        const method = (sym?.original ?? sym)?.node;
        const head = method && methods.get(method);
        if (head && fits(method, head)) {
          calls.get(head)?.push({ reference, source, head, typeArgs, isDirect: isDirect(reference, head, types) });
        } else if (sym === undefined && context.isWritable(file)) {
          const remedy = "if it is, keep only the type arguments of the list after its name";
          report.leave(reference, "cannot tell whether the call is of an extension method", remedy, "unknown");
        }
      }
    }
  }
  return calls;
}

function typeArgumentsOf(reference: Node): readonly TypeNode[] {
  const { parent } = reference;
  const isApplied = (reference.kind === "Ident" || reference.kind === "Select") && parent?.kind === "TypeApply";
  const typeArgs = reference.kind === "Infix" ? reference.typeArgs : isApplied ? parent.typeArgs : [];
  return typeArgs.some(({ kind }) => kind === "TypeNamed") ? [] : typeArgs;
}

function isDirect(reference: Node, head: Head, types: Semantics): boolean {
  if (reference.kind === "Ident") return !isShorthand(reference, head);
  const receiver = receiverOf(reference);
  const sym = types.symbolOf(reference);
  if (receiver === null || sym === undefined) return false;
  if (receiver.kind === "Super") return true;
  return (
    types.membersOf(types.typeOf(receiver), sym.name, "term", reference)?.some((each) => each.sym === sym) ?? false
  );
}

function receiverOf(reference: Node): Expr | null {
  if (reference.kind === "Infix")
    return isRightAssociative(reference.operator.value) ? reference.right : reference.left;
  return reference.kind === "Select" ? reference.qualifier : null;
}

/** `kept` has the positions of the type parameters that stand before the receiver. */
export function divideArguments(call: TypedCall, kept: ReadonlySet<number>, context: ProjectContext): Patch {
  const { reference, source, typeArgs } = call;
  const [first, last] = [typeArgs[0], typeArgs[typeArgs.length - 1]];
  const brackets = span(
    source.tokens.before(first.start)?.start ?? first.start,
    source.tokens.find("]", span(last.end, source.text.length))?.end ?? last.end,
  );
  const [outer, own] = [true, false].map((isKept) => typeArgs.filter((_, index) => kept.has(index) === isKept));
  const keeping = (args: readonly TypeNode[], cut: readonly TypeNode[] = []): Patch =>
    replace(brackets, [args.length === 0 ? "" : bracketed(args), commentsOf(cut, source)]);
  if (!call.isDirect) return outer.length === 0 ? [] : [keeping(own, outer), pinnedReceiver(call, context.types)];
  if (own.length === 0) return [];
  const applied = receiverCall(reference.parent, call.head);
  if (applied !== null) return [keeping(outer), insertAfter(applied, bracketed(own))];
  context.report.leave(
    reference,
    "the type arguments now stand on both sides of the receiver",
    "write a lambda",
    "blocks",
  );
  return [];
}

/** The comments of arguments that are cut. */
function commentsOf(args: readonly TypeNode[], { tokens }: SourceFile): Code {
  const comments = args.flatMap((arg) => tokens.commentsIn(withNeighbouringComments(arg)));
  return comments.map((comment) => [" ", moved(comment), comment.text.startsWith("//") ? indent("\n") : ""]);
}

/** The call up to the lists of the `extension`. */
function receiverCall(callee: Node | null, { clauses }: Head): Node | null {
  const next = (node: Node | null): Node | null =>
    node?.parent?.kind === "Apply" && node.parent.fun === node ? node.parent : null;
  const call = next(callee);
  const further = next(call);
  return clauses.length > 1 && further?.kind === "Apply" && further.args.using ? further : call;
}

/** An ascription, where the arguments that are cut were not those that the receiver implies. */
function pinnedReceiver({ reference, typeArgs }: TypedCall, types: Semantics): Patch {
  const receiver = receiverOf(reference);
  const method = types.memberOf(reference);
  const info = method && infoOf(method);
  if (receiver === null || info?.kind !== "poly" || info.params.length !== typeArgs.length) return [];
  const declared = clausesOf(info).find(({ mode }) => mode === "plain")?.paramTypes[0];
  if (declared === undefined) return [];
  const asked = substitute(
    argumentType(declared),
    info.params,
    typeArgs.map((arg) => types.typeOf(arg)),
  );
  const actual = widen(types.typeOf(receiver));
  if (hasUnknown(asked) || hasUnknown(actual)) return [];
  const shape = dealias(argumentType(declared));
  const seen = shape.kind === "ref" && shape.sym.kind === "class" ? (baseType(actual, shape.sym) ?? actual) : actual;
  if (identical(seen, asked) || types.conforms(asked, seen) !== false) return [];
  const printed = types.printType(asked, receiver, { syntax: "scala3" });
  return printed === undefined ? [] : wrap(receiver, "(", `: ${printed})`);
}
