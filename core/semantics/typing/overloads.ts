import { Flag } from "../../classpath/declarations";
import type { Node } from "../../syntax";
import { inheritsEmptyList, withEmptyList } from "../model/empty-lists";
import { findMembers, identical, infoOf, shapeOf, type Member } from "../model/members";
import { isOpenVar, mapParts, resolveVars, substitute } from "../model/type-map";
import {
  ANY,
  UNKNOWN,
  WILD,
  argumentType,
  clausesOf,
  finalResult,
  isMethodic,
  isVarargs,
  type MethodType,
  type Type,
} from "../model/types";
import { classOf, dealias } from "../model/views";
import type { Typer } from "../typer";
import { matchArguments, typedArgument, type Argument, type Step, type ValueStep } from "./arguments";
import type { Call } from "./calls";

/** One alternative, with the type arguments and the earlier argument lists of the call applied. */
interface Alternative {
  readonly member: Member;
  readonly type: Type;
}

type Usage = Pick<Call, "node" | "expected" | "isEta">;

/** `none`: no alternative takes the arguments. */
export type Choice = Member | "none" | "unknown";

/** Chooses among the methods of one name. */
export class Overloads {
  constructor(private readonly t: Typer) {}

  choose(members: readonly Member[], steps: readonly Step[], call: Usage): Choice {
    const exact = this.arithmetic(members, steps);
    if (exact !== undefined) return exact;
    const alternatives = members.map((member) => {
      const type = shapeOf(member);
      return { member, type: steps.length > 0 && inheritsEmptyList(member.sym) ? withEmptyList(type) : type };
    });
    return this.narrow(alternatives, steps, call);
  }

  /** The operators of numbers are most of all overloaded calls, and an operand that is a number has one of its own. */
  private arithmetic(members: readonly Member[], [step]: readonly Step[]): Member | undefined {
    const { std } = this.t;
    if (step?.kind !== "values" || step.args.length !== 1 || !std.isNumeric(members[0].sym.owner)) return undefined;
    const [arg] = step.args;
    const operand = arg.shape === null && arg.name === null ? classOf(arg.typed(WILD)) : null;
    if (!std.isNumeric(operand)) return undefined;
    return members.find(
      ({ sym: { info } }) => info.kind === "method" && classOf(info.paramTypes[0] ?? ANY) === operand,
    );
  }

  private narrow(alternatives: readonly Alternative[], steps: readonly Step[], call: Usage): Choice {
    if (alternatives.every(({ member }) => member === alternatives[0].member)) return alternatives[0]?.member ?? "none";
    const [step, ...rest] = steps;
    if (step === undefined) return this.withoutArguments(alternatives, call);
    if (step.kind === "types") {
      const applied = this.throughApply(alternatives).flatMap(({ member, type }) =>
        type.kind === "poly" && type.params.length === step.args.length
          ? [{ member, type: substitute(type.result, type.params, step.args) }]
          : [],
      );
      return this.narrow(applied, rest, call);
    }
    const { applicable, isCertain } = this.applicableTo(this.throughApply(alternatives), step, call.node);
    if (applicable.length <= 1) return applicable[0]?.member ?? "none";
    if (!isCertain) return "unknown";
    const best = this.mostSpecific(
      rest.length === 0 ? this.fittingResult(applicable, call) : applicable,
      step,
      rest.length + 1,
    );
    if (best.length === 1) return best[0].member;
    if (best.every(({ member }) => member === best[0].member)) return best[0].member;
    const converting = best.find((each) =>
      best.every((other) => other === each || this.convertsOneWay(each, other, call.node)),
    );
    if (converting !== undefined) return converting.member;
    return rest.length === 0 ? this.byResult(best, call.expected) : this.narrow(best.map(afterFirstClause), rest, call);
  }

  /** One alternative is also more specific than another if its parameters reach the other's through views. */
  private convertsOneWay(first: Alternative, second: Alternative, site: Node): boolean {
    const { subtyping } = this.t;
    const passes = (from: Type, to: Type): boolean =>
      from.kind === "method" &&
      this.accepts(
        to,
        from.paramTypes.map((type) => typedArgument(site, argumentType(type))),
        false,
        site,
      );
    const doubts = subtyping.doubts;
    const isPlain = first.type.kind === "method" && second.type.kind === "method";
    return (
      isPlain && passes(first.type, second.type) && !passes(second.type, first.type) && subtyping.doubts === doubts
    );
  }

  /** A value among the alternatives stands for its `apply` methods. */
  private throughApply(alternatives: readonly Alternative[]): readonly Alternative[] {
    return alternatives.flatMap((alternative) => {
      const { member } = alternative;
      if (isMethodic(alternative.type)) return [alternative];
      const type = alternative.type === UNKNOWN && !isMethodic(member.sym.shape) ? infoOf(member) : alternative.type;
      if (type === UNKNOWN) return [alternative];
      return findMembers(type, "apply", false).map((apply) => ({ member, type: shapeOf(apply) }));
    });
  }

  private withoutArguments(alternatives: readonly Alternative[], { expected, isEta }: Usage): Choice {
    const { lambdas, constraints, subtyping } = this.t;
    const firstClause = ({ type }: Alternative): MethodType | undefined =>
      clausesOf(type).find(({ mode }) => mode === "plain");
    const values = alternatives.filter((each) => !firstClause(each)?.params.length);
    const shape = lambdas.expectedShape(expected, null);
    if (shape === null) {
      if (isEta || expected === UNKNOWN) return isEta || values.length !== 1 ? "unknown" : values[0].member;
      if (values.length === 1) return values[0].member;
      const fitting = values.filter((each) => this.hasResult(each, expected));
      const bare = (fitting.length > 0 ? fitting : values).filter(({ type }) => !isMethodic(type));
      return bare.length === 1 ? bare[0].member : this.byResult(values, expected);
    }
    const hasArity = (each: Alternative): boolean => firstClause(each)?.params.length === shape.params.length;
    const doubts = subtyping.doubts;
    const fitting = alternatives.filter(({ type }) =>
      constraints.probe(() => {
        const clause = this.firstClause(type, false);
        return (
          clause?.params.length === shape.params.length &&
          shape.params.every((param, i) => this.isCompatible(param, clause.paramTypes[i]))
        );
      }),
    );
    if (fitting.length === 0) {
      const isValue =
        values.length === 1 && (isEta || this.hasResult(values[0], expected) || !alternatives.some(hasArity));
      return isValue ? values[0].member : "unknown";
    }
    const best = fitting.length === 1 ? fitting : subtyping.doubts === doubts ? this.mostSpecific(fitting, null) : [];
    return best.length === 1 ? best[0].member : "unknown";
  }

  private byResult(alternatives: readonly Alternative[], expected: Type): Choice {
    const fitting = alternatives.filter((each) => this.hasResult(each, expected));
    return fitting.length === 1 ? fitting[0].member : "unknown";
  }

  private hasResult({ type }: Alternative, expected: Type): boolean {
    const { constraints, subtyping } = this.t;
    const doubts = subtyping.doubts;
    const fits = constraints.probe(() =>
      this.isCompatible(finalResult(type.kind === "poly" ? constraints.open(type) : type), expected),
    );
    subtyping.doubts = doubts;
    return fits;
  }

  /** An alternative whose result cannot be made to fit gives way to one whose result does. */
  private fittingResult(
    alternatives: readonly Alternative[],
    { node, expected, isEta }: Usage,
  ): readonly Alternative[] {
    if (expected === WILD || isEta || this.t.std.isUnit(expected)) return alternatives;
    const { constraints, implicits } = this.t;
    const direct = alternatives.filter((each) => this.hasResult(each, expected));
    if (direct.length === 0 || direct.length === alternatives.length) return alternatives;
    const converts = ({ type }: Alternative): boolean =>
      clausesOf(type).filter(({ mode }) => mode === "plain").length > 1 ||
      constraints.probe(() => implicits.canConvert(node, finalResult(type), expected));
    return alternatives.filter((each) => direct.includes(each) || converts(each));
  }

  private applicableTo(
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

  /** The list that the next arguments go to, with fresh variables for the type parameters before it. */
  private firstClause(type: Type, using: boolean): MethodType | null {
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
        const shape = lambdas.expectedShape(paramOf(index), null);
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
    if (type === UNKNOWN) return subtyping.conforms(UNKNOWN, UNKNOWN);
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

  private isCompatible(type: Type, param: Type, isLiteral = false): boolean {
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

  private mostSpecific(
    alternatives: readonly Alternative[],
    step: ValueStep | null,
    listCount = 1,
  ): readonly Alternative[] {
    const { specificity, subtyping } = this.t;
    const doubts = subtyping.doubts;
    const beats = (a: Alternative, b: Alternative): boolean =>
      specificity.compareOverloads(a.member.sym, a.type, b.member.sym, b.type) > 0;
    const best = alternatives.filter((each) => !alternatives.some((other) => other !== each && beats(other, each)));
    if (subtyping.doubts !== doubts) return alternatives;
    if (best.length <= 1 || step === null) return best;
    const clauseOf = ({ type }: Alternative): MethodType | undefined => clausesOf(type)[0];
    const preferences: ((each: Alternative) => boolean)[] = [
      (each) =>
        !clauseOf(each)
          ?.params.slice(step.args.length)
          .some((param) => param.is(Flag.HasDefault)),
      // With no further arguments written, a second plain list would be left unapplied.
      (each) => clausesOf(each.type).filter(({ mode }) => mode === "plain").length <= listCount,
      (each) => isVarargs(clauseOf(each) as MethodType) === false,
      (each) =>
        step.args.every(
          (arg, i) =>
            arg.shape === null || this.t.std.functionParts(argumentType(clauseOf(each)?.paramTypes[i] ?? ANY)) !== null,
        ),
    ];
    return preferences.reduce(
      (left, prefers) => (left.some(prefers) ? left.filter(prefers) : left),
      best.filter(clauseOf),
    );
  }
}

function afterFirstClause({ member, type }: Alternative): Alternative {
  const rest = (inner: Type): Type => {
    if (inner.kind === "poly")
      return isMethodic(rest(inner.result)) ? { ...inner, result: rest(inner.result) } : rest(inner.result);
    return inner.kind !== "method" ? UNKNOWN : inner.mode === "using" ? rest(inner.result) : inner.result;
  };
  return { member, type: rest(type) };
}
