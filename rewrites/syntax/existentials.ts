import { defineRule } from "../../core/engine";
import {
  type Code,
  insertBefore,
  moved,
  movedOperand,
  type Patch,
  Precedence,
  precedenceOfNode,
  remove,
  replace,
  replaceNode,
  span,
} from "../../core/print";
import { type Node, type Statement, type TypeDef, type TypeExistential, walk } from "../../core/syntax";

export const existentials = defineRule({
  name: "existentials",
  summary: "Write a `forSome` type with wildcards.",
  description:
    "Scala 3 has no `forSome`. A type whose variables each stand once, as its own arguments, is the same type with " +
    "wildcards. A variable that stands once, but deeper, gives the nearest wider type. Others are reported.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /forSome/,
  examples: [
    { before: "type Row = Map[K, V] forSome { type K; type V <: AnyRef }", after: "type Row = Map[_, _ <: AnyRef]" },
    { before: "type Any2 = g.Node forSome { val g: Graph }", after: "type Any2 = Graph#Node" },
    { before: "type Rows = Array[Set[T]] forSome { type T }", after: "type Rows = Array[_ <: Set[_]]" },
    { unchanged: "type Same = Map[T, T] forSome { type T }", why: "wildcards cannot say that two types are the same" },
  ],
  visit: {
    TypeExistential(existential, { report }) {
      const patch = asProjection(existential) ?? asBound(existential) ?? withWildcards(existential);
      if (patch !== null) return report.change(existential, "drop `forSome`", patch);
      report.leave(
        existential,
        "this existential type has no equal with wildcards",
        "make the variable a type parameter of the method, or a type member of a wrapper",
      );
    },
  },
});

function mentions(root: Node, name: string): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if ((node.kind === "TypeName" || node.kind === "Ident") && node.name === name) found.push(node);
  });
  return found;
}

function isPlainVariable(member: Statement): member is TypeDef {
  return member.kind === "TypeDef" && member.typeParams === null && member.rhs === null;
}

/** `x.T forSome { val x: A }` is `A#T`. */
function asProjection(existential: TypeExistential): Patch | null {
  const { type, members } = existential;
  const [member] = members;
  if (members.length !== 1 || member.kind !== "ValDef" || member.type === null || type.kind !== "TypeSelect")
    return null;
  const [variable] = member.patterns;
  if (variable.kind !== "PatVar" || type.qualifier.kind !== "Ident" || type.qualifier.name !== variable.name)
    return null;
  return replace(existential, [movedOperand(member.type, Precedence.Simple), "#", moved(type.name)]);
}

/** `T forSome { type T <: U }` is `U`. */
function asBound(existential: TypeExistential): Patch | null {
  const { type, members } = existential;
  const [member] = members;
  if (members.length !== 1 || !isPlainVariable(member) || type.kind !== "TypeName") return null;
  if (type.name !== member.name.value || mentions(member, type.name).length > 0) return null;
  const { upper } = member;
  return upper === null ? replace(existential, "Any") : replaceNode(existential, moved(upper), precedenceOfNode(upper));
}

function withWildcards(existential: TypeExistential): Patch | null {
  const patch: Patch[] = [remove(span(existential.type.end, existential.end))];
  for (const member of existential.members) {
    if (!isPlainVariable(member)) return null;
    const [use, ...others] = mentions(existential, member.name.value);
    if (use === undefined) continue;
    const widening = others.length === 0 && isArgument(use) ? widenUpTo(existential, use) : null;
    if (widening === null) return null;
    patch.push(replace(use, wildcard(member)), widening);
  }
  return patch;
}

function isArgument(node: Node): boolean {
  return node.parent?.kind === "TypeApplied" && node.parent.constructor !== node;
}

/** Each argument that holds the variable becomes the bound of a wildcard. Null if the way up is not through such. */
function widenUpTo(existential: TypeExistential, use: Node): Patch | null {
  const patch: Patch[] = [];
  for (let node = use.parent; node !== null && node !== existential.type; node = node.parent) {
    const { parent } = node;
    const isCovariant =
      parent?.kind === "TypeTuple" ||
      parent?.kind === "TypeParens" ||
      (parent?.kind === "TypeFunction" && parent.result === node);
    if (isArgument(node)) patch.push(insertBefore(node, "_ <: "));
    else if (!isCovariant) return null;
  }
  return patch;
}

function wildcard({ lower, upper }: TypeDef): Code {
  return ["_", lower === null ? [] : [" >: ", moved(lower)], upper === null ? [] : [" <: ", moved(upper)]];
}
