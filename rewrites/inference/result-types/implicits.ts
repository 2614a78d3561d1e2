import type { FileContext } from "../../../core/engine";
import {
  classMembers,
  isImplicit,
  rulesOfVersion,
  type ImplicitUse,
  type SearchOutcome,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { walk, type Expr, type Node } from "../../../core/syntax";

/**
 * Whether a search is made while the type of a local implicit value is inferred: in its own body, or in that of a
 * local definition with no written type that it needs. Scala 3 would ask for the value's type in that search.
 */
export function isInferredBySearch(rhs: Expr, context: FileContext): boolean {
  const bodies = new Set([rhs]);
  for (const body of bodies) {
    if (usesIn(body, context).length > 0) return true;
    walk(body, (node) => {
      const sym = node.kind === "Ident" ? context.types.symbolOf(node) : undefined;
      const needed = sym?.isLocal ? inferredBody(sym.node) : null;
      if (needed !== null) bodies.add(needed);
    });
  }
  return false;
}

/** Scala 3 asks for the types of all the members of an implicit's name whenever it tries that implicit. */
export function overloadsImplicit(sym: Sym): boolean {
  return !isImplicit(sym) && !!sym.owner?.isTemplate && classMembers(sym.owner, sym.name).some(isImplicit);
}

function inferredBody(node: Node | null): Expr | null {
  while (node?.kind.startsWith("Pat")) node = node.parent;
  return (node?.kind === "ValDef" || node?.kind === "DefDef") && node.type === null ? node.rhs : null;
}

/** Scala 2 hides an implicit with no written type from its own body. With one, it could call itself for ever. */
export function wouldChooseItself(sym: Sym, type: Type, rhs: Expr, context: FileContext): boolean {
  const { types, options } = context;
  const isChosen = (outcome: SearchOutcome): boolean =>
    typeof outcome !== "string" && (outcome.symbol === sym || outcome.args.some(isChosen));
  return usesIn(rhs, context).some((use) => {
    const next = use.searchWith(rulesOfVersion(options.target));
    if (next !== "unknown") return isChosen(next);
    return use.kind === "argument" && types.conforms(type, use.wanted) === true;
  });
}

function usesIn({ start, end }: Expr, { types, source }: FileContext): ImplicitUse[] {
  return types.implicitUsesIn(source).filter(({ node }) => start <= node.start && node.end <= end);
}
