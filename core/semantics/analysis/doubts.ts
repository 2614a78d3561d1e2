import { Flag } from "../../classpath/declarations";
import {
  isExpr,
  isTypeNode,
  standsAsArgumentName,
  isCallee,
  scanNodes,
  type Init,
  type Node,
  type SourceFile,
} from "../../syntax";
import { nameOf } from "../indexes/name-index";
import type { Sym } from "../model/symbols";
import { UNKNOWN } from "../model/types";
import { classOf, widen } from "../model/views";
import type { Semantics } from "../semantics";
import type { ImplicitUse, Witness } from "../typer/implicits/witness";

/** A place where the compiler may run a search that we did not, or whose result we do not know. */
export interface Doubt {
  readonly node: Node;
  /** The search, if we know what it asks for. */
  readonly use: ImplicitUse | null;
  /** The name of a member that we could not find, and that a conversion may add. */
  readonly member: string | null;
}

export function doubtsIn(types: Semantics, source: SourceFile, isPlain: (node: Node) => boolean): Doubt[] {
  const doubts: Doubt[] = types
    .implicitUsesIn(source)
    .filter(mayHideSearches)
    .map((use) => ({ node: use.node, use: use.found === undefined ? use : null, member: null }));
  scanNodes(source.root, (node) => {
    if (isPlain(node)) return false;
    if (node.kind === "Import" || isPlainAnnotation(types, node) || (isTypeNode(node) && !isExpr(node))) return false;
    if (!isDoubtful(types, node)) return true;
    const isMissing = node.kind !== "Ident" && types.symbolOf(node) === undefined;
    doubts.push({ node, use: null, member: isMissing ? nameOf(node) : null });
    return true;
  });
  return doubts;
}

/** Whether its result is unknown, or is a macro that searches for more. */
export function mayHideSearches({ outcome, param }: ImplicitUse): boolean {
  if (typeof outcome !== "string") return hasGenericMacro(outcome);
  return !(outcome === "none" && param?.is(Flag.HasDefault));
}

/** One with no type parameters only tells where it is called, as a source position does. */
function hasGenericMacro({ symbol, args }: Witness): boolean {
  const isOne = symbol !== null && searchesWhenExpanded(symbol) && symbol.shape.kind === "poly";
  return isOne || args.some(hasGenericMacro);
}

function isDoubtful(types: Semantics, node: Node): boolean {
  if (isExpr(node) && types.isMismatch(node)) return true;
  switch (node.kind) {
    case "Ident":
    case "Select":
    case "Infix":
    case "Prefix":
    case "Postfix":
    case "Interpolation": {
      if (standsAsArgumentName(node)) return false;
      const sym = types.symbolOf(node);
      if (sym === undefined || searchesWhenExpanded(sym)) return true;
      return !isCallee(node) && types.expectedTypeOf(node) !== UNKNOWN && widen(types.typeOf(node)) === UNKNOWN;
    }
    case "Apply":
      return types.bindingOf(node.args) === undefined && !isAssigned(node);
    case "Init":
      return (
        node.argLists.some((list) => types.bindingOf(list) === undefined && !isOfTrait(types, node)) ||
        types.typeOf(node.type) === UNKNOWN
      );
    case "Generator":
    case "PatExtract":
    case "PatInfix":
      return types.impliedMemberOf(node) === undefined;
    case "Template":
      return node.derives.length > 0;
    case "Invalid":
    case "Quote":
    case "TypeQuote":
    case "Xml":
      return true;
    default:
      return false;
  }
}

/** Macros and inline methods may search where they are called. Of the standard ones, only `compiletime` does. */
function searchesWhenExpanded(sym: Sym): boolean {
  if (sym.kind !== "method" || !sym.is(Flag.Inline | Flag.Macro)) return false;
  return !sym.fullName.startsWith("scala.") || sym.fullName.startsWith("scala.compiletime.summon");
}

/** `new Runnable() {}` calls no constructor of the trait. */
function isOfTrait(types: Semantics, init: Init): boolean {
  return (
    init.argLists.every(({ values }) => values.length === 0) &&
    (classOf(types.typeOf(init.type))?.is(Flag.Trait) ?? false)
  );
}

/** One with no arguments, or one of Java's, whose arguments are constants. */
function isPlainAnnotation(types: Semantics, node: Node): boolean {
  if (node.kind !== "Annotation") return false;
  return node.init.argLists.length === 0 || classOf(types.typeOf(node.init.type))?.language === "java";
}

function isAssigned(node: Node): boolean {
  return node.parent?.kind === "Assign" && node.parent.target === node;
}
