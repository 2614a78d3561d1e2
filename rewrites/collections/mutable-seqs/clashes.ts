/** Compares two types for the one difference that 2.13 made: an immutable `Seq` meets one that is not. */
import {
  baseType,
  classView,
  follow,
  varianceOf,
  widen,
  type Ref,
  type Semantics,
  type Type,
} from "../../../core/semantics";
import { isArray, isCollection } from "../shared/standard";

export interface Clash {
  /** The immutable `Seq` or `IndexedSeq` that is too narrow. */
  readonly seq: Ref;
  /** It is part of the expected type. Otherwise it is the value's, as a function's parameter is. */
  readonly isExpected: boolean;
  /** It is the expected type itself, so that converting the value would do. */
  readonly isWhole: boolean;
}

export function isImmutableSeq(type: Type): boolean {
  return type.kind === "ref" && /^scala\.collection\.immutable\.(Indexed)?Seq$/.test(type.sym.fullName);
}

export function clashOf(
  actual: Type,
  expected: Type,
  types: Semantics,
  depth = 0,
  seen = new Set<Type>(),
): Clash | null {
  if (depth > 6 || seen.has(expected)) return null;
  if (expected.kind === "var") {
    // A variable that could not be solved still has the bounds that it failed.
    const limits = [...expected.upper, ...(expected.instance === null ? [] : [expected.instance])];
    return (
      limits.map((limit) => clashOf(actual, limit, types, depth, new Set([...seen, expected]))).find(Boolean) ?? null
    );
  }

  if (expected.kind === "byName" || expected.kind === "repeated") return clashOf(actual, expected.type, types, depth);
  const [value, wanted] = [
    widen(follow(actual).kind === "var" ? lowerOf(actual) : actual),
    classView(expected.kind === "bounds" ? expected.upper : expected),
  ];
  if (wanted.kind !== "ref") return null;
  const base = baseType(value, wanted.sym);
  if (base === null) {
    const fitted =
      isImmutableSeq(wanted) && (isCollection(types, value, wanted.sym.name) || (depth === 0 && isArray(value)));
    return fitted ? { seq: wanted, isExpected: true, isWhole: depth === 0 } : null;
  }
  for (const [i, arg] of wanted.args.entries()) {
    const variance = varianceOf(wanted.sym.typeParams[i]);
    const own = base.args.at(i);
    const forward = own && variance >= 0 ? clashOf(own, arg, types, depth + 1) : null;
    const backward = own && variance <= 0 ? clashOf(arg, own, types, depth + 1) : null;
    if (forward || backward) return forward ?? (backward && { ...backward, isExpected: !backward.isExpected });
  }
  return null;
}

function lowerOf(type: Type): Type {
  const variable = follow(type);
  return variable.kind === "var" ? (variable.lower.at(0) ?? variable) : variable;
}
