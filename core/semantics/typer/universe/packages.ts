import { cached } from "../../../util/memo";
import { findMembers, member, type Member } from "../../model/members";
import { Sym } from "../../model/symbols";
import { NONE, singleton, thisTypeOf, type Type } from "../../model/types";
import { hasGaps } from "../../model/views";
import type { ProjectFile } from "../../project";
import type { Typer } from "../typer";

/** What packages hold, from the project's sources first and then from its libraries. */
export class Packages {
  private readonly classes = new Map<Sym, Map<string, readonly Sym[] | null>>();
  private readonly objects = new Map<Sym, readonly Sym[]>();
  private readonly knownTerms = new Map<Sym, Map<string, readonly Member[]>>();
  private readonly knownTypes = new Map<Sym, Map<string, readonly Member[]>>();

  constructor(private readonly t: Typer) {}

  get root(): Sym {
    return this.t.universe.root;
  }

  named(fullName: string): Sym {
    return this.t.universe.packageNamed(fullName);
  }

  child(pkg: Sym, name: string): Sym {
    return this.named(this.childName(pkg, name));
  }

  /** The members of that name as `from` sees them; null if that cannot be told. */
  members(pkg: Sym, name: string, isType: boolean, from: ProjectFile | null): readonly Member[] | null {
    const known = (isType ? this.knownTypes : this.knownTerms).get(pkg)?.get(name);
    if (known !== undefined) return known;
    const found = this.findMembers(pkg, name, isType, from);
    if (found !== null && this.isSameForAll(pkg, name, isType))
      cached(isType ? this.knownTypes : this.knownTerms, pkg, () => new Map()).set(name, found);
    return found;
  }

  private isSameForAll(pkg: Sym, name: string, isType: boolean): boolean {
    const classes = this.classesNamed(pkg, name)?.filter((sym) => sym.isType === isType).length;
    if (classes !== 0) return classes === 1;
    const holders = this.packageObjects(pkg);
    const isSettled = (holder: Sym): boolean => holder.baseClasses?.every((base) => !base.isUnsettled) ?? false;
    return holders.every(isSettled) && holders.filter((holder) => holder.file !== null).length <= 1;
  }

  private findMembers(pkg: Sym, name: string, isType: boolean, from: ProjectFile | null): readonly Member[] | null {
    const classes = this.classesNamed(pkg, name);
    if (classes === null) return null;
    const visible = visibleFrom(
      from,
      classes.filter((sym) => sym.isType === isType),
    );
    if (visible.length > 0) return visible.length === 1 ? [member(visible[0], null)] : null;
    if (!isType && this.exists(this.childName(pkg, name))) return [member(this.child(pkg, name), null)];
    const loose = this.packageObjects(pkg).flatMap((holder) => findMembers(thisTypeOf(holder), name, isType));
    if (loose.length <= 1) return loose;
    const chosen = visibleFrom(
      from,
      loose.map(({ sym }) => sym),
    );
    return loose.filter(({ sym }) => chosen.includes(sym));
  }

  /** Whether a package object inherits from something that we could not find. */
  hasGaps(pkg: Sym): boolean {
    return this.packageObjects(pkg).some((holder) => hasGaps(singleton(null, holder)));
  }

  packageObjects(pkg: Sym): readonly Sym[] {
    let found = this.objects.get(pkg);
    if (found === undefined) {
      const { fullName } = pkg;
      const files = this.t.sourcePackages.get(fullName)?.filesWithLooseMembers ?? NONE;
      const own = files.flatMap((file) =>
        this.t.namer.topLevel(file).filter((sym) => sym.owner === pkg && sym.isPackageObject),
      );
      const others = this.t.project.libraries
        .packageObjects(fullName)
        .filter((name) => !own.some((sym) => sym.name === name))
        .flatMap((name) => this.t.universe.library.load(pkg, name) ?? NONE);
      found = [...own, ...others.filter((sym) => sym.kind === "object")];
      this.objects.set(pkg, found);
    }
    return found;
  }

  /** The top-level class and object of that name; null if a jar has them but cannot be read. */
  classesNamed(pkg: Sym, name: string): readonly Sym[] | null {
    let known = this.classes.get(pkg);
    if (known === undefined) this.classes.set(pkg, (known = new Map()));
    let found = known.get(name);
    if (found === undefined) known.set(name, (found = this.loadClasses(pkg, name)));
    return found;
  }

  private loadClasses(pkg: Sym, name: string): readonly Sym[] | null {
    const { fullName } = pkg;
    const builtIn = fullName === "scala" ? this.t.universe.builtins.named(pkg, name) : null;
    if (builtIn !== null) return [builtIn];
    const files = this.t.sourcePackages.get(fullName)?.filesByClass.get(name);
    if (files === undefined) return this.t.universe.library.load(pkg, name);
    return files.flatMap((file) => this.t.namer.topLevel(file).filter((sym) => sym.owner === pkg && sym.name === name));
  }

  private exists(fullName: string): boolean {
    return this.t.sourcePackages.has(fullName) || this.t.project.libraries.hasPackage(fullName);
  }

  private childName(pkg: Sym, name: string): string {
    return pkg === this.root ? name : `${pkg.fullName}.${name}`;
  }
}

export function packageOf(type: Type): Sym | null {
  return type.kind === "singleton" && type.sym.kind === "package" ? type.sym : null;
}

/** Of definitions that several modules or source folders give the same name, the ones that a file means. */
export function visibleFrom(from: ProjectFile | null, syms: readonly Sym[]): readonly Sym[] {
  if (syms.length <= 1) return syms;
  const preferences: ((file: ProjectFile) => boolean)[] = [
    (file) => file === from,
    (file) => file.scala2Only === (from?.scala2Only ?? false),
    (file) => file.module === from?.module,
    (file) => from?.module.dependencies?.includes(file.module) ?? false,
  ];
  for (const prefers of preferences) {
    const preferred = syms.filter(({ file }) => file !== null && prefers(file));
    if (preferred.length > 0) syms = preferred;
  }
  return syms;
}
