import { Flag } from "../../../classpath/declarations";
import {
  ancestors,
  isExpr,
  type Node,
  type PatVar,
  type PatWildcard,
  type Pattern,
  type TypeNode,
} from "../../../syntax";
import type { Sym } from "../../model/symbols";
import { isOpenVar, mapParts, somePart, substitute } from "../../model/type-map";
import {
  ANY,
  NONE,
  NOTHING,
  UNBOUNDED,
  UNKNOWN,
  WILD,
  bounds,
  follow,
  junction,
  type Type,
  type TypeVar,
} from "../../model/types";
import { baseType, classOf, classView, dealias, widen } from "../../model/views";
import { implicitBoundBy } from "../source/implicit-patterns";
import type { Typer } from "../typer";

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
    const open = this.openerAt(node);
    if (open === null) return false;
    const variable = follow(expected);
    const bound = isOpenVar(variable) ? this.t.joins.meet(variable.upper) : expected;
    const fits = this.t.subtyping.conforms(open(widen(type)), open(bound));
    if (fits && isOpenVar(variable)) this.t.constraints.overrule(variable, bound);
    return fits;
  }

  /** Leaves open the type parameters that the cases round a node may refine. Null if there are none. */
  openerAt(node: Node): ((type: Type) => Type) | null {
    const refinable: Sym[] = [];
    for (const outer of ancestors(node)) if (outer.kind === "Case") this.collectRefinable(outer.pattern, refinable);
    const open = refinable.map(() => WILD);
    return refinable.length === 0 ? null : (type) => substitute(type, refinable, open);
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
        const bound = implicitBoundBy(node, this.t.project);
        if (bound !== null) return this.check(bound, scrutinee);
        const [extractor, args] =
          node.kind === "PatExtract" ? [node.extractor, node.args] : [node.operator, [node.left, node.right]];
        const typeArgs = node.kind === "PatExtract" ? node.typeArgs.map((arg) => this.t.typeTrees.typeOf(arg)) : NONE;
        return this.t.extractors.extract(node, this.t.callSyntax.typeExtractor(extractor), typeArgs, args, scrutinee);
      }
      case "PatInterpolation": {
        if (node.interpolator === null) return this.t.extractors.extract(node, UNKNOWN, NONE, node.args, scrutinee);
        const callee = callees.select(
          { node, type: std.type("scala.StringContext") },
          node.interpolator.value,
          node,
          "reference",
        );
        return this.t.extractors.extract(node, this.t.callSyntax.typeValueAmong(callee), NONE, node.args, scrutinee);
      }
      case "Quote":
      case "TypeQuote":
        this.t.implicits.require(std.type("scala.quoted.Quotes"), node);
        return UNKNOWN;
      default: {
        if (!isExpr(node)) return UNKNOWN;
        const value = widen(expressions.infer(node, WILD));
        // `1` also matches the number `1.0`, which stays a `Double`.
        return std.numericRank(scrutinee) > 0 ? widen(scrutinee) : this.meet(value, scrutinee);
      }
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

  meet(tested: Type, scrutinee: Type): Type {
    const [cls, known] = [classOf(tested), classOf(scrutinee)];
    if (cls === null || known === null || baseType(tested, known) !== null) return tested;
    if (baseType(scrutinee, cls) !== null)
      return this.t.subtyping.surelyConforms(scrutinee, tested) ? scrutinee : tested;
    return cls.is(Flag.Trait) || known.is(Flag.Trait) ? junction("and", [tested, scrutinee]) : tested;
  }
}

function isPatternVariable(type: Type, pattern: Node): boolean {
  const node = type.kind === "ref" ? type.sym.node : null;
  return node?.kind === "TypeName" && pattern.start <= node.start && node.end <= pattern.end;
}
