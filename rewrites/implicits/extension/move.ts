/** The proof that the methods of a class mean the same where its conversion stands. */
import { addImport, type Patch } from "../../../core/print";
import { holdBack } from "../../../core/refactor";
import {
  Flag,
  classOf,
  clausesOf,
  finalResult,
  nameOf,
  ref,
  singleton,
  type Binding,
  type ImplicitUse,
  type Member,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { isPartOf, placeOf, findModifier, sourceOf, walk, type Node } from "../../../core/syntax";
import { witnessesOf } from "../shared/witnesses";
import { isArgumentName } from "./body";
import { mayBeA, usesIn, wishesOf } from "./evidence";
import { isAdded, selectionOf } from "./sites";
import type { Wrapper } from "./wrapper";

/** A class beside its conversion is rewritten where it stands. */
export function staysInPlace({ node, home }: Wrapper): boolean {
  const { parent } = node;
  if (parent !== home.parent || parent === null || !("statements" in parent)) return false;
  // In a block, a use could come to precede the definition.
  if (parent.kind === "Block" && node.start > home.start) return false;
  const [from, to] = [Math.min(node.start, home.start), Math.max(node.start, home.start)];
  const isBetween = ({ start }: Node): boolean => from < start && start < to;
  const hasComments =
    sourceOf(home).tokens.commentsIn({ start: sourceOf(home).tokens.before(home.start)?.end ?? 0, end: home.end })
      .length > 0;
  return (
    node === home || (!hasComments && !parent.statements.some((each) => each.kind === "Import" && isBetween(each)))
  );
}

/** Returns the imports that the methods need in the file of the conversion. */
export function checkMove(wrapper: Wrapper, types: Semantics): Patch {
  const { node, home } = wrapper;
  if (staysInPlace(wrapper)) return [];
  const imports = new Set<string>();
  const differs = (at: Node, name: string): never =>
    holdBack(
      "a name in the class would mean something else beside the conversion",
      `move the class beside its \`implicit def\` and make \`${name}\` (${placeOf(at)}) work there, then run again`,
    );
  walk(node, (inner) => {
    if (!staysAccessible(inner, wrapper, types)) differs(inner, nameOf(inner) ?? "this");
    if (inner.kind === "Ident" || inner.kind === "TypeName") {
      if (!meansTheSame(inner, wrapper, types) && !canImport(inner, home, imports, types)) differs(inner, inner.name);
    } else if (
      inner.kind === "This" &&
      inner.qualifier !== null &&
      !isPartOf(types.symbolOf(inner.qualifier)?.node ?? home, node)
    ) {
      differs(inner, inner.qualifier.value);
    } else if (!selectsTheSame(inner, wrapper, types)) differs(inner, nameOf(inner) ?? "");
  });
  for (const { node: method } of wrapper.methods) {
    const within = findModifier(method, "private")?.within?.value ?? "this";
    let owner = wrapper.holder;
    while (owner !== null && owner.name !== within) owner = owner.owner;
    if (within !== "this" && owner === null) differs(method, within);
  }
  checkImplicits(wrapper, types);
  return [...imports].sort().map((path) => addImport(sourceOf(home), home, path));
}

/** A top-level class or object whose name is free beside the conversion. Its path is added to `imports`. */
function canImport(
  name: Node & { kind: "Ident" | "TypeName" },
  home: Node,
  imports: Set<string>,
  types: Semantics,
): boolean {
  const members = types.resolve(name.name, name.kind === "Ident" ? "term" : "type", name)?.members;
  const sym = members?.length === 1 ? members[0].sym : undefined;
  if (sym === undefined || !(sym.isTemplate || sym.kind === "package")) return false;
  const printed = types.printType(sym.isType ? ref(null, sym) : singleton(null, sym), home, { imports });
  return printed === (sym.isType ? name.name : `${name.name}.type`);
}

function meansTheSame(name: Node & { kind: "Ident" | "TypeName" }, { node, home }: Wrapper, types: Semantics): boolean {
  if (name.kind === "Ident" && isArgumentName(name, types)) return true;
  const namespace = name.kind === "Ident" ? "term" : "type";
  const [here, there] = [name, home].map((at) => types.resolve(name.name, namespace, at));
  if (here === undefined) return there === undefined && !types.enrichments.hasGapsAt(name);
  if (here.scope.depth > types.scopeAt(node).depth) return true;
  return there !== undefined && isSameBinding(here, there) && types.rivalOf(name.name, namespace, home) === undefined;
}

function isSameBinding(here: Binding, there: Binding): boolean {
  const same = ({ sym }: Member, i: number): boolean =>
    there.members[i]?.sym === sym &&
    (!sym.needsPrefix ||
      here.scope === there.scope ||
      sym.owner?.isPackageObject === true ||
      isThroughObject(here, there, i));
  return here.members.length === there.members.length && here.members.every(same);
}

/** An inherited member is the same one if both reach it through the same object. */
function isThroughObject(here: Binding, there: Binding, index: number): boolean {
  const [a, b] = [here, there].map(({ members }) => members[index].prefix);
  return a?.kind === "singleton" && b?.kind === "singleton" && a.sym === b.sym && a.sym.isStaticOwner;
}

function staysAccessible(inner: Node, { cls, home }: Wrapper, types: Semantics): boolean {
  if (inner.kind === "Name") return true;
  return [types.symbolOf(inner), types.impliedMemberOf(inner)].every(
    (sym) => sym === undefined || sym.isInside(cls) || types.isAccessible(sym, home),
  );
}

function selectsTheSame(inner: Node, wrapper: Wrapper, types: Semantics): boolean {
  const { node, home, cls, conversion } = wrapper;
  const site = selectionOf(inner, types);
  if (site === null || site.sym?.owner === cls || !isAdded(site, types)) return true;
  const name = site.sym?.name ?? nameOf(inner) ?? "";
  const { enrichments } = types;
  const offersAt = (at: Node): Sym[] =>
    [
      ...enrichments.addersAt(name, at),
      ...enrichments
        .layersOf(name, at)
        .flatMap(({ members }) => members?.map(({ sym }) => sym).filter((sym) => sym.is(Flag.Extension)) ?? []),
    ].filter((sym) => sym !== conversion && enrichments.mayTake(sym, site.type, inner));
  const [here, there] = [offersAt(node), offersAt(home)];
  return here.every((sym) => there.includes(sym)) && there.every((sym) => here.includes(sym));
}

/** No implicit that a search of the class could find may come into scope or leave it. */
function checkImplicits({ node, home, conversion }: Wrapper, types: Semantics): void {
  const [here, there] = [node, home].map((at) => new Set(types.implicitsAt(at).map(({ member }) => member.sym)));
  const changed = [...here, ...there].filter((sym) => here.has(sym) !== there.has(sym) && sym !== conversion);
  const isConversion = (sym: Sym): boolean => clausesOf(sym.info).some(({ mode }) => mode === "plain");
  const conversions = changed.filter(isConversion);
  const convertsToExpected = ({ kind, node: at }: ImplicitUse): boolean =>
    kind === "view" && (at.parent === null || selectionOf(at.parent, types)?.receiver !== at);
  const mayConvert = (sym: Sym, { node: at, wanted }: ImplicitUse): boolean =>
    types.enrichments.mayTake(sym, wanted) && mayBeA(finalResult(sym.info), classOf(types.expectedTypeOf(at)));
  const values = changed.filter((sym) => !isConversion(sym));
  const hasGaps = types.enrichments.hasGapsAt(node) || types.enrichments.hasGapsAt(home);
  for (const use of usesIn(node, types)) {
    const isAffected =
      (hasGaps && types.scopeAt(node) !== types.scopeAt(home)) ||
      witnessesOf(use.found).some(
        ({ symbol, scope }) => symbol !== null && scope !== null && changed.includes(symbol),
      ) ||
      wishesOf(use).some((cls) => values.some((sym) => mayBeA(finalResult(sym.info), cls))) ||
      (wishesOf(use).some((cls) => cls?.name === "Function1") && conversions.length > 0) ||
      (convertsToExpected(use) && conversions.some((sym) => mayConvert(sym, use)));
    if (isAffected)
      holdBack(
        "the methods would see other implicits beside the conversion",
        `move the class beside its \`implicit def\`, with the imports that ${placeOf(use.node)} needs, then run again`,
      );
  }
}
