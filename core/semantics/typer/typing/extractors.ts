import { Flag } from "../../../classpath/declarations";
import type { Node, Pattern } from "../../../syntax";
import { findMembers, infoOf, member, type Member } from "../../model/members";
import { CONSTRUCTOR, symbolWithInfo, type Sym } from "../../model/symbols";
import { openVarsIn, resolveVars, substitute } from "../../model/type-map";
import {
  ANY,
  NONE,
  UNBOUNDED,
  UNKNOWN,
  WILD,
  argumentType,
  clausesOf,
  finalResult,
  isMethodic,
  ref,
  type Type,
  type TypeVar,
} from "../../model/types";
import { baseType, classOf, classView } from "../../model/views";
import type { Typer } from "../typer";
import { typedArgument, unwrittenStep } from "./arguments";

/** What an extractor gives its sub-patterns. A `repeated` last part stands for all that follow. */
interface Extraction {
  readonly matched: Type;
  readonly parts: readonly Type[];
}

const UNKNOWN_EXTRACTION: Extraction = { matched: UNKNOWN, parts: NONE };

/** Patterns that call `unapply` or `unapplySeq`. */
export class Extractors {
  constructor(private readonly t: Typer) {}

  extract(node: Node, extractor: Type, typeArgs: readonly Type[], args: readonly Pattern[], scrutinee: Type): Type {
    const unapply = extractor === UNKNOWN ? null : this.unapplyOf(node, extractor, scrutinee);
    this.t.facts.detailsOf(node).implied = unapply;
    return this.distribute(
      unapply === null ? UNKNOWN_EXTRACTION : this.extraction(node, unapply, typeArgs, scrutinee, args.length),
      args,
    );
  }

  private distribute({ matched, parts }: Extraction, args: readonly Pattern[]): Type {
    const last = parts.at(-1);
    const fits = parts.length === args.length || last?.kind === "repeated";
    args.forEach((arg, i) => this.t.patterns.check(arg, fits ? argumentType(parts[i] ?? last) : UNKNOWN));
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
        const args = typeArgs.length > 0 ? typeArgs : constraints.freshVars(type.params, type.bounds);
        if (typeArgs.length === 0) this.t.facts.of(node).typeArguments = args;
        progress.type = substitute(type.result, type.params, args);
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
      matched: this.t.patterns.meet(type, scrutinee),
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
