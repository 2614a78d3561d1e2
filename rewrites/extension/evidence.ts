/**
 * The implicit parameters of a class lay outside those of its methods, and those of its conversion were not in scope
 * at all. In an extension they all stand side by side.
 */
import {
  CONSTRUCTOR,
  UNKNOWN,
  argumentType,
  classOf,
  clausesOf,
  derivesFrom,
  identical,
  mentions,
  type ImplicitUse,
  type Semantics,
  type Sym,
  type Type,
  type Witness,
} from "../../core/semantics";
import { sourceOf, type Node } from "../../core/syntax";
import type { SelfReference } from "./body";
import { checkFactory } from "./factory";
import { holdBack, placeOf } from "./held-back";
import type { Site } from "./sites";
import { isWithin, receiverOf, type Method, type Wrapper } from "./wrapper";

export interface Evidence {
  /** The types of the context bounds and implicit parameters of the class. */
  readonly own: readonly Type[];
  /** What only the conversion asks for, and the extension still has to. */
  readonly guards: readonly Type[];
  /** `[A: Ord]` can stay, though in an extension it is resolved after the method's arguments. */
  readonly keepsBounds: boolean;
}

export function planEvidence(
  wrapper: Wrapper,
  siblings: readonly SelfReference[],
  calls: readonly Site[],
  types: Semantics,
): Evidence {
  const { cls, factory, methods } = wrapper;
  const own = contextOf(cls.declarations.get(CONSTRUCTOR, false)[0]).map(({ type }) => type);
  const asked = factory === null ? own : checkFactory(wrapper, factory.node, factory.init, types);
  if (own.some((type) => !asked.some((each) => identical(each, type)))) {
    holdBack("the conversion chooses the implicit arguments of the class", "pass its own parameters on");
  }
  const extra = asked.filter((type) => !own.some((each) => identical(each, type)));
  const canDrop = extra.length > 0 && calls.every((call) => passesOnlyLocals(call, wrapper, types));
  const guards = extra.filter((type) => !canDrop || !isRedundant(type, wrapper, types));
  if (own.length + guards.length === 0) return { own, guards, keepsBounds: true };

  for (const method of methods) checkSearches(method, own, guards, siblings, types);
  const keepsBounds =
    guards.length === 0 &&
    wrapper.node.paramClauses.length === 1 &&
    methods.every(({ sym }) => contextOf(sym).length === 0 && !takes(sym, cls.typeParams)) &&
    !calls.some(hasExtraArguments);
  const explicit = calls.find((call) => startsWithContext(call.sym) && argumentListsOf(call.node) > 0);
  if (explicit !== undefined) {
    holdBack("explicit arguments would go to the implicit list of the extension", `see ${placeOf(explicit.node)}`);
  }
  return { own, guards, keepsBounds };
}

function contextOf(method: Sym): { sym: Sym; type: Type }[] {
  return clausesOf(method.shape)
    .filter(({ mode }) => mode !== "plain")
    .flatMap(({ params, paramTypes }) => params.map((sym, i) => ({ sym, type: argumentType(paramTypes[i]) })));
}

function takes(method: Sym, typeParams: readonly Sym[]): boolean {
  return clausesOf(method.shape).some(({ paramTypes }) => paramTypes.some((type) => mentions(type, typeParams)));
}

function startsWithContext(method: Sym | undefined): boolean {
  return method !== undefined && (clausesOf(method.shape)[0]?.mode ?? "plain") !== "plain";
}

function argumentListsOf(node: Node): number {
  const { parent } = node;
  const isCallee = (parent?.kind === "Apply" || parent?.kind === "TypeApply") && parent.fun === node;
  const own = node.kind === "Apply" || node.kind === "Infix" || node.kind === "Interpolation" ? 1 : 0;
  return own + (isCallee ? argumentListsOf(parent) : 0);
}

function hasExtraArguments({ node, sym }: Site): boolean {
  return sym === undefined || argumentListsOf(node) > clausesOf(sym.shape).length;
}

/** Every method asks for it anyway, and it settles no type that the receiver leaves open. */
function isRedundant(guard: Type, wrapper: Wrapper, types: Semantics): boolean {
  const wrapped = types.definedBy(receiverOf(wrapper))?.info ?? UNKNOWN;
  return (
    wrapper.cls.typeParams.every((param) => !mentions(guard, [param]) || mentions(wrapped, [param])) &&
    wrapper.methods.every(({ sym }) => contextOf(sym).some(({ type }) => types.conforms(type, guard) === true))
  );
}

/** An argument that is no longer passed is no longer evaluated, which for a parameter makes no difference. */
function passesOnlyLocals({ node, receiver }: Site, { conversion }: Wrapper, types: Semantics): boolean {
  if (receiver === null) return true;
  const view = types
    .implicitUsesIn(sourceOf(node))
    .find((use) => use.node === receiver && use.found?.symbol === conversion);
  return view?.found?.args.every(({ symbol }) => symbol?.kind === "param") ?? false;
}

/** No search in a method may find two parameters where it found one, or a guard where it found something else. */
function checkSearches(
  { node, sym }: Method,
  own: readonly Type[],
  guards: readonly Type[],
  siblings: readonly SelfReference[],
  types: Semantics,
): void {
  const inner = contextOf(sym).map(({ type }) => type);
  const wishes = usesIn(node, types).flatMap((use) =>
    wishesOf(use).map((cls) => ({ at: use.node, cls, isPassedOn: false })),
  );
  for (const sibling of siblings.filter((each) => each.sym.kind === "method" && isWithin(each.node, node))) {
    wishes.push(...[...own, ...guards].map((type) => ({ at: sibling.node, cls: classOf(type), isPassedOn: true })));
  }
  for (const { at, cls, isPassedOn } of wishes) {
    const count = (offered: readonly Type[]): number => offered.filter((type) => mayBeA(type, cls)).length;
    const [outer, guarding] = [count(own), count(guards)];
    const clashes = isPassedOn ? count(inner) > 0 : guarding > 0 || (outer > 0 && count(inner) > 0);
    if (clashes)
      holdBack("an implicit argument in a method could become ambiguous", `pass it explicitly at ${placeOf(at)}`);
  }
}

export function usesIn(node: Node, types: Semantics): ImplicitUse[] {
  return types.implicitUsesIn(sourceOf(node)).filter((use) => node.start <= use.node.start && use.node.end <= node.end);
}

/** The classes of the values that a use searches for, at any depth. Null stands for any class. */
export function wishesOf(use: ImplicitUse): (Sym | null)[] {
  if (use.outcome === "unknown" && use.kind !== "argument") return [null];
  const nested = witnessesOf(use.found).flatMap(({ symbol }) => (symbol?.kind === "method" ? contextOf(symbol) : []));
  return [...(use.kind === "argument" ? [use.wanted] : []), ...nested.map(({ type }) => type)].map(classOf);
}

export function witnessesOf(witness: Witness | undefined): Witness[] {
  return witness === undefined ? [] : [witness, ...witness.args.flatMap(witnessesOf)];
}

export function mayBeA(type: Type, cls: Sym | null): boolean {
  const offered = classOf(type);
  return offered === null || cls === null || derivesFrom(offered, cls);
}
