import { Flag } from "../../../classpath/declarations";
import type { Node } from "../../../syntax";
import { symbolWithInfo, type Sym } from "../../model/symbols";
import { isOpenVar, mapParts, mentions, openVarsIn, resolveVars, substitute, hasOpenVars } from "../../model/type-map";
import { NONE, NOTHING, UNKNOWN, methodType, type MethodType, type Type, type TypeVar } from "../../model/types";
import type { ProjectFile } from "../../project";
import type { Typer } from "../typer";
import { AddedMembers } from "./added-members";
import { Companions } from "./companions";
import { Context } from "./context";
import { findConversion } from "./conversions";
import { Search } from "./search";
import { rulesOf, type ImplicitUse, type SearchOutcome, type SearchRules, type Witness } from "./witness";

type Question = (search: Search) => SearchOutcome;
type Place = Pick<ImplicitUse, "node" | "kind" | "param" | "method" | "wanted">;

/** Runs the searches that typing needs, and records each for the rules. */
export class Implicits {
  readonly context: Context;
  readonly companions: Companions;
  readonly members: AddedMembers;
  private readonly tests = new Map<ProjectFile, ImplicitUse[]>();

  constructor(private readonly t: Typer) {
    this.context = new Context(t);
    this.companions = new Companions(t);
    this.members = new AddedMembers(t);
  }

  /** Finds the arguments of an implicit list, and returns the method's type after it. */
  supply(clause: MethodType, node: Node, method: Sym | null): Type {
    const isDependent = mentions(clause, clause.params);
    const paths: Type[] = [];
    clause.params.forEach((param, i) => {
      const open = resolveVars(
        isDependent ? substitute(clause.paramTypes[i], clause.params.slice(0, i), paths) : clause.paramTypes[i],
      );
      const frozenOpen = freeze(open);
      const wanted = this.withBoundedFixed(open, node);
      const frozen = wanted === open ? frozenOpen : freeze(wanted);
      const again: Question = (search) => search.value(search.rules.isScala2 ? frozen() : frozenOpen());
      const place = { node, kind: "argument", param, method, wanted } as const;
      // A search that cannot change any type waits until someone asks for its result.
      if (!isDependent && openVarsIn(wanted).length === 0) return this.add(place, again, null);
      const outcome = this.searchAt(node).value(wanted);
      this.add(place, again, outcome);
      if (typeof outcome === "string" && !(outcome === "none" && param.is(Flag.HasDefault)))
        this.t.constraints.taint(wanted, "lower");
      paths.push(typeof outcome === "string" ? UNKNOWN : outcome.type);
    });
    return isDependent ? substitute(clause.result, clause.params, paths) : clause.result;
  }

  /** For `max[B >: A]`, Scala 2 looks for an `Ordering[A]`. Scala 3 takes one for any `B`. */
  private withBoundedFixed(wanted: Type, node: Node): Type {
    const { constraints, scopes } = this.t;
    const bounded = openVarsIn(wanted).filter(
      (variable) => variable.origin.bounds.lower !== NOTHING && constraints.hasLowerBound(variable),
    );
    if (bounded.length === 0 || !scopes.at(node).isScala2) return wanted;
    for (const variable of bounded) constraints.solve(variable);
    return resolveVars(wanted);
  }

  /** Finds a value that the language itself asks for at a node. */
  require(type: Type, node: Node): void {
    this.supply(methodType("implicit", [symbolWithInfo("param", "evidence", null, type)], [type], type), node, null);
  }

  /** The type that a value has after an implicit conversion; null if there is none. */
  convert(node: Node, from: Type, to: Type): Type | null {
    const outcome = this.record(
      node,
      from,
      (search) => findConversion(search, from, to),
      () => "view",
    );
    if (outcome !== "unknown") return typeof outcome === "string" ? null : outcome.type;
    this.t.constraints.taint(to, "lower");
    return UNKNOWN;
  }

  canConvert(site: Node, from: Type, to: Type): boolean {
    const [source, target] = [freeze(from), freeze(to)];
    const outcome = findConversion(this.searchAt(site), from, to);
    const again: Question = (search) => findConversion(search, source(), target());
    const place = { node: site, kind: "view", param: null, method: null, wanted: from } as const;
    this.testsIn(this.t.scopes.at(site).file).push(new Use(place, (rules) => this.ask(site, again, rules), outcome));
    return outcome === "unknown" ? this.t.subtyping.doubt() : outcome !== "none";
  }

  /** The searches that `canConvert` has run. */
  testsIn(file: ProjectFile): ImplicitUse[] {
    let tests = this.tests.get(file);
    if (tests === undefined) this.tests.set(file, (tests = []));
    return tests;
  }

  /** Searches for a conversion or an extension of `node`, and records it unless there is none. */
  record(node: Node, wanted: Type, question: Question, kindOf: (found: Witness) => ImplicitUse["kind"]): SearchOutcome {
    const outcome = question(this.searchAt(node));
    const kind = typeof outcome === "string" ? "view" : kindOf(outcome);
    if (outcome !== "none" && outcome !== "ambiguous")
      this.add({ node, kind, param: null, method: null, wanted }, question, outcome);
    return outcome;
  }

  /** Answers a question apart from the typing under way. */
  ask(node: Node, question: Question, rules?: SearchRules): SearchOutcome {
    return this.t.roots.within(node, () => question(this.searchAt(node, rules)));
  }

  private searchAt(node: Node, rules: SearchRules = rulesOf(this.t.scopes.at(node).file)): Search {
    return new Search(this.t, node, rules);
  }

  private add(place: Place, question: Question, known: SearchOutcome | null): void {
    const ask = (rules?: SearchRules): SearchOutcome => this.ask(place.node, question, rules);
    this.t.facts.addImplicitUse(new Use(place, ask, known), this.t.scopes.at(place.node).file);
  }
}

class Use implements ImplicitUse {
  readonly node: Node;
  readonly kind: ImplicitUse["kind"];
  readonly param: Sym | null;
  readonly method: Sym | null;

  constructor(
    private readonly place: Place,
    readonly searchWith: (rules?: SearchRules) => SearchOutcome,
    private known: SearchOutcome | null,
  ) {
    ({ node: this.node, kind: this.kind, param: this.param, method: this.method } = place);
  }

  get wanted(): Type {
    return resolveVars(this.place.wanted);
  }

  get outcome(): SearchOutcome {
    return (this.known ??= this.searchWith());
  }

  get found(): Witness | undefined {
    const { outcome } = this;
    return typeof outcome === "string" ? undefined : outcome;
  }
}

/** Keeps a type as it is now. Each call of the result gives a copy with new variables that have today's bounds. */
function freeze(type: Type): () => Type {
  const snapshot = hasOpenVars(type) ? copyVars(type) : resolveVars(type);
  return snapshot === type ? () => type : () => copyVars(snapshot);
}

function copyVars(type: Type): Type {
  const copies = new Map<TypeVar, TypeVar>();
  const copy = (part: Type): Type => {
    if (!isOpenVar(part)) return mapParts(part, copy);
    let variable = copies.get(part);
    if (variable === undefined) {
      copies.set(part, (variable = { kind: "var", origin: part.origin, lower: NONE, upper: NONE, instance: null }));
      variable.lower = part.lower.map(copy);
      variable.upper = part.upper.map(copy);
    }
    return variable;
  };
  return copy(type);
}
