import { Flag } from "../../classpath/declarations";
import { ancestors, isExpr, type Node, type PatVar, type PatWildcard, type Pattern, type TypeNode } from "../../syntax";
import { findMembers, infoOf, member, type Member } from "../model/members";
import { CONSTRUCTOR, symbolWithInfo, type Sym } from "../model/symbols";
import { isOpenVar, mapParts, openVarsIn, resolveVars, somePart, substitute } from "../model/type-map";
import {
  ANY,
  NONE,
  NOTHING,
  UNBOUNDED,
  UNKNOWN,
  WILD,
  argumentType,
  bounds,
  follow,
  clausesOf,
  finalResult,
  isMethodic,
  junction,
  ref,
  type Type,
  type TypeVar,
} from "../model/types";
import { baseType, classOf, classView, dealias, widen } from "../model/views";
import type { Typer } from "../typer";
import { typedArgument, unwrittenStep } from "./arguments";

/** What an extractor gives its sub-patterns. A `repeated` last part stands for all that follow. */
interface Extraction {
  readonly matched: Type;
  readonly parts: readonly Type[];
}

const UNKNOWN_EXTRACTION: Extraction = { matched: UNKNOWN, parts: NONE };

/** Gives types to the variables of patterns. */
export class Patterns {
  constructor(private readonly t: Typer) {}

  /** Returns the type that a value is known to have once it has matched. */
  check(node: Pattern, scrutinee: Type): Type {
    const facts = this.t.facts.of(node);
    const type = this.narrowed(node, scrutinee.kind === "bounds" ? scrutinee.upper : widen(scrutinee));
    facts.expected = scrutinee;
    return (facts.type = type);
  }

  /**
   * Matching an `Expr[A]` against an `Expr[Int]` makes `A` an `Int` inside the case. We keep no such equations, and take
   * a type to fit there if it does for some type arguments.
   */
  mayRefineToFit(node: Node, type: Type, expected: Type): boolean {
    const refinable: Sym[] = [];
    for (const outer of ancestors(node)) if (outer.kind === "Case") this.collectRefinable(outer.pattern, refinable);
    if (refinable.length === 0) return false;
    const open = (each: Type): Type =>
      substitute(
        each,
        refinable,
        refinable.map(() => WILD),
      );
    const variable = follow(expected);
    const bound = isOpenVar(variable) ? this.t.joins.meet(variable.upper) : expected;
    const fits = this.t.subtyping.conforms(open(widen(type)), open(bound));
    if (fits && isOpenVar(variable)) this.t.constraints.overrule(variable, bound);
    return fits;
  }

  private collectRefinable(pattern: Pattern, found: Sym[]): void {
    const { expected: scrutinee, type } = this.t.facts.of(pattern);
    if (scrutinee === null || type === null || pattern.kind === "PatVar" || pattern.kind === "PatWildcard") return;
    for (const each of [widen(scrutinee), type])
      somePart(each, (part) => {
        const isParam =
          part.kind === "ref" &&
          part.sym.kind === "typeParam" &&
          part.args.length === 0 &&
          part.sym.typeParams.length === 0;
        if (isParam) found.push(part.sym);
        return false;
      });
  }

  private narrowed(node: Pattern, scrutinee: Type): Type {
    const { std, expressions, callees } = this.t;
    switch (node.kind) {
      case "PatWildcard":
      case "PatVar":
        return this.bind(node, scrutinee);
      case "PatBind":
        return this.bind(node.variable, this.check(node.pattern, scrutinee));
      case "PatRest":
        return this.bind(node.variable, std.seqOf(scrutinee));
      case "PatTyped":
        return this.check(node.pattern, this.typeTest(node.type, scrutinee));
      case "PatGiven":
        return this.typeTest(node.type, scrutinee);
      case "PatParens":
        return this.check(node.pattern, scrutinee);
      case "PatNamed":
        return this.check(node.pattern, UNKNOWN);
      case "PatAlternative":
        return this.t.joins.join(node.alternatives.map((each) => widen(this.check(each, scrutinee))));
      case "PatTuple": {
        const known = std.as(scrutinee, `scala.Tuple${node.elements.length}`)?.args ?? std.tupleElements(scrutinee);
        const fallback = classView(scrutinee) === UNKNOWN || classView(scrutinee).kind === "or" ? UNKNOWN : ANY;
        return std.tupleOf(node.elements.map((element, i) => this.check(element, known?.[i] ?? fallback)));
      }
      case "PatExtract":
      case "PatInfix": {
        const [extractor, args] =
          node.kind === "PatExtract" ? [node.extractor, node.args] : [node.operator, [node.left, node.right]];
        const typeArgs = node.kind === "PatExtract" ? node.typeArgs.map((arg) => this.t.typeTrees.typeOf(arg)) : NONE;
        return this.extract(node, this.t.callSyntax.typeExtractor(extractor), typeArgs, args, scrutinee);
      }
      case "PatInterpolation": {
        if (node.interpolator === null) return this.distribute(UNKNOWN_EXTRACTION, node.args);
        const callee = callees.select(
          { node, type: std.type("scala.StringContext") },
          node.interpolator.value,
          node,
          "reference",
        );
        return this.extract(node, this.t.callSyntax.typeValueAmong(callee), NONE, node.args, scrutinee);
      }
      case "Quote":
      case "TypeQuote":
        this.t.implicits.require(std.type("scala.quoted.Quotes"), node);
        return UNKNOWN;
      default:
        return isExpr(node) ? this.meet(widen(expressions.infer(node, WILD)), scrutinee) : UNKNOWN;
    }
  }

  private bind(node: PatVar | PatWildcard, type: Type): Type {
    if (node.kind === "PatWildcard") return type;
    const sym = this.t.namer.variables.declaredAt(node);
    if (sym !== undefined) sym.info = type;
    return type;
  }

  /** The wildcards and type variables of a type pattern take what the scrutinee's type says of them. */
  private typeTest(node: TypeNode, scrutinee: Type): Type {
    const { constraints, subtyping, typeTrees } = this.t;
    const written = typeTrees.typeOf(node);
    const view = dealias(written);
    if (view.kind !== "ref" || !view.args.some((arg) => arg.kind === "bounds" || isPatternVariable(arg, node)))
      return this.meet(written, scrutinee);
    const params = view.sym.typeParams;
    const args = constraints.probe(() => {
      const vars = constraints.freshVars(
        params,
        params.map(() => UNBOUNDED),
      );
      const open = view.args.map((arg, i) =>
        arg.kind === "bounds" || isPatternVariable(arg, node) ? (vars[i] ?? arg) : arg,
      );
      const tested = { ...view, args: open };
      if (!subtyping.conforms(tested, scrutinee)) subtyping.conforms(scrutinee, tested);
      return open.map((arg, i) => (arg.kind === "var" ? this.learned(arg) : null) ?? view.args[i]);
    });
    const refined = args.map((arg, i) => {
      const original = view.args[i];
      if (original.kind !== "ref" || arg === original) return arg;
      original.sym.info = arg.kind === "bounds" ? arg : bounds(arg, arg);
      return original;
    });
    return this.meet({ ...view, args: refined }, scrutinee);
  }

  private learned(variable: TypeVar): Type | null {
    const closed = (type: Type): Type => (isOpenVar(type) ? UNBOUNDED : mapParts(type, closed));
    if (variable.instance !== null) return closed(variable.instance);
    const [lower, upper] = [variable.lower, variable.upper].map((all) => all.find((bound) => !isOpenVar(bound)));
    return lower || upper ? bounds(closed(lower ?? NOTHING), closed(upper ?? ANY)) : null;
  }

  private meet(tested: Type, scrutinee: Type): Type {
    const [cls, known] = [classOf(tested), classOf(scrutinee)];
    if (cls === null || known === null || baseType(tested, known) !== null) return tested;
    if (baseType(scrutinee, cls) !== null)
      return this.t.subtyping.surelyConforms(scrutinee, tested) ? scrutinee : tested;
    return cls.is(Flag.Trait) || known.is(Flag.Trait) ? junction("and", [tested, scrutinee]) : tested;
  }

  private extract(
    node: Node,
    extractor: Type,
    typeArgs: readonly Type[],
    args: readonly Pattern[],
    scrutinee: Type,
  ): Type {
    const unapply = extractor === UNKNOWN ? null : this.unapplyOf(node, extractor, scrutinee);
    this.t.facts.of(node).implied = unapply;
    return this.distribute(
      unapply === null ? UNKNOWN_EXTRACTION : this.extraction(node, unapply, typeArgs, scrutinee, args.length),
      args,
    );
  }

  private distribute({ matched, parts }: Extraction, args: readonly Pattern[]): Type {
    const last = parts.at(-1);
    const fits = parts.length === args.length || last?.kind === "repeated";
    args.forEach((arg, i) => this.check(arg, fits ? argumentType(parts[i] ?? last) : UNKNOWN));
    return matched;
  }

  private unapplyOf(node: Node, extractor: Type, scrutinee: Type): Member | null {
    const { callees, overloads } = this.t;
    const direct = ["unapply", "unapplySeq"]
      .map((name) => callees.membersOf(extractor, name, node))
      .find((members) => members?.length !== 0);
    const members = direct ?? NONE;
    if (members.length <= 1) return members[0] ?? null;
    const steps = [unwrittenStep(node, [typedArgument(node, scrutinee)])];
    const chosen = overloads.choose(members, steps, { node, expected: WILD, isEta: false });
    return typeof chosen === "string" ? null : chosen;
  }

  private extraction(
    node: Node,
    unapply: Member,
    typeArgs: readonly Type[],
    scrutinee: Type,
    count: number,
  ): Extraction {
    const { constraints, subtyping, adaptation } = this.t;
    const progress = { type: infoOf(unapply), method: unapply.sym, applied: [] };
    let matched: Type | null = null;
    const vars: TypeVar[] = [];
    while (isMethodic(progress.type)) {
      const { type } = progress;
      if (type.kind === "poly") {
        progress.type = typeArgs.length > 0 ? substitute(type.result, type.params, typeArgs) : constraints.open(type);
        vars.push(...openVarsIn(progress.type));
      } else if (type.mode !== "plain") {
        adaptation.supplyImplicits(progress, type, node);
      } else {
        matched = type.paramTypes[0] ?? UNKNOWN;
        if (scrutinee === UNKNOWN) constraints.taint(matched, "lower");
        else if (!subtyping.conforms(scrutinee, matched)) this.constrainDowncast(matched, scrutinee);
        for (const variable of openVarsIn(matched)) this.solveOrAbstract(variable);
        progress.type = substitute(type.result, type.params, [scrutinee]);
      }
    }
    if (matched === null) return UNKNOWN_EXTRACTION;
    for (const variable of vars) this.solveOrAbstract(variable);
    const [type, result] = [resolveVars(matched), resolveVars(progress.type)];
    return {
      matched: this.meet(type, scrutinee),
      parts: this.caseFields(unapply.sym, type) ?? this.partsOf(result, unapply.sym.name === "unapplySeq", count),
    };
  }

  private constrainDowncast(matched: Type, scrutinee: Type): void {
    const { subtyping } = this.t;
    const view = classView(scrutinee);
    if (subtyping.conforms(matched, view) || view.kind !== "ref") return;
    // The arguments may differ because matching refines a type parameter: take those that do agree.
    baseType(matched, view.sym)?.args.forEach((arg, i) => subtyping.conforms(arg, view.args[i] ?? ANY));
  }

  /** A type parameter of which the scrutinee says nothing is some type that we cannot name. */
  private solveOrAbstract(variable: TypeVar): void {
    const { constraints } = this.t;
    if (variable.instance !== null) return;
    if (variable.lower.length > 0 || variable.upper.length > 0) constraints.solve(variable);
    else constraints.overrule(variable, ref(null, symbolWithInfo("typeParam", variable.origin.name, null, UNBOUNDED)));
  }

  private caseFields(unapply: Sym, type: Type): readonly Type[] | null {
    const cls = classOf(type);
    if (!unapply.is(Flag.Synthetic) || cls === null || !cls.is(Flag.Case)) return null;
    const [constructor] = cls.declarations.get(CONSTRUCTOR, false);
    return (constructor && clausesOf(infoOf(member(constructor, type)))[0]?.paramTypes) ?? null;
  }

  private partsOf(result: Type, isSequence: boolean, count: number): readonly Type[] {
    if (classOf(result)?.name === "Boolean") return NONE;
    const direct = this.selectors(result);
    if (!isSequence && direct.length === count && count > 0) return direct;
    const value = this.memberType(result, "get") ?? result;
    if (!isSequence) return count === 1 ? [value] : this.selectors(value);
    const parts = this.memberType(value, "lengthCompare") === null ? this.selectors(value) : [value];
    const element = this.memberType(parts.at(-1) ?? UNKNOWN, "apply") ?? UNKNOWN;
    return [...parts.slice(0, -1), { kind: "repeated", type: element }];
  }

  private selectors(type: Type): Type[] {
    const found: Type[] = [];
    for (let next; (next = this.memberType(type, `_${found.length + 1}`)) !== null;) found.push(next);
    return found;
  }

  private memberType(type: Type, name: string): Type | null {
    const [found] = findMembers(type, name, false);
    return found === undefined ? null : finalResult(infoOf(found));
  }
}

function isPatternVariable(type: Type, pattern: Node): boolean {
  const node = type.kind === "ref" ? type.sym.node : null;
  return node?.kind === "TypeName" && pattern.start <= node.start && node.end <= pattern.end;
}
