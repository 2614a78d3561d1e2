import { Flag, type Semantics, type Sym } from "../../../core/semantics";
import { isExpr, walk, type Node } from "../../../core/syntax";
import { footprintOf, isMutableType } from "./footprint";

const APPENDS = /^(\+|:\+|\+:|::|\+\+)$/;

/** Whether a `map` of the project is seen to do more than apply its function: it has an effect, counts or copies. */
export function doesMoreThanMap(map: Sym, types: Semantics): boolean {
  const body = map.node?.kind === "DefDef" && map.owner?.kind === "class" ? map.node.rhs : null;
  if (body === null || map.owner === null) return false;
  const isState = (sym: Sym): boolean => sym.kind === "value" && (sym.is(Flag.Mutable) || isMutableType(sym.info));
  return footprintOf([body], types).writes.size > 0 || addsConstant(body) || map.owner.declarations.all.some(isState);
}

/** As in `steps + 1` or `log :+ "map"`. */
function addsConstant(body: Node): boolean {
  const isConstant = (operand: Node): boolean => operand.kind === "Literal" || operand.kind === "Interpolation";
  let found = false;
  walk(body, (node) => {
    found ||= node.kind === "Infix" && APPENDS.test(node.operator.value) && [node.left, node.right].some(isConstant);
    return !found && node.kind !== "Throw" && (isExpr(node) || !node.kind.endsWith("Def") || node.kind === "ValDef");
  });
  return found;
}
