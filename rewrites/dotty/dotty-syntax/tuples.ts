// Up to 0.24 the empty tuple was `()`, of type `Unit`.
import { replace } from "../../../core/print";
import { classOf, widen } from "../../../core/semantics";
import type { Node } from "../../../core/syntax";
import { type PrereleaseContext, reportDoubt } from "./reports";

export function rewriteEmptyTuple(node: Node, context: PrereleaseContext): void {
  const isUnit =
    (node.kind === "TypeName" && node.name === "Unit") || (node.kind === "Literal" && node.form === "unit");
  if (context.releases.from > 24) return;
  if (!isUnit) return reportUnitTail(node, context);
  const cons = consAbove(node) ?? consBeside(node);
  if (cons === null ? !isPassedAsTuple(node, context) : !isOfTuples(cons, context)) return;
  // Only the tail of a tuple cannot be `Unit` today.
  if (context.releases.to > 24 && cons !== null && cons !== node.parent)
    return reportDoubt(node, "the empty tuple up to 0.24, unit from 0.25", context);
  context.report.change(node, "write `EmptyTuple`", replace(node, "EmptyTuple"));
}

function isCons(node: Node): boolean {
  if (node.kind === "Infix") return node.operator.value === "*:";
  return (node.kind === "TypeInfix" || node.kind === "PatInfix") && node.operator.name === "*:";
}

function consAbove(node: Node): Node | null {
  const { parent } = node;
  return parent !== null && isCons(parent) && parent.end === node.end ? parent : null;
}

/** A `*:` in the same place of another case: as the pattern, as the pattern's type, or as the result. */
function consBeside(node: Node): Node | null {
  const part = node.parent?.kind === "PatTyped" ? node.parent : node;
  const own = part.parent;
  const holder = own?.parent;
  if ((own?.kind !== "Case" && own?.kind !== "TypeCase") || !holder || !("cases" in holder) || holder.kind === "Match")
    return null;
  const cases: readonly { readonly pattern: Node; readonly body: Node }[] = holder.cases;
  const others = cases.map(({ pattern, body }) => bare(own.pattern === part ? pattern : body));
  return others.find(isCons) ?? null;
}

function bare(node: Node): Node {
  if (node.kind === "PatTyped" || node.kind === "TypeParens") return bare(node.type);
  return node.kind === "Parens" ? bare(node.expr) : node.kind === "PatParens" ? bare(node.pattern) : node;
}

/** Unless the project has a `*:` of its own. The operator on `()` no longer resolves. */
function isOfTuples(cons: Node, { types }: PrereleaseContext): boolean {
  const operator = cons.kind === "TypeInfix" || cons.kind === "PatInfix" ? cons.operator : cons;
  return (types.symbolOf(operator)?.file ?? null) === null;
}

function isPassedAsTuple(node: Node, context: PrereleaseContext): boolean {
  if (node.kind !== "Literal" || !context.source.text.includes("Tuple")) return false;
  return classOf(context.types.expectedTypeOf(node))?.fullName === "scala.Tuple";
}

function reportUnitTail(node: Node, context: PrereleaseContext): void {
  if (node.kind !== "Infix" || !isCons(node) || node.right.kind === "Literal") return;
  const { types, report } = context;
  if (types.std.isUnit(widen(types.typeOf(node.right))) && isOfTuples(node, context))
    report.todo(node.right, "unit is no longer the empty tuple", "make this value an `EmptyTuple`");
}
