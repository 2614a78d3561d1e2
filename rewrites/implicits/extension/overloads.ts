/** The methods become members of the class that holds the conversion, and of every class that inherits it. */
import { holdBack } from "../../../core/refactor";
import {
  Flag,
  classMembers,
  clausesOf,
  derivesFrom,
  findMembers,
  hasGaps,
  thisTypeOf,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import type { Node } from "../../../core/syntax";
import { isInPath } from "../shared/places";
import { existingRival, type Reach, type Rival } from "./reach";
import type { Wrapper } from "./wrapper";

const CANNOT_OVERLOAD = "methods of one name cannot overload each other here";

/** The extension methods of other classes that the methods of one name will overload. */
export function overloadsOf(name: string, wrapper: Wrapper, reach: Reach, types: Semantics): Rival[] {
  const own = wrapper.methods.map(({ sym }) => sym).filter((sym) => sym.name === name);
  if (own.length > 1 && wrapper.holder === null) holdBack(CANNOT_OVERLOAD, `rename one \`${name}\``);
  const values = overloadedValuesOf(name, wrapper, reach, types);
  const members = new Set(membersNamed(name, wrapper, reach, types).filter((each) => !values.includes(each)));
  if ([...members].some((each) => !each.is(Flag.Extension))) {
    holdBack("a method would clash with a member of the same name", `keep the class, or rename one \`${name}\``);
  }
  const planned = reach.planned(name).filter((rival) => sharesAClass(rival.wrapper as Wrapper, wrapper, reach));
  const rivals = [...[...members].map(existingRival), ...planned];
  for (const rival of rivals) for (const sym of own) checkOverload(sym, rival, wrapper, types);
  checkRanking(own, rivals, wrapper, types);
  checkConversions(name, wrapper, reach, types);
  return rivals;
}

/** The plain values beside the conversion that a method may overload: a bare name still means the value. */
export function overloadedValuesOf(name: string, { holder }: Wrapper, reach: Reach, types: Semantics): Sym[] {
  if (holder?.kind !== "object" || holder.isPackageObject) return [];
  const isPlain = (sym: Sym): boolean =>
    sym.kind === "value" &&
    !sym.is(Flag.Mutable | Flag.Implicit | Flag.Given) &&
    !hasGaps(sym.info) &&
    findMembers(sym.info, "apply", false).length === 0;
  const values = holder.declarations.get(name, false).filter(isPlain);
  // An overloaded name is no stable path, and an import of it would bring the method too.
  const needsValue = (use: Node): boolean =>
    use.kind === "ImportSelector" ||
    (use.kind !== "PatVar" && isInPath(use) && values.includes(types.symbolOf(use) ?? values[0]));
  return values.length > 0 && !reach.names.nodesNamed(name).some(needsValue) ? values : [];
}

function membersNamed(name: string, { holder, home }: Wrapper, reach: Reach, types: Semantics): readonly Sym[] {
  const unseen = (): never =>
    holdBack("the class that would get the methods has an unknown parent", "pass --classpath");
  if (holder === null) {
    const { depth } = types.scopeAt(home);
    const layers = types.enrichments
      .layersOf(name, home)
      .filter(({ scope }) => scope.depth === depth && scope.content.kind === "locals");
    return layers.flatMap(({ members }) => members?.map(({ sym }) => sym) ?? []);
  }
  const inPackage = holder.isPackageObject
    ? (types.membersOf(thisTypeOf(holder.owner as Sym), name, "term", home) ?? unseen())
    : [];
  const inherited = reach
    .heirsOf(holder)
    .flatMap((cls) => (hasGaps(thisTypeOf(cls)) ? unseen() : classMembers(cls, name)));
  const ofSelfType = holder.selfType === null ? [] : findMembers(holder.selfType, name, false);
  return [...[...inPackage, ...ofSelfType].map(({ sym }) => sym), ...inherited];
}

function sharesAClass(first: Wrapper, second: Wrapper, reach: Reach): boolean {
  const [a, b] = [first.holder, second.holder];
  if (a === null || b === null) return first.home.parent === second.home.parent;
  return (
    (a.isPackageObject && b.isPackageObject && a.owner === b.owner) ||
    reach.heirsOf(a).some((cls) => derivesFrom(cls, b))
  );
}

function checkOverload(method: Sym, rival: Rival, { holder, conversion }: Wrapper, types: Semantics): void {
  const remedy = `rename one \`${method.name}\``;
  if (holder === null || (holder.isPackageObject && (rival.wrapper?.holder ?? rival.method.owner) !== holder)) {
    holdBack(CANNOT_OVERLOAD, remedy);
  }
  if (takesAllOf(conversion, rival.taker, types) && takesAllOf(rival.taker, conversion, types)) {
    holdBack("two methods of one name would have the same receiver", remedy);
  }
  if (hasDefaults(method) && hasDefaults(rival.method)) {
    holdBack("only one overload may have default arguments", remedy);
  }
}

/** The more specific receiver wins only if it has one method of the name, and the other is not defined in an heir. */
function checkRanking(own: readonly Sym[], rivals: readonly Rival[], { conversion }: Wrapper, types: Semantics): void {
  const takers = [...own.map(() => conversion), ...rivals.map(({ taker }) => taker)];
  const loses = (specific: Sym, general: Sym): boolean =>
    takesAllOf(general, specific, types) &&
    (takers.filter((each) => takesAllOf(each, specific, types) && takesAllOf(specific, each, types)).length > 1 ||
      (general.owner !== specific.owner && derivesFrom(general.owner as Sym, specific.owner as Sym)));
  if (rivals.some(({ taker }) => loses(conversion, taker) || loses(taker, conversion))) {
    holdBack("a call could choose another overload", `rename one \`${own[0].name}\``);
  }
}

/** An extension is tried before any conversion, also before one that is more specific. */
function checkConversions(name: string, { holder, conversion }: Wrapper, reach: Reach, types: Semantics): void {
  const others = holder === null ? [] : reach.heirsOf(holder).flatMap((cls) => types.enrichments.addersIn(name, cls));
  const beaten = others.find((other) => other !== conversion && takesAllOf(conversion, other, types));
  if (beaten !== undefined) {
    holdBack(
      "a method would win over that of another conversion",
      `keep the class, or rename its \`${name}\`, which \`${beaten.name}\` adds too`,
    );
  }
}

/** Whether `general` takes every receiver that `specific` takes. */
export function takesAllOf(general: Sym, specific: Sym, { enrichments }: Semantics): boolean {
  return enrichments.mayTake(general, enrichments.receiverOf(specific));
}

function hasDefaults(method: Sym): boolean {
  return clausesOf(method.shape).some(({ params }) => params.some((param) => param.is(Flag.HasDefault)));
}
