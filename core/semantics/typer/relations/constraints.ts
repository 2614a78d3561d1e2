import { identical } from "../../model/members";
import { varianceOf, type Sym } from "../../model/symbols";
import {
  hasOpenVars,
  isOpenVar,
  isTooLarge,
  mapParts,
  openVarsIn,
  resolveVars,
  somePart,
  substitute,
} from "../../model/type-map";
import {
  ANY,
  NONE,
  NOTHING,
  UNKNOWN,
  follow,
  junction,
  type Bounds,
  type PolyType,
  type Type,
  type TypeVar,
} from "../../model/types";
import { classOf, dealias, widen } from "../../model/views";
import type { Typer } from "../typer";

interface VarState {
  readonly variable: TypeVar;
  readonly lower: readonly Type[];
  readonly upper: readonly Type[];
  readonly instance: Type | null;
}

/** What an attempt did to type variables, kept so that it can be done again. */
export type Changes = readonly VarState[];

const MANY_BOUNDS = 64;

/** Type variables and their bounds. Every change goes on a trail, so that a failed attempt can be undone. */
export class Constraints {
  private readonly trail: VarState[] = [];
  /** Variables in order of creation. An expression solves those made since it began. */
  private readonly created: TypeVar[] = [];

  constructor(private readonly t: Typer) {}

  freshVars(params: readonly Sym[], paramBounds: readonly Bounds[]): TypeVar[] {
    const vars = params.map((origin): TypeVar => ({ kind: "var", origin, lower: NONE, upper: NONE, instance: null }));
    vars.forEach((variable, i) => {
      const { lower, upper } = paramBounds[i];
      if (lower !== NOTHING) this.t.subtyping.conforms(substitute(lower, params, vars), variable);
      if (upper !== ANY) this.t.subtyping.conforms(variable, substitute(upper, params, vars));
    });
    this.created.push(...vars);
    return vars;
  }

  /** A polymorphic method's type with fresh variables for its type parameters. */
  open(poly: PolyType): Type {
    return substitute(poly.result, poly.params, this.freshVars(poly.params, poly.bounds));
  }

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) restore(this.trail.pop() as VarState);
  }

  /** Undoes the changes since the mark, and returns them for `redo`. */
  takeBack(mark: number): Changes {
    if (mark === this.trail.length) return NONE;
    const changes = this.trail.slice(mark).map(({ variable }) => stateOf(variable));
    this.undo(mark);
    return changes;
  }

  redo(changes: Changes): void {
    for (const state of changes) {
      this.save(state.variable);
      restore(state);
    }
  }

  /** Runs a test and leaves no trace of it. */
  probe<T>(test: () => T): T {
    const mark = this.mark();
    const count = this.created.length;
    try {
      return test();
    } finally {
      this.undo(mark);
      truncate(this.created, count);
    }
  }

  /** Runs a piece of typing whose variables are solved at its end, for good. */
  isolated<T>(run: () => T): T {
    const mark = this.mark();
    const count = this.created.length;
    try {
      const result = run();
      for (let i = count; i < this.created.length; i++) this.solve(this.created[i]);
      return result;
    } finally {
      truncate(this.trail, mark);
      truncate(this.created, count);
    }
  }

  get varCount(): number {
    return this.created.length;
  }

  addUpper(variable: TypeVar, bound: Type): boolean {
    if (isAmong(bound, variable.upper)) return true;
    this.save(variable);
    variable.upper = appended(variable.upper, bound);
    return variable.lower.every((lower) => this.t.subtyping.isSubtype(lower, bound));
  }

  addLower(variable: TypeVar, bound: Type): boolean {
    if (isAmong(bound, variable.lower)) return true;
    if (bound.kind !== "var" && occursIn(variable, bound)) return false;
    this.save(variable);
    variable.lower = appended(
      variable.lower.length % MANY_BOUNDS === MANY_BOUNDS - 1 ? this.condensed(variable) : variable.lower,
      bound,
    );
    return variable.upper.every((upper) => this.t.subtyping.isSubtype(bound, upper));
  }

  /** Each argument of a long list adds a bound. Those that are settled say no more than their join. */
  private condensed({ lower, upper }: TypeVar): readonly Type[] {
    const settled = lower.filter((bound) => !hasOpenVars(bound));
    if (settled.length < 2) return lower;
    const { subtyping, joins } = this.t;
    const joined = subtyping.isolated(() => joins.join(settled.map((bound) => widen(resolveVars(bound)))));
    const admits = (bound: Type): boolean =>
      isOpenVar(bound) || (!hasOpenVars(bound) && subtyping.isolated(() => subtyping.surelyConforms(joined, bound)));
    return !upper.every(admits) ? lower : [joined, ...lower.filter(hasOpenVars)];
  }

  /** Fixes a variable, if its bounds allow that. */
  assign(variable: TypeVar, type: Type): boolean {
    if (occursIn(variable, type)) return follow(type) === variable;
    this.save(variable);
    variable.instance = type;
    const { subtyping } = this.t;
    return (
      variable.lower.every((lower) => subtyping.isSubtype(lower, type)) &&
      variable.upper.every((upper) => subtyping.isSubtype(type, upper))
    );
  }

  /** Picks a variable's type: from its lower bounds if it has any, else from its upper bounds. */
  solve(variable: TypeVar, direction: "min" | "max" | "either" = "either"): void {
    if (variable.instance !== null) return;
    const doubts = this.t.subtyping.doubts;
    const candidates = variable.lower.some(isTooLarge) ? [UNKNOWN] : this.candidates(variable, direction);
    const fits = candidates.some((type) => {
      const mark = this.mark();
      if (this.assign(variable, type)) return true;
      this.undo(mark);
      return false;
    });
    if (!fits) this.overrule(variable, candidates[0]);
    this.t.subtyping.doubts = doubts;
  }

  /** Fixes a variable whatever its bounds say, where they cannot all be met. */
  overrule(variable: TypeVar, type: Type): void {
    this.save(variable);
    variable.instance = occursIn(variable, type) ? UNKNOWN : type;
  }

  private candidates(variable: TypeVar, direction: "min" | "max" | "either"): Type[] {
    const isProper = (bound: Type): boolean => !isOpenVar(bound) && !occursIn(variable, bound);
    const lower = variable.lower.map(follow).filter(isProper);
    const upper = variable.upper.map(follow).filter(isProper);
    if (direction !== "max" && lower.some((bound) => bound !== NOTHING)) {
      const keepsSingleton = upper.some((bound) => classOf(bound) === this.t.std.cls("scala.Singleton"));
      const exact = junction("or", lower);
      return keepsSingleton ? [exact] : [this.t.joins.join(lower.map(widen)), exact];
    }
    if (upper.includes(UNKNOWN)) return [UNKNOWN];
    if (direction === "min")
      return [variable.lower.map(follow).find((bound) => bound !== variable && isOpenVar(bound)) ?? NOTHING];
    if (upper.length > 0) return [this.t.joins.meet(upper)];
    return [direction === "max" ? ANY : NOTHING];
  }

  hasLowerBound(variable: TypeVar): boolean {
    return variable.lower.some((bound) => !isOpenVar(follow(bound)) && follow(bound) !== NOTHING);
  }

  hasUpperBound(variable: TypeVar): boolean {
    return variable.upper.some((bound) => !isOpenVar(follow(bound)));
  }

  /** Solves every variable in a type that has to be known now, such as that of a lambda's parameter. */
  force(type: Type): Type {
    for (let round = 0; round < 8; round++) {
      const vars = openVarsIn(type);
      if (vars.length === 0) break;
      for (const variable of vars) this.solve(variable, this.hasLowerBound(variable) ? "min" : "max");
    }
    return resolveVars(type);
  }

  /**
   * At the end of an expression, solves the variables that it made, but for those in an invariant place of its type:
   * what the expression is used for may still say more of them.
   */
  settle(type: Type, since: number): Type {
    return this.created.length === since ? type : this.solveSince(type, since);
  }

  private solveSince(type: Type, since: number): Type {
    const variances = new Map<TypeVar, number>();
    collectVariances(type, 1, variances);
    const own = this.created.splice(since).filter(isOpenVar);
    const kept = own.filter((variable) => variances.get(variable) === 0);
    const isNeeded = (variable: TypeVar): boolean =>
      kept.some((other) => [...other.lower, ...other.upper].some((bound) => occursIn(variable, bound)));
    for (const variable of own) {
      const variance = variances.get(variable);
      if (variance === undefined && !this.hasLowerBound(variable)) this.created.push(variable);
      else if (variance === 0 || (isNeeded(variable) && !this.hasLowerBound(variable))) this.created.push(variable);
      else this.solve(variable, variance === -1 ? "max" : "min");
    }
    return resolveVars(type);
  }

  /** Marks a type's variables as unknown, since an unknown argument or expected type might have constrained them. */
  taint(type: Type, side: "lower" | "upper"): void {
    for (const variable of openVarsIn(type)) {
      if (variable[side].includes(UNKNOWN)) continue;
      this.save(variable);
      variable[side] = [...variable[side], UNKNOWN];
      for (const linked of variable[side === "lower" ? "upper" : "lower"])
        if (linked.kind === "var") this.taint(linked, side);
    }
  }

  private save(variable: TypeVar): void {
    this.trail.push(stateOf(variable));
  }
}

/** Setting the array's `length` instead is slower in V8. */
function truncate(items: unknown[], length: number): void {
  while (items.length > length) items.pop();
}

/** With a spread V8 would allocate room for sixteen more items, and most variables have one bound. */
function appended(bounds: readonly Type[], bound: Type): readonly Type[] {
  return bounds.length === 0 ? [bound] : [...bounds, bound];
}

function stateOf(variable: TypeVar): VarState {
  return { variable, lower: variable.lower, upper: variable.upper, instance: variable.instance };
}

function restore({ variable, lower, upper, instance }: VarState): void {
  variable.lower = lower;
  variable.upper = upper;
  variable.instance = instance;
}

function isAmong(bound: Type, known: readonly Type[]): boolean {
  if (isOpenVar(bound)) return known.some((other) => follow(other) === bound);
  return known.some((other) => other === bound || (other.kind === bound.kind && identical(other, bound)));
}

function occursIn(variable: TypeVar, type: Type): boolean {
  return somePart(type, (part) => part === variable);
}

function collectVariances(type: Type, variance: number, found: Map<TypeVar, number>): void {
  const visit = (part: Type, inner: number): Type => {
    collectVariances(part, inner, found);
    return part;
  };
  const view = type.kind === "ref" && type.args.length === 0 ? type : dealias(type);
  if (isOpenVar(view)) {
    found.set(view, (found.get(view) ?? variance) === variance ? variance : 0);
  } else if (view.kind === "ref") {
    if (view.prefix !== null) visit(view.prefix, 0);
    view.args.forEach((arg, i) =>
      visit(arg, arg.kind === "bounds" ? variance : variance * varianceOf(view.sym.typeParams[i])),
    );
  } else {
    const keepsVariance = view.kind === "and" || view.kind === "or" || view.kind === "byName";
    mapParts(view, (part) => visit(part, keepsVariance ? variance : 0));
  }
}
