import type { Node } from "../../../syntax";
import { inheritsEmptyList, withEmptyList } from "../../model/empty-lists";
import { infoOf, type Member } from "../../model/members";
import { isStable, type Sym } from "../../model/symbols";
import { applyType, isDependent, isOpenVar, openVarsIn, substitute } from "../../model/type-map";
import {
  NOTHING,
  UNKNOWN,
  argumentType,
  bounds,
  isMethodic,
  junction,
  singleton,
  type MethodType,
  type Type,
  type TypeVar,
} from "../../model/types";
import { classOf, widen } from "../../model/views";
import type { Typer } from "../typer";
import { matchArguments, paramsAt, unwrittenStep, type Argument, type Step, type ValueStep } from "./arguments";
import type { Callee } from "./callees";
import { inferFromDefaults, withInheritedDefaults } from "./defaults";

export interface Call {
  /** The whole call. */
  readonly node: Node;
  readonly callee: Callee;
  readonly steps: readonly Step[];
  readonly expected: Type;
  /** It is followed by `_`. */
  readonly isEta: boolean;
  /** How many type variables there were before it. */
  readonly since: number;
}

/** A method with some of its argument lists applied. */
export interface Progress {
  type: Type;
  readonly method: Sym | null;
  /** The types of the parameters that have got their arguments. */
  readonly applied: Type[];
}

/** Applies a callee to its argument lists, one after another. */
export class Calls {
  constructor(private readonly t: Typer) {}

  call(call: Call): Type {
    const { callee } = call;
    const steps =
      callee.self === null
        ? call.steps
        : call.steps.toSpliced(takesTypesFirst(call) ? 1 : 0, 0, unwrittenStep(callee.site, [callee.self]));
    if (callee.undecidedName !== undefined) return this.retry(call) ?? this.abandon(steps);
    if (callee.members.length === 0) return this.apply(call, { type: callee.value, method: null, applied: [] }, steps);
    const chosen =
      callee.members.length === 1 ? callee.members[0] : this.t.overloads.choose(callee.members, steps, call);
    this.record(callee, typeof chosen === "string" ? null : chosen);
    if (chosen === "none") return this.retry(call) ?? this.abandon(steps);
    if (chosen === "unknown") return this.abandon(steps);
    return this.apply(call, { type: this.typeOfReference(chosen), method: chosen.sym, applied: [] }, steps);
  }

  private record({ site, role, members }: Callee, chosen: Member | null): void {
    const { facts } = this.t;
    if (role === "implied") facts.detailsOf(site).implied = chosen;
    if (role !== "reference") return;
    facts.of(site).reference = chosen;
    if (members.length > 1) facts.detailsOf(site).alternatives = members.map(({ sym }) => sym);
  }

  private typeOfReference(found: Member): Type {
    const { sym, prefix, refined } = found;
    const isOwn = refined === null && sym.file !== null && (!sym.needsPrefix || prefix === sym.owner?.thisType);
    return isOwn && sym.hasInfo && !sym.isInferring
      ? (sym.ownReference ??= this.typeOfMember(found))
      : this.typeOfMember(found);
  }

  private typeOfMember(found: Member): Type {
    const { sym, prefix } = found;
    const info = infoOf(sym.isInferring ? this.t.signatures.whileInferring(found) : found);
    if (sym.name === "getClass" && sym.file === null && prefix !== null) return this.classOfReceiver(prefix);
    if (inheritsEmptyList(sym)) return withEmptyList(info);
    if (info.kind === "repeated") return this.t.std.seqOf(info.type);
    if (info.kind === "byName") return info.type;
    if (sym.kind === "object" || sym.kind === "package" || isMethodic(info) || !isStable(sym) || info === UNKNOWN)
      return info;
    const isPath = prefix === null || prefix.kind === "singleton" || prefix.kind === "this";
    return isPath && sym.kind !== "method" ? singleton(prefix, sym, info) : info;
  }

  private classOfReceiver(receiver: Type): Type {
    return withEmptyList(applyType(this.t.std.type("java.lang.Class"), [bounds(NOTHING, widen(receiver))]));
  }

  private apply(call: Call, progress: Progress, steps: readonly Step[]): Type {
    const { constraints, adaptation } = this.t;
    const firstWritten = call.steps.find(({ kind }) => kind === "values");
    let previous = call.callee.site;
    for (let i = 0; i < steps.length;) {
      const step = steps[i];
      const { type } = progress;
      if (type.kind === "poly") {
        progress.type =
          step.kind === "types" ? substitute(type.result, type.params, step.args) : adaptation.infer(type, call);
        if (step.kind === "values") continue;
      } else if (type.kind !== "method") {
        return this.applyValue(call, type, previous, steps.slice(i));
      } else if (
        step.kind === "values" &&
        (type.mode !== "using" || step.using) &&
        (step.list !== null || type.mode === "plain")
      ) {
        if (i === steps.length - 1 && !call.isEta) adaptation.constrainResult(type, call.expected);
        const fits = this.applyClause(call, progress, type, step);
        const retried = !fits && step === firstWritten ? this.retry(call) : null;
        if (retried !== null) return retried;
        if (i < steps.length - 1) this.fixByArguments(type, call);
      } else if (type.mode !== "plain") {
        adaptation.supplyImplicits(progress, type, previous);
        continue;
      } else {
        return this.abandon(steps.slice(i));
      }
      previous = step.call;
      i++;
    }
    return constraints.settle(adaptation.finish(call, progress), call.since);
  }

  /** Scala 2 fixes a type argument by the first list that says something of it, so later arguments convert to it. */
  private fixByArguments(clause: MethodType, { node }: Call): void {
    const { constraints, scopes } = this.t;
    const variables = clause.paramTypes.flatMap(openVarsIn).filter((variable) => constraints.hasLowerBound(variable));
    if (variables.length > 0 && scopes.at(node).isScala2) for (const variable of variables) constraints.solve(variable);
  }

  /** Arguments after a value go to its `apply`. */
  private applyValue(call: Call, value: Type, node: Node, steps: readonly Step[]): Type {
    const { callees, facts, constraints, adaptation } = this.t;
    const { site, role, members } = call.callee;
    // An `apply` that is a value gets one more `apply`, but the first is the one that the node implies.
    const isNested = site === node && role !== "reference" && members.length > 0;
    if (value === UNKNOWN || (isNested && role === "unrecorded")) return this.abandon(steps);
    const isUsing = steps[0].kind === "values" && steps[0].using;
    const type = constraints.settle(isUsing ? value : adaptation.applyContextFunction(value, node), call.since);
    if (!isNested) facts.of(node).type = type;
    const callee = callees.select({ node, type }, "apply", node, isNested ? "unrecorded" : "implied");
    return this.call({ node: call.node, callee, steps, expected: call.expected, isEta: call.isEta, since: call.since });
  }

  private retry(call: Call): Type | null {
    const step = call.steps.find((each) => each.kind === "values");
    const callee = step === undefined ? null : this.t.callees.retry(call.callee, step);
    if (step === undefined || callee === null) return null;
    for (const arg of step.args) this.t.facts.detailsOf(arg.node).isMismatch = false;
    return this.call({ ...call, callee });
  }

  /** Types the arguments of a call that we cannot follow, so that the names in them are still resolved. */
  private abandon(steps: readonly Step[]): Type {
    for (const step of steps)
      if (step.kind === "values") for (const arg of step.args) this.t.constraints.taint(arg.typed(UNKNOWN), "upper");
    return UNKNOWN;
  }

  /** Checks the arguments against one parameter list, and says whether they all fit. */
  private applyClause({ callee }: Call, progress: Progress, clause: MethodType, step: ValueStep): boolean {
    const { facts, constraints } = this.t;
    let { args } = step;
    let indexes = matchArguments(clause, args) ?? matchArguments(withInheritedDefaults(progress.method, clause), args);
    if (indexes === null && step.tupled !== null) indexes = matchArguments(clause, (args = [step.tupled()]));
    if (indexes === null) {
      progress.type = this.abandon([step]);
      return false;
    }
    const params = paramsAt(clause, indexes);
    if (step.list !== null)
      facts.of(step.list).binding = { method: progress.method, clause, params, isTupled: args !== step.args };
    const paths = isDependent(clause) ? clause.params.map((): Type => UNKNOWN) : null;
    if (args.length > 1) this.widenNumbers(clause, args, indexes);
    let fits = true;
    for (let i = 0; i < indexes.length; i++) {
      const index = indexes[i];
      const arg = args[i];
      if (arg.name !== null) facts.of(arg.name).reference = { sym: params[i], prefix: null, refined: null };
      const declared = paths ? substitute(clause.paramTypes[index], clause.params, paths) : clause.paramTypes[index];

      const type = this.checkArgument(arg, argumentType(declared));
      if (type === null) constraints.taint(declared, "lower");
      if (paths) paths[index] = type ?? UNKNOWN;
      fits &&= type !== null;
    }
    const chosen = indexes.length < clause.params.length && callee.members.find(({ sym }) => sym === progress.method);
    if (chosen) inferFromDefaults(this.t, chosen, clause, indexes);
    progress.applied.push(...clause.paramTypes);
    progress.type = paths ? substitute(clause.result, clause.params, paths) : clause.result;
    return fits;
  }

  /** Scala 2 gives numbers that all go to one type parameter the widest of their types. */
  private widenNumbers(clause: MethodType, args: readonly Argument[], indexes: readonly number[]): void {
    const variables = new Set(clause.paramTypes.map(argumentType));
    for (const variable of variables)
      if (isOpenVar(variable) && variable.lower.length === 0) this.widenNumbersFor(variable, clause, args, indexes);
  }

  private widenNumbersFor(
    variable: TypeVar,
    clause: MethodType,
    args: readonly Argument[],
    indexes: readonly number[],
  ): void {
    const sharing = args.filter((_, i) => argumentType(clause.paramTypes[indexes[i]]) === variable);
    const { std, joins, scopes, facts } = this.t;
    const isConstrained = clause.paramTypes.some(
      (type) => argumentType(type) !== variable && openVarsIn(type).includes(variable),
    );
    if (sharing.length < 2 || isConstrained || !scopes.at(sharing[0].node).isScala2) return;
    if (!sharing.every((arg) => !arg.isSplat && arg.shape === null && std.numericRank(arg.typed(variable)) > 0)) return;
    const widest = joins.widestNumber(sharing.map((arg) => arg.typed(variable)));
    for (const arg of sharing) {
      if (widest === null || classOf(arg.typed(variable)) === classOf(widest)) continue;
      facts.detailsOf(arg.node).widenedTo = arg.type = widest;
    }
  }

  private checkArgument(arg: Argument, paramType: Type): Type | null {
    const { adaptation } = this.t;
    if (!arg.isSplat) return adaptation.conform(arg.node, arg.typed(paramType), paramType);
    const sequence = this.sequenceOf(paramType);
    const type = arg.typed(sequence.kind === "or" ? sequence.parts[0] : sequence);
    return adaptation.conform(arg.node, type, sequence);
  }

  /** What `xs*` may be. */
  sequenceOf(element: Type): Type {
    const { std } = this.t;
    const of = (name: string, arg: Type): Type => ({ kind: "ref", prefix: null, sym: std.cls(name), args: [arg] });
    return junction("or", [
      of("scala.collection.Seq", element),
      of("scala.Array", { kind: "bounds", lower: NOTHING, upper: element }),
    ]);
  }
}

/** In pre-release Dotty an extension method had one list of type parameters, which `x.m[..]` filled. */
function takesTypesFirst({ callee, steps }: Call): boolean {
  if (steps[0]?.kind !== "types") return false;
  return callee.members.every(
    ({ sym: { node, file } }) =>
      node?.kind === "DefDef" && file?.syntax.prerelease && node.clauses.every(({ kind }) => kind === "ParamClause"),
  );
}
