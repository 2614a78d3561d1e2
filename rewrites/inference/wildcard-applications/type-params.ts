import type { ProjectContext } from "../../../core/engine";
import { claim, insertAfter, moved, replace, type Code } from "../../../core/print";
import { callsOf } from "../../../core/refactor";
import { Flag, isPublic, type Sym } from "../../../core/semantics";
import { freshName, sourceOf, withTypeArgs } from "../../../core/syntax";
import type { Site } from "./sites";

/** Makes `def f(x: F[_])` generic, if nothing else must follow. */
export function addTypeParams({ node, wildcards, params }: Site, context: ProjectContext): boolean {
  const { types, report } = context;
  const clause = node.parent?.kind === "Param" && node.parent.default === null ? node.parent.parent : null;
  const method = clause?.kind === "ParamClause" && clause.keyword === null ? clause.parent : null;
  if (method?.kind !== "DefDef" || method.name.value === "this") return false;
  const sym = types.definedBy(method);
  const isUnbounded = ({ typeParams, bounds }: Sym): boolean =>
    typeParams.length === 0 && bounds.upper.kind === "any" && bounds.lower.kind === "nothing";
  if (sym === undefined || !params.every(isUnbounded) || !mayGainTypeParams(sym, context)) return false;

  const taken = sourceOf(method).tokens.names(method);
  const names = wildcards.map(() => freshName("T", taken));
  const added = wildcards.map(({ lower, upper }, i): Code => [
    i === 0 ? "" : ", ",
    names[i],
    lower === null ? "" : [" >: ", moved(lower)],
    upper === null ? "" : [" <: ", moved(upper)],
  ]);
  const [first] = method.clauses;
  const last = first.kind === "TypeParamClause" ? first.params.at(-1) : undefined;
  report.change(
    node,
    "make the wildcard a type parameter",
    [
      last === undefined ? insertAfter(method.name, ["[", added, "]"]) : insertAfter(last, [", ", added]),
      wildcards.map((wildcard, i) => replace(wildcard, names[i])),
      // Two of these in one method would choose the same name.
      claim(method.name),
    ],
    { publicDefinitions: Number(isPublic(sym)) },
  );
  return true;
}

/** It has no relatives whose signatures must agree, and no call that gives type arguments or makes a function of it. */
function mayGainTypeParams(sym: Sym, { types }: ProjectContext): boolean {
  if (sym.is(Flag.Implicit) || types.overloadsOf(sym).length > 1) return false;
  const family = types.usages.family(sym);
  if (family.certain.length > 1 || family.possible.length > 0) return false;
  const { certain, possible } = callsOf(sym, types);
  return [...certain, ...possible].every(
    ({ head }) => withTypeArgs(head) === head && types.etaExpansionOf(head) === undefined,
  );
}
