/** Where the value of an expression goes. */
import { parameterOf } from "./execution";
import { mentions, type Semantics } from "../../../core/semantics";
import { calleeOf, type Node } from "../../../core/syntax";

/** The block, conditional or parentheses that take their value from a node, if any do. */
export function valueTakerOf(node: Node): Node | null {
  const { parent } = node;
  switch (parent?.kind) {
    case "Parens":
      return parent;
    case "Block":
      return parent.statements.at(-1) === node ? parent : null;
    case "If":
      return parent.condition !== node ? parent : null;
    case "Try":
      return parent.body === node ? parent : null;
    case "Case": {
      const holder = parent.parent?.parent;
      return parent.body === node && (holder?.kind === "Match" || holder?.kind === "Try") ? holder : null;
    }
    default:
      return null;
  }
}

/** The largest expression of which a node is a branch. */
export function wholeValueOf(node: Node): Node {
  let whole = node;
  for (let taker = valueTakerOf(whole); taker !== null; taker = valueTakerOf(whole)) whole = taker;
  return whole;
}

/** Whether it stands where the syntax alone says that nobody gets its value. */
export function isStatement(node: Node): boolean {
  const whole = wholeValueOf(node);
  const { parent } = whole;
  switch (parent?.kind) {
    case "Block":
    case "Body":
    case "CompilationUnit":
      return true;
    case "While":
    case "DoWhile":
      return parent.body === whole;
    case "For":
      return !parent.yields;
    case "Try":
      return parent.finalizer === whole;
    case "DefDef":
      return parent.procedure;
    default:
      return false;
  }
}

/** Whether the type that is expected of it is written somewhere, and so does not depend on inference. */
export function hasDeclaredExpectation(node: Node, types: Semantics): boolean {
  const whole = wholeValueOf(node);
  const { parent } = whole;
  if (parent?.kind === "ValDef" || parent?.kind === "DefDef" || parent?.kind === "Param") return parent.type !== null;
  if (parent?.kind === "Ascription" || parent?.kind === "Return") return true;
  const { method, param } = parameterOf(whole, types) ?? {};
  if (!method || !param) return parent?.kind === "Assign" && parent.value === whole;
  const call = parent?.kind === "Arguments" ? parent.parent : parent;
  const callee = call?.kind === "Apply" ? calleeOf(call) : call;
  if (!callee || types.alternativesOf(callee) !== undefined) return false;
  const own = method.shape.kind === "poly" ? method.shape.params : [];
  return !mentions(param.info, [...own, ...(method.owner?.typeParams ?? [])]);
}
