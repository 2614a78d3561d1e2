import { defineRule, type ProjectContext } from "../../../core/engine";
import { moved, replace, type Patch } from "../../../core/print";
import { mentions, varianceOf, type Sym } from "../../../core/semantics";
import type { TypeWildcard } from "../../../core/syntax";
import { sitesIn, type Site } from "./sites";
import { addTypeParams } from "./type-params";
import { widenToBound } from "./widening";

export const wildcardApplications = defineRule({
  name: "wildcard-applications",
  summary: "Replace a wildcard that is the argument of an abstract type or an alias.",
  description:
    "Scala 3 rejects `F[_]` unless `F` is a class, or an alias that passes the argument straight to one. For a " +
    "variant parameter the wildcard is the same as its bound. As the type of a method's parameter, it becomes a " +
    "type parameter of the method. An abstract type that is only ever consumed in this form is widened to its " +
    "upper bound. Other places are reported.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /[[,]\s*[_?]\s*[\],<>]/,
  examples: [
    { before: "def run[F[+_]](tasks: List[F[_]]) = 1", after: "def run[F[+_]](tasks: List[F[Any]]) = 1" },
    { before: "def run[F[_]](task: F[_]) = 1", after: "def run[F[_], T](task: F[T]) = 1" },
    { unchanged: "type Row[A] = Map[String, A]\ndef size(row: Row[_]) = 1", why: "Scala 3 reads `Map[String, _]`" },
  ],
  repeats: true,
  plan(context) {
    const rest = new Map<Sym, Site[]>();
    for (const site of sitesIn(context)) {
      const { node, wildcards, params, constructor } = site;
      const bounds = wildcards.map((wildcard, i) => asBound(wildcard, params[i], constructor, context));
      if (bounds.every((edit) => edit !== null)) context.report.change(node, "write the wildcard's bound", bounds);
      else if (!addTypeParams(site, context)) rest.set(constructor, [...(rest.get(constructor) ?? []), site]);
    }
    for (const sites of rest.values()) {
      if (widenToBound(sites, context)) continue;
      for (const { node } of sites) {
        context.report.leave(
          node,
          "Scala 3 cannot apply an abstract type or this alias to a wildcard",
          "use a type parameter, or wrap the type in a class",
        );
      }
    }
  },
});

function asBound(wildcard: TypeWildcard, param: Sym, owner: Sym, { types }: ProjectContext): Patch | null {
  const variance = varianceOf(param);
  if (variance === 0 || param.typeParams.length > 0) return null;
  const side = variance > 0 ? "upper" : "lower";
  const written = wildcard[side];
  if (written !== null) return replace(wildcard, moved(written));
  const declared = param.bounds[side];
  const text = mentions(declared, owner.typeParams) ? undefined : types.printType(declared, wildcard);
  return text === undefined ? null : replace(wildcard, text);
}
