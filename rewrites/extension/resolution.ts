/**
 * The proof that every name keeps its meaning. An extension method is an ordinary member: it hides and clashes with
 * other names, only the innermost of its name is tried, and that one is tried before any conversion.
 */
import { Flag, classesOf, derivesFrom, type Scope, type Semantics, type Sym } from "../../core/semantics";
import { ancestors, isRightAssociative, type Ident, type Node } from "../../core/syntax";
import { isArgumentName } from "./body";
import { holdBack, placeOf } from "./held-back";
import { takesAllOf } from "./overloads";
import type { Reach, Rival } from "./reach";
import type { Site } from "./sites";
import { isWithin, type Wrapper } from "./wrapper";

/** The places that have the name of one method of a wrapper. */
export class Resolution {
  constructor(
    private readonly name: string,
    private readonly wrapper: Wrapper,
    private readonly overloads: readonly Rival[],
    private readonly reach: Reach,
    private readonly types: Semantics,
  ) {}

  /** Checks them all, and returns those that call the method, or may. */
  check(siblings: readonly Site[]): Site[] {
    const { name, wrapper, reach, types } = this;
    const calls = [...siblings];
    const handled = new Set(siblings.map(({ node }) => node));
    for (const node of reach.names.nodesNamed(name)) {
      if (handled.has(node) || node.kind === "DefDef" || node.kind === "Param" || node.kind === "PatVar") continue;
      if (node.kind === "Ident") {
        if (node.name === name && !isArgumentName(node, types)) this.checkIdentifier(node);
        continue;
      }
      const site = reach.names.siteAt(node, name);
      if (site === null) continue;
      const isOurs = site.sym?.owner === wrapper.cls;
      if (!isOurs && reach.scopesOf(wrapper, node).length === 0 && !reach.isInImplicitScope(wrapper, site.type))
        continue;
      if (wrapper.holder !== null && classesOf(site.type).some((cls) => derivesFrom(cls, wrapper.holder as Sym))) {
        this.hold("the receiver of a call would have the method as its own member", node);
      }
      if (!isOurs && (site.sym !== undefined || !this.takes(wrapper.conversion, site))) this.checkOther(site);
      else calls.push(site);
    }
    for (const call of calls) this.checkCall(call);
    return calls;
  }

  private checkIdentifier(node: Ident): void {
    const { wrapper, types } = this;
    const scopes = this.reach.scopesOf(wrapper, node);
    if (scopes.length === 0) return;
    const binding = types.resolve(node.name, "term", node);
    if (binding === undefined) this.hold("a method would hide or clash with another name", node);
    const { content } = binding.scope;
    const isInherited = content.kind === "class" && binding.members.some(({ sym }) => sym.owner !== content.cls);
    const isDefinition = content.kind === "locals" || content.kind === "class";
    const movesAlong = (scope: Scope): boolean => !isOutside(scope, types.scopeAt(node)) && isDefinition;
    const wins = (ours: Scope): boolean =>
      ours.content.kind === "import"
        ? beats(binding.scope, ours) || (isDefinition && binding.scope.depth === ours.depth) || movesAlong(ours)
        : isDefinition &&
          !isInherited &&
          (binding.scope.depth > ours.depth ||
            (movesAlong(ours) && binding.scope.depth > 0 && this.isBoundInClass(binding.scope)));
    if (!scopes.every(wins)) this.hold("a method would hide or clash with another name", node);
  }

  /** Whether a scope lies in a class of the project, and so moves with it. */
  private isBoundInClass(scope: Scope): boolean {
    return scope.enclosingClasses.length > 0;
  }

  /** A call that goes to something else today must not come to this method, nor lose sight of its own. */
  private checkOther(site: Site): void {
    const { wrapper, reach } = this;
    const { node, sym } = site;
    const ours = reach.scopesOf(wrapper, node);
    const theirs = reach.rivalsAt(this.name, node).filter(({ rival }) => rival.method === sym);
    const overload = this.overloads.find(({ method }) => method === sym);
    const isOverloaded = overload !== undefined && ours.every((scope) => theirs.some((each) => each.scope === scope));
    const staysFirst = theirs.length > 0 && ours.every((scope) => theirs.some((each) => beats(each.scope, scope)));
    if (theirs.length > 0 && !isOverloaded && !staysFirst)
      this.hold("a method would hide or clash with another extension", node);
    if (sym?.is(Flag.Extension) && (staysFirst || (isOverloaded && this.isMoreSpecific(sym, wrapper.conversion))))
      return;
    if (this.takes(wrapper.conversion, site)) this.hold("a method would win over that of another conversion", node);
    this.checkCycle(node);
  }

  private checkCall(site: Site): void {
    const { name, wrapper, reach, types } = this;
    const { node, sym } = site;
    const { enrichments } = types;
    if (enrichments.hasGapsAt(node) && site.receiver !== null) {
      holdBack(
        "an import or parent that cannot be resolved may add the same method",
        `pass --classpath, or see ${placeOf(node)}`,
      );
    }
    if (sym === undefined) {
      const others = [
        ...enrichments.addersAt(name, node),
        ...reach.rivalsAt(name, node).map(({ rival }) => rival.taker),
      ];
      if (others.some((other) => other !== wrapper.conversion && this.takes(other, site)))
        holdBack(
          "a call that cannot be resolved may be of another method of this name",
          `pass --classpath, or see ${placeOf(node)}`,
        );
    }
    const scopes = reach.scopesOf(wrapper, node);
    const ours = scopes.filter(importsMethods);
    if (ours.length === 0 && !reach.isInImplicitScope(wrapper, site.type))
      this.hold("a call would no longer see the method", node);
    for (const { rival, scope } of reach.rivalsAt(name, node)) {
      const isOverloaded = ours.includes(scope) && this.overloads.some(({ method }) => method === rival.method);
      if (ours.length > 0 && !isOverloaded && !beats(ours[0], scope))
        this.hold("a method would hide or clash with another extension", node);
    }
    if (
      this.overloads.some(
        ({ taker }) => this.takes(taker, site, null) && !this.isMoreSpecific(wrapper.conversion, taker),
      )
    ) {
      this.hold("a call could choose another overload", node);
    }
    if (this.overloads.length > 0) this.checkCycle(node);
    const hasTypeArguments = node.parent?.kind === "TypeApply" || (node.kind === "Infix" && node.typeArgs.length > 0);
    if (hasTypeArguments && isRightAssociative(name)) this.hold("type arguments would go to the other operand", node);
  }

  /** To try a method the compiler needs its type, which it may be inferring just then. */
  private checkCycle(node: Node): void {
    const namesakes = [...this.wrapper.methods.map(({ sym }) => sym), ...this.overloads.map(({ method }) => method)];
    const enclosing = [...ancestors(node)].filter((each) => each.kind === "DefDef" && each.type === null);
    const isUntyped = namesakes.some(
      (sym) => sym.name === this.name && sym.node?.kind === "DefDef" && sym.node.type === null,
    );
    if (isUntyped && enclosing.some((each) => namesakes.some((sym) => sym.node !== null && isWithin(each, sym.node)))) {
      holdBack("a result type would depend on itself", `write the result type of \`${this.name}\``);
    }
  }

  /** An extension also takes a receiver that converts to its own, unless an overload takes it as it is. */
  private takes(taker: Sym, { type, node }: Site, at: Node | null = node): boolean {
    return this.types.enrichments.mayTake(taker, type, at);
  }

  private isMoreSpecific(specific: Sym, general: Sym): boolean {
    return takesAllOf(general, specific, this.types) && !takesAllOf(specific, general, this.types);
  }

  private hold(reason: string, node: Node): never {
    return holdBack(reason, `see \`${this.name}\` at ${placeOf(node)}`);
  }
}

/** `import Syntax.given` brings a conversion, but no extension method. */
function importsMethods({ content }: Scope): boolean {
  return content.kind !== "import" || content.importer.selectors.some(({ form }) => form !== "given");
}

function isOutside(outer: Scope, inner: Scope | null): boolean {
  while (inner !== null && inner !== outer) inner = inner.outer;
  return inner !== null;
}

/** Whether a name that `inner` binds hides that of `outer`, rather than being ambiguous with it. */
function beats(inner: Scope, outer: Scope): boolean {
  if (inner.depth <= outer.depth || !isOutside(outer, inner)) return false;
  if (inner.content.kind !== "import") return true;
  return outer.content.kind === "import" && outer.content.importer.selectors.every(({ form }) => form !== "named");
}
