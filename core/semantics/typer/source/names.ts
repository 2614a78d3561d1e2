import { Flag } from "../../../classpath/declarations";
import { type Importer, type ImportSelector } from "../../../syntax";
import { cached } from "../../../util/memo";
import {
  findMembers,
  isInherited,
  member,
  shapeOf,
  signaturesMatch,
  ownMembersOf,
  type Member,
} from "../../model/members";
import type { Sym } from "../../model/symbols";
import { NONE, UNKNOWN, ownPrefix, thisTypeOf, type Type } from "../../model/types";
import { classOf, hasGaps } from "../../model/views";
import type { Typer } from "../typer";
import type { Binding, Layer, Scope } from "./scope";

/** How strongly a scope binds a name. Of two bindings at one depth the stronger wins. */
const enum Strength {
  None,
  /** A package member from another file, or a predefined name. */
  Ambient,
  Wildcard,
  Named,
  Definition,
}

/** What one scope says of a name. Null members: it may bind the name, but we cannot see to what. */
interface Offer {
  readonly strength: Strength;
  readonly members: readonly Member[] | null;
}

const NO_OFFER: Offer = { strength: Strength.None, members: NONE };

/** The names of the language's own types. We assume that no missing library redefines them. */
const FUNDAMENTAL = new Set(
  "Any AnyRef AnyVal Nothing Null Unit Boolean Byte Short Char Int Long Float Double String Array".split(" "),
);

/** Resolves simple names, by Scala's rules of nesting and precedence. */
export class Names {
  private readonly prefixes = new Map<Importer, Type | null>();
  /** Counts the answers that depend on a symbol which is still being completed. Those are not cached. */
  private provisional = 0;
  private readonly termRivals = new Map<Scope, Map<string, Binding | null>>();
  private readonly typeRivals = new Map<Scope, Map<string, Binding | null>>();

  private readonly absentTerms = new Map<string, Map<Sym, boolean>>();
  private readonly absentTypes = new Map<string, Map<Sym, boolean>>();

  constructor(private readonly t: Typer) {}

  /** Null if the name is bound to nothing that we know, or might be bound to something that we do not. */
  resolve(name: string, isType: boolean, scope: Scope): Binding | null {
    while (scope.content.kind === "locals" && scope.outer !== null) {
      const syms = scope.content.table.get(name, isType);
      if (syms.length > 0) return { members: syms.length === 1 ? ownMembersOf(syms[0]) : syms.map(localMember), scope };
      scope = scope.outer;
    }
    const known = isType ? (scope.types ??= new Map()) : (scope.terms ??= new Map());
    let binding: Binding | null | undefined = known.get(name);
    if (binding === undefined) {
      const provisional = this.provisional;
      binding = this.search(name, isType, scope);
      if (provisional === this.provisional) known.set(name, binding);
    }
    return binding;
  }

  /**
   * The code is taken to compile, so an outer binding that is stronger than an inner one that we cannot see must be
   * the only one: otherwise the name would be ambiguous.
   */
  private search(name: string, isType: boolean, start: Scope): Binding | null {
    const lacking = this.holdersWithout(name, isType);
    let best: Offer = NO_OFFER;
    let at = start;
    for (let scope: Scope | null = start; scope !== null; scope = scope.outer) {
      const isSeen = best.members !== null && best !== NO_OFFER;
      if (isSeen && scope.depth < at.depth) break;
      if (this.lacks(scope, name, isType, lacking)) continue;
      const offer = this.offer(name, isType, scope, start);
      const replacesUnseen = best.members === null && offer.strength === best.strength && scope.depth === at.depth;
      if (offer.strength > best.strength || replacesUnseen) {
        best = offer;
        at = scope;
      } else if (best.members === null && offer.members?.length) {
        return FUNDAMENTAL.has(name) && scope.content.kind === "predefined" ? { members: offer.members, scope } : null;
      }
      if (best.strength === Strength.Definition) break;
    }
    return best.members === null || best === NO_OFFER ? null : { members: best.members, scope: at };
  }

  /**
   * What makes a name ambiguous for Scala 3: an equal binding beside the one that `resolve` finds, a stronger one
   * further out, or, for an inherited member, a definition further out in the file.
   */
  rivalOf(name: string, isType: boolean, start: Scope): Binding | null {
    while (start.outer !== null && start.content.kind === "locals" && !start.content.table.has(name))
      start = start.outer;
    if (start.content.kind === "locals") return this.findRival(name, isType, start);
    const known = cached(isType ? this.typeRivals : this.termRivals, start, () => new Map<string, Binding | null>());
    return cached(known, name, () => this.findRival(name, isType, start));
  }

  private findRival(name: string, isType: boolean, start: Scope): Binding | null {
    const binding = this.resolve(name, isType, start);
    if (binding === null) return null;
    const proxy = isType ? null : this.constructorProxy(name, binding, start);
    if (proxy !== null || binding.scope.content.kind === "locals") return proxy;
    const { content, depth } = binding.scope;
    const [{ sym }] = binding.members;
    const isInherited = content.kind === "class" && binding.members.every((each) => !each.sym.isInside(content.cls));
    if (content.kind === "class" && !isInherited) return null;
    const { strength } = this.offer(name, isType, binding.scope, start);
    const lacking = this.holdersWithout(name, isType);
    for (let scope = binding.scope.outer; scope !== null; scope = scope.outer) {
      if (this.lacks(scope, name, isType, lacking)) continue;
      const { strength: other, members } = this.offer(name, isType, scope, start);
      if (!members?.length || members.some((each) => each.sym === sym)) continue;
      const rivals = isInherited
        ? other === Strength.Definition && members.some((each) => isDeclaredIn(each.sym, scope))
        : other > strength || (other === strength && scope.depth === depth);
      if (rivals) return { members, scope };
    }
    return isType && !isInherited ? this.importedPackage(name, start, depth) : null;
  }

  /** Scala 3 gives a concrete class a term of its name, for calls without `new`, which gets in the way of other terms. */
  private constructorProxy(name: string, term: Binding, start: Scope): Binding | null {
    const type = term.scope === start ? null : this.resolve(name, true, start);
    if (type === null || type.scope === term.scope || type.scope.content.kind === "predefined") return null;
    const [{ sym }] = type.members;
    if (sym.kind !== "class" || sym.is(Flag.Abstract | Flag.Trait | Flag.Case) || this.t.companionOf(sym) !== null)
      return null;
    const strengthOf = ({ scope }: Binding, isType: boolean): Strength =>
      this.offer(name, isType, scope, start).strength;
    const isNearer =
      type.scope.depth > term.scope.depth ||
      (type.scope.depth === term.scope.depth && strengthOf(type, true) >= strengthOf(term, false));
    return isNearer ? type : null;
  }

  /** Scala 3 takes a package for a type too, when a wildcard import at `depth` or further in brings it. */
  private importedPackage(name: string, start: Scope, depth: number): Binding | null {
    const lacking = this.holdersWithout(name, false);
    for (let scope: Scope | null = start; scope !== null && scope.depth >= depth; scope = scope.outer) {
      if (scope.content.kind !== "import" || this.lacks(scope, name, false, lacking)) continue;
      const { strength, members } = this.offer(name, false, scope, start);
      if (strength === Strength.Wildcard && members?.[0]?.sym.kind === "package") return { members, scope };
    }
    return null;
  }

  /** What each scope, from `start` outwards, says of a name, whether or not an inner one hides it. */
  layersOf(name: string, start: Scope, isType = false): Layer[] {
    const layers: Layer[] = [];
    for (let scope: Scope | null = start; scope !== null; scope = scope.outer) {
      const { members } = this.offer(name, isType, scope, start);
      if (members?.length !== 0) layers.push({ scope, members });
    }
    return layers;
  }

  private holdersWithout(name: string, isType: boolean): Map<Sym, boolean> {
    return cached(isType ? this.absentTypes : this.absentTerms, name, () => new Map());
  }

  /** Whether a scope surely has no binding for a name. It is cached, as all files ask the same packages. */
  private lacks(scope: Scope, name: string, isType: boolean, known: Map<Sym, boolean>): boolean {
    const { content } = scope;
    if (content.kind === "import" && selects(content.importer, name)) return false;
    if (content.kind === "import" && content.importer.selectors.every(isNamedSelector)) return true;
    const holder = (scope.holder ??= this.staticHolderOf(scope));
    if (holder === null || name === "_root_") return false;
    let isAbsent = known.get(holder);
    if (isAbsent === undefined) {
      const provisional = this.provisional;
      const prefix = thisTypeOf(holder);
      isAbsent = this.allMembers(prefix, name, isType, scope)?.length === 0 && this.noMembersIn(prefix) !== null;
      if (provisional === this.provisional) known.set(holder, isAbsent);
    }
    return isAbsent;
  }

  /** The package or static object whose members a scope offers, if it is known to be one. */
  private staticHolderOf({ content }: Scope): Sym | null {
    if (content.kind === "package") return content.pkg;
    const prefix =
      content.kind === "import"
        ? this.prefixes.get(content.importer)
        : content.kind === "predefined"
          ? content.prefix
          : null;
    return prefix?.kind === "singleton" && prefix.sym.isStaticOwner ? prefix.sym : null;
  }

  /** What `scope` offers to code in `user`, which may see private members that the scope itself does not. */
  private offer(name: string, isType: boolean, scope: Scope, user: Scope): Offer {
    const { content } = scope;
    switch (content.kind) {
      case "locals":
        return offerOf(Strength.Definition, content.table.get(name, isType).map(localMember));
      case "class":
        return this.classOffer(name, isType, content.cls, content.self, scope);
      case "package": {
        if (name === "_root_" && !isType) return offerOf(Strength.Definition, [member(this.t.packages.root, null)]);
        const members = this.membersIn(thisTypeOf(content.pkg), name, isType, user);
        return offerOf(members?.[0]?.sym.file === scope.file ? Strength.Definition : Strength.Ambient, members);
      }
      case "predefined":
        return offerOf(Strength.Ambient, this.importable(content.prefix, name, isType, scope) ?? NONE);
      case "import":
        return this.importOffer(name, isType, content.importer, content.importer.qualifier === null ? scope : user);
    }
  }

  private classOffer(name: string, isType: boolean, cls: Sym, self: Sym | null, scope: Scope): Offer {
    const own = isType ? cls.typeParams.find((param) => param.name === name) : self?.name === name ? self : undefined;
    if (own !== undefined) return offerOf(Strength.Definition, [member(own, null)]);
    const members = this.membersIn(thisTypeOf(cls), name, isType, scope);
    if (members !== null) return offerOf(Strength.Definition, members);
    // Scala 3, and 2.13 with a warning, reject a name that is both inherited and defined further out in the file.
    return offerOf(Strength.Named, null);
  }

  private importOffer(name: string, isType: boolean, importer: Importer, scope: Scope): Offer {
    let hidden = false;
    for (const { form, name: original, rename } of importer.selectors) {
      if (form !== "named" || original === null) continue;
      if ((rename ?? original).value !== name) {
        hidden ||= original.value === name;
        continue;
      }
      const members = this.imported(importer, original.value, isType, scope);
      const isMissing = members?.length === 0 && this.isMissing(importer, original.value);
      if (members === null || members.length > 0 || isMissing)
        return offerOf(Strength.Named, isMissing ? null : members);
    }
    if (hidden || importer.selectors.every(isNamedSelector)) return NO_OFFER;
    const members = this.imported(importer, name, isType, scope);
    if (members?.length === 0 || (members === null && !importer.selectors.some(({ form }) => form === "wildcard")))
      return NO_OFFER;
    return offerOf(Strength.Wildcard, members && this.broughtByWildcard(members, importer));
  }

  private broughtByWildcard(members: readonly Member[], importer: Importer): readonly Member[] {
    return members.filter((each) => this.t.implicits.context.isImportedByWildcard(each, importer));
  }

  /** The members of an import's qualifier that have this name. */
  private imported(importer: Importer, name: string, isType: boolean, scope: Scope): readonly Member[] | null {
    if (importer.qualifier === null) return (scope.outer && this.resolve(name, isType, scope.outer))?.members ?? NONE;
    const prefix = this.prefixOf(importer);
    return prefix === null ? NONE : this.importable(prefix, name, isType, scope);
  }

  /** Whether a named selector names nothing that we know, accessible or not. */
  isMissing(importer: Importer, name: string): boolean {
    return this.selected(importer, name).length === 0;
  }

  /** The terms and types that a named selector names, whether or not they may be used where it stands. */
  selected(importer: Importer, name: string): readonly Member[] {
    const scope = this.t.scopes.at(importer);
    const prefix = importer.qualifier && this.prefixOf(importer);
    const find = (isType: boolean): readonly Member[] | null | undefined =>
      prefix === null ? this.resolve(name, isType, scope)?.members : this.allMembers(prefix, name, isType, scope);
    return [...(find(false) ?? NONE), ...(find(true) ?? NONE)];
  }

  private allMembers(prefix: Type, name: string, isType: boolean, scope: Scope): readonly Member[] | null {
    const found = findMembers(prefix, name, isType);
    const cls = found.length > 0 ? null : classOf(prefix);
    return cls?.kind === "package" ? this.t.packages.members(cls, name, isType, scope.file) : found;
  }

  private accessible(members: readonly Member[], scope: Scope): readonly Member[] {
    return withoutShadowed(members.filter((each) => this.t.access.allows(each, scope)));
  }

  private importable(prefix: Type, name: string, isType: boolean, scope: Scope): readonly Member[] | null {
    const members = this.membersIn(prefix, name, isType, scope);
    return members?.some(this.isUniversal) ? members.filter((each) => !this.isUniversal(each)) : members;
  }

  private readonly isUniversal = ({ sym }: Member): boolean =>
    sym.owner === this.t.std.anyClass || sym.owner === this.t.std.objectClass;

  /** The type of an import's qualifier; null while that is being worked out. */
  prefixOf(importer: Importer): Type | null {
    let prefix = this.prefixes.get(importer);
    if (prefix === undefined) {
      const provisional = this.provisional;
      this.prefixes.set(importer, null);
      try {
        prefix = importer.qualifier === null ? UNKNOWN : this.t.roots.typePath(importer.qualifier);
      } finally {
        if (prefix === undefined || (prefix === UNKNOWN && provisional !== this.provisional))
          this.prefixes.delete(importer);
        else this.prefixes.set(importer, prefix);
      }
    }
    if (prefix === null) this.provisional++;
    return prefix;
  }

  /** Of the imports that have been looked into, those whose qualifier or one of whose names is missing. */
  unresolvedImporters(): Importer[] {
    return [...this.prefixes]
      .filter(
        ([importer, prefix]) =>
          prefix === UNKNOWN || importer.selectors.some(({ name }) => name && this.isMissing(importer, name.value)),
      )
      .map(([importer]) => importer);
  }

  /** The members of a package or a type that code in `scope` may use. Null if there may be some that we cannot see. */
  membersIn(prefix: Type, name: string, isType: boolean, scope: Scope): readonly Member[] | null {
    const all = this.allMembers(prefix, name, isType, scope);
    if (all === null) return null;
    const members = all.some(isRestricted) ? this.accessible(all, scope) : all;
    return members.length > 0 ? members : this.noMembersIn(prefix);
  }

  private noMembersIn(prefix: Type): readonly Member[] | null {
    const { packages } = this.t;
    const cls = classOf(prefix);
    if (cls?.kind === "package") {
      if (packages.packageObjects(cls).some(isUnsettled)) this.provisional++;
      return packages.hasGaps(cls) ? null : NONE;
    }
    if (cls !== null && isUnsettled(cls)) this.provisional++;
    return hasGaps(prefix) ? null : NONE;
  }
}

function localMember(sym: Sym): Member {
  return member(sym, ownPrefix(sym));
}

function offerOf(strength: Strength, members: readonly Member[] | null): Offer {
  return members?.length === 0 ? NO_OFFER : { strength, members };
}

function isDeclaredIn(sym: Sym, { content, file }: Scope): boolean {
  return content.kind === "class" ? sym.owner === content.cls : sym.file === file;
}

function isRestricted({ sym }: Member): boolean {
  return sym.is(Flag.Private | Flag.Protected) || sym.within !== null;
}

/** A private member overrides nothing, but where it is accessible it hides an inherited one like it. */
function withoutShadowed(members: readonly Member[]): readonly Member[] {
  const hiding: readonly Member[] = members.length === 1 ? NONE : members.filter(({ sym }) => !isInherited(sym));
  return members.filter(
    (each) =>
      hiding.includes(each) ||
      !hiding.some((own) => own.sym.owner !== each.sym.owner && signaturesMatch(shapeOf(own), shapeOf(each))),
  );
}

function isUnsettled(cls: Sym): boolean {
  return cls.baseClasses === null || cls.isUnsettled;
}

function isNamedSelector({ form }: ImportSelector): boolean {
  return form === "named";
}

/** Whether a named selector brings something under this name. */
function selects({ selectors }: Importer, name: string): boolean {
  for (const selector of selectors) if ((selector.rename ?? selector.name)?.value === name) return true;
  return false;
}
