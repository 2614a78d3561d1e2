import {
  WILD,
  classOf,
  dealias,
  identical,
  varianceOf,
  widen,
  type Semantics,
  type Type,
} from "../../../core/semantics";
import { walk, type Ident, type Node } from "../../../core/syntax";

/**
 * Whether Scala 3 may infer an unknown subtype of `tagged` for a call, where Scala 2 inferred `tagged` itself. It does
 * if the call works on a value that only knows it as a bound, and no expected type says more.
 */
export function mayCapture(call: Node, tagged: Type, types: Semantics): boolean {
  if (types.expectedTypeOf(call) !== WILD) return false;
  let isFound = false;
  walk(call, (node) => {
    isFound ||= node.kind === "Ident" && boundsOf(node, types).some((bound) => identical(bound, tagged));
    return !isFound;
  });
  return isFound;
}

function boundsOf(value: Ident, types: Semantics): readonly Type[] {
  const pattern = types.symbolOf(value)?.nameNode?.parent;
  if (pattern?.kind === "PatExtract") {
    const scrutinee = dealias(widen(types.expectedTypeOf(pattern)));
    const isInvariant = classOf(types.typeOf(pattern))?.typeParams.some((param) => varianceOf(param) === 0);
    if (scrutinee.kind !== "ref" || !isInvariant) return [];
    return scrutinee.args.filter((_, i) => varianceOf(scrutinee.sym.typeParams[i]) > 0);
  }
  const type = dealias(widen(types.typeOf(value)));
  if (type.kind !== "ref") return [];
  return type.args.flatMap((arg, i) =>
    arg.kind === "bounds" && varianceOf(type.sym.typeParams[i]) === 0 ? [arg.upper] : [],
  );
}
