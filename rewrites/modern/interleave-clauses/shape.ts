import type { FileContext } from "../../../core/engine";
import { type Obstacle } from "../../../core/refactor";
import { CONSTRUCTOR, Flag, isImplicit } from "../../../core/semantics";
import { type DefDef, hasModifier, isWithin, type Node } from "../../../core/syntax";
import { BY_HAND, type Idiom } from "./idiom";

/** What keeps the two signatures from being one, or the helper from going. */
export function shapeObstacle(idiom: Idiom, context: FileContext): Obstacle | null {
  const { method, methodSym, helper, apply } = idiom;
  const { types, source } = context;
  if (method.clauses.some((clause) => clause.kind === "ParamClause" && clause.keyword === "implicit"))
    return { reason: "an `implicit` list must be the last one", remedy: "run the rule `using` too" };
  if (!apply.clauses.some((clause) => clause.kind === "ParamClause" && clause.keyword === null))
    return { reason: "the helper's `apply` has no plain parameter list", remedy: BY_HAND };
  const hasModifiers = apply.modifiers.some((each) => each.kind !== "Modifier" || each.keyword !== "final");
  if (hasModifiers || isImplicit(methodSym) || hasModifier(method, "inline") || hasModifier(helper, "implicit"))
    return { reason: "a modifier would mean something else on the merged method", remedy: BY_HAND };
  const own = new Set(parameterNames(method));
  if (parameterNames(apply).some((name) => own.has(name)))
    return { reason: "the method and `apply` have parameters of the same name", remedy: "rename one of them" };
  if (apply.type === null && source.tokens.names(apply).has(method.name.value))
    return { reason: "the merged method would be recursive", remedy: "write the result type of `apply`" };
  if (hasRelatives(idiom, context))
    return { reason: "the method is overloaded or takes part in overriding", remedy: BY_HAND };
  if (isOnlyIndentedStatement(helper))
    return { reason: "the helper is all that its indented body holds", remedy: "move the helper next to the method" };
  if (types.companionOf(idiom.helperSym)?.node?.kind === "ClassDef" || isUsedElsewhere(idiom, context))
    return { reason: "the helper class is used in another place", remedy: BY_HAND };
  return null;
}

function isOnlyIndentedStatement({ parent }: Node): boolean {
  if (parent?.kind !== "Body" || parent.style !== "indented") return false;
  return parent.statements.filter(({ kind }) => kind !== "EndMarker").length === 1;
}

function parameterNames({ clauses }: DefDef): string[] {
  return clauses.flatMap(({ kind, params }) => params.flatMap(({ name }) => (name ? `${kind} ${name.value}` : [])));
}

function hasRelatives({ method, methodSym }: Idiom, { types }: FileContext): boolean {
  const { certain, possible } = types.usages.family(methodSym);
  const visible = types.resolve(methodSym.name, "term", method)?.members ?? [];
  return certain.length > 1 || possible.length > 0 || visible.length > 1 || methodSym.is(Flag.Override);
}

function isUsedElsewhere({ method, helperSym }: Idiom, { types, file }: FileContext): boolean {
  const { certain, possible } = types.usages.of(helperSym);
  const replaced = [method.type, method.rhs].filter((part) => part !== null);
  const isReplaced = (use: Node): boolean => types.fileOf(use) === file && replaced.some((part) => isWithin(use, part));
  const constructions = helperSym.declarations.get(CONSTRUCTOR, false).flatMap((sym) => types.usages.of(sym).certain);
  return ![...certain, ...possible, ...constructions].every(isReplaced);
}
