import { needsBackquotes } from "../../syntax";
import { identical, typeRefOf } from "../model/members";
import type { Sym } from "../model/symbols";
import { singleton, thisTypeOf, type Ref, type Singleton, type Type } from "../model/types";
import { canonicalPath, classView, dealias } from "../model/views";
import type { Scope } from "../typer/source/scope";
import type { Typer } from "../typer/typer";

export function quoted(name: string): string {
  return needsBackquotes(name) ? `\`${name}\`` : name;
}

/** The shortest way to name a type or a stable value in one scope. Null where there is none. */
export class References {
  constructor(
    private readonly t: Typer,
    private readonly scope: Scope,
    /** Arranges an import of a symbol, if it can. */
    private readonly imports: ((sym: Sym) => boolean) | null = null,
    /** Inside a refinement: the names that it hides. There `this` is the refinement. */
    private readonly hides: ((name: string, isType: boolean) => boolean) | null = null,
  ) {}

  hiding(hides: (name: string, isType: boolean) => boolean): References {
    const both = (name: string, isType: boolean): boolean => hides(name, isType) || !!this.hides?.(name, isType);
    return new References(this.t, this.scope, this.imports, both);
  }

  path(type: Type): string | null {
    if (type.kind === "this") return this.self(type.cls);
    if (type.kind === "ref" && type.sym.kind === "object") return this.path(singleton(type.prefix, type.sym));
    if (type.kind !== "singleton") return null;
    const { sym } = type;
    if (sym === this.t.packages.root) return "_root_";
    if (sym.isPackageObject && sym.owner !== null) return this.path(thisTypeOf(sym.owner));
    const isUnderScala = sym.kind === "package" && sym.owner?.fullName === "scala";
    const named = isUnderScala ? this.qualified(type) : this.name(type);
    return named ?? (sym.kind === "object" ? this.self(sym) : null);
  }

  name(target: Ref | Singleton): string | null {
    const simple = this.localNames(target.sym).find((name) => this.means(name, target));
    if (simple !== undefined) return quoted(simple);
    return this.importsName(target.sym) ? quoted(target.sym.name) : this.qualified(target);
  }

  /** A file that imports a package, as in `mutable.Buffer`, goes on naming its members through it. */
  private importsName(sym: Sym): boolean {
    const { owner, name, isType } = sym;
    if (this.imports === null || owner === null || this.hides?.(name, isType)) return false;
    const outer = owner.kind === "package" ? this.t.names.resolve(owner.name, false, this.scope) : null;
    if (outer?.scope.content.kind === "import" && outer.members[0].sym === owner) return false;
    const members = this.t.names.membersIn(thisTypeOf(owner), name, isType, this.scope);
    return (members?.some((each) => each.sym === sym) ?? false) && this.imports(sym);
  }

  private qualified(target: Ref | Singleton): string | null {
    const { sym } = target;
    const prefix = target.prefix ?? (sym.owner?.isStaticOwner ? thisTypeOf(sym.owner) : null);
    if (prefix === null || sym.kind === "typeParam") return null;
    const members = this.t.names.membersIn(prefix, sym.name, sym.isType, this.scope);
    if (!members?.some((each) => each.sym === sym || (sym.needsPrefix && sym.kind !== "class"))) return null;
    const qualifier = this.path(prefix);
    if (qualifier === "_root_" && sym.kind !== "package") return null;
    return qualifier && `${qualifier}.${quoted(sym.name)}`;
  }

  isFree(name: string): boolean {
    return this.t.names.resolve(name, true, this.scope) === null;
  }

  /** Its own name, and those that imports give to something of that name. */
  private localNames(sym: Sym): string[] {
    const names = sym === this.t.std.objectClass ? ["AnyRef", sym.name] : [sym.name];
    for (let scope: Scope | null = this.scope; scope !== null; scope = scope.outer) {
      if (scope.content.kind !== "import") continue;
      for (const { name, rename } of scope.content.importer.selectors)
        if (name?.value === sym.name && rename !== null && rename.value !== "_") names.push(rename.value);
    }
    return names;
  }

  private means(name: string, target: Ref | Singleton): boolean {
    const { names } = this.t;
    const { isType } = target.sym;
    if (this.hides?.(name, isType)) return false;
    const members = names.resolve(name, isType, this.scope)?.members;
    if (members?.length !== 1 || names.rivalOf(name, isType, this.scope) !== null) return false;
    const [found] = members;
    const isOverride = found.sym.name === target.sym.name && found.sym.needsPrefix && found.sym.kind !== "class";
    if (found.sym === target.sym && !found.sym.needsPrefix) return true;
    if (found.sym === target.sym || isOverride) return samePath(found.prefix, target.prefix);
    if (target.prefix !== null) return false;
    // It may be the very value whose type is being written, as in `val Sort = types.Sort`.
    if (found.sym.node?.kind === "ValDef" && found.sym.node.type === null) return false;
    if (target.kind === "singleton") return samePath(singleton(found.prefix, found.sym), target);
    // An alias that only passes its parameters on, as `scala.List` does.
    const alias = typeRefOf(found);
    return found.sym.kind === "type" && classView(alias).kind === "ref" && identical(alias, { ...target, args: [] });
  }

  private self(cls: Sym): string | null {
    const classes = this.scope.enclosingClasses;
    if (classes[0] === cls && this.hides === null) return "this";
    if (cls.node?.kind === "ClassDef" && classes.find(({ name }) => name === cls.name) === cls)
      return `${quoted(cls.name)}.this`;
    for (let scope: Scope | null = this.scope; scope !== null; scope = scope.outer) {
      const { content } = scope;
      if (content.kind === "class" && content.cls === cls && content.self !== null)
        return this.name(singleton(null, content.self));
    }
    return null;
  }
}

function samePath(first: Type | null, second: Type | null): boolean {
  if (first === null || second === null) return first === second;
  const [a, b] = [canonicalPath(dealias(first)), canonicalPath(dealias(second))];
  if (a.kind === "this" && b.kind === "this") return a.cls === b.cls;
  return a.kind === "singleton" && b.kind === "singleton" && a.sym === b.sym && samePath(a.prefix, b.prefix);
}
