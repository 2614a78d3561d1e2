import { Flag } from "../../../classpath/declarations";
import { varianceOf, type Sym } from "../../model/symbols";
import { mapParts } from "../../model/type-map";
import { UNKNOWN, argumentType, clausesOf, isVarargs, polyType, type Type } from "../../model/types";
import { dealias, derivesFrom, widen } from "../../model/views";
import type { Typer } from "../typer";

/** How two values are compared: by conformance, with contravariant arguments read as covariant, or the other way round. */
type ValueOrder = "specific" | "flipped" | "general";

/** An implicit, with the order in which it must be as good as its rival. */
export interface Ranked {
  readonly sym: Sym;
  readonly type: Type;
  readonly order: ValueOrder;
}

/** Which of two overloads or implicits the compiler prefers. Positive means the first. */
export class Specificity {
  constructor(private readonly t: Typer) {}

  compareOverloads(first: Sym, firstType: Type, second: Sym, secondType: Type): number {
    const score = (a: Type, b: Type): number =>
      Number(this.isAsSpecific(withoutImplicits(a), withoutImplicits(b), "specific"));
    return score(firstType, secondType) - score(secondType, firstType) + this.compareOwners(first, second);
  }

  /** Each side is compared by its own order, so from 3.7 neither wins between a given and a related old implicit. */
  compareImplicits(first: Ranked, second: Ranked, isScala2: boolean): number {
    const owners = this.compareOwners(first.sym, second.sym);
    if (owners !== 0 && (first.order === "general" || second.order === "general")) return owners;
    const compare = (a: Type, b: Type): number =>
      Math.sign(Number(this.isAsSpecific(a, b, first.order)) - Number(this.isAsSpecific(b, a, second.order)) + owners);
    const [a, b] = [withoutImplicits(first.type), withoutImplicits(second.type)];
    const result = compare(a, b);
    if (result !== 0 || isScala2) return result;
    const [firstIsPlain, secondIsPlain] = [a === first.type, b === second.type];
    if (firstIsPlain || secondIsPlain) return Number(firstIsPlain) - Number(secondIsPlain);
    return compare(first.type, second.type);
  }

  private compareOwners({ owner: first }: Sym, { owner: second }: Sym): number {
    if (first === null || second === null || first === second || !first.isTemplate || !second.isTemplate) return 0;
    const classOf = (owner: Sym): Sym | null => (owner.kind === "object" ? this.t.companionOf(owner) : null);
    const derives = (a: Sym, b: Sym): boolean => {
      const [x, y] = [classOf(a), classOf(b)];
      return derivesFrom(a, b) || (x !== null && y !== null && x.kind === "class" && derivesFrom(x, y));
    };
    return Number(derives(first, second)) - Number(derives(second, first));
  }

  private isAsSpecific(first: Type, second: Type, order: ValueOrder): boolean {
    const { constraints, subtyping } = this.t;
    if (first.kind === "poly") return this.isAsSpecific(first.result, second, order);
    return constraints.probe(() => {
      const other = second.kind === "poly" ? constraints.open(second) : second;
      if (first.kind !== "method") return other.kind === "method" || this.isAsGoodValue(first, other, order);
      if (other.kind !== "method") return first.params.length === 0;
      if (isVarargs(first) && !isVarargs(other)) return false;
      const paramAt = (i: number): Type | undefined =>
        other.paramTypes[isVarargs(other) ? Math.min(i, other.params.length - 1) : i];
      const isFilled = other.params.every(
        (param, i) => i < first.params.length || param.is(Flag.HasDefault) || other.paramTypes[i].kind === "repeated",
      );
      return (
        isFilled &&
        first.paramTypes.every((param, i) => {
          const [own, theirs] = [argumentType(param), paramAt(i)];
          if (theirs === undefined) return false;
          return (
            subtyping.conforms(own, argumentType(theirs)) ||
            this.t.adaptation.widenNumber(own, argumentType(theirs)) !== null
          );
        })
      );
    });
  }

  private isAsGoodValue(first: Type, second: Type, order: ValueOrder): boolean {
    const { subtyping } = this.t;
    const [a, b] = [this.comparable(first), this.comparable(second)];
    if (order === "specific") return subtyping.conforms(a, b);
    // Scala 3 ranks an implicit number as if it were a subtype of those that it widens to.
    const isBelow = (low: Type, high: Type): boolean =>
      subtyping.conforms(low, high) || this.t.adaptation.widenNumber(low, high) !== null;
    return order === "general" ? isBelow(b, a) : isBelow(this.flipped(a), this.flipped(b));
  }

  private comparable(type: Type): Type {
    return type === UNKNOWN ? type : widen(type);
  }

  private flipped(type: Type, depth = 0): Type {
    const view = dealias(type);
    if (depth > 8) return view;
    const inner = mapParts(view, (part) => (part.kind === "singleton" ? part : this.flipped(part, depth + 1)));
    if (inner.kind !== "ref") return inner;
    const { std } = this.t;
    const args = inner.args.map((arg, i) =>
      varianceOf(inner.sym.typeParams[i]) < 0 ? std.functionOf([arg], std.unit) : arg,
    );
    return { ...inner, args };
  }
}

/** The type without its implicit parameter lists; the same object if it has none. */
function withoutImplicits(type: Type): Type {
  if (clausesOf(type).every(({ mode }) => mode === "plain")) return type;
  if (type.kind === "poly") return polyType(type.params, type.bounds, withoutImplicits(type.result));
  if (type.kind !== "method") return type;
  return type.mode === "plain" ? { ...type, result: withoutImplicits(type.result) } : withoutImplicits(type.result);
}
