/**
 * The proof that every name keeps its meaning. An extension method is an ordinary member: it hides and clashes with
 * other names, only the innermost of its name is tried, and that one is tried before any conversion.
 */
import { holdBack } from "../../../core/refactor";
import { Flag, classesOf, derivesFrom, type Semantics, type Sym } from "../../../core/semantics";
import { placeOf, isOperatorName, type Ident, type Node } from "../../../core/syntax";
import { isArgumentName } from "./body";
import { checkInference, inferenceNeeds } from "./inference";
import { takesAllOf } from "./overloads";
import { beats, bringsMethods, encloses, isSameReference, type Offer } from "./precedence";
import type { Reach, Rival } from "./reach";
import type { Site } from "./sites";
import type { Wrapper } from "./wrapper";

const CLASHES_WITH_NAME = "a method would hide or clash with another name";
const CLASHES_WITH_EXTENSION = "a method would hide or clash with another extension";
const WINS = "a method would win over that of another conversion";

/** The places that have the name of one method of a wrapper. */
export class Resolution {
  private readonly namesakes: readonly Sym[];

  constructor(
    private readonly name: string,
    private readonly wrapper: Wrapper,
    private readonly overloads: readonly Rival[],
    /** The plain values beside the conversion that its methods will overload. */
    private readonly values: readonly Sym[],
    private readonly reach: Reach,
    private readonly types: Semantics,
  ) {
    const own = wrapper.methods.map(({ sym }) => sym).filter((sym) => sym.name === name);
    this.namesakes = [...own, ...overloads.map(({ method }) => method)];
  }

  /** Checks them all, and returns those that call the method, or may. `known` are calls that need no conversion today. */
  check(known: readonly Site[]): Site[] {
    const { name, wrapper, reach, types } = this;
    const calls = [...known];
    const handled = new Set(known.map(({ node }) => node));
    for (const node of reach.names.nodesNamed(name)) {
      if (handled.has(node) || node.kind === "DefDef" || node.kind === "Param" || node.kind === "PatVar") continue;
      if (!reach.isAccessible(wrapper, name, node)) continue;
      if (node.kind === "Ident") {
        if (node.name === name && !isArgumentName(node, types)) this.checkIdentifier(node);
        continue;
      }
      const site = reach.names.siteAt(node, name);
      if (site === null) continue;
      const isOurs = site.sym?.owner === wrapper.cls;
      if (!isOurs && !this.willBeTried(site)) continue;
      if (wrapper.holder !== null && classesOf(site.type).some((cls) => derivesFrom(cls, wrapper.holder as Sym))) {
        this.hold("the receiver of a call would have the method as its own member", node);
      }
      if (isOurs || (site.sym === undefined && this.takes(wrapper.conversion, site))) calls.push(site);
      else this.checkOther(site);
    }
    for (const call of calls) this.checkCall(call);
    return calls;
  }

  private willBeTried(site: Site): boolean {
    const { wrapper, reach } = this;
    return (
      reach.offersOf(wrapper, site.node).length > 0 ||
      reach.isInImplicitScope(wrapper, site) ||
      reach.isOfferedByInstance(wrapper, site)
    );
  }

  private checkIdentifier(node: Ident): void {
    const { wrapper, reach, types } = this;
    const offers = reach.offersOf(wrapper, node);
    if (offers.length === 0) return;
    const { scope, members } = types.resolve(node.name, "term", node) ?? this.hold(CLASHES_WITH_NAME, node);
    if (members.every(({ sym }) => this.values.includes(sym))) return this.checkCycle(node);
    const isDefinition = scope.content.kind === "locals" || scope.content.kind === "class";
    const movesAlong = isDefinition && scope.enclosingClasses.some((cls) => reach.mayMove(cls));
    const wins = (ours: Offer): boolean =>
      encloses(ours.scope, types.scopeAt(node))
        ? members.every((member) => beats({ scope, member }, ours)) ||
          (isDefinition && ours.scope.content.kind === "import" && scope.depth === ours.scope.depth)
        : movesAlong;
    if (!offers.every(wins)) this.hold(CLASHES_WITH_NAME, node);
  }

  /** A call that goes to something else today must not come to this method, nor lose sight of its own. */
  private checkOther(site: Site): void {
    const { wrapper, reach } = this;
    const { node, sym } = site;
    const ours = reach.offersOf(wrapper, node);
    const theirs = reach
      .rivalsAt(this.name, node)
      .filter(({ method, taker }) => (sym === undefined ? this.takes(taker, site) : method === sym));
    const isOverloaded =
      theirs.every(({ method }) => this.namesakes.includes(method)) &&
      ours.every(({ scope }) => theirs.some((each) => each.scope === scope));
    const staysFirst = theirs.length > 0 && ours.every((offer) => theirs.some((each) => beats(each, offer)));
    if (theirs.length > 0 && !isOverloaded && !staysFirst) this.hold(CLASHES_WITH_EXTENSION, node);
    if (sym !== undefined && this.namesakes.includes(sym))
      checkInference(site, this.namesakes, null, theirs.length > 0, this.types);
    const keepsCall =
      sym?.is(Flag.Extension) &&
      (staysFirst || (isOverloaded && this.namesakes.includes(sym) && this.isMoreSpecific(sym, wrapper.conversion)));
    if (!keepsCall && this.takes(wrapper.conversion, site)) this.hold(WINS, node);
    if (!staysFirst) this.checkCycle(node);
  }

  private checkCall(site: Site): void {
    const { wrapper, reach, types } = this;
    const { node } = site;
    if (types.enrichments.hasGapsAt(node) && site.receiver !== null) {
      holdBack(
        "an import or parent that cannot be resolved may add the same method",
        `pass --classpath, so that the call at ${placeOf(node)} can be followed`,
      );
    }
    if (site.sym === undefined) this.checkUnresolved(site);
    const ours = reach.offersOf(wrapper, node).filter(bringsMethods);
    if (ours.length > 0) this.checkVisible(site, ours);
    else this.checkInCompanion(site);
    const mayLose = ({ taker }: Rival): boolean =>
      this.takes(taker, site, null) && !this.isMoreSpecific(wrapper.conversion, taker);
    if (this.overloads.some(mayLose)) this.hold("a call could choose another overload", node);
    if (this.overloads.length + this.values.length > 0) this.checkCycle(node);
    checkInference(site, this.namesakes, wrapper, ours.length > 0, types);
  }

  /** It is a call of this method or of the receiver's own, as it will be, unless something else adds the name. */
  private checkUnresolved(site: Site): void {
    const { name, wrapper, reach, types } = this;
    const { node, type } = site;
    const others = [
      ...types.enrichments.addersAt(name, node),
      ...reach.rivalsAt(name, node).map(({ taker }) => taker),
      ...reach.takersInImplicitScope(site),
      ...reach.wrappers.filter(({ cls }) => cls.declarations.get(name, false).length > 0).map((it) => it.conversion),
    ];
    // The companion of an operand may convert the receiver, as in `1 * BigInt(2)`.
    const mayBeArithmetic = isOperatorName(name) && (types.membersOf(type, name, "term", node)?.length ?? 0) > 0;
    if (mayBeArithmetic || others.some((other) => other !== wrapper.conversion && this.takes(other, site))) {
      holdBack(
        "a call that cannot be resolved may be of another method of this name",
        `pass --classpath, so that the call at ${placeOf(node)} can be followed`,
      );
    }
  }

  private checkVisible({ node }: Site, ours: readonly Offer[]): void {
    const [first] = ours;
    const isRepeat = (other: Offer): boolean =>
      isSameReference(first.member, other.member) ||
      !encloses(other.scope, first.scope) ||
      first.scope.content.kind === "class" ||
      beats(first, other);
    const isHarmless = (rival: Offer & Rival): boolean =>
      (this.namesakes.includes(rival.method) && ours.some(({ scope }) => scope === rival.scope)) || beats(first, rival);
    if (!ours.every(isRepeat) || !this.reach.rivalsAt(this.name, node).every(isHarmless)) {
      this.hold(CLASHES_WITH_EXTENSION, node);
    }
  }

  /** Among companions, extension methods are not ranked as their conversions were. */
  private checkInCompanion(site: Site): void {
    const { wrapper, reach } = this;
    if (!reach.isInImplicitScope(wrapper, site)) {
      const remedy = `import \`${wrapper.conversion.name}\` at ${placeOf(site.node)}, then run again`;
      holdBack("a call would no longer see the method", remedy);
    }
    const isOverload = (taker: Sym): boolean => this.overloads.some((rival) => rival.taker === taker);
    const others = reach.takersInImplicitScope(site).filter((it) => it !== wrapper.conversion && !isOverload(it));
    const visible = reach.rivalsAt(this.name, site.node).map(({ taker }) => taker);
    if ([...others, ...visible].some((other) => this.takes(other, site))) this.hold(CLASHES_WITH_EXTENSION, site.node);
  }

  /** To try a method the compiler needs its type, which it may be inferring just then. */
  private checkCycle(node: Node): void {
    if (
      [...this.namesakes, ...this.values].some(
        (method) => method.name === this.name && inferenceNeeds(method, node, this.types),
      )
    ) {
      holdBack("a result type would depend on itself", `write the result type of \`${this.name}\``);
    }
  }

  /** An extension also takes a receiver that converts to its own, unless an overload takes it as it is. */
  private takes(taker: Sym, { type, node, receiver }: Site, at: Node | null = node): boolean {
    const { enrichments, std } = this.types;
    const mayBeLambda =
      at !== null && /^(Parens|Block|Cases)$/.test(receiver?.kind ?? "") && std.functionParts(type) !== null;
    const taken = enrichments.receiverOf(taker);
    return (
      enrichments.mayTake(taker, type, at) ||
      (mayBeLambda && std.functionParts(taken) === null && this.types.takesLambda(taken))
    );
  }

  private isMoreSpecific(specific: Sym, general: Sym): boolean {
    return takesAllOf(general, specific, this.types) && !takesAllOf(specific, general, this.types);
  }

  private hold(reason: string, node: Node): never {
    return holdBack(reason, `keep the class, or rename its \`${this.name}\`, which meets another at ${placeOf(node)}`);
  }
}
