/** `new Ops(x).m` and `toOps(x).m`, which can be written `x.m`. */
import { asReceiver, remove, span, type Patch } from "../../../core/print";
import { clausesOf, hasUnknown, type Semantics } from "../../../core/semantics";
import type { Arguments, Expr, Node, Select } from "../../../core/syntax";
import type { Site } from "./sites";
import type { Wrapper } from "./wrapper";

export interface HandBuilt extends Site {
  readonly node: Select;
  readonly receiver: Expr;
}

/** The call that a use of the class or its conversion is part of, if it means the same on the value itself. */
export function handBuiltAt(use: Node, { cls, conversion }: Wrapper, types: Semantics): HandBuilt | null {
  const built = construction(use);
  if (built === null || built.args.style !== "parens" || built.args.values.length !== 1) return null;
  const [receiver] = built.args.values;
  const whole = built.node.parent?.kind === "Parens" ? built.node.parent : built.node;
  const node = whole.parent;
  if (node?.kind !== "Select" || !hasTypeOfItsOwn(receiver, types)) return null;
  const [sym, type] = [types.symbolOf(node), types.typeOf(receiver)];
  const isSame =
    sym?.kind === "method" &&
    sym.owner === cls &&
    !hasUnknown(type) &&
    // Scala 3 gives tuples and case classes members that the code has not seen, and those would win.
    types.std.tupleElements(type) === null &&
    !/^_\d+$/.test(sym.name) &&
    types.enrichments.mayTake(conversion, type) &&
    types.membersOf(type, sym.name, "term", node)?.length === 0;
  return isSame ? { node, receiver, type, name: sym.name, sym } : null;
}

function construction(use: Node): { node: Node; args: Arguments } | null {
  const { parent } = use;
  // Through a prefix it may be the member of another instance than the one in scope.
  if (parent?.kind === "Apply" && parent.fun === use && use.kind === "Ident")
    return { node: parent, args: parent.args };
  if (parent?.kind !== "Init" || use.kind !== "TypeName" || parent.argLists.length !== 1) return null;
  const template = parent.parent;
  const isPlain = template?.kind === "Template" && template.body === null && template.parents.length === 1;
  return isPlain && template.parent?.kind === "New" ? { node: template.parent, args: parent.argLists[0] } : null;
}

/** As a receiver it has no expected type to go by. */
function hasTypeOfItsOwn(value: Expr, types: Semantics): boolean {
  if (value.kind === "Literal") return value.form === "string" || value.form === "boolean";
  const name = value.kind === "Apply" ? value.fun : value;
  if (name.kind !== "Ident" && name.kind !== "Select" && name.kind !== "Infix") return value.kind === "This";
  const shape = types.symbolOf(name)?.shape;
  if (shape === undefined || shape.kind === "poly") return false;
  return clausesOf(shape).filter(({ mode }) => mode === "plain").length === (/Apply|Infix/.test(value.kind) ? 1 : 0);
}

export function unwrap({ node: { qualifier }, receiver }: HandBuilt): Patch {
  return [
    remove(span(qualifier.start, receiver.start)),
    asReceiver(receiver) ?? [],
    remove(span(receiver.end, qualifier.end)),
  ];
}
