import { kindProjectorOf, type ProjectContext } from "../../../core/engine";
import { dealias, hasUnknown, isScala2, mentions, ref, refsTo, type Sym, type Type } from "../../../core/semantics";
import { ancestors, type TypeApplied, type TypeWildcard, nodesOfKind } from "../../../core/syntax";

/** An application to wildcards that Scala 3 rejects. */
export interface Site {
  readonly node: TypeApplied;
  readonly constructor: Sym;
  readonly wildcards: readonly TypeWildcard[];
  /** The parameter that each wildcard stands for. */
  readonly params: readonly Sym[];
}

export function sitesIn(context: ProjectContext): Site[] {
  const sites: Site[] = [];
  for (const file of context.files) {
    if (!isScala2(file) || kindProjectorOf(file.module) === "underscores") continue;
    for (const node of nodesOfKind(file.syntax.root, "TypeApplied")) {
      const wildcards = node.args.filter((arg) => arg.kind === "TypeWildcard");
      const constructor =
        wildcards.length === 0 || isInPattern(node) ? undefined : context.types.symbolOf(node.constructor);
      if (constructor === undefined || constructor.kind === "class") continue;
      if (constructor.typeParams.length !== node.args.length) continue;
      const params = wildcards.map((wildcard) => constructor.typeParams[node.args.indexOf(wildcard)]);
      if (!reduces(node, constructor, params, context)) sites.push({ node, constructor, wildcards, params });
    }
  }
  return sites;
}

function isInPattern(node: TypeApplied): boolean {
  return [...ancestors(node)].find(({ kind }) => !kind.startsWith("Type"))?.kind === "PatTyped";
}

/** Whether it is an alias in which each of the parameters stands at most once, as an argument of the class. */
function reduces(node: TypeApplied, sym: Sym, params: readonly Sym[], { types }: ProjectContext): boolean {
  const prefix = types.memberOf(node.constructor)?.prefix ?? null;
  const body = dealias(ref(prefix, sym, refsTo(sym.typeParams)));
  if (hasUnknown(body)) return true;
  return params.every((param) => !mentions(body, [param]) || isDirectArgument(param, body));
}

function isDirectArgument(param: Sym, body: Type): boolean {
  if (body.kind === "refined") {
    const members = body.members.filter(({ info }) => mentions(info, [param]));
    return members.length === 0
      ? isDirectArgument(param, dealias(body.base))
      : members.length === 1 && members[0].sym.isType && !mentions(body.base, [param]);
  }
  if (body.kind !== "ref" || body.sym.kind !== "class") return false;
  const [holder, ...others] = body.args.filter((arg) => mentions(arg, [param]));
  return others.length === 0 && holder?.kind === "ref" && holder.sym === param;
}
