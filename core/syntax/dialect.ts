import type { Node } from "./nodes";
import { parse, type Dialect } from "./parse";
import { hasModifier, walk } from "./tree";

/**
 * For when no build tells. It is Scala 3 if the text has something that only Scala 3 takes and nothing that only
 * Scala 2 takes, or if it parses better that way. Text that both take is Scala 2.
 */
export function detectDialect(text: string): Dialect {
  const asScala2 = parse(text, { path: "", dialect: "scala2" });
  if (asScala2.errors.length > 0) {
    return parse(text, { path: "", dialect: "scala3" }).errors.length < asScala2.errors.length ? "scala3" : "scala2";
  }
  let balance = 0;
  let hasIndentationSyntax = false;
  walk(asScala2.root, (node) => {
    hasIndentationSyntax ||= "style" in node && (node.style === "indented" || node.style === "colon");
    if (isOnlyScala2(node)) balance = -Infinity;
    else if (isOnlyScala3(node, text)) balance++;
  });
  return hasIndentationSyntax || balance > 0 ? "scala3" : "scala2";
}

function isOnlyScala2(node: Node): boolean {
  switch (node.kind) {
    case "DoWhile":
    case "TypeExistential":
      return true;
    case "DefDef":
      return node.procedure;
    case "Literal":
      return node.form === "symbol";
    case "TypeParam":
      return node.viewBounds.length > 0;
    case "Template":
      return node.early !== null;
    default:
      return false;
  }
}

function isOnlyScala3(node: Node, text: string): boolean {
  switch (node.kind) {
    case "GivenDef":
    case "Extension":
    case "EndMarker":
    case "Quote":
    case "TypeQuote":
    case "TypeLambda":
    case "TypeMatch":
    case "TypePolyFunction":
    case "PolyLambda":
      return true;
    case "ClassDef":
      return node.keyword === "enum" || node.template.derives.length > 0;
    case "ParamClause":
      return node.keyword === "using";
    case "TypeFunction":
    case "Lambda":
      return node.contextual;
    case "Import":
      return node.keyword === "export";
    case "If":
    case "While":
      return text[node.condition.start] !== "(";
    case "DefDef":
    case "ValDef":
    case "TypeDef":
      return hasModifier(node, "inline") || hasModifier(node, "opaque") || isInPackage(node);
    default:
      return false;
  }
}

function isInPackage(node: Node): boolean {
  return node.parent?.parent?.kind === "Package";
}
