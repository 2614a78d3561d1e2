import { replace, type Patch } from "../print";
import { isVariableName, needsBackquotes, type Ident, type Node, type TypeName } from "../syntax";

/** A name as source. */
export function spelled(name: string): string {
  return needsBackquotes(name) ? `\`${name}\`` : name;
}

/**
 * Writes another name or a path, given as source, in the place of a simple name, so that it is still a reference: in
 * braces in an interpolation, and in backquotes in a pattern. Null for an operator, whose place takes no path.
 */
export function replaceReference(reference: Ident | TypeName, path: string): Patch | null {
  if (isOperator(reference)) return path.includes(".") ? null : replace(reference, path);
  if (reference.parent?.kind === "Interpolation")
    return replace(reference, /^\p{L}[\p{L}\d_]*$/u.test(path) ? path : `{${path}}`);
  const wouldBind = isVariableName(path) && !path.includes(".") && mayBindAt(reference);
  return replace(reference, wouldBind ? `\`${path}\`` : path);
}

/** Whether a node stands where a pattern does. A name, a selection and a literal can also be expressions. */
export function standsAsPattern(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "Case":
    case "Generator":
    case "ForValue":
      return parent.pattern === node;
    case "ValDef":
      return parent.patterns.some((pattern) => pattern === node);
    case "PatExtract":
      return parent.args.some((arg) => arg === node);
    case "PatInfix":
      return parent.operator !== node;
    case "PatTyped":
      return parent.pattern === node;
    default:
      return parent !== null && parent.kind.startsWith("Pat");
  }
}

function isOperator(reference: Node): boolean {
  const { parent } = reference;
  return (parent?.kind === "PatInfix" || parent?.kind === "TypeInfix") && parent.operator === reference;
}

/** Whether a name in lower case would define a variable there: as a pattern, or as a type argument in one. */
function mayBindAt(reference: Ident | TypeName): boolean {
  if (reference.kind === "Ident") return standsAsPattern(reference);
  let outer = reference.parent;
  while (outer?.kind.startsWith("Type")) outer = outer.parent;
  return reference.parent?.kind !== "PatTyped" && (outer?.kind === "PatTyped" || outer?.kind === "PatExtract");
}
