import { Flag } from "../../../classpath/declarations";
import { ancestors, calleeOf, isDefinition, type Node } from "../../../syntax";
import { identical, infoOf } from "../../model/members";
import { CONSTRUCTOR, isStable, type Sym } from "../../model/symbols";
import { hasUnknown, mapParts, mentions, openVarsIn, somePart, substitute } from "../../model/type-map";
import { UNKNOWN, WILD, argumentType, isMethodic, singleton, type MethodType, type Type } from "../../model/types";
import { dealias } from "../../model/views";
import type { Changes } from "../relations/constraints";
import type { Scope } from "../source/scope";
import type { Typer } from "../typer";
import type { Candidate } from "./context";
import { needsInference, type Filter } from "./implicit-index";
import { rank } from "./ranking";
import { synthesize } from "./synthesized";
import { madeUp, type SearchOutcome, type SearchRules, type Witness } from "./witness";

const MAX_DEPTH = 12;
const MAX_ATTEMPTS = 4000;

/** One search's question: which candidates to consider, and how to try one. */
export interface Query {
  readonly filter: Filter;
  /** The types whose companions are searched if the context has nothing. */
  readonly anchors: readonly Type[];
  /** Further candidates in those companions. */
  extra?(holders: readonly Type[]): readonly Candidate[];
  attempt(candidate: Candidate): SearchOutcome;
  /** Whether a result stands although there are imports or parents that we cannot see into. */
  readonly ignoresGaps: boolean;
}

interface Success {
  readonly candidate: Candidate;
  readonly outcome: Witness | "unknown";
  readonly changes: Changes;
}

/** A candidate with its type parameters opened and its implicit lists set aside. */
export interface Opened {
  readonly clauses: readonly MethodType[];
  /** The plain parameter list of a conversion. */
  readonly plain: MethodType | null;
  readonly result: Type;
}

/** One top-level search and those nested in it. */
export class Search {
  readonly scope: Scope;
  private readonly pending: { sym: Sym; wanted: Type; size: number }[] = [];
  private attempts = 0;
  /** Candidates are judged by their types, without their own implicit arguments. */
  private isShallow = false;

  constructor(
    readonly t: Typer,
    readonly site: Node,
    readonly rules: SearchRules,
  ) {
    this.scope = t.scopes.at(site);
  }

  /** While `this(..)` runs there is no instance yet, so the class's own implicits do not count. */
  private visible(candidates: Candidate[]): Candidate[] {
    const { name, owner: cls } = this.scope.owner;
    const isThisCall = (node: Node): boolean => node.kind === "Apply" && calleeOf(node).kind === "This";
    if (name !== CONSTRUCTOR || ![this.site, ...ancestors(this.site)].some(isThisCall)) return candidates;
    return candidates.filter(({ member, scope }) => {
      return scope?.content.kind === "class" ? scope.content.cls !== cls : member.sym.owner !== cls;
    });
  }

  /** Finds a value of a type, and constrains the type's variables by it. */
  value(param: Type): SearchOutcome {
    const wanted = argumentType(param);
    if (isVague(wanted) || this.pending.length > MAX_DEPTH) return "unknown";
    if (param.kind === "byName" && this.pending.some((outer) => identical(outer.wanted, wanted))) return madeUp(wanted);
    const cls = targetClass(wanted);
    if (cls?.name === "NotGiven") return synthesize(this, wanted);
    const outcome = this.run({
      filter: (index) => index.valuesFor(wanted, cls),
      anchors: [wanted],
      attempt: (candidate) => this.attemptValue(candidate, wanted),
      ignoresGaps: false,
    });
    return outcome === "none" ? synthesize(this, wanted) : outcome;
  }

  run(query: Query): SearchOutcome {
    const { context, companions } = this.t.implicits;
    const gap = query.ignoresGaps ? -1 : context.levelOfGap(this.scope);
    const near = this.best(this.visible(context.candidates(this.scope, query.filter, this.rules)), query, gap);
    if (near !== "none" && !(near === "ambiguous" && this.rules.isScala2)) return near;
    if (gap >= 0) return "unknown";
    const implicitScope = companions.of(query.anchors, this.rules.seesPackagePrefixes);
    const candidates = [
      ...companions.candidates(implicitScope, query.filter, this.scope),
      ...(query.extra?.(implicitScope.holders) ?? []),
    ];
    const far = this.best(candidates, query, implicitScope.hasGaps && !query.ignoresGaps ? 0 : -1);
    return far !== "none" ? far : implicitScope.hasGaps ? "unknown" : near;
  }

  /** The one candidate that fits and beats all others that do. Nothing at or below level `gap` can be trusted. */
  private best(candidates: readonly Candidate[], query: Query, gap: number): SearchOutcome {
    const { constraints, subtyping } = this.t;
    const successes: Success[] = [];
    for (const candidate of candidates) {
      if (!this.isEligible(candidate)) continue;
      const isBeaten = successes.some(
        (other) => other.outcome !== "unknown" && other.candidate.level > candidate.level,
      );
      if (isBeaten) break;
      if (candidate.namesakes?.some((inner) => this.hides(inner, query))) continue;
      if (++this.attempts > MAX_ATTEMPTS) return "unknown";
      const [mark, doubts] = [constraints.mark(), subtyping.doubts];
      const outcome = query.attempt(candidate);
      const changes = constraints.takeBack(mark);
      const isDoubtful = typeof outcome === "string" || subtyping.doubts !== doubts;
      subtyping.doubts = doubts;
      if (outcome === "none" || (outcome === "ambiguous" && this.rules.isScala2)) continue;
      successes.push({ candidate, outcome: isDoubtful ? "unknown" : outcome, changes });
    }
    const contenders =
      query.ignoresGaps && successes.some(({ outcome }) => outcome !== "unknown")
        ? successes.filter(isSeen)
        : successes;
    if (contenders.length === 0) return "none";
    this.rules.watch?.(contenders.map(({ candidate }) => candidate));
    const doubts = subtyping.doubts;
    const winner = contenders.reduce((best, next) => (this.compare(next.candidate, best.candidate) > 0 ? next : best));
    const isClear = contenders.every(
      (other) => other === winner || this.compare(winner.candidate, other.candidate) > 0,
    );
    const isDoubtful =
      subtyping.doubts !== doubts ||
      winner.outcome === "unknown" ||
      (gap >= 0 && (this.rules.isScala2 || winner.candidate.level <= gap));
    subtyping.doubts = doubts;
    if (isDoubtful) return "unknown";
    if (!isClear) return contenders.some(({ outcome }) => outcome === "unknown") ? "unknown" : "ambiguous";
    constraints.redo(winner.changes);
    return winner.outcome;
  }

  private hides(inner: Candidate, query: Query): boolean {
    const { constraints, subtyping } = this.t;
    const [mark, doubts, wasShallow] = [constraints.mark(), subtyping.doubts, this.isShallow];
    this.isShallow = true;
    const fits = query.attempt(inner) !== "none";
    this.isShallow = wasShallow;
    constraints.undo(mark);
    subtyping.doubts = doubts;
    if (fits) this.rules.watch?.([inner]);
    return fits;
  }

  private isEligible({ member: { sym }, scope }: Candidate): boolean {
    const { node } = sym;
    const isHere = node !== null && sym.file === this.scope.file;
    if (isHere && scope !== null && this.rules.hidesLaterGivens && this.comesTooLate(sym, node)) return false;
    if (!needsInference(sym) || node === null || this.rules.becomes?.(sym) !== undefined) return true;
    // When Scala 2 code is searched by Scala 3's rules, its implicits count as having written types, as they will.
    const needsEarlierPlace = this.rules.isScala2 || (sym.isLocal && !this.scope.isScala2);
    if (isHere && needsEarlierPlace && sym.kind !== "param" && node.end > this.site.start) return false;
    return !sym.isInferring || sym.hasInfo;
  }

  /** Whether the search is in the body of an alias given, outside any class, that is not after its sibling `sym`. */
  private comesTooLate(sym: Sym, node: Node): boolean {
    if (node.kind === "Param" || sym.is(Flag.Synthetic)) return false;
    for (const outer of ancestors(this.site)) {
      if (outer.kind === "Body" && outer.parent?.kind === "Template") return false;
      const definition = isDefinition(outer) ? this.t.namer.entered(outer) : undefined;
      if (definition === undefined || definition.owner !== sym.owner) continue;
      const form = this.rules.becomes?.(definition);
      const isAlias = outer.kind === "GivenDef" ? outer.rhs !== null : form === "alias" || form === "conversion";
      return isAlias && outer.start <= node.start;
    }
    return false;
  }

  private compare(first: Candidate, second: Candidate): number {
    return rank(this.t, first, second, this.rules);
  }

  open({ member }: Candidate): Opened {
    const clauses: MethodType[] = [];
    let plain: MethodType | null = null;
    let type = infoOf(member);
    while (isMethodic(type)) {
      if (type.kind === "poly") {
        type = this.t.constraints.open(type);
        continue;
      }
      if (type.mode !== "plain") clauses.push(type);
      else if (type.params.length > 0 && plain !== null) return { clauses, plain, result: UNKNOWN };
      else if (type.params.length > 0) plain = type;
      type = type.result;
    }
    const { sym, prefix } = member;
    const isPath =
      sym.kind !== "object" && sym.kind !== "method" && isStable(sym) && type.kind !== "byName" && type !== UNKNOWN;
    return { clauses, plain, result: isPath ? singleton(prefix, sym, type) : argumentType(type) };
  }

  private attemptValue(candidate: Candidate, wanted: Type): SearchOutcome {
    const { subtyping, std } = this.t;
    const opened = this.open(candidate);
    const asValue = (result: Type): Type =>
      opened.plain === null ? result : std.functionOf(opened.plain.paramTypes.map(argumentType), result);
    if (opened.plain !== null && std.functionParts(wanted) === null) return "none";
    return this.complete(candidate, opened, wanted, (result) => subtyping.conforms(asValue(result), wanted));
  }

  /** Checks a candidate's result, finds its own implicit arguments, and checks again if the result depends on them. */
  complete(
    candidate: Candidate,
    { clauses, result }: Opened,
    wanted: Type,
    fits: (result: Type) => boolean,
  ): SearchOutcome {
    const { sym } = candidate.member;
    const params = clauses.flatMap((clause) => clause.params);
    const isDependent = params.length > 0 && mentions(result, params);
    if (!fits(isDependent ? approximate(result, params) : result)) return "none";
    const args: Witness[] = [];
    const paths: Type[] = [];
    if (this.isShallow)
      return { symbol: sym, prefix: candidate.member.prefix, type: result, args, scope: candidate.scope };
    if (params.length > 0) {
      const size = sizeOf(wanted);
      if (
        this.pending.some(
          (outer) =>
            outer.sym === sym &&
            outer.size <= size &&
            targetClass(outer.wanted) === targetClass(wanted) &&
            (outer.size < size || coversSame(outer.wanted, wanted)),
        )
      )
        return "none";
      this.pending.push({ sym, wanted, size });
      try {
        for (const [i, type] of clauses.flatMap((clause) => clause.paramTypes).entries()) {
          const outcome = this.value(substitute(type, params.slice(0, i), paths));
          if (typeof outcome !== "string") args.push(outcome);
          else if (outcome !== "none" || !params[i].is(Flag.HasDefault)) return outcome;
          paths.push(typeof outcome === "string" ? UNKNOWN : outcome.type);
        }
      } finally {
        this.pending.pop();
      }
    }
    const type = isDependent ? substitute(result, params, paths) : result;
    return isDependent && !fits(type)
      ? "none"
      : { symbol: sym, prefix: candidate.member.prefix, type, args, scope: candidate.scope };
  }
}

function isSeen({ candidate, outcome }: Success): boolean {
  return outcome !== "unknown" || !hasUnknown(candidate.member.sym.info);
}

/** Whether a type has unknown parts, or variables that something unknown has touched. */
export function isVague(type: Type): boolean {
  return hasUnknown(type) || openVarsIn(type).some(({ lower }) => lower.includes(UNKNOWN));
}

export function targetClass(type: Type): Sym | null {
  const view = dealias(type);
  if (view.kind === "refined") return targetClass(view.base);
  if (view.kind === "and") return view.parts.map(targetClass).find((cls) => cls !== null) ?? null;
  return view.kind === "ref" && view.sym.isTemplate ? view.sym : null;
}

/** The type with whatever depends on the parameters left open. */
function approximate(type: Type, params: readonly Sym[]): Type {
  if (
    (type.kind === "ref" && type.prefix !== null && mentions(type.prefix, params)) ||
    (type.kind === "singleton" && mentions(type, params))
  )
    return WILD;
  return mapParts(type, (part) => approximate(part, params));
}

function symbolsIn(type: Type): Sym[] {
  const syms: Sym[] = [];
  somePart(type, (part) => {
    if (part.kind === "ref") syms.push(part.sym);
    return false;
  });
  return syms;
}

function sizeOf(type: Type): number {
  return symbolsIn(type).length;
}

function coversSame(first: Type, second: Type): boolean {
  const known = symbolsIn(first);
  return symbolsIn(second).every((sym) => known.includes(sym));
}
