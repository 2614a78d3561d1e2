/** A conversion was typed before its method was chosen. A call of an extension is typed in one piece. */
import { Flag, WILD, clausesOf, finalResult, mentions, type Semantics, type Sym } from "../../../core/semantics";
import { isPartOf, placeOf, isRightAssociative, walk, type Node } from "../../../core/syntax";
import { holdBack } from "./held-back";
import type { Site } from "./sites";
import type { Wrapper } from "./wrapper";

/** `namesakes` will overload each other. `wrapper` is null for a call of another class's method. */
export function checkInference(site: Site, namesakes: readonly Sym[], wrapper: Wrapper | null, types: Semantics): void {
  const { node, name, sym } = site;
  const hold = (reason: string): never => holdBack(reason, `see \`${name}\` at ${placeOf(node)}`);
  const call = node.parent?.kind === "TypeApply" ? node.parent : node;
  const hasTypeArguments = call !== node || (node.kind === "Infix" && node.typeArgs.length > 0);
  if (hasTypeArguments && isRightAssociative(name)) hold("type arguments would go to the other operand");
  if (hasArguments(call)) return;
  if (namesakes.length > 1 && (sym === undefined || takesArguments(sym))) {
    hold("an overloaded method is used as a function");
  }
  if (wrapper !== null && sym !== undefined && mentions(finalResult(sym.info), wrapper.cls.typeParams)) {
    const expected = types.expectedTypeOf(call);
    const isConverted =
      expected !== WILD && !types.std.isUnit(expected) && types.conforms(types.typeOf(call), expected) === false;
    if (isConverted) hold("the receiver would be converted instead of the result");
  }
}

function hasArguments(call: Node): boolean {
  const { kind, parent } = call;
  return (parent?.kind === "Apply" && parent.fun === call) || /^(Infix|Interpolation|Generator)$/.test(kind);
}

function takesArguments(method: Sym): boolean {
  const lists = clausesOf(method.shape).filter(({ mode }) => mode === "plain").length;
  return lists > (method.is(Flag.Extension) ? 1 : 0);
}

/** Whether the compiler types `node` while it infers the result type of `method`. */
export function inferenceNeeds(method: Sym, node: Node, types: Semantics): boolean {
  const bodies = new Set([inferredFrom(method)]);
  for (const body of bodies) {
    if (body === null) continue;
    if (isPartOf(node, body)) return true;
    walk(body, (inner) => {
      const used = /^(Ident|Select|Infix|Prefix|Postfix)$/.test(inner.kind) ? types.symbolOf(inner) : undefined;
      if (used !== undefined) bodies.add(inferredFrom(used));
    });
  }
  return false;
}

function inferredFrom({ node }: Sym): Node | null {
  const definition = node?.kind === "PatVar" ? node.parent : node;
  const hasBody = definition?.kind === "DefDef" || definition?.kind === "ValDef";
  return hasBody && definition.type === null ? definition.rhs : null;
}
