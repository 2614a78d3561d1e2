import { defineRule } from "../../core/engine";
import { insertAfter, insertBefore, remove, replace, span, type Patch } from "../../core/print";
import { attempt, holdBack, isObstacle } from "../../core/refactor";
import {
  clausesOf,
  valueParamsOf,
  isPublic,
  nodesNamed,
  nodesNamedWithin,
  NOTHING,
  dealias,
  widen,
  type ImplicitUse,
  type Sym,
  type Witness,
} from "../../core/semantics";
import { callOf, isExpr, type Expr, type Node, type TypeApplied } from "../../core/syntax";
import { cached } from "../../core/util/memo";
import { all, callBehind, callOn, select } from "./shared/calls";
import { LIBRARY_CHANGES, COMPAT_REMEDY, NEEDS_213, portsOf, type Port } from "./shared/port";
import { isOfCollections, isStandard, removeSpentImports, writeClass } from "./shared/standard";

export const canBuildFrom = defineRule({
  name: "can-build-from",
  summary: "Take a `Factory` or a `BuildFrom` in place of a `CanBuildFrom`.",
  description:
    "A parameter that is only asked for an empty builder becomes a `Factory`, and one that is given a source " +
    "collection a `BuildFrom`. Parameters that are passed to each other change together. An instance that is " +
    "written by hand is a to-do.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  filter: /CanBuild/,
  repeats: "if-changed",
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before:
        "import scala.collection.generic.CanBuildFrom\n" +
        "object One { def apply[C](n: Int)(implicit cbf: CanBuildFrom[Nothing, Int, C]): C = (cbf() += n).result() }",
      after:
        "import scala.collection.Factory\n" +
        "object One { def apply[C](n: Int)(implicit cbf: Factory[Int, C]): C = (cbf.newBuilder += n).result() }",
    },
  ],
  plan(context) {
    const ports = portsOf(context).filter(({ builds213 }) => !builds213);
    const holders = new Map(ports.flatMap(holdersIn).map((holder) => [holder.sym, holder]));
    for (const holder of holders.values()) holder.uses = usesOf(holder, holders);
    for (const group of groupsOf([...holders.values()])) rewrite(group);
    for (const port of ports) removeSpentImports(port, isCanBuildFrom);
  },
});

/** A parameter of the type `CanBuildFrom`. */
interface Holder {
  readonly sym: Sym;
  readonly type: TypeApplied;
  readonly port: Port;
  uses: readonly Use[];
}

/** What a use asks of the parameter, with its rewrite; or another parameter that must keep the same type. */
type Use = { readonly needs: "Factory" | "BuildFrom" | "unknown"; readonly patch: Patch } | { readonly linked: Holder };

const UNKNOWN_USE: Use = { needs: "unknown", patch: [] };
const BY_HAND = "write `Factory[A, C]` or `BuildFrom[From, A, C]`, and call `newBuilder` or `fromSpecific` on it";

function isCanBuildFrom(sym: Sym | undefined): boolean {
  return /^scala\.collection\.generic\.CanBuild(From)?$/.test(sym?.fullName ?? "");
}

function holdersIn(port: Port): Holder[] {
  const { source, old, report } = port;
  return [...nodesNamed(source, "CanBuildFrom"), ...nodesNamed(source, "CanBuild")].flatMap((name) => {
    if (name.kind === "ImportSelector" || !isCanBuildFrom(old.symbolOf(name))) return [];
    const type = name.parent;
    const sym = type?.parent?.kind === "Param" ? old.definedBy(type.parent) : undefined;
    if (type?.kind === "TypeApplied" && sym !== undefined) return { sym, type, port, uses: [] };
    report.todo(name, "Scala 2.13 has no `CanBuildFrom`", BY_HAND);
    return [];
  });
}

function usesOf(holder: Holder, holders: ReadonlyMap<Sym, Holder>): Use[] {
  const { sym, port } = holder;
  const { old, source } = port;
  const byNode = new Map([...holders.values()].map((each) => [each.type.parent, each]));
  const link = (param: Sym | null | undefined): Use => {
    const linked = byNode.get(param?.node ?? null);
    return linked === undefined ? UNKNOWN_USE : { linked };
  };
  const mentions = (witness: Witness | undefined): boolean =>
    witness?.symbol === sym || (witness?.args.some(mentions) ?? false);
  const named = old.usages.byName(sym);
  const method = sym.owner;
  const position = method?.kind === "method" ? valueParamsOf(method).findIndex(({ node }) => node === sym.node) : -1;
  return [
    ...named.possible.map(() => UNKNOWN_USE),
    ...named.certain.map((node) => (isExpr(node) ? writtenUse(node, port, link) : UNKNOWN_USE)),
    ...old
      .implicitUsesIn(source)
      .filter(({ found }) => mentions(found))
      .map((use) => (use.found?.symbol === sym ? impliedUse(use, holder, link) : nestedUse(use.found, sym, link))),
    ...(method && position >= 0 ? old.overriddenBy(method).map((other) => link(valueParamsOf(other)[position])) : []),
  ];
}

function writtenUse(use: Expr, { old, textOf }: Port, link: (param: Sym | undefined) => Use): Use {
  const { parent } = use;
  if (parent?.kind === "Arguments") {
    const binding = old.bindingOf(parent);
    const param = binding?.params[parent.values.indexOf(use)];
    return isOfFuture(binding?.method) ? { needs: "BuildFrom", patch: [] } : link(param);
  }
  const selection = callOn(use);
  const applied = selection === null ? callOf(use) : selection.name === "apply" ? selection.whole : null;
  if (applied === null) return UNKNOWN_USE;
  const args = applied.kind === "Apply" ? applied.args : null;
  if (args === null || args.values.length === 0)
    return { needs: "Factory", patch: replace(span(use.end, applied.end), ".newBuilder") };
  const isPlain = textOf(args).startsWith("(");
  return isPlain
    ? {
        needs: "BuildFrom",
        patch: selection ? replace(selection.nameNode, "newBuilder") : insertAfter(use, ".newBuilder"),
      }
    : UNKNOWN_USE;
}

function isOfFuture(method: Sym | null | undefined): boolean {
  return isStandard(method) && method.fullName.startsWith("scala.concurrent.Future.");
}

function impliedUse(
  { node, method, param }: ImplicitUse,
  { sym, port }: Holder,
  link: (param: Sym | null) => Use,
): Use {
  if (isOfFuture(method)) return { needs: "BuildFrom", patch: [] };
  if (!isOfCollections(method)) return link(param);
  const call = isExpr(node) ? callBehind(node) : null;
  if (call === null || call.head.kind !== "Select") return UNKNOWN_USE;
  if (call.name === "to")
    return { needs: "Factory", patch: replace(span(call.nameNode.end, call.whole.end), `(${sym.name})`) };
  if (
    call.receiver.kind !== "Ident" ||
    call.typeArgs.length > 0 ||
    !/^(map|flatMap|collect|zip|zipWithIndex|\+\+)$/.test(call.name)
  )
    return UNKNOWN_USE;
  // The source of an `IterableLike[A, Repr]` is its `Repr`.
  const declared = dealias(widen(port.old.typeOf(call.receiver)));
  const isLike = declared.kind === "ref" && declared.sym.name.endsWith("Like");
  const source = port.textOf(call.receiver) + (isLike ? ".repr" : "");
  const patch = all(
    insertBefore(node, `${sym.name}.fromSpecific(${source})(`),
    select(call.receiver, ".iterator"),
    insertAfter(node, ")"),
  );
  return patch === null ? UNKNOWN_USE : { needs: "BuildFrom", patch };
}

/** It is an argument of another implicit. */
function nestedUse(witness: Witness | undefined, sym: Sym, link: (param: Sym | undefined) => Use): Use {
  const index = witness?.args.findIndex(({ symbol }) => symbol === sym) ?? -1;
  if (index < 0 || !witness?.symbol) return UNKNOWN_USE;
  return link(clausesOf(witness.symbol.shape).find(({ mode }) => mode !== "plain")?.params[index]);
}

function groupsOf(holders: readonly Holder[]): Holder[][] {
  const neighbours = new Map<Holder, Holder[]>();
  for (const holder of holders) {
    for (const other of holder.uses.flatMap((use) => ("linked" in use ? use.linked : []))) {
      cached(neighbours, holder, () => []).push(other);
      cached(neighbours, other, () => []).push(holder);
    }
  }
  const left = new Set(holders);
  const groups: Holder[][] = [];
  for (const first of left) {
    const group = new Set([first]);
    for (const each of group) for (const other of neighbours.get(each) ?? []) group.add(other);
    for (const each of group) left.delete(each);
    groups.push([...group]);
  }
  return groups;
}

function rewrite(group: readonly Holder[]): void {
  const [{ type, port }] = group;
  const successor = attempt(() => successorOf(group));
  if (isObstacle(successor)) {
    for (const each of group) port.report.leave(each.type, successor.reason, successor.remedy);
  } else if (successor !== null) {
    const publicDefinitions = group.filter(({ sym: { owner } }) => owner !== null && isPublic(owner)).length;
    const elsewhere = group.map((each) => [each.port.file, patchOf(each, successor)] as const);
    port.report.change(type, `take a \`${successor}\``, [], { elsewhere, publicDefinitions });
  }
}

function hasNoSource({ type, port }: Holder): boolean {
  const [from] = type.args;
  const declared = port.old.symbolOf(from)?.node;
  const method =
    declared?.kind === "TypeParam" && declared.lower === null && declared.upper === null
      ? declared.parent?.parent
      : null;
  // A type parameter that stands nowhere else is as good as a wildcard.
  const isFree =
    method?.kind === "DefDef" &&
    from.kind === "TypeName" &&
    nodesNamedWithin(port.source, from.name, method).length === 1;
  return isFree || type.args.length === 2 || from.kind === "TypeWildcard" || dealias(port.old.typeOf(from)) === NOTHING;
}

/** Null where 2.13's deprecated alias has to do. */
function successorOf(group: readonly Holder[]): "Factory" | "BuildFrom" | null {
  const uses = group.flatMap((holder) => holder.uses.flatMap((use) => ("needs" in use ? use : [])));
  const needs = new Set([...uses.map((use) => use.needs), ...(group.some(hasNoSource) ? ["Factory"] : [])]);
  if (needs.has("unknown") || needs.size > 1)
    holdBack("neither `Factory` nor `BuildFrom` serves all its uses", BY_HAND);
  // A `Factory` is chosen by the result alone.
  const isChosenBySource = (holder: Holder): boolean => !hasNoSource(holder) && isOpenResult(holder);
  if (needs.has("Factory") && group.some(isChosenBySource))
    holdBack("neither `Factory` nor `BuildFrom` serves all its uses", BY_HAND);
  if (!group.some(({ port }) => port.keeps212)) return needs.has("Factory") ? "Factory" : "BuildFrom";
  return needs.has("Factory") ? holdBack(NEEDS_213, COMPAT_REMEDY) : null;
}

/** Whether the result is a type parameter of its own, which only the builder decides. */
function isOpenResult({ type: { args }, port: { old, textOf } }: Holder): boolean {
  const result: Node = args[args.length - 1];
  return old.symbolOf(result)?.owner?.kind === "method" && textOf(result) !== textOf(args[0]);
}

function patchOf({ type, uses, port }: Holder, successor: string): Patch {
  const { text, imports } = writeClass(port.types, `scala.collection.${successor}`, type);
  const [from, element] = type.args;
  return [
    replace(type.constructor, text),
    imports,
    successor === "Factory" && type.args.length === 3 ? remove(span(from.start, element.start)) : [],
    uses.map((use) => ("patch" in use ? use.patch : [])),
  ];
}
