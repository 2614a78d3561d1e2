import { Flag } from "../../../classpath/declarations";
import { findMembers, infoOf, overriddenBy, type Member } from "../../model/members";
import { Sym } from "../../model/symbols";
import { hasOpenVars, hasUnknown, isOpenVar, somePart } from "../../model/type-map";
import {
  NOTHING,
  NULL,
  UNKNOWN,
  argumentType,
  clausesOf,
  isMethodic,
  type MethodType,
  type Type,
} from "../../model/types";
import { baseType, classOf, widen } from "../../model/views";
import type { Typer } from "../typer";

/** An argument that is left out infers type arguments as a written one does: `pair.copy(_2 = x)` keeps its first type. */
export function inferFromDefaults(t: Typer, callee: Member, clause: MethodType, given: readonly number[]): void {
  clause.params.forEach((param, index) => {
    const declared = argumentType(clause.paramTypes[index]);
    if (given.includes(index) || !param.is(Flag.HasDefault) || !hasOpenVars(declared)) return;
    const type = isCaseCopy(callee.sym) ? typeOfField(callee, param) : typeOfDefault(t, param, declared);
    if (type === null) return;
    if (!hasUnknown(type)) t.subtyping.conforms(type, declared);
    // A default that we cannot see, for a type such as `Option[T]`, is nearly always empty.
    else if (isOpenVar(declared) || isCaseCopy(callee.sym)) t.constraints.taint(declared, "lower");
  });
}

/** An override has the default arguments of what it overrides. The result serves only to match arguments to parameters. */
export function withInheritedDefaults(method: Sym | null, clause: MethodType): MethodType {
  const position =
    method === null ? -1 : clausesOf(method.shape).findIndex(({ params }) => params[0] === clause.params[0]);
  if (method === null || position < 0) return clause;
  const inherited = overriddenBy(method).flatMap(({ shape }) => clausesOf(shape)[position] ?? []);
  const params = clause.params.map((param, index) =>
    inherited.some((other) => other.params[index]?.is(Flag.HasDefault))
      ? new Sym("param", param.name, null, Flag.HasDefault)
      : param,
  );
  return { ...clause, params };
}

function isCaseCopy(method: Sym): boolean {
  return method.name === "copy" && method.node?.kind !== "DefDef" && (method.owner?.is(Flag.Case) ?? false);
}

function typeOfField({ prefix }: Member, { name }: Sym): Type {
  const types = prefix === null ? [] : findMembers(prefix, name, false).map(infoOf);
  return types.find((type) => !isMethodic(type)) ?? UNKNOWN;
}

/** Null if it says nothing of the type arguments, as `Nil` or `List.empty[T]`. */
function typeOfDefault({ roots, facts }: Typer, { node }: Sym, declared: Type): Type | null {
  if (node?.kind !== "Param" || node.default === null) return UNKNOWN;
  roots.ensureTyped(node.default);
  const own = widen(facts.find(node.default)?.type ?? UNKNOWN);
  const cls = isOpenVar(declared) ? null : classOf(declared);
  const type = (cls && baseType(own, cls)) ?? own;
  const isOpen = (part: Type): boolean =>
    part === NOTHING || part === NULL || (part.kind === "ref" && part.sym.kind === "typeParam");
  if (!somePart(type, isOpen)) return type;
  return isOpenVar(declared) && !isOpen(type) ? UNKNOWN : null;
}
