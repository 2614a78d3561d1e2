import { type Patch, replace } from "../../print";
import { classView, dealias, derivesFrom } from "../../semantics";
import { children, type DefDef, type Node, nodesOfKind, walk } from "../../syntax";
import { type Elaboration, type Writer, writeTypes } from "./elaboration";

/**
 * A signature may name an alias that its trait has only through its self type. Scala 3 cannot follow that from outside
 * the trait, so the type that it stands for is written.
 */
export function selfTypeAliases(writer: Writer, definition: Node): Elaboration[] {
  if ((definition.kind !== "DefDef" && definition.kind !== "ValDef") || definition.parent?.kind !== "Body") return [];
  const { types } = writer;
  const holder = definition.parent.self && definition.parent.parent?.parent;
  const owner = holder && types.definedBy(holder);
  if (!owner) return [];
  const patch: Patch[] = [];
  // To choose among overloads, the compiler must read them all.
  const isOverload = (other: Node): other is DefDef =>
    other.kind === "DefDef" && definition.kind === "DefDef" && other.name.value === definition.name.value;
  const overloads = definition.kind === "DefDef" ? definition.parent.statements.filter(isOverload) : [definition];
  for (const part of overloads.flatMap((each) => children(each).filter((child) => child !== each.rhs))) {
    walk(part, (node) => {
      const alias = node.kind === "TypeName" ? types.symbolOf(node) : undefined;
      if (alias?.kind !== "type" || !alias.needsPrefix || alias.owner === null || derivesFrom(owner, alias.owner))
        return;
      const target = dealias(types.typeOf(node));
      const written = target.kind === "ref" && target.sym.isTemplate ? writeTypes(writer, [target], node) : undefined;
      if (written !== undefined && alias.typeParams.length === 0)
        patch.push(replace(node, written.text), written.imports);
    });
  }
  const message = "write the type that an alias of the self type stands for";
  return patch.length === 0 ? [] : [{ form: "declaration", node: definition, message, patch }];
}

/**
 * Scala 3 has no `E#Value` for an abstract `E`. Where `Value` is a class, `Bound#Value` holds the same objects and has the
 * same erasure. All such projections of a file go together, since they must still fit each other.
 */
export function projectionsOfBounds(writer: Writer, node: Node): Elaboration[] {
  if (![node, node.parent].some((each) => each?.kind === "TypeProject")) return [];
  const { types, source } = writer;
  const patch = nodesOfKind(source.root, "TypeProject").flatMap((projection): Patch[] => {
    const outer = dealias(types.typeOf(projection.qualifier));
    if (outer.kind !== "ref" || outer.sym.isTemplate || types.symbolOf(projection)?.kind !== "class") return [];
    const bound = writeTypes(writer, [classView(outer)], projection);
    return bound === undefined ? [] : [replace(projection.qualifier, bound.text), bound.imports];
  });
  const message = "project the inner class from the bound of the abstract type";
  return patch.length === 0 ? [] : [{ form: "bound", node, message, patch }];
}
