import { Flag } from "../../../classpath/declarations";
import type { Node } from "../../../syntax";
import { inheritsEmptyList, withEmptyList } from "../../model/empty-lists";
import { shapeOf, type Member } from "../../model/members";
import { substitute } from "../../model/type-map";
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
} from "../../model/types";
import { classOf } from "../../model/views";
import type { Typer } from "../typer";
import type { Alternative } from "./applicability";
import { typedArgument, type Step, type ValueStep } from "./arguments";
import type { Call } from "./calls";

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
      const applied = this.t.applicability
        .throughApply(alternatives)
        .flatMap(({ member, type }) =>
          type.kind === "poly" && type.params.length === step.args.length
            ? [{ member, type: substitute(type.result, type.params, step.args) }]
            : [],
        );
      return this.narrow(applied, rest, call);
    }
    const { applicable, isCertain } = this.t.applicability.applicableTo(
      this.t.applicability.throughApply(alternatives),
      step,
      call.node,
    );
    if (applicable.length <= 1) return applicable[0]?.member ?? "none";
    if (!isCertain) return "unknown";
    const best = this.mostSpecific(
      rest.length === 0 ? this.fittingResult(applicable, step, call) : applicable,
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
      this.t.applicability.accepts(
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
        const clause = this.t.applicability.firstClause(type, false);
        return (
          clause?.params.length === shape.params.length &&
          shape.params.every((param, i) => this.t.applicability.isCompatible(param, clause.paramTypes[i]))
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
      this.t.applicability.isCompatible(finalResult(type.kind === "poly" ? constraints.open(type) : type), expected),
    );
    subtyping.doubts = doubts;
    return fits;
  }

  /** An alternative whose result cannot be made to fit gives way to one whose result does. */
  private fittingResult(
    alternatives: readonly Alternative[],
    step: ValueStep,
    { node, expected, isEta }: Usage,
  ): readonly Alternative[] {
    if (expected === WILD || isEta || this.t.std.isUnit(expected)) return alternatives;
    const { constraints, implicits } = this.t;
    const direct = alternatives.filter(
      (each) => this.hasResult(each, expected) && !this.t.applicability.argumentsSpoilResult(each.type, step, expected),
    );
    if (direct.length === 0 || direct.length === alternatives.length) return alternatives;
    const converts = ({ type }: Alternative): boolean =>
      clausesOf(type).filter(({ mode }) => mode === "plain").length > 1 ||
      constraints.probe(() => implicits.canConvert(node, finalResult(type), expected));
    return alternatives.filter((each) => direct.includes(each) || converts(each));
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
