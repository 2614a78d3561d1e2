import { walk, type Node, type SourceFile } from "../syntax";

/** The name that a node refers to or defines, if it has one. */
export function nameOf(node: Node): string | null {
  switch (node.kind) {
    case "Ident":
    case "TypeName":
    case "PatVar":
      return node.name;
    case "Select":
    case "TypeSelect":
    case "TypeProject":
    case "DefDef":
    case "TypeDef":
    case "ClassDef":
      return node.name.value;
    case "Infix":
    case "Postfix":
      return node.operator.value;
    case "Prefix":
      return `unary_${node.operator.value}`;
    case "Interpolation":
      return node.interpolator.value;
    case "ImportSelector":
    case "GivenDef":
    case "Param":
      return node.name?.value ?? null;
    default:
      return null;
  }
}

const indexes = new WeakMap<SourceFile, Map<string, Node[]>>();

/** The nodes of a file that have this name. */
export function nodesNamed(source: SourceFile, name: string): readonly Node[] {
  let index = indexes.get(source);
  if (index === undefined) {
    const byName = (index = new Map<string, Node[]>());
    walk(source.root, (node) => {
      const own = nameOf(node);
      if (own === null) return;
      const known = byName.get(own);
      if (known === undefined) byName.set(own, [node]);
      else known.push(node);
    });
    indexes.set(source, index);
  }
  return index.get(name) ?? [];
}
