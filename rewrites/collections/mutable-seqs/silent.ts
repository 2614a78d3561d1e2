/** Where a `Seq` is too narrow though no value is seen to flow into it. */
import {
  classView,
  clausesOf,
  valueParamsOf,
  finalResult,
  hasUnknown,
  mentions,
  nodesNamed,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { isCallee, nodesOfKind, type Node, type TypeApply } from "../../../core/syntax";
import { callBehind, callOn, memberCallsIn } from "../shared/calls";
import type { Port } from "../shared/port";
import { isCollection, isOfCollections, isStandard } from "../shared/standard";
import { clashOf } from "./clashes";
import type { Mutations } from "./mutations";
import { matching, seqName, writtenTypeOf } from "./sinks";

/** The type tests, extractors and casts that a mutable sequence passed in 2.12. */
export function seqsInTests(port: Port): Node[] {
  const { source, types, builds213 } = port;
  if (builds213) return [];
  return [...nodesNamed(source, "Seq"), ...nodesNamed(source, "IndexedSeq")].filter((seq) => {
    const tested = testedBy(seq, port);
    return tested !== null && seqName(seq, types) !== null && mayBeMutable(tested, port);
  });
}

function mayBeMutable(type: Type, { types }: Port): boolean {
  const view = classView(type);
  if (view.kind !== "ref" || isCollection(types, type, "mutable.Seq"))
    return view.kind !== "null" && view.kind !== "nothing";
  if (isCollection(types, type, "immutable.Iterable")) return false;
  const buffer = types.std.cls("scala.collection.mutable.ArrayBuffer");
  return types.std.as({ kind: "ref", prefix: null, sym: buffer, args: [type] }, view.sym.fullName) !== null;
}

/** The static type of the value that a name tests at run time, if it does. */
function testedBy(seq: Node, port: Port): Type | null {
  const { types } = port;
  const { parent } = seq;
  if (parent?.kind === "PatExtract") return parent.extractor === seq ? types.expectedTypeOf(parent) : null;
  const place = parent?.kind === "TypeApplied" && parent.constructor === seq ? parent.parent : null;
  if (place?.kind === "PatTyped") return types.expectedTypeOf(place);
  if (place?.kind !== "TypeApply") return null;
  const call = callBehind(place);
  if (call?.name === "isInstanceOf" || call?.name === "asInstanceOf") return types.typeOf(call.receiver);
  return isDisguisedCast(place, port) ? types.std.anyRef : null;
}

/** A method such as `getAs[T](name): T` can only cast: nothing tells it what `T` is. */
function isDisguisedCast({ fun, typeArgs }: TypeApply, { types }: Port): boolean {
  const method = types.symbolOf(fun);
  const shape = method?.kind === "method" && !isStandard(method) && typeArgs.length === 1 ? method.info : null;
  if (shape?.kind !== "poly") return false;
  const result = finalResult(shape);
  const isTold = clausesOf(shape).some(({ paramTypes }) => paramTypes.some((type) => mentions(type, shape.params)));
  return result.kind === "ref" && result.sym === shape.params[0] && !isTold && clausesOf(shape).length > 0;
}

/** The signatures that no longer agree with those that they override. */
export function seqsInSignatures({ source, old, types }: Port): Node[] {
  return nodesOfKind(source.root, "DefDef", "ValDef", "Param").flatMap((definition) => {
    const named = definition.kind === "ValDef" ? definition.patterns[0] : definition;
    const was = named.kind === "PatVar" || named === definition ? old.definedBy(named) : undefined;
    const now = was?.owner?.isTemplate ? types.definedBy(named) : undefined;
    if (was === undefined || now === undefined) return [];
    const sameNow = (sym: Sym): Sym | undefined =>
      sym.file === null || sym.nameNode === null ? undefined : counterpart(sym, types);
    const inherited = old.overriddenBy(was).flatMap((sym) => sameNow(sym) ?? []);
    const ofLibraries = old.overriddenBy(was).filter(({ file }) => file === null);
    return [
      ...inherited.flatMap((other) => disagreements(now, other, types)),
      ...ofLibraries.flatMap((other) => narrowParams(now, other, types)),
    ];
  });
}

function counterpart({ node, name }: Sym, types: Port["types"]): Sym | undefined {
  const named =
    node?.kind === "ValDef"
      ? node.patterns.find((pattern) => pattern.kind === "PatVar" && pattern.name === name)
      : node;
  return named ? types.definedBy(named) : undefined;
}

function disagreements(member: Sym, overridden: Sym, types: Port["types"]): Node[] {
  const narrowOf = (value: Sym, wanted: Sym): Node[] => {
    const [actual, expected] = [finalResult(value.info), finalResult(wanted.info)];
    const clash = hasUnknown(actual) ? null : clashOf(actual, expected, types, 1);
    return clash === null ? [] : matching([writtenTypeOf(clash.isExpected ? wanted : value)], clash, types);
  };
  const others = valueParamsOf(overridden);
  const params = valueParamsOf(member).flatMap((param, i) =>
    i < others.length ? [...narrowOf(param, others[i]), ...narrowOf(others[i], param)] : [],
  );
  return [...narrowOf(member, overridden), ...params];
}

/** A library's method that says `collection.Seq` outright is no longer overridden by one that says `Seq`. */
function narrowParams(member: Sym, overridden: Sym, types: Port["types"]): Node[] {
  if (isStandard(overridden) || types.overriddenBy(member).length > 0) return [];
  return valueParamsOf(member).flatMap((param, i) => {
    const [declared, written] = [valueParamsOf(overridden)[i]?.info, writtenTypeOf(param)];
    const isWide = declared?.kind === "ref" && /^scala\.collection\.(Indexed)?Seq$/.test(declared.sym.fullName);
    return isWide && written?.kind === "TypeApplied" && seqName(written.constructor, types) !== null
      ? written.constructor
      : [];
  });
}

/** The `toSeq` of a mutable sequence or an array gave that sequence, and now copies it. */
export function reportSnapshots({ source, old, report, builds213 }: Port, mutations: Mutations): void {
  for (const { name, head, receiver, whole } of builds213 ? [] : memberCallsIn(source)) {
    if (name !== "toSeq" || callOn(whole) !== null || isCallee(whole) || whole.parent?.kind === "Splat") continue;
    if (!isOfCollections(old.symbolOf(head)) || !mutations.isSeenToChangeAfter(receiver)) continue;
    report.todo(
      head,
      "`toSeq` now copies a sequence that is changed later",
      "if the changes must show, drop `toSeq` and name `collection.Seq`",
      "behaviour",
    );
  }
}
