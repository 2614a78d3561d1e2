/** What is done with the result of `mapValues` or `filterKeys`. */
import { callOf, isExpr, type Expr } from "../../../core/syntax";
import { callOn, withParens, type MemberCall } from "../shared/calls";
import type { Port } from "../shared/port";
import { isOfCollections } from "../shared/standard";
import { isHidden } from "../shared/values";
import { isValueArgument } from "./value-functions";

const TRAVERSALS =
  "foreach|fold(Left)?|exists|forall|find|count|mkString|head(Option)?|(max|min)(By)?|sum|collectFirst|iterator|" +
  "to(List|Vector|Array|Seq|IndexedSeq|Buffer|Set|Map)";
/** A view gives the same for these, and runs the function as often. */
const SAME_ON_VIEWS = new RegExp(`^(${TRAVERSALS}|apply|get|getOrElse|valuesIterator)$`);
const SAME_ON_VALUES = new RegExp(`^(${TRAVERSALS})$`);

export function viewWillDo(map: Expr, port: Port): boolean {
  const { old } = port;
  const outer = withParens(map);
  const { parent } = outer;
  const next = callOn(map);
  if (next?.name === "values") return SAME_ON_VALUES.test(callOn(next.whole)?.name ?? "");
  if (next !== null) return SAME_ON_VIEWS.test(next.name) && isOfCollections(old.symbolOf(next.head));
  if (callOf(outer)?.kind === "Apply") return true;
  if (parent?.kind === "Generator")
    return (
      parent.parent?.kind === "For" &&
      !parent.parent.yields &&
      parent.parent.enumerators.every(({ kind }) => kind !== "ForValue")
    );
  if (parent?.kind === "Infix") return /^\+\+=?$/.test(parent.operator.value) && isOfCollections(old.symbolOf(parent));
  if (
    parent?.kind !== "ValDef" ||
    parent.keyword !== "val" ||
    parent.type !== null ||
    parent.patterns[0].kind !== "PatVar"
  )
    return false;
  const sym = old.definedBy(parent.patterns[0]);
  if (sym === undefined || !isHidden(sym)) return false;
  const { certain, possible } = old.usages.byName(sym);
  // On an immutable map `toMap` did not copy.
  const isServed = (use: Expr): boolean => callOn(use)?.name !== "toMap" && viewWillDo(use, port);
  return possible.length === 0 && certain.every((use) => isExpr(use) && isServed(use));
}

/** Whether the next call reads each entry once and is done with the map, as `.map(identity)` does. */
export function isTraversedAtOnce({ whole }: MemberCall, port: Port): boolean {
  const next = callOn(whole);
  if (next === null || !/^(map|flatMap|filter|filterNot|partition|groupBy)$/.test(next.name)) return false;
  // The two functions no longer take turns.
  return next.args.length === 1 && isValueArgument(next.args[0], port);
}
