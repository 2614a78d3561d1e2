import { Flag, hasGaps, hasUnknown, type ImplicitUse, Semantics, UNKNOWN, widen, type Witness } from "../../semantics";
import type { Project, ProjectFile } from "../../semantics/project";
import { isCallee, isExpr, isRightAssociative, type Node, scanNodes, sourceOf, type Span } from "../../syntax";
import { type Arguments, operandsOf, standsAsArgumentName, walk, wholeCallOf } from "../../syntax";
import { cached } from "../../util/memo";
import type { Aspect } from "../rule";
import type { Alignment, SiteId } from "./alignment";
import type { Side } from "./hunks";
import { NOT_FOUND, pseudoReferent, type Referent, Referents, type SiteIds } from "./referents";
import { isName, isSiteNode, partsByRank, type Site, siteOf, sitesIn } from "./sites";

/** What the code at a site means. An aspect is null where the typer does not know it. */
export interface Meaning extends Record<Aspect, readonly Referent[] | null> {
  readonly text: string;
  /** The expressions that the site stands for. */
  extent: Span;
}

/** What one side of a run means to one compiler. It holds no tree and no symbol. */
export interface Reading {
  readonly meanings: ReadonlyMap<SiteId, Meaning>;
  /** What the code that only this side has refers to, by the change that took it out or wrote it. */
  readonly edited: ReadonlyMap<string, readonly Referent[]>;
}

export function read(project: Project, files: readonly ProjectFile[], side: Side, alignment: Alignment): Reading {
  const reader = new Reader(new Semantics(project), side, alignment);
  for (const file of files) reader.read(file);
  return { meanings: reader.meanings, edited: reader.edited };
}

const NONE: readonly Referent[] = [];

class Reader implements SiteIds {
  readonly meanings = new Map<SiteId, Meaning>();
  readonly edited = new Map<string, Referent[]>();
  private readonly referents: Referents;

  constructor(
    private readonly types: Semantics,
    private readonly side: Side,
    private readonly alignment: Alignment,
  ) {
    this.referents = new Referents(types, this);
  }

  read({ path, syntax }: ProjectFile): void {
    const uses = this.types.implicitUsesIn(syntax);
    for (const site of sitesIn(syntax)) this.readSite(path, site);
    for (const use of uses) this.readUse(use);
    for (const { node, use } of this.types.doubtsIn(syntax))
      if (use === null && !this.types.isMismatch(node)) this.forget(node, "conversion", "implicit-argument");
    scanNodes(syntax.root, (node) => {
      if (node.kind === "Import") return false;
      if (node.kind === "Arguments" && this.leavesImplicitsOut(node))
        this.forget(node.parent ?? node, "implicit-argument");
      if (isExpr(node)) this.readExpression(node);
      const called = node.kind === "Init" ? this.types.symbolOf(node) : this.calledBy(node);
      if (called !== undefined)
        this.add(node.kind === "Init" ? node.type : node, "implied-call", [this.referents.of(called)]);
      return true;
    });
  }

  idOf(node: Node): SiteId | undefined {
    if (!isSiteNode(node)) return undefined;
    const { path, text } = sourceOf(node);
    return this.alignment.idOf(this.side, path, siteOf(node, text).start);
  }

  anchorOf(node: Node): SiteId | undefined {
    if (isSiteNode(node)) return this.idOf(node);
    for (const part of partsByRank(node)) {
      const id = this.anchorOf(part);
      if (id !== undefined) return id;
    }
    return undefined;
  }

  /** Scala 3 fills an implicit list that is written as `()`, and the typer does not follow that. */
  private leavesImplicitsOut(list: Arguments): boolean {
    return list.values.length === 0 && (this.types.bindingOf(list)?.clause.mode ?? "plain") !== "plain";
  }

  private calledBy(node: Node): ReturnType<Semantics["impliedMemberOf"]> {
    const mayCall = isExpr(node) || node.kind === "PatExtract" || node.kind === "PatInfix" || node.kind === "Generator";
    return mayCall ? this.types.impliedMemberOf(node) : undefined;
  }

  private readSite(path: string, site: Site): void {
    const id = this.alignment.idOf(this.side, path, site.start);
    const referent = this.referentAt(site);
    if (id === undefined) {
      if (referent !== undefined) this.addEdited(site.node, [referent]);
      return;
    }
    const { node, text } = site;
    const { start, end } = wholeCallOf(node.kind === "Name" ? (node.parent ?? node) : node);
    const isUse = node.kind !== "Name" || referent !== undefined;
    this.meanings.set(id, {
      text,
      extent: isUse ? { start, end } : { start: site.start, end: site.end },
      reference: referent === undefined ? null : [referent],
      receiver: node.kind === "Ident" || node.kind === "Name" ? this.receiverAt(node) : null,
      "implied-call": NONE,
      conversion: NONE,
      "implicit-argument": NONE,
    });
  }

  private referentAt(site: Site): Referent | undefined {
    const { node } = site;
    if (node.kind === "PatVar") return pseudoReferent("a new variable");
    if (node.kind === "Placeholder") return this.lambdaOf(node);
    // A selector imports all that have its name.
    if (!isName(site) || node.parent?.kind === "ImportSelector") return undefined;
    const sym = this.types.symbolOf(node);
    if (sym !== undefined) return this.referents.of(sym);
    return this.isSurelyMissing(site) ? NOT_FOUND : undefined;
  }

  private isSurelyMissing({ node, text }: Site): boolean {
    const { types } = this;
    if (node.kind === "TypeName") return false;
    if (node.kind === "Ident") return !standsAsArgumentName(node) && types.bindersOf(text, "term", node)?.length === 0;
    const receiver = node.parent?.kind === "Select" ? node.parent.qualifier : null;
    if (receiver === null || types.implicitUsesAt(receiver).length > 0) return false;
    const type = types.typeOf(receiver);
    return !hasUnknown(widen(type)) && !hasGaps(type) && types.membersOf(type, text, "term", node)?.length === 0;
  }

  /** A `_` is the parameter of a lambda, which is known by the surviving sites that it holds. */
  private lambdaOf(placeholder: Node): Referent | undefined {
    let lambda = placeholder.parent;
    while (
      lambda !== null &&
      !(lambda.kind === "PlaceholderLambda" && lambda.placeholders.some((each) => each === placeholder))
    )
      lambda = lambda.parent;
    if (lambda === null) return undefined;
    const ids: SiteId[] = [];
    walk(lambda, (node) => void ids.push(this.idOf(node) ?? ""));
    // A call that is written around the body takes the lambda, and not the body's value.
    const call = lambda.parent?.kind === "Arguments" ? lambda.parent.parent : null;
    if (call?.kind === "Apply" && this.anchorOf(call.fun) === undefined)
      return pseudoReferent("the parameter of a lambda in a new call");
    const code = sourceOf(lambda).text.slice(lambda.start, lambda.end).split("\n")[0];
    return pseudoReferent(`the parameter of \`${code}\``, ids.sort().join(" ").trim());
  }

  /** Which enclosing class's `this` a member is taken from. */
  private receiverAt(node: Node): Referent[] | null {
    const member = this.types.memberOf(node);
    return member?.prefix?.kind === "this" && member.sym.needsPrefix ? [this.referents.of(member.prefix.cls)] : null;
  }

  private readExpression(node: Node): void {
    const { types } = this;
    if (isCallee(node) || standsAsArgumentName(node)) return;
    if (types.isMismatch(node)) this.add(node, "conversion", [NOT_FOUND]);
    else if (hasUnknown(widen(types.typeOf(node))) || types.expectedTypeOf(node) === UNKNOWN)
      this.forget(node, "conversion");
  }

  private readUse({ node, kind, outcome, param }: ImplicitUse): void {
    // The context of a conversion that adds a member belongs to the call of that member, as an extension's does.
    const call = kind === "argument" ? node : (selectionOn(node) ?? node);
    if (outcome === "unknown") {
      if (kind !== "argument") this.forget(node, "conversion");
      this.forget(call, "implicit-argument");
    } else if (typeof outcome === "string") {
      if (outcome === "ambiguous" || !param?.is(Flag.HasDefault)) this.add(node, "implicit-argument", [NOT_FOUND]);
    } else if (kind === "argument") {
      this.add(node, "implicit-argument", this.allIn([outcome]));
    } else {
      if (kind === "view" && outcome.symbol !== null) this.add(node, "conversion", [this.referents.of(outcome.symbol)]);
      this.add(call, "implicit-argument", this.allIn(outcome.args));
      if (kind === "extension" && this.convertsForOverload(call)) this.add(call, "reference", [NOT_FOUND]);
    }
  }

  /** Where a search has found overloaded extension methods, Scala 3 may not convert an argument to choose one. */
  private convertsForOverload(call: Node): boolean {
    const method = this.types.symbolOf(call);
    if (method === undefined || this.types.overloadsOf(method).length < 2) return false;
    const whole = wholeCallOf(call);
    const values = call.kind === "Infix" ? operandsOf(call) : whole.kind === "Apply" ? whole.args.values : [];
    return values.some((value) => this.types.implicitUsesAt(value).some(({ kind }) => kind === "view"));
  }

  private allIn(witnesses: readonly Witness[]): Referent[] {
    return witnesses.flatMap(({ symbol, args }) => [
      ...(symbol === null ? [] : [this.referents.of(symbol)]),
      ...this.allIn(args),
    ]);
  }

  private add(node: Node, aspect: Aspect, referents: readonly Referent[]): void {
    const meaning = this.meaningAt(node);
    if (meaning === undefined) return this.addEdited(node, referents);
    const known = meaning[aspect];
    if (known === null) return;
    meaning[aspect] = [...new Set([...known, ...referents])];
    const { start, end } = meaning.extent;
    meaning.extent = { start: Math.min(start, node.start), end: Math.max(end, node.end) };
  }

  private addEdited(node: Node, referents: readonly Referent[]): void {
    for (const change of this.alignment.changesAt(this.side, sourceOf(node).path, node))
      cached(this.edited, change, () => []).push(...referents);
  }

  private forget(node: Node, ...aspects: Aspect[]): void {
    const meaning = this.meaningAt(node);
    if (meaning !== undefined) for (const aspect of aspects) meaning[aspect] = null;
  }

  private meaningAt(node: Node): Meaning | undefined {
    return this.meanings.get(this.anchorOf(node) ?? "");
  }
}

/** The selection or operation whose receiver a node is. */
function selectionOn(node: Node): Node | null {
  const { parent } = node;
  if (parent?.kind === "Infix")
    return (isRightAssociative(parent.operator.value) ? parent.right : parent.left) === node ? parent : null;
  return parent?.kind === "Select" || parent?.kind === "Prefix" || parent?.kind === "Postfix" ? parent : null;
}
