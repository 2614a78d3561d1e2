import { Flag } from "../../../classpath/declarations";
import { findMembers, infoOf, signaturesMatch } from "../../model/members";
import { copyParam, varianceOf, type Sym } from "../../model/symbols";
import { applyType, isOpenVar } from "../../model/type-map";
import {
  ANY,
  NOTHING,
  NULL,
  UNKNOWN,
  WILD,
  alias,
  finalResult,
  follow,
  lambda,
  ref,
  refsTo,
  type Applied,
  type Bounds,
  type Ref,
  type Refinement,
  type Type,
} from "../../model/types";
import {
  asSeenFrom,
  baseClassesOf,
  baseType,
  boundsOf,
  canonicalPath,
  classesOf,
  dealias,
  dealiasOnce,
  derivesFrom,
  hasGaps,
  widenOnce,
} from "../../model/views";
import type { Typer } from "../typer";

const MAX_DEPTH = 48;
/** A limit on steps, since recursive bounds can make a comparison go on without end. */
const MAX_STEPS = 20_000;

/** Conformance. Where an unknown type leaves the answer open, it is yes, and `doubts` goes up. */
export class Subtyping {
  doubts = 0;
  private depth = 0;
  private steps = 0;

  constructor(private readonly t: Typer) {}

  /** Constrains type variables so that `a` conforms to `b`, or changes nothing and returns false. */
  conforms(a: Type, b: Type): boolean {
    const mark = this.t.constraints.mark();
    const doubts = this.doubts;
    if (this.isSubtype(a, b)) return true;
    this.t.constraints.undo(mark);
    this.doubts = doubts;
    return false;
  }

  /** Whether `a` conforms to `b` beyond doubt, leaving no constraint behind. */
  surelyConforms(a: Type, b: Type): boolean {
    const doubts = this.doubts;
    const result = this.t.constraints.probe(() => this.isSubtype(a, b)) && this.doubts === doubts;
    this.doubts = doubts;
    return result;
  }

  /** Runs other typing in the middle of a comparison, without disturbing it. */
  isolated<T>(run: () => T): T {
    const { doubts, depth, steps } = this;
    this.depth = 0;
    try {
      return run();
    } finally {
      this.doubts = doubts;
      this.depth = depth;
      this.steps = steps;
    }
  }

  /** On failure it may leave constraints behind: for callers that undo them. */
  isSubtype(a: Type, b: Type): boolean {
    if (b === ANY || b === WILD || a === WILD || (a === b && a !== UNKNOWN)) return true;
    if (this.depth === 0) this.steps = 0;
    if (this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return this.doubt();
    this.depth++;
    try {
      return this.compare(follow(a), follow(b));
    } finally {
      this.depth--;
    }
  }

  isSame(a: Type, b: Type): boolean {
    a = follow(a);
    b = follow(b);
    if (a === WILD || b === WILD) return true;
    if (a !== b && a !== UNKNOWN && b !== UNKNOWN) {
      if (isOpenVar(b)) return this.kindsFit(b.origin, a) && this.t.constraints.assign(b, a);
      if (isOpenVar(a)) return this.kindsFit(a.origin, b) && this.t.constraints.assign(a, b);
    }
    return this.isSubtype(a, b) && this.isSubtype(b, a);
  }

  private kindsFit(param: Sym, type: Type): boolean {
    return type.kind !== "lambda" || param.typeParams.length === 0 || type.params.length === param.typeParams.length;
  }

  /** Answers yes to a question that an unknown type leaves open, and counts that as a doubt. */
  doubt(): true {
    this.doubts++;
    return true;
  }

  private compare(a: Type, b: Type): boolean {
    const { constraints } = this.t;
    if (a === UNKNOWN || b === UNKNOWN) {
      if (a === NOTHING || b === ANY) return true;
      constraints.taint(b, "lower");
      constraints.taint(a, "upper");
      return this.doubt();
    }
    if (a === b || a === NOTHING || b === ANY) return true;
    if (a.kind === "var") return constraints.addUpper(a, b) && (b.kind !== "var" || this.isLowerBound(a, b));
    if (b.kind === "var") return constraints.addLower(b, a);
    // Before aliases are expanded, since `F[A]` may be meant to match the alias itself.
    if (b.kind === "applied" && b.constructor.instance === null) return this.matchConstructor(b, a, true);
    if (a.kind === "applied" && a.constructor.instance === null && this.matchConstructor(a, b, false)) return true;
    const nextA = dealiasOnce(a);
    const nextB = dealiasOnce(b);
    if (nextA !== a || nextB !== b) {
      const sameAlias =
        a.kind === "ref" && b.kind === "ref" && a.sym === b.sym && a.args.length > 0 && a.prefix === b.prefix;
      return (sameAlias && this.argsConform(a.args, b.args, [])) || this.isSubtype(nextA, nextB);
    }
    if (a.kind === "or") return this.allConform(a.parts, b);
    if (a.kind === "lambda" || b.kind === "lambda") return this.compareConstructors(a, b);
    return this.compareByRight(a, b);
  }

  private isLowerBound(bound: Type, variable: Type): boolean {
    return isOpenVar(variable) && isOpenVar(bound)
      ? this.t.constraints.addLower(variable, bound)
      : this.isSubtype(bound, variable);
  }

  private compareByRight(a: Type, b: Type): boolean {
    switch (b.kind) {
      case "and":
        for (const part of b.parts) if (!this.isSubtype(a, part)) return false;
        return true;
      case "or":
        for (const part of b.parts) if (this.conforms(a, part)) return true;
        return this.compareByLeft(a, b);
      case "bounds":
        return this.isSubtype(a, b.upper);
      case "byName":
      case "repeated":
        return this.isSubtype(a.kind === b.kind ? a.type : a, b.type);
      case "refined":
        return this.isSubtype(a, b.base) && (a === NULL || this.hasMembers(a, b.members));
      case "ref":
        return b.sym.isTemplate ? this.isInstance(a, b) : this.conformsToAbstract(a, b);
      case "singleton":
      case "this":
        if (b.kind === "singleton" && b.sym.kind === "object") return this.isInstance(a, ref(b.prefix, b.sym) as Ref);
        return this.isSamePath(a, b) || this.compareByLeft(a, b);
      case "constant":
        return a.kind === "constant"
          ? a.value === b.value && this.isSubtype(a.underlying, b.underlying)
          : this.compareByLeft(a, b);
      default:
        return this.compareByLeft(a, b);
    }
  }

  private compareByLeft(a: Type, b: Type): boolean {
    if (a.kind === "and") {
      for (const part of a.parts) if (this.conforms(part, b)) return true;
      return false;
    }
    if (a.kind === "repeated") return this.isSubtype(this.t.std.seqOf(a.type), b);
    const opened = this.opaqueAlias(a);
    const wider = opened ?? widenOnce(a);
    return wider !== null && this.isSubtype(wider, b);
  }

  private isInstance(a: Type, b: Ref): boolean {
    const { std } = this.t;
    if (a === NULL) return !derivesFrom(b.sym, std.cls("scala.AnyVal"));
    if (b.sym.name === "Singleton" && b.sym === std.cls("scala.Singleton")) {
      if (a.kind === "singleton" || a.kind === "constant" || a.kind === "this") return true;
    }
    if (a.kind !== "ref" || !a.sym.isTemplate) return this.compareByLeft(a, b);
    const base = baseType(a, b.sym);
    if (base !== null)
      return a.args.length === 0 && a.sym.typeParams.length > 0
        ? this.compareConstructors(a, b)
        : this.compareArgs(base.args, b.args, b.sym.typeParams);
    if (b.sym.name === "*:" || a.sym.name === "*:") {
      const [left, right] = [std.tupleElements(a), std.tupleElements(b)];
      if (left && right) return this.conformPairwise(left, right);
    }
    return (
      !b.sym.is(Flag.Final) &&
      b.sym.kind === "class" &&
      (b.sym.file === null || a.sym.file === null) &&
      hasGaps(a) &&
      this.doubt()
    );
  }

  private conformsToAbstract(a: Type, b: Ref): boolean {
    if (a.kind === "ref" && this.isSameAbstract(a, b)) {
      if (this.argsConform(a.args, b.args, b.sym.typeParams)) return true;
    }
    const lower = this.opaqueAlias(b) ?? boundsOf(b).lower;
    return (lower !== NOTHING && this.conforms(a, lower)) || this.compareByLeft(a, b);
  }

  private isSameAbstract(a: Ref, b: Ref): boolean {
    if (a.prefix === null || b.prefix === null) return a.sym === b.sym;
    if (a.sym.name !== b.sym.name) return false;
    const isPath = (prefix: Type): boolean => prefix.kind === "singleton" || prefix.kind === "this";
    // A prefix that is not a path is one that we did not track, so it matches any.
    return isPath(a.prefix) && isPath(b.prefix) ? this.isSamePath(a.prefix, b.prefix) : true;
  }

  private isSamePath(first: Type, second: Type): boolean {
    const [a, b] = [canonicalPath(first), canonicalPath(second)];
    if (a.kind === "this" && b.kind === "this") {
      const related = (x: Type, cls: Sym): boolean => baseType(x, cls) !== null;
      return a.cls === b.cls || related(a, b.cls) || related(b, a.cls);
    }
    if (a.kind !== "singleton" || b.kind !== "singleton") return false;
    if (a.prefix === null || b.prefix === null) return a.sym === b.sym;
    return a.sym.name === b.sym.name && this.isSamePath(a.prefix, b.prefix);
  }

  /** What an opaque type stands for, if the code being typed may know. */
  opaqueAlias(type: Type): Type | null {
    if (type.kind !== "ref" || !type.sym.is(Flag.Opaque) || type.sym.completer.opaqueAlias === undefined) return null;
    const { sym } = type;
    if (sym.owner === null || !this.t.roots.isInside(sym.owner)) return null;
    return applyType(asSeenFrom(sym.completer.opaqueAlias?.() ?? UNKNOWN, type.prefix, sym.owner), type.args);
  }

  private compareArgs(left: readonly Type[], right: readonly Type[], params: readonly Sym[]): boolean {
    if (left.length !== right.length) return left.length === 0 || right.length === 0;
    for (let i = 0; i < left.length; i++)
      if (!this.compareArg(follow(left[i]), follow(right[i]), varianceOf(params[i]))) return false;
    return true;
  }

  private compareArg(a: Type, b: Type, variance: number): boolean {
    if (b.kind === "bounds") return a === b || this.isWithin(a, b, variance);
    if (variance > 0) return this.isSubtype(a.kind === "bounds" ? a.upper : a, b);
    if (variance < 0) return this.isSubtype(b, a.kind === "bounds" ? a.lower : a);
    return this.isSame(a, b);
  }

  private argsConform(left: readonly Type[], right: readonly Type[], params: readonly Sym[]): boolean {
    return this.attempt(() => this.compareArgs(left, right, params));
  }

  private allConform(types: readonly Type[], bound: Type): boolean {
    return types.every((type) => this.isSubtype(type, bound));
  }

  private conformPairwise(left: readonly Type[], right: readonly Type[]): boolean {
    return left.length === right.length && left.every((each, i) => this.isSubtype(each, right[i]));
  }

  private hasMembers(type: Type, members: readonly Refinement[]): boolean {
    return members.every((member) => this.hasMember(type, member));
  }

  private isWithin(type: Type, { lower, upper }: Bounds, variance = 0): boolean {
    const inner = type.kind === "bounds" ? type : alias(type);
    return (variance > 0 || this.isSubtype(lower, inner.lower)) && (variance < 0 || this.isSubtype(inner.upper, upper));
  }

  private compareConstructors(a: Type, b: Type): boolean {
    const paramsOf = (type: Type): readonly Sym[] =>
      type.kind === "lambda" ? type.params : type.kind === "ref" && type.args.length === 0 ? type.sym.typeParams : [];
    const [left, right] = [paramsOf(a), paramsOf(b)];
    if (b.kind === "and") return b.parts.every((part) => this.isSubtype(a, part));
    if (left.length !== right.length) return false;
    const args = refsTo(left);
    return this.isSubtype(applyType(a, args), applyType(b, args));
  }

  /** Solves `F[X]` against a type, leaving the type's leftmost arguments in `F`. */
  private matchConstructor(pattern: Applied, other: Type, patternIsRight: boolean): boolean {
    const { constructor, args } = pattern;
    const compareArgs = (others: readonly Type[], params: readonly Sym[]): boolean =>
      patternIsRight ? this.compareArgs(others, args, params) : this.compareArgs(args, others, params);
    const bind = (type: Type): boolean => this.t.constraints.assign(constructor, type);
    if (other.kind === "applied" && other.constructor.instance === null) {
      if (other.args.length !== args.length) return false;
      return (
        (other.constructor === constructor || bind(other.constructor)) &&
        compareArgs(other.args, constructor.origin.typeParams)
      );
    }
    const fits = (type: Ref): boolean => {
      const fixed = type.args.length - args.length;
      if (fixed < 0) return false;
      const target = dealias(ref(type.prefix, type.sym));
      const all = type.sym.typeParams.length === 0 && target.kind === "lambda" ? target.params : type.sym.typeParams;
      const params = all.slice(fixed);
      const wanted = constructor.origin.typeParams;
      if (params.some((param, i) => wanted[i] !== undefined && param.typeParams.length !== wanted[i].typeParams.length))
        return false;
      if (fixed > 0 && params.length !== args.length) return false;
      const partial = fixed === 0 ? ref(type.prefix, type.sym) : partialApplication(type, fixed, params);
      return this.attempt(() => bind(partial) && compareArgs(type.args.slice(fixed), params));
    };
    if (other.kind === "ref" && fits(other)) return true;
    // An existing bound of the constructor, such as `Id`, may already decide it.
    const known = [...constructor.lower, ...constructor.upper].map(follow).find((bound) => !isOpenVar(bound));
    const retry = (type: Type): boolean =>
      patternIsRight ? this.isSubtype(type, pattern) : this.isSubtype(pattern, type);
    if (known === UNKNOWN) return this.doubt();
    const expanded = dealiasOnce(other);
    if (expanded !== other) return this.attempt(() => retry(expanded));
    if (!patternIsRight) return false;
    if (other.kind === "or") return other.parts.every(retry);
    if (other === NULL) return true;
    if (other.kind !== "ref" || !other.sym.isTemplate) return this.compareByLeft(other, pattern);
    const inherited = baseClassesOf(other.sym)
      .slice(1)
      .some((base) => {
        const type = base.typeParams.length >= args.length ? baseType(other, base) : null;
        return type !== null && fits(type);
      });
    return inherited || (hasGaps(other) && this.isSubtype(UNKNOWN, pattern));
  }

  private hasMember(type: Type, { sym, info }: Refinement): boolean {
    const found = findMembers(type, sym.name, sym.isType);
    if (found.length === 0) return hasGaps(type) && this.doubt();
    if (info.kind === "bounds") {
      const own = ref(type, found[0].sym);
      const actual = found[0].refined ?? (found[0].sym.kind === "class" ? alias(own) : infoOf(found[0]));
      const exact = actual.kind === "bounds" && actual.lower === actual.upper ? actual.upper : own;
      if (info.lower === info.upper) return this.isSame(exact, info.upper);
      return this.attempt(() => this.isWithin(actual, info)) || this.isWithin(exact, info);
    }
    // The members of a function type's refinement only name its parameters.
    if (sym.name === "apply" && classesOf(type).length > 0 && info.kind !== "method") return true;
    return found.some((member) => {
      const actual = infoOf(member);
      return (
        signaturesMatch(actual, info, true) &&
        (info.kind === "poly" || this.conforms(finalResult(actual), finalResult(info)))
      );
    });
  }

  private attempt(test: () => boolean): boolean {
    const mark = this.t.constraints.mark();
    if (test()) return true;
    this.t.constraints.undo(mark);
    return false;
  }
}

function partialApplication(type: Ref, fixed: number, params: readonly Sym[]): Type {
  // Inside the class its own parameters may occur in the fixed arguments, so the lambda needs new ones.
  const fresh = params.map(copyParam);
  return lambda(fresh, ref(type.prefix, type.sym, [...type.args.slice(0, fixed), ...refsTo(fresh)]));
}
