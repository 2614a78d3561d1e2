import type { ProjectContext } from "../../core/engine";
import { Effects, Flag, baseClassesOf, classesOf, finalResult, type Sym, type Type } from "../../core/semantics";
import type { Expr } from "../../core/syntax";
import { Obstacle } from "./migration";

/** An alias given is a lazy value. These are the proofs that nobody can tell. */
export class Evaluation {
  private readonly later: Effects;
  private readonly once: Effects;

  constructor(private readonly context: ProjectContext) {
    this.later = new Effects(context.types, "later");
    this.once = new Effects(context.types, "once");
  }

  mayDefer(body: Expr): boolean {
    return this.later.isUnobservable(body);
  }

  mayCache(body: Expr): boolean {
    return this.once.isUnobservable(body);
  }

  /** A method that becomes a lazy value of this type adds a field to its class. */
  obstacleToField({ owner }: Sym, type: Type | null): Obstacle | null {
    if (owner?.kind !== "class") return null;
    const { std, usages } = this.context.types;
    const isUniversal = owner.is(Flag.Trait) && owner.parents.some((parent) => parent.kind === "any");
    if (isUniversal || derivesFromClass(owner, "scala.AnyVal"))
      return new Obstacle("a value class or a universal trait cannot hold a given's field");
    const isSerializable = (cls: Sym): boolean => derivesFromClass(cls, "java.io.Serializable");
    if (type !== null && classesOf(finalResult(type)).some((cls) => isSerializable(cls) || std.numericRank(type) > 0))
      return null;
    const isSerialized = [owner, ...usages.subclasses(owner)].some(
      (cls) => cls.kind === "class" && isSerializable(cls),
    );
    return isSerialized ? new Obstacle("a given would add a field that is not serializable to a class that is") : null;
  }
}

export function derivesFromClass(cls: Sym, fullName: string): boolean {
  return baseClassesOf(cls).some((base) => base.fullName === fullName);
}
