/** Calls that Scala 2.13's library rejects. */
import {
  hasFreePlaceholder,
  indentationAt,
  insertAfter,
  insertBefore,
  onSameLine,
  remove,
  replace,
  span,
  verbatim,
  lineEndingAt,
  wrap,
  type Patch,
} from "../../../core/print";
import { classOf, clausesOf, isRootedInJava, type Sym } from "../../../core/semantics";
import type { Cases, Expr, Node, Pattern } from "../../../core/syntax";
import { all, callOn, select, withoutParens, type MemberCall } from "../shared/calls";
import type { Port } from "../shared/port";
import { classNameOf, isArray, isCollection, isOfCollections, isStandard, pathTo } from "../shared/standard";
import type { Change } from "./change";

/** As in `isFinite()`. */
export function dropEmptyList({ head, list }: MemberCall, was: Sym, { types }: Port): Change {
  if (list?.values.length !== 0 || clausesOf(was.shape)[0]?.params.length !== 0) return null;
  const now = types.symbolOf(head);
  if (!isStandard(now) || isRootedInJava(now) || clausesOf(now.shape).some(({ mode }) => mode === "plain")) return null;
  return { message: `call \`${now.name}\` without \`()\``, patch: remove(list) };
}

/** In `map[B, That]` the last type argument named the collection. */
export function dropBuilderType({ head, typeArgs, whole }: MemberCall, was: Sym, { types, old }: Port): Change {
  const [kept, last] = [typeArgs.at(-2), typeArgs.at(-1)];
  const now =
    kept && last && was.shape.kind === "poly" && was.shape.params.at(-1)?.name === "That"
      ? types.symbolOf(head)
      : undefined;
  // With a builder written after it, the call is `break-out`'s.
  if (!kept || !last || now?.shape.kind !== "poly" || old.implicitUsesAt(whole).length === 0) return null;
  if (now.shape.params.length !== typeArgs.length - 1) return null;
  return { message: "drop the type of the result", patch: remove(span(kept.end, last.end)) };
}

/** 2.12 fell back to a plainer collection where there was no `ClassTag` or `Ordering` for the new elements. */
export function supplyEvidence(call: Node, receiver: Expr, { types, old, keeps212 }: Port): Change {
  const type = old.typeOf(receiver);
  const isSorted = isCollection(old, type, "SortedSet", "SortedMap");
  if (!isArray(type) && (!isSorted || keeps212)) return null;
  const wanted = isSorted ? "scala.math.Ordering" : "scala.reflect.ClassTag";
  const lacks = types.implicitUsesAt(call).some((use) => use.outcome === "none" && classNameOf(use.wanted) === wanted);
  if (!lacks || !old.implicitUsesAt(call).some((use) => classOf(use.wanted)?.name === "CanBuildFrom")) return null;
  const selection = isSorted ? ".unsorted" : ".toIndexedSeq";
  return { message: `go through \`${selection}\``, patch: select(receiver, selection) };
}

type Replacement = (call: MemberCall, port: Port) => Patch | null;

const renameTo =
  (name: string): Replacement =>
  ({ nameNode }) =>
    replace(nameNode, name);

const since213 =
  (replacement: Replacement): Replacement =>
  (call, port) =>
    port.keeps212 ? null : replacement(call, port);

/** By the member's full name in 2.12. Each applies only where 2.13 lacks that member or cannot take its arguments. */
const REPLACEMENTS: readonly (readonly [RegExp, Replacement])[] = [
  [/^scala\.(Some\.x|util\.Left\.a|util\.Right\.b)$/, renameTo("value")],
  [/\.ProcessBuilder\.lines$/, renameTo("lineStream")],
  [/\.ProcessBuilder\.lines_!$/, renameTo("lineStream_!")],
  [/\.Future\.onSuccess$/, (call, port) => callback(call, "foreach", port)],
  [/\.Future\.onFailure$/, (call, port) => callback(call, "failed.foreach", port)],
  [/\.StringLike\.\w+$/, ({ receiver }) => select(receiver, ".toString")],
  [/\.collection\.MapLike\.updated$/, addEntry],
  [/\.Buffer(Like)?\.insert$|Buffer\.insert$/, insertAll],
  [/\.mutable\.Queue\.enqueue$/, (call, { keeps212 }) => splatTo(keeps212 ? "++=" : "enqueueAll", call)],
  [/\.mutable\.Stack\.push$/, (call) => splatTo("pushAll", call)],
  [/\.mutable\.Stack\.elems$/, renameTo("toList")],
  [/\.(MutableList|Queue)\.get$/, renameTo("lift")],
  [/\.reduceToSize$/, since213(renameTo("takeInPlace"))],
  [/\.TreeSet\.insert$/, since213(renameTo("incl"))],
  [/\.deep$/, flatArray],
  [/\.BufferLike\.--?$/, removeFromClone],
  [/\.view$/, ({ nameNode, head }) => (head.kind === "Select" ? insertAfter(nameNode, ".slice") : null)],
  [/\.(Gen)?TraversableOnce\.\w+$|\.TraversableOnce\.MonadOps\.\w+$/, throughIterator],
];

export function replaceRemoved(call: MemberCall, was: Sym, port: Port): Change {
  if (/^scala\.math\.Ordering\.(Double|Float)$/.test(was.fullName)) return ieeeOrdering(call, port);
  if (was.fullName === "scala.collection.immutable.Range.Double") return rangeOfDoubles(call);
  const replacement = REPLACEMENTS.find(([name]) => name.test(was.fullName))?.[1];
  if (replacement === undefined || !isRejected(call, port)) return null;
  return { message: `replace \`${call.name}\``, patch: replacement(call, port) };
}

function isRejected({ head, receiver, args, name }: MemberCall, { types }: Port): boolean {
  if (classOf(types.typeOf(receiver)) === null) return false;
  const isSplat = args.at(-1)?.kind === "Splat";
  if (name === "insert" && isOfCollections(types.symbolOf(head))) return isSplat || args.length > 2;
  if (name === "view") return args.length === 2 && types.alternativesOf(head) === undefined;
  if (name === "enqueue" || name === "push") return isSplat && args.length === 1;
  return types.symbolOf(head) === undefined && types.alternativesOf(head) === undefined;
}

/** `Ordering.Double` is no longer an ordering itself. `IeeeOrdering` compares as it did. */
function ieeeOrdering({ head }: MemberCall, { keeps212 }: Port): Change {
  const next = callOn(head)?.name ?? "";
  if (keeps212 || next.endsWith("Ordering") || head.parent?.kind === "Importer") return null;
  return { message: "name `IeeeOrdering`", patch: insertAfter(head, ".IeeeOrdering") };
}

/** 2.12 counted in `BigDecimal` too. */
function rangeOfDoubles({ head, nameNode, list, whole }: MemberCall): Change {
  const inclusive = callOn(head);
  const range =
    list !== null ? whole : inclusive?.name === "inclusive" && inclusive.list !== null ? inclusive.whole : null;
  return {
    message: "count in `BigDecimal`",
    patch: range && [replace(nameNode, "BigDecimal"), insertAfter(range, ".map(_.toDouble)")],
  };
}

/** The old callbacks took a partial function, and passed over what it did not match. */
function callback({ head, nameNode, receiver, args }: MemberCall, name: string, port: Port): Patch | null {
  const cases = args.length === 1 ? withoutParens(args[0]) : null;
  if (cases?.kind !== "Cases") return null;
  const [first, second] = name.split(".");
  const renamed =
    head.kind === "Select" || second === undefined
      ? replace(nameNode, name)
      : all(select(receiver, `.${first}`), replace(nameNode, second));
  return all(
    renamed,
    cases.cases.some(({ pattern, guard }) => guard === null && matchesAll(pattern)) ? [] : ignoreOthers(cases, port),
  );
}

function matchesAll(pattern: Pattern): boolean {
  return pattern.kind === "PatVar" || pattern.kind === "PatWildcard";
}

function ignoreOthers({ cases, start, end }: Cases, { source: { text, tokens } }: Port): Patch {
  const last = cases[cases.length - 1];
  if (onSameLine(text, start, end) || onSameLine(text, start, last.start)) {
    const indentation = onSameLine(text, start, end)
      ? "; "
      : lineEndingAt(text, start) + indentationAt(text, last.start) + "  ";
    return insertAfter(last, verbatim(`${indentation}case _ => ()`));
  }
  const trailing = tokens.commentsIn(span(last.end, end)).at(-1) ?? last;
  return insertAfter(
    span(last.start, trailing.end),
    verbatim(`${lineEndingAt(text, start)}${indentationAt(text, last.start)}case _ => ()`),
  );
}

function throughIterator({ receiver }: MemberCall, { types, keeps212 }: Port): Patch | null {
  const isOnce = classNameOf(types.typeOf(receiver)) === "scala.collection.IterableOnce";
  return isOnce ? select(receiver, keeps212 ? ".toIterator" : ".iterator") : null;
}

function removeFromClone({ head, receiver, nameNode, name }: MemberCall): Patch | null {
  // An assignment operator binds less tightly.
  const isOperand = head.kind === "Infix" && (head.parent?.kind === "Infix" || head.parent?.kind === "Postfix");
  if (isOperand && hasFreePlaceholder(head)) return null;
  return all(select(receiver, ".clone()"), replace(nameNode, `${name}=`), isOperand ? wrap(head, "(", ")") : []);
}

function addEntry({ head, nameNode, list, args }: MemberCall): Patch | null {
  const isPlain =
    head.kind === "Select" &&
    list?.style === "parens" &&
    args.length === 2 &&
    args.every(({ kind }) => kind !== "Assign");
  return isPlain ? [replace(nameNode, "+"), wrap(list, "(", ")")] : null;
}

function insertAll({ nameNode, list, args }: MemberCall, { types }: Port): Patch | null {
  const last = args[args.length - 1];
  if (list === null) return null;
  if (last.kind === "Splat") return [replace(nameNode, "insertAll"), remove(span(last.expr.end, last.end))];
  const seq =
    types.resolve("List", "term", list)?.members[0]?.sym.fullName === "scala.List"
      ? "List"
      : pathTo(types, "scala.collection.immutable.List", list);
  return [replace(nameNode, "insertAll"), insertBefore(args[1], `${seq}(`), insertAfter(last, ")")];
}

function splatTo(name: string, { nameNode, args: [splat] }: MemberCall): Patch | null {
  return splat.kind === "Splat" ? [replace(nameNode, name), remove(span(splat.expr.end, splat.end))] : null;
}

/** Without nested arrays, `deep` compared and joined as any sequence does. */
function flatArray({ receiver, nameNode, whole }: MemberCall, { old }: Port): Patch | null {
  const element = classOf(old.std.as(old.typeOf(receiver), "scala.Array")?.args[0] ?? old.std.anyRef);
  const isFlat = old.std.isNumeric(element) || /^(scala\.Boolean|java\.lang\.String)$/.test(element?.fullName ?? "");
  const isCompared = whole.parent?.kind === "Infix" && /^[=!]=$/.test(whole.parent.operator.value);
  return isFlat && (isCompared || callOn(whole)?.name === "mkString") ? replace(nameNode, "toSeq") : null;
}
