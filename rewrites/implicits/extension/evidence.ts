/**
 * The implicit parameters of a class lay outside those of its methods, and those of its conversion were not in scope
 * at all. In an extension they all stand side by side.
 */
import { holdBack } from "../../../core/refactor";
import {
  CONSTRUCTOR,
  UNKNOWN,
  argumentType,
  classOf,
  clausesOf,
  derivesFrom,
  finalResult,
  identical,
  mentions,
  type ImplicitUse,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { placeOf, sourceOf, type Node, isCallee } from "../../../core/syntax";
import { witnessesOf } from "../shared/witnesses";
import type { SelfReference } from "./body";
import { checkFactory } from "./factory";
import type { Site } from "./sites";
import { receiverOf, type Method, type Wrapper } from "./wrapper";

export interface Evidence {
  /** The types of the context bounds and implicit parameters of the class. */
  readonly own: readonly Type[];
  /** What only the conversion asks for, and the extension still has to. */
  readonly guards: readonly Type[];
  /** `[A: Ord]` can stay. In an extension it is resolved after the method's arguments, so there must be none. */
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
    holdBack(
      "the conversion chooses the implicit arguments of the class",
      "let the `implicit def` pass on its own implicit parameters, then run again",
    );
  }
  const extra = asked.filter((type) => !own.some((each) => identical(each, type)));
  const canDrop = extra.length > 0 && calls.every((call) => passesOnlyLocals(call, wrapper, types));
  const guards = extra.filter((type) => !canDrop || !isRedundant(type, wrapper, types));
  if (own.length + guards.length === 0) return { own, guards, keepsBounds: true };

  for (const method of methods) checkSearches(method, own, guards, types);
  for (const { node, sym } of siblings)
    if (sym.kind === "method") checkPassedOn(node, [...own, ...guards], wrapper, types);
  const keepsBounds =
    guards.length === 0 &&
    wrapper.node.paramClauses.length === 1 &&
    methods.every(({ sym }) => clausesOf(sym.shape).length === 0) &&
    !calls.some(hasExtraArguments);
  const explicit = calls.find((call) => startsWithContext(call.sym) && argumentListsOf(call.node) > 0);
  if (explicit !== undefined) {
    holdBack(
      "explicit arguments would go to the implicit list of the extension",
      `let the compiler pass the implicit arguments at ${placeOf(explicit.node)}, then run again`,
    );
  }
  return { own, guards, keepsBounds };
}

function contextOf(method: Sym): { sym: Sym; type: Type }[] {
  return clausesOf(method.shape)
    .filter(({ mode }) => mode !== "plain")
    .flatMap(({ params, paramTypes }) => params.map((sym, i) => ({ sym, type: argumentType(paramTypes[i]) })));
}

function startsWithContext(method: Sym | undefined): boolean {
  return method !== undefined && (clausesOf(method.shape)[0]?.mode ?? "plain") !== "plain";
}

function argumentListsOf(node: Node): number {
  const { parent } = node;

  const own = node.kind === "Apply" || node.kind === "Infix" || node.kind === "Interpolation" ? 1 : 0;
  return own + (parent !== null && isCallee(node) ? argumentListsOf(parent) : 0);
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
function checkSearches({ node, sym }: Method, own: readonly Type[], guards: readonly Type[], types: Semantics): void {
  const inner = contextOf(sym).map(({ type }) => type);
  for (const use of usesIn(node, types)) {
    for (const cls of wishesOf(use)) {
      const [outer, guarding, nested] = [own, guards, inner].map((all) => all.filter((type) => mayBeA(type, cls)));
      if (guarding.length > 0 || (outer.length > 0 && nested.length > 0) || areRanked(outer)) holdAt(use.node);
    }
  }
}

/** A call of a sibling searches anew for what the class held, and has to find just that. */
function checkPassedOn(call: Node, held: readonly Type[], { cls }: Wrapper, types: Semantics): void {
  const nested = types
    .implicitsAt(call)
    .filter(({ member, scope }) => member.sym.owner !== cls && scope?.enclosingClasses.includes(cls))
    .map(({ member }) => finalResult(member.sym.info));
  const hasRival = (wanted: Type, index: number): boolean =>
    nested.some((type) => mayBeA(type, classOf(wanted))) ||
    held.some((other, i) => i !== index && types.conforms(other, wanted) !== false);
  if (held.some(hasRival)) holdAt(call);
}

function holdAt(node: Node): never {
  return holdBack(
    "a method could find another implicit argument",
    `pass the implicit argument by its name at ${placeOf(node)}, then run again`,
  );
}

/** Of two such implicits the more specific wins, but from 3.7 of two givens the more general. */
function areRanked(offered: readonly Type[]): boolean {
  const classes = offered.flatMap((type) => classOf(type) ?? []);
  return classes.some((a) => classes.some((b) => a !== b && derivesFrom(a, b)));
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

export function mayBeA(type: Type, cls: Sym | null): boolean {
  const offered = classOf(type);
  return offered === null || cls === null || derivesFrom(offered, cls);
}
