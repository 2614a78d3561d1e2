/** A conversion was typed before its method was chosen. A call of an extension is typed in one piece. */
import { callAt, holdBack } from "../../../core/refactor";
import {
  Flag,
  UNKNOWN,
  WILD,
  clausesOf,
  finalResult,
  mentions,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { isPartOf, placeOf, isRightAssociative, walk, type Node } from "../../../core/syntax";
import { selectionOf, type Site } from "./sites";
import type { Wrapper } from "./wrapper";

/**
 * `namesakes` will overload each other. `wrapper` is null for a call of another class's method. `isInScope` is false
 * if the call may find the method in a companion.
 */
export function checkInference(
  site: Site,
  namesakes: readonly Sym[],
  wrapper: Wrapper | null,
  isInScope: boolean,
  types: Semantics,
): void {
  const { node, name, sym } = site;
  const hold = (reason: string, remedy: string): never =>
    holdBack(reason, `${remedy} at ${placeOf(node)}, then run again`);
  const call = node.parent?.kind === "TypeApply" ? node.parent : node;
  const hasTypeArguments = call !== node || (node.kind === "Infix" && node.typeArgs.length > 0);
  if (hasTypeArguments && isRightAssociative(name))
    hold("type arguments would go to the other operand", "drop the type arguments");
  if (namesakes.length > 1) {
    const lists = callAt(node).lists;
    if (lists.some((list) => types.bindingOf(list.node)?.isTupled))
      hold("overloaded extension methods do not take arguments as a tuple", "write the tuple's own parentheses");
    // While it searches the companions, the compiler applies no conversion.
    if (!isInScope && lists.some(({ values }) => values.some((value) => mayBeConverted(value, types))))
      hold("overloaded extension methods of a companion do not convert an argument", "convert the argument by hand");
  }
  if (hasArguments(call)) return;
  if (namesakes.length > 1 && (sym === undefined || takesArguments(sym))) {
    hold("an overloaded method is used as a function", "write a lambda that calls it");
  }
  if (wrapper !== null && sym !== undefined && mentions(finalResult(sym.info), wrapper.cls.typeParams)) {
    const expected = types.expectedTypeOf(call);
    const isConverted =
      expected !== WILD && !types.std.isUnit(expected) && types.conforms(types.typeOf(call), expected) === false;
    if (isConverted) hold("the receiver would be converted instead of the result", "convert the result by hand");
  }
}

/** A conversion of a block or a conditional stands at its result, and that of a lambda may be at its body. */
function mayBeConverted(argument: Node, types: Semantics): boolean {
  const type = types.expectedTypeOf(argument.kind === "Assign" ? argument.value : argument);
  if (type === UNKNOWN && types.bindingOf(argument.parent ?? argument) === undefined) return true;
  let isConverted = false;
  walk(argument, (part) => {
    const isReceiver = part.parent !== null && selectionOf(part.parent, types)?.receiver === part;
    isConverted ||= !isReceiver && types.implicitUsesAt(part).some(({ kind }) => kind === "view");
    return /^(Assign|Block|Parens|If|Match|Cases|Case|Lambda|PlaceholderLambda|Tuple)$/.test(part.kind);
  });
  return isConverted;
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
