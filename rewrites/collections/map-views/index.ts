import { defineRule } from "../../../core/engine";
import { remove, span, wrapInCall, type Patch } from "../../../core/print";
import { all, callBehind, callOn, memberCallsIn, select, type MemberCall } from "../shared/calls";
import { Helpers } from "../shared/helpers";
import { LIBRARY_CHANGES, NEEDS_213, PLACEHOLDER, PLACEHOLDER_REMEDY, portsOf, type Port } from "../shared/port";
import { isCollection, isOfCollections } from "../shared/standard";
import { showsEffects } from "../shared/values";
import { isHashMap, strictCall } from "./strict";
import { isTraversedAtOnce, viewWillDo } from "./uses";
import { isValueFunction } from "./value-functions";
import { LAZY_MAP, LIVE_MAP } from "./wrappers";

export const mapViews = defineRule({
  name: "map-views",
  summary: "Keep what `mapValues` and `filterKeys` gave in Scala 2.12: a map that is computed on each access.",
  description:
    "In 2.13 they give a view, which is lazy but no `Map`. Where a view serves every use, the rule writes `.view`. " +
    "Where nobody can tell when the function runs, it builds a strict map. Anywhere else it calls a small private " +
    "object, `LazyMap` or `LiveMap`, which it adds to the package once and which behaves as 2.12 did.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  filter: /mapValues|filterKeys/,
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before: 'val counts: Map[Int, Int] = List("a").groupBy(_.length).mapValues(_.size)',
      after: 'val counts: Map[Int, Int] = List("a").groupBy(_.length).view.mapValues(_.size).toMap',
    },
    {
      from: "2.12",
      before: "def parse(m: Map[Int, String]) = m.mapValues(_.toInt).get(1)",
      after: "def parse(m: Map[Int, String]) = m.view.mapValues(_.toInt).get(1)",
    },
  ],
  plan(context) {
    const helpers = new Helpers();
    for (const port of portsOf(context)) {
      for (const call of memberCallsIn(port.source)) {
        if (isLazyCall(call, port) && !isLazyCall(callOn(call.whole), port))
          rewrite(chainEndingIn(call, port), port, helpers);
      }
    }
  },
});

function isLazyCall(call: MemberCall | null, { old }: Port): call is MemberCall {
  const isNamed = call?.name === "mapValues" || call?.name === "filterKeys";
  return isNamed && call.args.length === 1 && isOfCollections(old.symbolOf(call.head));
}

/** Innermost first. */
function chainEndingIn(last: MemberCall, port: Port): MemberCall[] {
  const before = callBehind(last.receiver);
  return isLazyCall(before, port) ? [...chainEndingIn(before, port), last] : [last];
}

function rewrite(chain: readonly MemberCall[], port: Port, helpers: Helpers): void {
  const { old, types, report, keeps212 } = port;
  const [first, last] = [chain[0], chain[chain.length - 1]];
  const next = callOn(last.whole);
  if (port.builds213 && !types.isMismatch(last.whole)) return;
  const change = (message: string, patch: Patch | null): void =>
    patch === null
      ? report.leave(last.head, PLACEHOLDER, PLACEHOLDER_REMEDY)
      : report.change(last.head, message, patch);
  const isImmutable = isCollection(old, old.typeOf(first.whole), "immutable.Map");
  const isUnobservable = isImmutable && chain.every((call) => isValueFunction(call, port));
  const asView = keeps212 ? [] : select(first.receiver, ".view");

  // The `toMap` of an immutable map gave that same lazy map.
  const wasKeptLazy = next?.name === "toMap" && isImmutable && !isUnobservable;
  if (wasKeptLazy && (keeps212 || !chain.some(({ args }) => showsEffects(args[0])))) {
    const remedy = "check that the function may run once for each entry, and at once";
    report.todo(last.head, "in 2.12 the map stayed lazy after `toMap`", remedy, "behaviour");
    return change("go through `view`", asView);
  }
  if (!wasKeptLazy && viewWillDo(last.whole, port)) return change("go through `view`", asView);

  const forced = next?.name === "view" ? callOn(next.whole) : null;
  const isForced = forced?.name === "force";
  if (isImmutable && (isUnobservable || isForced || (chain.length === 1 && isTraversedAtOnce(last, port)))) {
    const unforced = isForced ? remove(span(next?.receiver.end ?? forced.whole.end, forced.whole.end)) : [];
    const strict = isHashMap(first.receiver, port)
      ? all(asView, select(last.whole, ".toMap"))
      : all(...chain.map((call) => strictCall(call, port)));
    if (strict !== null) return change("build the map at once", [strict, unforced]);
  }
  keepLazy(chain, isImmutable, port, helpers);
}

function keepLazy(chain: readonly MemberCall[], isImmutable: boolean, port: Port, helpers: Helpers): void {
  const { old, report, source } = port;
  const { head, whole } = chain[chain.length - 1];
  const remedy = "add `.toMap` if the function may run once for each entry, and at once";
  if (port.keeps212) return report.leave(head, NEEDS_213, remedy);
  const wanted = old.expectedTypeOf(whole);
  const anyMapWillDo = isCollection(old, wanted, "Iterable") && !isCollection(old, wanted, "SortedMap");
  if (isCollection(old, old.typeOf(whole), "SortedMap") && !anyMapWillDo) {
    return report.leave(head, "Scala 2.13 has no lazy sorted map", "use `transform` or `filter`, which are strict");
  }
  const { name, elsewhere } = helpers.use(isImmutable ? LAZY_MAP : LIVE_MAP, head, port);
  const patch = all(...chain.map(({ receiver }) => wrapInCall(source, receiver, name)));
  if (patch === null) return report.leave(head, PLACEHOLDER, PLACEHOLDER_REMEDY);
  report.change(head, `keep the map lazy with \`${name}\``, patch, { elsewhere });
}
