import type { ProjectContext } from "../../../core/engine";
import {
  CONSTRUCTOR,
  Effects,
  Flag,
  Initialization,
  baseClassesOf,
  classOf,
  classesOf,
  finalResult,
  nameOf,
  type Sym,
  type Type,
} from "../../../core/semantics";
import type { Expr } from "../../../core/syntax";
import { Obstacle } from "./migration";

/** An alias given is a lazy value. These are the proofs that nobody can tell. */
export class Evaluation {
  private readonly later: Effects;
  private readonly once: Effects;

  private readonly initialization: Initialization;

  constructor(private readonly context: ProjectContext) {
    this.later = new Effects(context.types, "later");
    this.once = new Effects(context.types, "once");
    this.initialization = new Initialization(context.types, this.later);
  }

  /** An initializer that reads a field before it is set sees null, and would see the value of a given. */
  mayDefer(sym: Sym, body: Expr): boolean {
    if (!this.later.isUnobservable(body, sym.owner?.isTemplate ? body.start : null)) return false;
    return (this.initialization.firstUseOf(sym) ?? Infinity) >= body.end;
  }

  mayCache(sym: Sym, body: Expr): boolean {
    if (!this.once.isUnobservable(body, null) || this.mayBeToldApart(sym)) return false;
    const moment = this.initialization.firstUseOf(sym);
    return moment === null || this.once.isUnobservable(body, moment);
  }

  /** An instance that is no type class, has no behaviour and is compared by identity can only serve as a token. */
  private mayBeToldApart(sym: Sym): boolean {
    const cls = classOf(sym.info);
    if (
      cls !== null &&
      cls.typeParams.length === 0 &&
      !cls.is(Flag.Case) &&
      this.context.types.std.numericRank(sym.info) <= 0
    ) {
      const own = baseClassesOf(cls).filter(
        ({ fullName }) => !/^(scala\.(Any|Matchable)|java\.lang\.Object)$/.test(fullName),
      );
      if (own.every(({ declarations }) => declarations.all.every(({ name }) => name === CONSTRUCTOR))) return true;
    }
    return this.context.types.usages
      .of(sym)
      .certain.some(({ parent }) => parent !== null && /^(eq|ne)$/.test(nameOf(parent) ?? ""));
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
