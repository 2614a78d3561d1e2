import { Flag } from "../../../classpath/declarations";
import type { Member } from "../../model/members";
import type { Sym } from "../../model/symbols";
import { thisTypeOf } from "../../model/types";
import { baseType, canonicalPath } from "../../model/views";
import type { Typer } from "../typer";
import type { Scope } from "./scope";

/** `private` and `protected`. */
export class Access {
  constructor(private readonly t: Typer) {}

  allows({ sym, prefix }: Member, scope: Scope): boolean {
    const { owner, within } = sym;
    if (owner === null || (!sym.is(Flag.Private | Flag.Protected) && within === null)) return true;
    if (within !== null) {
      const boundary = enclosingNamed(within, owner);
      if (boundary === null || this.isIn(scope, boundary)) return true;
    }
    if (sym.is(Flag.Local) && prefix !== null && owner.kind === "class" && canonicalPath(prefix).kind !== "this") {
      if (!sym.is(Flag.Protected)) return false;
    }
    if (this.isIn(scope, owner.isPackageObject ? (owner.owner ?? owner) : owner)) return true;
    return sym.is(Flag.Protected) && this.isInSubclass(sym, owner, prefix, scope);
  }

  private isIn(scope: Scope, boundary: Sym): boolean {
    if (scope.owner.isInside(boundary)) return true;
    const companion = boundary.isTemplate ? this.t.companionOf(boundary) : null;
    return companion !== null && scope.owner.isInside(companion);
  }

  private isInSubclass(sym: Sym, owner: Sym, prefix: Member["prefix"], scope: Scope): boolean {
    if (sym.language === "java" && owner.kind === "object") return true;
    for (let cls: Sym | null = scope.owner; cls !== null; cls = cls.owner) {
      if (!cls.isTemplate) continue;
      for (const heir of [cls, this.t.companionOf(cls)]) {
        if (heir === null || baseType(thisTypeOf(heir), owner) === null) continue;
        if (prefix === null || sym.isType || sym.name === "<init>" || baseType(prefix, heir) !== null) return true;
      }
    }
    return false;
  }
}

/** The class, object or package that `private[name]` means. */
export function enclosingNamed(name: string, owner: Sym | null): Sym | null {
  while (owner !== null && owner.name !== name) owner = owner.owner;
  return owner;
}
