import { Flag } from "../../classpath/declarations";
import type { Node } from "../../syntax";
import { findMembers } from "../model/members";
import type { Sym } from "../model/symbols";
import { somePart } from "../model/type-map";
import { UNKNOWN, argumentType, clausesOf, finalResult, type Type } from "../model/types";
import { classOf, classesOf, derivesFrom, hasGaps } from "../model/views";
import type { Semantics } from "../semantics";
import { rulesOfVersion } from "../typer/implicits/witness";
import type { Layer } from "../typer/source/scope";
import type { Typer } from "../typer/typer";
import { typedArgument } from "../typer/typing/arguments";

/** What could add a member to a value: conversions and extension methods, also those that are not chosen now. */
export class Enrichments {
  constructor(
    private readonly t: Typer,
    private readonly types: Semantics,
  ) {}

  /** Every scope round a node that binds a term's name, innermost first, hidden ones included. */
  layersOf(name: string, at: Node): readonly Layer[] {
    return this.t.names.layersOf(name, this.types.scopeAt(at));
  }

  /** The implicits that are visible at a node and may add a member of this name to something. */
  addersAt(name: string, at: Node): Sym[] {
    return this.t.implicits.context
      .candidates(this.types.scopeAt(at), (index) => index.adding(name), rulesOfVersion("3.3"))
      .map(({ member }) => member.sym)
      .filter((sym) => this.mayAdd(sym, name));
  }

  /** As `addersAt`, among the members of a class. */
  addersIn(name: string, cls: Sym): Sym[] {
    return this.t.implicits.context
      .indexOf(cls)
      .adding(name)
      .filter((sym) => this.mayAdd(sym, name));
  }

  /** Whether an import or a parent that we cannot see into may bring more to a node. */
  hasGapsAt(at: Node): boolean {
    return this.t.implicits.context.levelOfGap(this.types.scopeAt(at)) >= 0;
  }

  /** The classes of the objects in which Scala 3 looks for what is added to a type. */
  holdersFor(type: Type): Sym[] {
    return this.t.implicits.companions.of([type], false).holders.flatMap((holder) => classesOf(holder));
  }

  /** Whether a conversion or extension method may take this receiver. With `at`, also a converted one. */
  mayTake(method: Sym, receiver: Type, at: Node | null = null): boolean {
    const site = at ?? method.node;
    if (site === null) return this.accepts(method, receiver, null, null);
    return this.t.roots.within(site, () => this.accepts(method, receiver, site, at));
  }

  /** The type of what a conversion or an extension method takes, in terms of its own type parameters. */
  receiverOf(method: Sym): Type {
    const clause = clausesOf(method.shape).find(({ mode }) => mode === "plain");
    return argumentType(clause?.paramTypes[0] ?? UNKNOWN);
  }

  private accepts(method: Sym, receiver: Type, node: Node | null, at: Node | null): boolean {
    const taken = this.receiverOf(method);
    if (hasGaps(receiver) || hasGaps(taken)) return true;
    // What it takes depends on the instance that it is reached through.
    if (method.needsPrefix && somePart(taken, variesWithInstance)) {
      const cls = classOf(taken);
      if (cls === null || classesOf(receiver).some((each) => derivesFrom(each, cls))) return true;
    }
    return this.t.applicability.accepts(method.shape, [typedArgument(node as Node, receiver)], false, at);
  }

  /** Whether an implicit may add a member of this name to something. */
  mayAdd(sym: Sym, name: string): boolean {
    const result = finalResult(sym.info);
    const has = (type: Type): boolean => hasGaps(type) || findMembers(type, name, false).length > 0;
    if (clausesOf(sym.info).some(({ mode }) => mode === "plain")) return has(result);
    if (hasGaps(result) || findMembers(result, name, false).some((each) => each.sym.is(Flag.Extension))) return true;
    const conversion = this.t.std.as(result, "scala.Conversion");
    return conversion !== null && has(conversion.args[1] ?? UNKNOWN);
  }
}

function variesWithInstance(type: Type): boolean {
  if (type.kind !== "ref") return type.kind === "this";
  const { sym } = type;
  return sym.needsPrefix || (sym.kind === "typeParam" && sym.owner?.kind === "class" && !sym.owner.is(Flag.Implicit));
}
