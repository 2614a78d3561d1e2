import { defineRule } from "../core/engine";
import {
  type Code,
  moved,
  movedOperand,
  type Patch,
  Precedence,
  precedenceOfNode,
  remove,
  replace,
  replaceNode,
  span,
} from "../core/print";
import { type Node, type Statement, type TypeDef, type TypeExistential, type TypeNode, walk } from "../core/syntax";

export const existentials = defineRule({
  name: "existentials",
  summary: "Write a `forSome` type with wildcards.",
  description:
    "Scala 3 has no `forSome`. A type whose variables each stand once, as its own arguments, is the same type with " +
    "wildcards. Others have no equal, and are reported.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "syntax",
  filter: /forSome/,
  examples: [
    { before: "type Row = Map[K, V] forSome { type K; type V <: AnyRef }", after: "type Row = Map[_, _ <: AnyRef]" },
    { before: "type Any2 = g.Node forSome { val g: Graph }", after: "type Any2 = Graph#Node" },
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
  let type: TypeNode = existential.type;
  while (type.kind === "TypeParens") type = type.type;
  const patch: Patch[] = [remove(span(existential.type.end, existential.end))];
  for (const member of existential.members) {
    if (!isPlainVariable(member)) return null;
    const [use, ...others] = mentions(existential, member.name.value);
    if (use === undefined) continue;
    if (others.length > 0 || type.kind !== "TypeApplied" || use.parent !== type || type.constructor === use)
      return null;
    patch.push(replace(use, wildcard(member)));
  }
  return patch;
}

function wildcard({ lower, upper }: TypeDef): Code {
  return ["_", lower === null ? [] : [" >: ", moved(lower)], upper === null ? [] : [" <: ", moved(upper)]];
}
