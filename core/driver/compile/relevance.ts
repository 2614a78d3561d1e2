import type { Form } from "../../refactor/elaborate";
import { type Semantics, somePart, widen } from "../../semantics";
import { ancestors, type Node } from "../../syntax";
import type { Fault } from "./remedy";

// A round takes a second or so, and a fault that nothing cures gets all its candidates tried. This keeps them few.

/** What each form adds to the distance of its node from the fault. The smaller and the more usual forms come first. */
const COSTS: Readonly<Record<Form, number>> = {
  import: -6,
  declaration: -1,
  bound: 0,
  "type-arguments": 0,
  "argument-list": 0,
  "parameter-types": 0.5,
  conversion: 1,
  "result-type": 1,
  "implicit-arguments": 2,
  ascription: 3,
  cast: 3,
  "qualified-name": 6,
  apply: 6,
};

/** How far from the fault a form can still matter. */
const REACHES: Partial<Record<Form, number>> = {
  import: 2,
  bound: 0,
  "argument-list": 1,
  "qualified-name": 0,
  apply: 0,
  ascription: 3,
  cast: 2,
};

/** The forms that are tried first for a kind of message. */
const LIKELY: Readonly<Record<string, readonly Form[]>> = {
  AmbiguousReference: ["qualified-name"],
  MissingIdent: ["qualified-name"],
  AmbiguousOverload: ["ascription"],
  NoMatchingOverload: ["ascription"],
  OtherMethod: ["ascription", "conversion"],
  OtherConversion: ["conversion"],
  OtherImplicit: ["implicit-arguments"],
  NotAMember: ["conversion"],
  AnonymousFunctionMissingParamType: ["parameter-types", "ascription"],
};
const LIKELY_BONUS = 4;

/** The lower, the sooner a repair is tried. Null if it is not worth a round. */
export function costOf(form: Form, node: Node, distance: number, fault: Fault, types: Semantics): number | null {
  if (distance > (REACHES[form] ?? Infinity)) return null;
  const isLikely = distance <= 2 && (LIKELY[fault.id]?.includes(form) ?? false);
  if (form === "qualified-name" && !isLikely && types.symbolOf(node)?.needsPrefix !== true) return null;
  if (form === "argument-list" && node.kind !== "Apply" && types.symbolOf(node)?.language === "java") return null;
  // Away from the fault, a cast can do more than an ascription only by naming a wildcard, or as the receiver.
  if (form === "cast" && distance > 0 && !hasWildcard(node, types) && node.start !== fault.start) return null;
  if ((form === "ascription" || form === "cast") && !isLikely && hasWrittenType(node, types)) return null;
  return distance + COSTS[form] - (isLikely ? LIKELY_BONUS : 0);
}

/** Whether both compilers must give an expression the same type, and have no overload to choose by it. */
function hasWrittenType(node: Node, types: Semantics): boolean {
  const method = node.parent && types.bindingOf(node.parent)?.method;
  if (method && types.overloadsOf(method).length > 1 && node.kind !== "Literal") return false;
  // A pattern can tell Scala 2 more about a type parameter than it tells Scala 3.
  const expected = types.expectedTypeOf(node);
  if (expected.kind === "ref" && !expected.sym.isTemplate && [...ancestors(node)].some(({ kind }) => kind === "Case"))
    return false;
  if (node.kind === "Literal" || node.kind === "Interpolation" || node.kind === "Parens" || node.kind === "Block")
    return true;
  const sym = node.kind === "Ident" ? types.symbolOf(node) : undefined;
  const definition = sym?.node?.kind === "PatVar" ? sym.node.parent : sym?.node;
  const isDeclared =
    sym?.kind === "object" ||
    (!!definition && "type" in definition && definition.type !== null && definition.kind !== "PatTyped");
  return isDeclared && !hasWildcard(node, types);
}

function hasWildcard(node: Node, types: Semantics): boolean {
  return somePart(widen(types.typeOf(node)), ({ kind }) => kind === "bounds");
}
