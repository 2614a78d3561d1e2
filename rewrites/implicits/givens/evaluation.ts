import type { Obstacle } from "../../../core/refactor";
import { Effects, Flag, Initialization, type Semantics, type Sym, type Type } from "../../../core/semantics";
import { placeOf, walk, type Expr } from "../../../core/syntax";
import { derivesFromClass } from "../shared/classes";
import { KEEP_IT } from "../shared/remedies";
import { Captures } from "./captures";
import { needsFreshInstances } from "./identity";
import { Passes } from "./passes";
import { Reflection } from "./reflection";

/** An alias given is a lazy value. These are the proofs that nobody can tell. */
export class Evaluation {
  readonly passes: Passes;
  readonly reflection: Reflection;
  private readonly later: Effects;
  private readonly once: Effects;
  private readonly initialization: Initialization;
  private readonly captures: Captures;

  constructor(private readonly types: Semantics) {
    this.later = new Effects(types, "later");
    this.once = new Effects(types, "once");
    this.initialization = new Initialization(types, this.later);
    this.passes = new Passes(types);
    this.captures = new Captures(types, this.passes);
    this.reflection = new Reflection(types);
  }

  /** Whether a `val` may become lazy. */
  mayDefer(sym: Sym, body: Expr): boolean {
    if (this.needsItsField(sym) || !this.later.isUnobservable(body, sym.owner?.isTemplate ? body.start : null))
      return false;
    // An initializer that reads a field before it is set sees null, and would see the value of a given.
    return (this.initialization.firstUseOf(sym) ?? Infinity) >= body.end && !this.captures.wouldKeepInputs(sym, body);
  }

  /** Whether missing jars are all that keeps us from knowing if a body has effects. */
  needsMissingJars(sym: Sym, body: Expr): boolean {
    const verdict = this.later.verdictOn(body, sym.owner?.isTemplate ? body.start : null);
    return verdict === "unknown" && this.types.unresolvedImports().length > 0;
  }

  /** Whether a method's first result may stand for all. */
  mayCache(sym: Sym, body: Expr): boolean {
    if (!this.once.isUnobservable(body, null)) return false;
    const moment = this.initialization.firstUseOf(sym);
    if (moment !== null && !this.once.isUnobservable(body, moment)) return false;
    return !this.mayCacheNull(sym, body) && !needsFreshInstances(sym, body, this.types, this.passes);
  }

  /** A method that becomes a lazy value of this type gets a field. Null stands for a conversion. */
  obstacleToField(sym: Sym, type: Type | null): Obstacle | null {
    const { owner } = sym;
    const isUniversal = !!owner?.is(Flag.Trait) && owner.parents.some((parent) => parent.kind === "any");
    if (owner?.kind === "class" && (isUniversal || derivesFromClass(owner, "scala.AnyVal")))
      return { reason: "a value class or a universal trait cannot hold a given's field", remedy: KEEP_IT };
    const listing = this.reflection.listing(sym, "fields", "methods");
    if (listing !== undefined) return readByReflection(placeOf(listing));
    if (!this.captures.wouldKeepResult(sym, type)) return null;
    return {
      reason: "a given would keep a value that is not serializable in something that may be serialized",
      remedy: "move it to an object, or keep it as it is",
    };
  }

  /** Whether the body reads a field of another object whose initializer may call the method before that is set. */
  private mayCacheNull({ name, owner }: Sym, body: Expr): boolean {
    let isEarly = false;
    walk(body, (node) => {
      const field = node.kind === "Ident" || node.kind === "Select" ? this.types.symbolOf(node) : undefined;
      if (field?.node?.kind !== "ValDef" || field.owner?.kind !== "object" || field.owner === owner) return;
      isEarly ||= (this.initialization.firstUseOf({ owner: field.owner, name }) ?? Infinity) < field.node.end;
    });
    return isEarly;
  }

  /** A lazy value's field has another name, and is empty in a copy that is made before its first use. */
  private needsItsField(sym: Sym): boolean {
    const { owner } = sym;
    if (!owner?.isTemplate) return false;
    return (
      (derivesFromClass(owner, "scala.Enumeration") && this.types.std.as(sym.info, "scala.math.Ordered") !== null) ||
      (owner.kind === "class" && derivesFromClass(owner, "java.lang.Cloneable") && this.hasState(sym)) ||
      this.reflection.showing(sym, "fields") !== undefined ||
      this.reflection.listing(sym, "methods") !== undefined
    );
  }

  private hasState({ node }: Sym): boolean {
    return node?.kind === "ValDef" && node.rhs !== null && !this.once.isUnobservable(node.rhs, null);
  }
}

export function readByReflection(place: string): Obstacle {
  return {
    reason: "its class is read by reflection, and a given would change its members",
    remedy: `change it by hand if the code at ${place} does not mind`,
  };
}
