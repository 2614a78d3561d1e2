import { defineRule } from "../../core/engine";
import { asReceiver, replace, span, type Patch } from "../../core/print";
import { isObstacle } from "../../core/refactor";
import { classOf, nodesNamed, type Sym } from "../../core/semantics";
import { withTypeArgs, type Apply, type Expr, type For } from "../../core/syntax";
import { all, callBehind, memberCallsIn, select, withoutParens, type MemberCall } from "./shared/calls";
import { LIBRARY_CHANGES, eachFileFor212, PLACEHOLDER, PLACEHOLDER_REMEDY, type Port } from "./shared/port";
import { isArray, isCollection, isOfCollections, isStandard, removeSpentImports, classNameOf } from "./shared/standard";
import { conversionTo } from "./shared/targets";

export const breakOut = defineRule({
  name: "break-out",
  summary: "Build the collection that `breakOut` or `.to[C]` built in Scala 2.12.",
  description:
    "Both chose a builder by a type. The rule writes a conversion to the class that they built, which for `Seq` and " +
    "`Iterable` was a `Vector`. It goes through an iterator, so a set's `map` keeps its duplicates and its order.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  filter: /breakOut|canBuildFrom|\bto\b/,
  repeats: "if-changed",
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before: "val squares: Map[Int, Int] = List(1, 2).map(n => n -> n * n)(collection.breakOut)",
      after: "val squares: Map[Int, Int] = List(1, 2).iterator.map(n => n -> n * n).toMap",
    },
    { from: "2.12", before: "val distinct = List(1, 1).to[Set]", after: "val distinct = List(1, 1).toSet" },
  ],
  visit: eachFileFor212((port) => {
    for (const name of ["breakOut", "canBuildFrom"]) {
      for (const node of nodesNamed(port.source, name)) {
        if ((node.kind === "Ident" || node.kind === "Select") && isStandard(port.old.symbolOf(node)))
          rewriteBreakOut(node, port);
      }
    }
    for (const call of memberCallsIn(port.source))
      if (call.name === "to" && call.args.length === 0) rewriteTo(call, port);
    removeSpentImports(port, ({ fullName }) => fullName === "scala.collection.breakOut");
  }),
});

const BY_HAND = "call the method on `.iterator`, and convert the result";

function rewriteBreakOut(builder: Expr, port: Port): void {
  const { old, report } = port;
  const list = withTypeArgs(builder).parent;
  const whole = list?.kind === "Arguments" && list.values.length === 1 ? list.parent : null;
  const made = whole?.kind === "Apply" ? withoutParens(whole.fun) : null;
  const call = made && callBehind(made);
  if (
    whole?.kind !== "Apply" ||
    made === null ||
    (made.kind !== "For" && !(call && isOfCollections(old.symbolOf(call.head))))
  ) {
    return report.leave(builder, "the builder is not passed to a method of a standard collection", "pass a `Factory`");
  }
  const conversion = conversionTo(targetOf(whole, port), whole, port);
  if (isObstacle(conversion)) return report.leave(builder, conversion.reason, conversion.remedy);
  const elements = made.kind === "For" ? iterateOver(made, port) : call && iterate(call, port);
  if (elements === null) return report.leave(builder, "an iterator has no such method", BY_HAND);
  const parentheses = asReceiver(whole.fun);
  if (parentheses === null) return report.leave(builder, PLACEHOLDER, PLACEHOLDER_REMEDY);
  // Only a stream's own methods filled a stream lazily.
  const wasStrict =
    conversion.selection === ".toStream" && !(call && isCollection(old, old.typeOf(call.receiver), "immutable.Stream"));
  const converted = replace(span(whole.fun.end, whole.end), (wasStrict ? ".toList" : "") + conversion.selection);
  report.change(builder, `convert with \`${conversion.selection}\``, [
    elements,
    parentheses,
    converted,
    conversion.imports,
  ]);
}

function targetOf(whole: Apply, { old }: Port): Sym | null {
  const wanted = classOf(old.expectedTypeOf(whole));
  const isTelling = isOfCollections(wanted) || ["scala.Array", "java.lang.String"].includes(wanted?.fullName ?? "");
  return withoutParens(whole.fun).kind === "For" && isTelling ? wanted : classOf(old.typeOf(whole));
}

const ON_ITERATORS = new Set(["map", "flatMap", "collect", "zipWithIndex"]);
/** In 2.12 an iterator's take another iterator. */
const ON_NEW_ITERATORS = new Set(["++", "zip", "zipAll", "scanLeft"]);

/** Makes a call give its elements in order, with none merged. */
function iterate({ receiver, name, typeArgs, head }: MemberCall, port: Port): Patch | null {
  const { old, keeps212 } = port;
  const type = old.typeOf(receiver);
  // The last type argument named the collection.
  const [kept, last] = [typeArgs.at(-2), typeArgs.at(-1)];
  if (last !== undefined && (kept === undefined || !/^(map|flatMap|collect|\+\+)$/.test(name))) return null;
  const untyped = kept && last ? replace(span(kept.end, last.end), "") : [];
  if (
    /WithFilter|Zipped|FilterMonadic/.test(old.symbolOf(head)?.fullName ?? "") &&
    !isCollection(old, type, "GenIterable")
  )
    return null;
  if (ON_ITERATORS.has(name)) return all(select(receiver, ".iterator"), untyped);
  if (isCollection(old, type, "Seq") || isArray(type) || classNameOf(type) === "java.lang.String") return untyped;
  return ON_NEW_ITERATORS.has(name) ? all(select(receiver, keeps212 ? ".toList" : ".iterator"), untyped) : null;
}

function iterateOver({ enumerators: [first] }: For, { old }: Port): Patch | null {
  const isPlain = first.kind === "Generator" && isOfCollections(old.impliedMemberOf(first));
  return isPlain ? select(first.rhs, ".iterator") : null;
}

function rewriteTo(call: MemberCall, port: Port): void {
  const { old, report } = port;
  const { head, nameNode, whole, typeArgs } = call;
  if (!isOfCollections(old.symbolOf(head)) || call.list !== null) return;
  const target = classOf(old.typeOf(whole));
  // A builder that is a parameter is the work of `can-build-from`.
  if (old.implicitUsesAt(whole).some(({ found }) => found?.symbol?.node?.kind === "Param")) return;
  if (target === null && typeArgs.length === 0) return;
  const conversion = conversionTo(target, whole, port);
  if (isObstacle(conversion)) return report.leave(head, conversion.reason, conversion.remedy);
  const selection = head.kind === "Select" ? conversion.selection : conversion.selection.replace(/\(.*/, " $&");
  report.change(head, `write \`${conversion.selection}\``, [
    replace(span(nameNode.start, whole.end), selection.slice(1)),
    conversion.imports,
  ]);
}
