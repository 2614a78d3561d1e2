import { ancestors, type Node } from "../../../core/syntax";

/** The definitions whose bodies hold a node, up to the nearest class body. */
export function definitionsAround(node: Node): Node[] {
  const found: Node[] = [];
  for (const outer of ancestors(node)) {
    if (outer.kind === "Body" && outer.parent?.kind === "Template") break;
    if (outer.kind === "ValDef" || outer.kind === "DefDef") found.push(outer);
  }
  return found;
}

/** Whether a reference is part of a path that must be stable: in a type, an import or a pattern. */
export function isInPath(reference: Node): boolean {
  let path = reference;
  while (path.parent?.kind === "Select") path = path.parent;
  const { parent } = path;
  if (parent === null || path.kind === "ImportSelector") return false;
  if (parent.kind === "Case") return parent.pattern === path;
  return /^(Pat|TypeSelect|TypeSingleton|Importer)/.test(parent.kind);
}
