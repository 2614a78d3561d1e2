import { Flag } from "../../../classpath/declarations";
import { sharesReceiver, type Ident, type Node, type Select, type Super } from "../../../syntax";
import { findMembers, mergeInherited, typeRefOf, type Member } from "../../model/members";
import { isOpenVar, openVarsIn } from "../../model/type-map";
import { ANY, NONE, NOTHING, NULL, UNKNOWN, WILD, singleton, thisTypeOf, type Type } from "../../model/types";
import { classOf, classView, hasGaps } from "../../model/views";
import type { Typer } from "../typer";
import { typedArgument, type Argument, type ValueStep } from "./arguments";

export interface Receiver {
  readonly node: Node;
  readonly type: Type;
}

/** What a call applies: the alternatives that a name has, or with no members a plain value. */
export interface Callee {
  readonly members: readonly Member[];
  readonly value: Type;
  /** The node, and which of its facts, that the chosen member is recorded in. */
  readonly site: Node;
  readonly role: "reference" | "implied" | "unrecorded";
  /** Set for a selection, which may be tried again through a conversion if the arguments do not fit. */
  readonly receiver: Receiver | null;
  /** The first argument of an extension method. */
  readonly self: Argument | null;
  /** For `x op= y` read as `x = x op y`, the type of `x`. */
  readonly reassigns: Type | null;
  /** A name that several conversions add, so that only the arguments can tell which is meant. */
  readonly undecidedName?: string;
}

export function valueCallee(site: Node, value: Type): Callee {
  return { members: NONE, value, site, role: "unrecorded", receiver: null, self: null, reassigns: null };
}

export function memberCallee(
  site: Node,
  role: Callee["role"],
  members: readonly Member[],
  receiver: Receiver | null = null,
): Callee {
  return { members, value: UNKNOWN, site, role, receiver, self: null, reassigns: null };
}

/** Finds what an identifier or a selection can mean. */
export class Callees {
  constructor(private readonly t: Typer) {}

  identifier(node: Ident, isApplied: boolean): Callee {
    const callee = this.named(node.name, node, "reference");
    const plain = callee.members.length === 0 ? this.withoutOldPrefix(node.name, node) : null;
    if (plain !== null) return this.named(plain, node, "reference");
    if (!isApplied) return this.withSharedReceiver(callee);
    const scope = this.t.scopes.at(node);
    return (
      this.creator(callee, () => this.t.names.resolve(node.name, true, scope)?.members) ??
      this.withSharedReceiver(callee)
    );
  }

  named(name: string, site: Node, role: Callee["role"]): Callee {
    return memberCallee(site, role, this.t.names.resolve(name, false, this.t.scopes.at(site))?.members ?? NONE);
  }

  /** Some releases of Dotty compiled an extension method `m` as `extension_m`, and let code call it so. */
  private withoutOldPrefix(name: string, site: Node): string | null {
    const isOld = name.startsWith("extension_") && this.t.fileOf(site).syntax.prerelease !== null;
    return isOld ? name.slice("extension_".length) : null;
  }

  /** In one `extension`, a method names its siblings with the receiver left out. */
  private withSharedReceiver(callee: Callee): Callee {
    const { members, site } = callee;
    if (!members[0]?.sym.is(Flag.Extension)) return callee;
    const extension = members
      .map(({ sym }) => sym.node?.parent?.parent)
      .find((each) => each && each.start <= site.start && site.end <= each.end);
    if (extension?.kind !== "Extension" || members[0].sym.file !== this.t.scopes.at(site).file) return callee;
    if (sharesReceiver(extension, this.t.fileOf(site).syntax) === false) return callee;
    const self = this.t.namer.parameters.signatureOf(extension).clauses.find(({ mode }) => mode === "plain")?.syms[0];
    return self === undefined ? callee : { ...callee, self: typedArgument(site, singleton(null, self)) };
  }

  /** Scala 3 lets `C(..)` stand for `new C(..)` where `C` has no `apply`. */
  private creator({ members, site }: Callee, classes: () => readonly Member[] | null | undefined): Callee | null {
    const term = members[0];
    if (
      term !== undefined &&
      (term.sym.kind !== "object" || findMembers(singleton(term.prefix, term.sym), "apply", false).length > 0)
    )
      return null;
    if (term !== undefined && hasGaps(singleton(term.prefix, term.sym))) return null;
    const cls = this.t.scopes.at(site).isScala2 ? undefined : classes()?.[0];
    if (cls === undefined || (term !== undefined && term.sym.owner !== cls.sym.owner && cls.sym.kind === "class"))
      return null;
    this.t.facts.of(site).reference = term ?? cls;
    return memberCallee(site, "implied", this.t.constructors.constructorsOf(typeRefOf(cls), site));
  }

  select(written: Receiver, name: string, site: Node, role: Callee["role"], isApplied = false): Callee {
    const scope = this.t.scopes.at(site);
    const receiver = { node: written.node, type: this.definite(written.type) };
    const members = this.membersOf(receiver.type, name, site);
    const callee = memberCallee(site, role, members ?? NONE, receiver);
    const creator = isApplied
      ? this.creator(callee, () => this.t.names.membersIn(receiver.type, name, true, scope))
      : null;
    if (creator !== null) return creator;
    const plain = members?.length === 0 ? this.withoutOldPrefix(name, site) : null;
    if (plain !== null) return memberCallee(site, role, this.membersOf(receiver.type, plain, site) ?? NONE);
    if (members === null || classOf(receiver.type)?.kind === "package") return callee;
    if (members.length > 0) return callee;
    return this.t.implicits.members.find(receiver, name, site, role, null) ?? callee;
  }

  /** The accessible members of a value's type; null if there may be some that we cannot see. */
  membersOf(type: Type, name: string, site: Node): readonly Member[] | null {
    const { names, std, joins, scopes, subtyping } = this.t;
    const view = classView(type);
    if (view === UNKNOWN) return null;
    const prefix =
      view.kind === "or" ? joins.withoutUnion(view) : view.kind === "repeated" ? std.seqOf(view.type) : type;
    const members =
      view === ANY || view === NOTHING || view === NULL ? NONE : names.membersIn(prefix, name, false, scopes.at(site));
    if (members === null || members.length > 0 || view.kind === "ref") return members;
    const opened = subtyping.opaqueAlias(this.t.adaptation.declaredType(type));
    if (opened !== null) return this.membersOf(opened, name, site);
    const top = view === NULL ? std.objectClass : std.anyClass;
    return findMembers(type, name, false, { kind: "ref", prefix: null, sym: top, args: NONE });
  }

  /** A receiver's type, with the variables solved that its members depend on. */
  definite(type: Type): Type {
    const { constraints } = this.t;
    if (type.kind === "singleton" || type.kind === "this") return type;
    for (const variable of openVarsIn(type)) if (constraints.hasLowerBound(variable)) constraints.solve(variable);
    const view = classView(type);
    return isOpenVar(view) || view.kind === "applied" ? constraints.force(type) : type;
  }

  /** Tries a selection again through a conversion or an extension, since its own member does not take these arguments. */
  retry({ receiver, members, site, role, undecidedName }: Callee, step: ValueStep): Callee | null {
    const name = undecidedName ?? members.at(0)?.sym.name;
    if (receiver === null || name === undefined) return null;
    for (const arg of step.args) if (!arg.shape?.needsTypes) arg.typed(WILD);
    const callee = this.t.implicits.members.find(receiver, name, site, role, step, undecidedName !== undefined);
    return callee && { ...callee, receiver: null };
  }

  inherited(node: Super, site: Select): Callee {
    const members = this.inheritedMembers(node, site.name.value, false);
    return members === null ? valueCallee(site, UNKNOWN) : memberCallee(site, "reference", members);
  }

  /** What `super.name` can mean; null if a parent is unknown. */
  inheritedMembers(node: Super, name: string, isType: boolean): readonly Member[] | null {
    const self = this.t.expressions.thisType(node);
    const cls = self.kind === "this" ? self.cls : classOf(self);
    if (cls === null) return null;
    const parents = cls.parents.filter((parent) => node.mixin === null || classOf(parent)?.name === node.mixin.value);
    const mixin = classOf(parents[0] ?? UNKNOWN);
    if (node.mixin !== null && mixin !== null)
      this.t.facts.of(node.mixin).reference = { sym: mixin, prefix: null, refined: null };
    if (parents.some((parent) => hasGaps(parent))) return null;
    const found = parents.reverse().map((parent) => findMembers(thisTypeOf(cls), name, isType, parent));
    return mergeInherited(found);
  }
}
