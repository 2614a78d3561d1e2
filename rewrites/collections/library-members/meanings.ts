/** Calls that Scala 2.13's library takes, but that would do something else. */
import { replace, wrapInCall } from "../../../core/print";
import { isObstacle } from "../../../core/refactor";
import { classOf, type Sym } from "../../../core/semantics";
import { isExpr, wholeCallOf, type Expr } from "../../../core/syntax";
import { all, callBehind, callOn, select, withoutParens, type MemberCall } from "../shared/calls";
import type { Port } from "../shared/port";
import { classNameOf, isCollection, isStandard } from "../shared/standard";
import { conversionTo } from "../shared/targets";
import { initializerOf, showsEffects } from "../shared/values";
import type { Change } from "./change";

const SAME_ON_OPTIONS = /^(head(Option)?|foreach|(is|non)Empty|exists|forall|to(List|Seq|Map|Set|Vector))$/;

export function keepResult(call: MemberCall, was: Sym, port: Port): Change {
  const { old, types, keeps212 } = port;
  const { name, receiver, whole, head } = call;
  if (/^(un)?zip3?$/.test(name) && types.symbolOf(head)?.owner?.fullName === "scala.Option") {
    if (
      name === "zip" &&
      SAME_ON_OPTIONS.test(callOn(whole)?.name ?? "") &&
      !call.args.some((arg) => types.isMismatch(arg))
    )
      return null;
    return { message: `keep the list that \`${name}\` gave`, patch: select(receiver, ".toList") };
  }
  if (was.owner?.name === "MonadOps" && classNameOf(types.typeOf(receiver)) === "scala.collection.IterableOnce") {
    return { message: `keep \`${name}\` lazy`, patch: select(receiver, keeps212 ? ".toIterator" : ".iterator") };
  }

  if (name !== "force" || !/ViewLike$/.test(was.owner?.name ?? "")) return null;
  const viewed = viewedBy(receiver);
  // `force` built what was viewed. Of a plain `Seq`, only the running program knows which.
  const built = viewed && classOf(old.typeOf(viewed));
  const conversion = /^(List|Vector|Array|ArrayBuffer|ListBuffer)$/.test(built?.name ?? "")
    ? conversionTo(built, whole, port)
    : null;
  if (conversion === null || isObstacle(conversion)) return null;
  return {
    message: "build the collection that `force` built",
    patch: [replace(call.nameNode, conversion.selection.slice(1)), conversion.imports],
  };
}

const REBUILT = /^(java\.lang\.String|scala\.Array)$/;
const PAIRINGS = /^(zip(WithIndex|All)?|scan(Left|Right)?)$/;

/** Some methods built a string, an array or a map again, and now give a plain sequence. */
export function keepResultClass({ name, whole }: MemberCall, _: Sym, port: Port): Change {
  const { old, types } = port;
  const call = wholeCallOf(whole);
  const built = classOf(old.typeOf(call));
  const wasRebuilt =
    REBUILT.test(built?.fullName ?? "") || (PAIRINGS.test(name) && isCollection(old, old.typeOf(call), "Map"));
  if (
    !wasRebuilt ||
    !isExpr(call) ||
    !old.implicitUsesAt(call).some(({ wanted }) => classOf(wanted)?.name === "CanBuildFrom")
  )
    return null;
  const now = types.typeOf(call);
  if (!isCollection(types, now, "Iterable") || isCollection(types, now, "Map")) return null;
  const conversion = conversionTo(built, call, port);
  if (isObstacle(conversion) || ["foreach", conversion.selection.slice(1)].includes(callOn(call)?.name ?? ""))
    return null;
  return {
    message: `convert the result with \`${conversion.selection}\``,
    patch: all(select(call, conversion.selection), conversion.imports),
  };
}

function viewedBy(view: Expr): Expr | null {
  const call = callBehind(view);
  return call && (call.name === "view" ? call.receiver : viewedBy(call.receiver));
}

const READS_ALL = /^(foreach|mkString|size|length|sum|sort\w+|reverse|groupBy|fold\w*|to(List|Vector|Array|Set|Map))$/;

/** An iterator's `toSeq` was a `Stream`. That shows where the iterator has no end, or has effects. */
export function keepLaziness({ name, nameNode, receiver, whole }: MemberCall, _: Sym, port: Port): Change {
  const { old } = port;
  if (!/^to(Seq|Iterable|Traversable)$/.test(name) || !isCollection(old, old.typeOf(receiver), "Iterator")) return null;
  if (READS_ALL.test(callOn(whole)?.name ?? "") || !showsLaziness(receiver, port)) return null;
  return { message: "keep it lazy with `toStream`", patch: replace(nameNode, "toStream") };
}

function showsLaziness(iterator: Expr, port: Port, isBounded = false, depth = 0): boolean {
  const expr = withoutParens(iterator);
  const value = initializerOf(expr, port.old);
  if (value !== null) return depth < 8 && showsLaziness(value, port, isBounded, depth + 1);
  const call = callBehind(expr);
  if (call === null || !isStandard(port.old.symbolOf(call.head))) return false;
  if (call.args.some(showsEffects)) return true;
  if (/^(from|continually|iterate)$/.test(call.name)) return !isBounded || call.name === "continually";
  if (call.name === "iterator") return isCollection(port.old, port.old.typeOf(call.receiver), "immutable.Stream");
  return showsLaziness(call.receiver, port, isBounded || /^(take(While)?|slice)$/.test(call.name), depth);
}

/** An `ArrayStack` is now a `Stack`, whose `+=` adds at the bottom. */
export function keepStackOrder(
  { name, nameNode, receiver, args, whole }: MemberCall,
  _: Sym,
  { old, keeps212, report }: Port,
): Change {
  if ((name !== "+=" && name !== "++=") || !isCollection(old, old.typeOf(receiver), "mutable.ArrayStack")) return null;
  const isStatement = whole.parent?.kind !== "Infix" && callOn(whole) === null;
  if (args.length === 1 && isStatement && (name === "+=" || !keeps212) && args[0].kind !== "Infix") {
    return { message: "push onto the stack", patch: replace(nameNode, name === "+=" ? "push" : "pushAll") };
  }
  report.leave(nameNode, "in 2.13 this adds at the bottom of the stack", "call `push` for each element", "behaviour");
  return null;
}

/** From JDK 11 on a string has a `lines` of its own. Code that uses the result as an iterator meant Scala's. */
export function readLines({ name, nameNode, list, whole }: MemberCall, was: Sym, { old }: Port): Change {
  if (name !== "lines" || list !== null || was.fullName !== "java.lang.String.lines") return null;
  let next = callOn(whole);
  while (next !== null && /^(map|filter|flatMap|dropWhile|takeWhile)$/.test(next.name)) next = callOn(next.whole);
  const javaOnly = /^(iterator|collect|forEach\w*|limit|skip|\w+Match|find(First|Any)|mapTo\w+|distinct|sorted|peek)$/;
  const isJava =
    next !== null && (javaOnly.test(next.name) || (next.list?.values.length === 0 && next.name !== "next"));
  const wantsJava =
    classNameOf(old.expectedTypeOf(next?.whole ?? whole)).startsWith("java.util.") ||
    callOn(next?.whole ?? whole)?.name === "asScala";
  return isJava || wantsJava ? null : { message: "call `linesIterator`", patch: replace(nameNode, "linesIterator") };
}

/** A member that 2.13 added, such as `distinctBy`, would win over the project's own extension of that name. */
export function keepOwnExtension(
  { head, receiver }: MemberCall,
  was: Sym,
  { old, types, source, report, builds213 }: Port,
): Change {
  const view = builds213 ? undefined : old.implicitUsesAt(receiver).find(({ kind }) => kind === "view")?.found;
  if (view === undefined || was.fullName.startsWith("java.") || !isStandard(types.symbolOf(head))) return null;
  const wrapper = view.args.length === 0 ? old.printWitnessName(view, receiver) : undefined;
  const patch = wrapper === undefined ? null : wrapInCall(source, receiver, wrapper);
  if (patch !== null) return { message: `keep the \`${was.name}\` of \`${wrapper}\``, patch };
  report.leave(
    head,
    "2.13's collections have a member of this name, which wins",
    `check that it does what \`${was.fullName}\` does`,
    "behaviour",
  );
  return null;
}
