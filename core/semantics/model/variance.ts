import { varianceOf } from "./symbols";
import type { Type } from "./types";

/** Whether a variant type parameter stands where it may not, in a type whose own position is 1, -1 or 0. */
export function goesAgainstVariance(type: Type, position: number): boolean {
  switch (type.kind) {
    case "ref": {
      const { sym, args } = type;
      if (sym.kind === "typeParam" && varianceOf(sym) !== 0 && varianceOf(sym) !== position) return true;
      return args.some((arg, i) =>
        goesAgainstVariance(arg, arg.kind === "bounds" ? position : position * varianceOf(sym.typeParams[i])),
      );
    }
    case "bounds":
      return goesAgainstVariance(type.upper, position) || goesAgainstVariance(type.lower, -position);
    case "and":
      return type.parts.some((part) => goesAgainstVariance(part, position));
    case "refined":
      return goesAgainstVariance(type.base, position);
    default:
      return false;
  }
}
