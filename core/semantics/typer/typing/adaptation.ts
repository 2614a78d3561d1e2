import { Flag } from "../../../classpath/declarations";
import type { Node } from "../../../syntax";
import { symbolWithInfo } from "../../model/symbols";
import { hasOpenVars, isOpenVar, mentions, openVarsIn, substitute } from "../../model/type-map";
import {
  ANY,
  NOTHING,
  NULL,
  UNKNOWN,
  WILD,
  argumentType,
  clausesOf,
  finalResult,
  follow,
  isMethodic,
  methodType,
  type MethodType,
  type PolyType,
  type Type,
} from "../../model/types";
import { classOf, dealias, widen } from "../../model/views";
import type { Typer } from "../typer";
import type { Call, Progress } from "./calls";

/** What the compiler adds to make an expression fit: `()`, implicit arguments, eta-expansion, widening, conversions. */
export class Adaptation {
  constructor(private readonly t: Typer) {}

  /** Makes a value of a method that has run out of written arguments. */
  finish(call: Call, progress: Progress): Type {
    const { node, expected, isEta } = call;
    const { facts } = this.t;
    if (isEta && !clausesOf(progress.type).some(({ mode }) => mode === "plain")) return this.thunk(call, progress);
    for (let lists = 0; isMethodic(progress.type);) {
      const { type, method } = progress;
      if (type.kind === "poly") {
        progress.type = this.infer(type, call);
        if (!isMethodic(progress.type)) this.constrainResult(progress.type, expected);
      } else if (type.mode !== "plain") {
        if (!isEta) this.constrainResult(type, expected);
        this.supplyImplicits(progress, type, node);
      } else if (isEta || type.params.length > 0 || (node.kind !== "Init" && this.wantsThunk(type, expected))) {
        facts.detailsOf(node).etaExpansion = { method, type };
        return this.etaExpand(progress, node, expected);
      } else {
        this.constrainResult(type, expected);
        if (method !== null) facts.detailsOf(node).autoApplication = { method, lists: ++lists };
        progress.type = type.result;
      }
    }
    const type = follow(progress.type);
    return this.t.usesScala3 ? this.applyContextFunction(type, node) : type.kind === "bounds" ? type.upper : type;
  }

  /** Gives a method variables for the type arguments that are not written, and keeps them for `typeArgumentsOf`. */
  infer(method: PolyType, { callee }: Call): Type {
    const variables = this.t.constraints.freshVars(method.params, method.bounds);
    if (callee.role !== "unrecorded" && callee.self === null) this.t.facts.of(callee.site).typeArguments = variables;
    return substitute(method.result, method.params, variables);
  }

  /** `f _` where `f` takes no arguments. After an implicit list the `_` does nothing. */
  private thunk(call: Call, progress: Progress): Type {
    this.t.facts.detailsOf(call.node).etaExpansion = { method: progress.method, type: progress.type };
    const hasImplicitList = clausesOf(progress.type).length > 0;
    const result = this.finish({ ...call, isEta: false, expected: WILD }, progress);
    if (hasImplicitList) return result;
    return result === UNKNOWN ? UNKNOWN : this.t.std.functionOf([], widen(result));
  }

  /** Where `() => T` is expected, a method with an empty list is that function, not a call. */
  private wantsThunk(method: MethodType, expected: Type): boolean {
    const wanted = follow(expected);
    if (isOpenVar(wanted)) return wanted.upper.some((bound) => !isOpenVar(bound) && this.wantsThunk(method, bound));
    return this.t.std.functionParts(wanted)?.params.length === method.params.length;
  }

  private etaExpand(progress: Progress, node: Node, expected: Type): Type {
    const { std, lambdas, subtyping, constraints } = this.t;
    const { type } = progress;
    if (type.kind === "poly") return this.etaExpand({ ...progress, type: constraints.open(type) }, node, expected);
    if (type.kind !== "method") return this.conform(node, type, expected) ?? type;
    if (type.mode !== "plain") {
      this.constrainResult(type, expected);
      this.supplyImplicits(progress, type, node);
      return this.etaExpand(progress, node, expected);
    }
    const shape = lambdas.expectedShape(expected, type.params.length);
    let params = type.paramTypes.map((param) => (param.kind === "repeated" ? std.seqOf(param.type) : param));
    if (shape?.params.length === params.length) {
      params = params.map((param, i) =>
        subtyping.conforms(shape.params[i], param) || param.kind === "byName" ? param : shape.params[i],
      );
      this.constrainResult(type, shape.result);
      for (const param of params)
        for (const variable of openVarsIn(param)) if (constraints.hasLowerBound(variable)) constraints.solve(variable);
    }
    const rest = substitute(type.result, type.params, params);
    const inner = { ...progress, type: rest, applied: [...progress.applied, ...params] };
    const result = this.etaExpand(inner, node, shape?.result ?? WILD);
    return shape?.type ?? std.functionOf(params, result);
  }

  /** Lets the expected type guide the inference of a method's type arguments. */
  constrainResult(type: Type, expected: Type): void {
    const { std, subtyping } = this.t;
    if (expected === WILD || expected === ANY || !hasOpenVars(type) || std.isUnit(expected)) return;
    const clauses = clausesOf(type);
    // Lists that are left over make the result a function.
    const unapplied = clauses.slice(1).filter(({ mode, params }) => mode === "plain" && params.length > 0);
    if (unapplied.length > 0 && std.functionParts(expected) === null) return;
    const result = unapplied.reduceRight(
      (inner, { paramTypes }) => std.functionOf(paramTypes.map(argumentType), inner),
      widenedResult(type),
    );
    if (
      hasOpenVars(result) &&
      !mentions(
        result,
        clauses.flatMap((clause) => clause.params),
      )
    )
      subtyping.conforms(result, expected);
  }

  supplyImplicits(progress: Progress, clause: MethodType, node: Node): void {
    const { constraints, implicits } = this.t;
    const wanted = clause.paramTypes.flatMap(openVarsIn);
    for (const variable of wanted.length === 0 ? [] : progress.applied.flatMap(openVarsIn)) {
      if (constraints.hasLowerBound(variable)) constraints.solve(variable);
      else if (constraints.hasUpperBound(variable) && this.isTakenByFunction(variable, progress.applied))
        constraints.solve(variable);
    }
    progress.type = implicits.supply(clause, node, progress.method);
  }

  /** A function that was passed says what it takes, which only bounds a variable from above. */
  private isTakenByFunction(variable: Type, params: readonly Type[]): boolean {
    return params.some((param) => this.t.std.functionParts(argumentType(param))?.params.includes(variable));
  }

  /** A context function is applied wherever it is named. */
  applyContextFunction(type: Type, node: Node): Type {
    const declared = this.declaredType(type);
    const parts = this.t.std.functionParts(declared);
    if (!parts?.contextual) return type.kind === "bounds" ? type.upper : type;
    const params = parts.params.map((param) => symbolWithInfo("param", "context", null, param, Flag.Given));
    return this.applyContextFunction(
      this.t.implicits.supply(methodType("using", params, parts.params, parts.result), node, null),
      node,
    );
  }

  declaredType(type: Type): Type {
    return dealias(widen(type));
  }

  /** The type that an expression has once it is made to fit, or null if it does not. */
  conform(node: Node, type: Type, expected: Type): Type | null {
    if (expected === WILD || expected === ANY) return type;
    const { subtyping, std, implicits, facts, patterns } = this.t;
    if (std.isUnit(expected)) return expected;
    if (subtyping.conforms(type, expected)) return type;
    const widened = this.widenNumber(type, expected);
    if (widened !== null) return widened;
    const convert = (target: Type): Type | null =>
      this.isConvertible(type, target) ? implicits.convert(node, type, target) : null;
    const converted = convert(expected);
    if (converted !== null) return converted;
    if (patterns.mayRefineToFit(node, type, expected)) return expected;
    // A conversion to `Box[Int]` also serves for `Box[A]` in a case that makes `A` an `Int`.
    const refined = classOf(expected) === null ? expected : (patterns.openerAt(node)?.(expected) ?? expected);
    if (refined !== expected && convert(refined) !== null) return expected;
    facts.detailsOf(node).isMismatch = true;
    return null;
  }

  isConvertible(type: Type, expected: Type): boolean {
    return type !== NULL && type !== NOTHING && classOf(expected) !== this.t.std.objectClass;
  }

  /** A number as the wider one that is expected; an `Int` literal also as a narrower one. */
  widenNumber(type: Type, expected: Type): Type | null {
    const { std, subtyping } = this.t;
    const rank = std.numericRank(type);
    if (rank === 0) return null;
    const open = follow(expected);
    const target = isOpenVar(open) ? open.upper.find((bound) => std.numericRank(bound) > 0) : open;
    if (target === undefined || dealias(target).kind !== "ref") return null;
    const wanted = std.numericRank(target);
    const isChar = classOf(target)?.name === "Char";
    const isIntLiteral = type.kind === "constant" && classOf(type)?.name === "Int";
    const fits = wanted > 0 && ((wanted > rank && !isChar) || isIntLiteral);
    return fits && subtyping.conforms(target, expected) ? target : null;
  }
}

/** A method that gives back its argument, as `summon` does, is expected to give that argument's type. */
function widenedResult(method: Type): Type {
  const result = finalResult(method);
  const clause =
    result.kind === "singleton" ? clausesOf(method).find(({ params }) => params.includes(result.sym)) : undefined;
  return result.kind === "singleton" && clause !== undefined
    ? clause.paramTypes[clause.params.indexOf(result.sym)]
    : result;
}
