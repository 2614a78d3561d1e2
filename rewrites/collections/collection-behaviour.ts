import { defineRule } from "../../core/engine";
import { classOf, nameOf } from "../../core/semantics";
import { isCallee, isExpr, nodesOf, nodesOfKind, sourceOf, withoutTypeArgs, type Expr } from "../../core/syntax";
import { callBehind, callOn, memberCallsIn, withoutParens, type MemberCall } from "./shared/calls";
import { eachFileFor212, type Port } from "./shared/port";
import { classNameOf, isCollection, isOfCollections, isStandard } from "./shared/standard";
import { initializerOf, isShown } from "./shared/values";

export const collectionBehaviour = defineRule({
  name: "collection-behaviour",
  summary: "List where 2.13's collections compile but give another order or text than 2.12's.",
  description:
    "This rule changes nothing. Hash maps and hash sets have another order, and many collections print under another " +
    "name. It reports the places where that order or text is taken, as by `mkString`, `head`, `toList` or `println`.",
  presets: ["port"],
  impact: "behaviour",
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  examples: [
    {
      from: "2.12",
      unchanged: 'val sizes = List("a", "bb").groupBy(_.length).keys.mkString',
      why: "no rewrite can bring the old order back",
    },
  ],
  visit: eachFileFor212((port) => {
    const { source, report, builds213 } = port;
    if (builds213) return;
    const reportOrder = (at: Expr): void =>
      report.todo(
        at,
        "hash maps and hash sets have another order in 2.13",
        "if the order matters, sort, or use a linked or sorted collection",
      );
    for (const call of memberCallsIn(source)) {
      if (takesOrder(call) && isStandard(port.old.symbolOf(call.head)) && hasHashOrder(call.receiver, port))
        reportOrder(call.head);
    }
    for (const { rhs, parent } of nodesOfKind(source.root, "Generator")) {
      if (parent?.kind === "For" && !parent.yields && writesInOrder(parent.body) && hasHashOrder(rhs, port))
        reportOrder(rhs);
    }
    for (const node of nodesOf(source.root)) {
      if (!isExpr(node) || node.kind === "Parens" || node.kind === "Block" || isCallee(node) || !isShown(node))
        continue;
      if (hasHashOrder(node, port)) reportOrder(node);
      else if (printsDifferently(node, port))
        report.todo(
          node,
          "this collection prints under another name in 2.13",
          "if the text matters, build it with `mkString`",
        );
    }
  }),
});

const TAKES_ORDER =
  /^(mkString|addString|head(Option)?|last(Option)?|take(Right|While)?|drop(Right|While)?|zip(WithIndex)?|grouped|sliding)$/;
const LISTS = /^to(List|Seq|Vector|Array|Buffer|IndexedSeq|Stream)$/;
const FORGETS_ORDER =
  /^(sort(ed|By|With)|sum|product|size|length|to(Set|Map)|contains|exists|forall|count|max|min|(is|non)Empty)$/;
const KEEPS_ORDER =
  /^(keys|keySet|values|(keys|values)?[iI]terator|view|map|flatMap|collect|filter(Not|Keys)?|withFilter|mapValues|transform)$/;

function takesOrder(call: MemberCall): boolean {
  if (call.name === "foreach") return call.args.some(writesInOrder);
  if (!LISTS.test(call.name)) return TAKES_ORDER.test(call.name);
  let next = callOn(call.whole);
  while (next !== null && KEEPS_ORDER.test(next.name)) next = callOn(next.whole);
  return !FORGETS_ORDER.test(next?.name ?? "");
}

function writesInOrder(code: Expr): boolean {
  return [...sourceOf(code).tokens.names(code)].some((name) => /^(print(ln|f)?|append|write)$/.test(name));
}

function hasHashOrder(written: Expr, port: Port, depth = 0): boolean {
  const { old } = port;
  const expr = withoutParens(written);
  const type = old.typeOf(expr);
  if (depth > 8 || /Linked|Tree|Sorted|List(Map|Set)|BitSet/.test(classNameOf(type))) return false;
  if (isCollection(old, type, "mutable.HashMap", "mutable.HashSet", "immutable.HashMap", "immutable.HashSet"))
    return true;
  const value = initializerOf(expr, old);
  if (value !== null) return hasHashOrder(value, port, depth + 1);
  const call = callBehind(expr);
  if (call !== null && isOfCollections(old.symbolOf(call.head))) {
    if (call.name === "groupBy") return true;
    if (call.name === "toMap" || call.name === "toSet") return mayBeLarge(call.receiver, port);
    if (KEEPS_ORDER.test(call.name)) return hasHashOrder(call.receiver, port, depth + 1);
  }
  if (isCollection(old, type, "mutable.Map", "mutable.Set")) return call?.name !== "asScala";
  return isCollection(old, type, "Map", "Set") && (writtenSize(expr) ?? 0) > SMALL;
}

/** Immutable maps and sets keep the order of up to this many elements. */
const SMALL = 4;

function writtenSize(expr: Expr): number | null {
  const isFactory =
    expr.kind === "Apply" && /^(List|Seq|Vector|Array|Map|Set)$/.test(nameOf(withoutTypeArgs(expr.fun)) ?? "");
  return isFactory && expr.args.values.every(({ kind }) => kind !== "Splat") ? expr.args.values.length : null;
}

function mayBeLarge(source: Expr, { old }: Port): boolean {
  let expr = withoutParens(source);
  for (
    let call = callBehind(expr);
    call && /^(map|zipWithIndex|iterator|filter)$/.test(call.name);
    call = callBehind(expr)
  )
    expr = withoutParens(call.receiver);
  return (writtenSize(initializerOf(expr, old) ?? expr) ?? Infinity) > SMALL;
}

const RENAMED =
  /^scala\.collection\.(mutable\.(LinkedHash\w+|Wrapped\w+|ArrayStack|MutableList)|immutable\.Stream|\w+View)$/;

function printsDifferently(shown: Expr, { old }: Port): boolean {
  const expr = initializerOf(shown, old) ?? shown;
  if (RENAMED.test(classOf(old.typeOf(expr))?.fullName ?? "") || old.symbolOf(expr)?.info.kind === "repeated")
    return true;
  const call = callBehind(expr);
  if (call === null || !isOfCollections(old.symbolOf(call.head))) return false;
  return (
    call.name === "values" || (call.name === "toSeq" && !isCollection(old, old.typeOf(call.receiver), "immutable.Seq"))
  );
}
