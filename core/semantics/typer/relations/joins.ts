import { varianceOf, type Sym } from "../../model/symbols";
import { isOpenVar } from "../../model/type-map";
import {
  ANY,
  NOTHING,
  UNBOUNDED,
  UNKNOWN,
  bounds,
  follow,
  junction,
  ref,
  type Ref,
  type Type,
} from "../../model/types";
import { baseClassesOf, baseType, classOf, classView, classesOf, derivesFrom, hasGaps, widen } from "../../model/views";
import type { Typer } from "../typer";

/** Traits that are left out of a join, since nearly every class has them. */
const MARKER_TRAITS = new Set([
  "scala.Product",
  "java.io.Serializable",
  "scala.Equals",
  "java.lang.Comparable",
  "scala.reflect.Enum",
]);

/** Least upper and greatest lower bounds. */
export class Joins {
  constructor(private readonly t: Typer) {}

  /** The type of an expression with these branches. Numbers widen to the widest, but not beside a branch that throws. */
  joinBranches(types: readonly Type[]): Type {
    const live = types.filter((type) => follow(type) !== NOTHING);
    return this.widestNumber(types) ?? this.join(live);
  }

  /** The type that two or more numbers all widen to; null unless they are all numbers. */
  widestNumber(types: readonly Type[]): Type | null {
    const { std } = this.t;
    if (types.length < 2 || !types.every((type) => std.numericRank(type) > 0)) return null;
    const widest = widen(types.reduce((a, b) => (std.numericRank(b) > std.numericRank(a) ? b : a)));
    const int = std.type("scala.Int");
    const chars = types.filter((type) => classOf(type)?.name === "Char").length;
    return chars > 0 && chars < types.length && std.numericRank(widest) < std.numericRank(int) ? int : widest;
  }

  join(types: readonly Type[], depth = 0): Type {
    return types.reduce((a, b) => this.joinTwo(follow(a), follow(b), depth), NOTHING);
  }

  meet(types: readonly Type[]): Type {
    const { subtyping } = this.t;
    const parts: Type[] = [];
    for (const type of types) {
      if (parts.some((part) => subtyping.surelyConforms(part, type))) continue;
      parts.splice(0, parts.length, ...parts.filter((part) => !subtyping.surelyConforms(type, part)), type);
    }
    return junction("and", parts);
  }

  private joinTwo(a: Type, b: Type, depth: number): Type {
    if (a === NOTHING || a === b) return b;
    if (b === NOTHING) return a;
    if (a === UNKNOWN || b === UNKNOWN) return UNKNOWN;
    const { subtyping } = this.t;
    for (const [x, y] of [
      [a, b],
      [widen(a), widen(b)],
    ]) {
      if (subtyping.surelyConforms(y, x) && subtyping.conforms(y, x)) return x;
      if (subtyping.surelyConforms(x, y) && subtyping.conforms(x, y)) return y;
    }
    if (hasGaps(a) || hasGaps(b) || isOpenVar(a) || isOpenVar(b)) return UNKNOWN;
    return this.commonBase(this.withoutUnion(a, depth), this.withoutUnion(b, depth), depth);
  }

  /** A union has the members of its parts' join. */
  withoutUnion(type: Type, depth = 0): Type {
    const view = classView(type);
    return view.kind === "or" && depth < 4
      ? this.join(
          view.parts.map((part) => this.withoutUnion(part, depth + 1)),
          depth,
        )
      : type;
  }

  private commonBase(a: Type, b: Type, depth: number): Type {
    const [left, right] = [widen(a), widen(b)];
    // An abstract type constructor is the same on both sides, or gives way to its bound.
    if (left.kind === "ref" && right.kind === "ref" && left.sym === right.sym) return this.joinArgs(left, right, depth);
    const others = classesOf(b);
    const shared = [...new Set(classesOf(a).flatMap(baseClassesOf))].filter((cls) =>
      others.some((other) => derivesFrom(other, cls)),
    );
    const telling = shared.filter((cls) => !MARKER_TRAITS.has(cls.fullName));
    const lowest = telling.filter((cls: Sym) => !telling.some((other) => other !== cls && derivesFrom(other, cls)));
    const parts = lowest.reverse().flatMap((cls) => {
      const [x, y] = [baseType(a, cls), baseType(b, cls)];
      return x && y ? [this.joinArgs(x, y, depth)] : [];
    });
    return junction("and", parts);
  }

  private joinArgs(a: Ref, b: Ref, depth: number): Type {
    const { subtyping } = this.t;
    const args = a.args.map((x, i) => {
      const y = b.args[i] ?? UNKNOWN;
      const param = a.sym.typeParams[i];
      if (subtyping.surelyConforms(x, y) && subtyping.surelyConforms(y, x)) return x;
      if (varianceOf(param) < 0) return this.meet([x, y]);
      if (depth >= 2 || (param?.typeParams.length ?? 0) > 0) return varianceOf(param) > 0 ? ANY : UNBOUNDED;
      const upper = this.joinTwo(follow(x), follow(y), depth + 1);
      return varianceOf(param) > 0 ? upper : bounds(NOTHING, upper);
    });
    return ref(a.prefix, a.sym, args);
  }
}
