import type { Node } from "../../../syntax";
import { findMembers, identical, infoOf, shapeOf, type Member } from "../../model/members";
import { isDependent, isOpenVar, mapParts, resolveVars, substitute } from "../../model/type-map";
import { ANY, UNKNOWN, WILD, argumentType, clausesOf, isMethodic, type MethodType, type Type } from "../../model/types";
import { classOf, dealias } from "../../model/views";
import type { Typer } from "../typer";
import { matchArguments, type Argument, type ValueStep } from "./arguments";

/** One alternative, with the type arguments and the earlier argument lists of the call applied. */
export interface Alternative {
  readonly member: Member;
  readonly type: Type;
}

/** Which of a name's alternatives take some arguments. */
export class Applicability {
  constructor(private readonly t: Typer) {}

  applicableTo(
    all: readonly Alternative[],
    step: ValueStep,
    site: Node,
  ): { applicable: readonly Alternative[]; isCertain: boolean } {
    const { subtyping } = this.t;
    let { args } = step;
    const byShape = (): Alternative[] => all.filter(({ type }) => this.fitsShape(type, args, step.using));
    let candidates = byShape();
    if (candidates.length === 0 && step.tupled !== null) {
      args = [step.tupled()];
      candidates = byShape();
    }
    if (candidates.length <= 1) return { applicable: candidates, isCertain: true };
    const filter = (): { applicable: Alternative[]; isCertain: boolean } => {
      const doubts = subtyping.doubts;
      const accepting = (views: Node | null): Alternative[] =>
        candidates.filter(({ type }) => this.accepts(type, args, step.using, views));
      const direct = accepting(null);
      return { applicable: direct.length > 0 ? direct : accepting(site), isCertain: subtyping.doubts === doubts };
    };
    const pretype = (arg: Argument, i: number): Type =>
      arg.typed(this.commonExpectation(candidates, args, i, step.using));
    args.forEach((arg, i) => arg.shape?.needsTypes || pretype(arg, i));
    let result = filter();
    if (result.applicable.length > 1 && args.some(({ type }) => type === null)) {
      candidates = result.applicable;
      args.forEach(pretype);
      result = filter();
    }
    if (result.applicable.length > 0 || args !== step.args || step.tupled === null) return result;
    return this.applicableTo(all, { ...step, args: [step.tupled()], tupled: null }, site);
  }

  /** A value among the alternatives stands for its `apply` methods. */
  throughApply(alternatives: readonly Alternative[]): readonly Alternative[] {
    if (alternatives.every(({ type }) => isMethodic(type))) return alternatives;
    return alternatives.flatMap((alternative) => {
      const { member } = alternative;
      if (isMethodic(alternative.type)) return [alternative];
      const type = alternative.type === UNKNOWN && !isMethodic(member.sym.shape) ? infoOf(member) : alternative.type;
      if (type === UNKNOWN) return [alternative];
      return findMembers(type, "apply", false).map((apply) => ({ member, type: shapeOf(apply) }));
    });
  }

  /** The list that the next arguments go to, with fresh variables for the type parameters before it. */
  firstClause(type: Type, using: boolean): MethodType | null {
    if (type.kind === "poly") return this.firstClause(this.t.constraints.open(type), using);
    if (type.kind !== "method") return null;
    return type.mode === "using" && !using ? this.firstClause(type.result, using) : type;
  }

  private fitsShape(type: Type, args: readonly Argument[], using: boolean): boolean {
    if (type === UNKNOWN) return true;
    const clause = clausesOf(type).find(({ mode }) => using || mode !== "using");
    const indexes = clause === undefined ? null : matchArguments(clause, args);
    if (
      clause === undefined ||
      indexes === null ||
      (clause.mode === "implicit" && args.length !== clause.params.length)
    )
      return false;
    return args.every(({ shape }, i) => {
      if (shape === null) return true;
      const param = dealias(argumentType(clause.paramTypes[indexes[i]]));
      const cls = param.kind === "ref" && param.sym.isTemplate ? param.sym : null;
      if (cls === null || cls === this.t.std.objectClass) return true;
      const expected = this.t.lambdas.expectedShape(param, null);
      if (expected === null) return !shape.needsTypes;
      const untuples =
        shape.arity !== 0 &&
        expected.params.length === 1 &&
        this.t.std.tupleElements(expected.params[0])?.length === shape.arity;
      return shape.arity === "any" || expected.params.length === shape.arity || untuples;
    });
  }

  /** What all the candidates expect of one argument, as far as that tells the parameter types of a function. */
  private commonExpectation(
    candidates: readonly Alternative[],
    args: readonly Argument[],
    index: number,
    using: boolean,
  ): Type {
    const { constraints, lambdas, std, subtyping } = this.t;
    const arg = args[index];
    if (arg.type !== null) return WILD;
    const vague = (type: Type): Type => (isOpenVar(type) ? WILD : mapParts(type, vague));
    let takesPlainValue = false;
    const wishes = candidates.map(({ type }) =>
      constraints.probe(() => {
        const clause = this.firstClause(type, using);
        const indexes = clause && matchArguments(clause, args);
        if (clause === null || indexes === null) return null;
        const paramOf = (i: number): Type => argumentType(clause.paramTypes[indexes[i]]);
        const taken = lambdas.expectedShape(paramOf(index), null);
        // Only a literal becomes a `Runnable`: a method with `()` is called to give one.
        const shape = arg.shape === null && taken?.params.length === 0 && taken.type !== null ? null : taken;
        takesPlainValue ||= shape === null && dealias(paramOf(index)) !== UNKNOWN;
        if (shape === null) return null;
        args.forEach((other, i) => other.type !== null && subtyping.conforms(other.type, paramOf(i)));
        const params = shape.params.map((param) =>
          arg.shape?.needsTypes ? constraints.force(param) : vague(resolveVars(param)),
        );
        return { params, isPartial: classOf(shape.type ?? ANY)?.name === "PartialFunction" };
      }),
    );
    const functions = wishes.filter((wish) => wish !== null);
    if (functions.length === 0 || (arg.shape === null && functions.length < wishes.length)) {
      // A method with `()` is a function only if every candidate wants one.
      const mayWantThunk = !takesPlainValue && functions.some(({ params }) => params.length === 0);
      return mayWantThunk || arg.shape?.needsTypes ? UNKNOWN : WILD;
    }
    const [{ params }] = functions;
    if (functions.some((other) => other.params.length !== params.length))
      return arg.shape?.needsTypes === false ? WILD : UNKNOWN;
    const common = params.map((param, i) => {
      const all = functions.map((other) => other.params[i]);
      return all.every((other) => identical(other, param)) ? param : arg.shape?.needsTypes ? UNKNOWN : WILD;
    });
    const isPartial = arg.shape?.arity === "any" && functions.some((each) => each.isPartial);
    return isPartial ? this.t.lambdas.partialFunctionOf(common[0], WILD) : std.functionOf(common, WILD);
  }

  /** Whether a method takes the arguments that have been typed. With a `site`, conversions count. */
  accepts(type: Type, args: readonly Argument[], using: boolean, site: Node | null): boolean {
    const { constraints, calls, subtyping } = this.t;
    if (type === UNKNOWN) return subtyping.doubt();
    return constraints.probe(() => {
      const clause = this.firstClause(type, using);
      const indexes = clause && matchArguments(clause, args);
      if (clause === null || indexes === null) return false;
      const dependent = clause.params.map(() => WILD);
      return args.every((arg, i) => {
        if (arg.type === null) return true;
        const param = argumentType(substitute(clause.paramTypes[indexes[i]], clause.params, dependent));
        if (this.isCompatible(arg.type, arg.isSplat ? calls.sequenceOf(param) : param, arg.shape !== null)) return true;
        return (
          site !== null &&
          this.t.adaptation.isConvertible(arg.type, param) &&
          this.t.implicits.canConvert(site, arg.type, param)
        );
      });
    });
  }

  /** Whether the arguments give a generic method's result a type that does not fit, as in `queue.enqueue(bytes)`. */
  argumentsSpoilResult(type: Type, { args, using }: ValueStep, expected: Type): boolean {
    const { constraints, subtyping } = this.t;
    if (type.kind !== "poly" || clausesOf(type).length !== 1) return false;
    return constraints.probe(() => {
      const clause = this.firstClause(type, using);
      const indexes = clause && matchArguments(clause, args);
      if (clause === null || indexes === null || isDependent(clause)) return false;
      const fits = ({ type, isSplat }: Argument, i: number): boolean =>
        type !== null && !isSplat && subtyping.conforms(type, argumentType(clause.paramTypes[indexes[i]]));
      return args.every(fits) && !this.isCompatible(clause.result, expected);
    });
  }

  /** Whether some member of that name takes these arguments. */
  anyAccepts(members: readonly Member[], step: ValueStep, site: Node): boolean {
    const alternatives = this.throughApply(members.map((member) => ({ member, type: shapeOf(member) })));
    const lists = step.tupled === null ? [step.args] : [step.args, [step.tupled()]];
    return lists.some((args) =>
      alternatives.some(
        ({ type }) => this.fitsShape(type, args, step.using) && this.accepts(type, args, step.using, site),
      ),
    );
  }

  isCompatible(type: Type, param: Type, isLiteral = false): boolean {
    const { subtyping, adaptation, lambdas, std } = this.t;
    if (subtyping.conforms(type, param)) return true;
    if (std.numericRank(type) > 0) return adaptation.widenNumber(adaptation.declaredType(type), param) !== null;
    const parts = isLiteral ? std.functionParts(type) : null;
    const shape = parts && lambdas.expectedShape(param, null);
    if (!parts || !shape || std.as(param, "scala.PartialFunction") !== null) return false;
    return subtyping.conforms(
      type,
      std.functionOf(shape.params, std.isUnit(shape.result) && shape.type !== null ? ANY : shape.result),
    );
  }
}
