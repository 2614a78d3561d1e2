import {
  Flag,
  baseClassesOf,
  classOf,
  classesOf,
  derivesFrom,
  inventedName,
  thisTypeOf,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import type { Node } from "../../../core/syntax";

/** Definitions by the names that they have or that their givens might get, or by their class if no type is written. */
type Claims = Map<string | Sym | null, Sym[]>;

/** The compiler names an anonymous given after its type, and two of one name clash. */
export class AnonymousNames {
  private readonly claims = new Map<Sym | Node | null, Claims>();

  constructor(private readonly types: Semantics) {}

  /** Whether a definition that meets this value has the name, or is an implicit `val` whose given might get it. */
  isTaken(name: string, sym: Sym): boolean {
    const claims = this.claimsAround(sym);
    const meets = (other: Sym): boolean => other !== sym && !isHiddenFrom(sym, other);
    const keys = name === singletonName(sym) ? [name] : [name, classOf(sym.info)];
    return keys.some((key) => claims.get(key)?.some(meets));
  }

  private claimsAround(sym: Sym): Claims {
    const place = sym.owner?.isTemplate ? sym.owner : (sym.node?.parent ?? null);
    const known = this.claims.get(place);
    if (known !== undefined) return known;
    const claims: Claims = new Map();
    for (const other of this.neighboursOf(sym)) {
      for (const key of keysOf(other)) if (claims.get(key)?.push(other) === undefined) claims.set(key, [other]);
    }
    this.claims.set(place, claims);
    return claims;
  }

  /** The definitions of its block, of its package, or of any class that has it as a member. */
  private neighboursOf({ owner, node }: Sym): readonly Sym[] {
    const { types } = this;
    if (!owner?.isTemplate) {
      const statements: readonly Node[] = node?.parent && "statements" in node.parent ? node.parent.statements : [];
      return statements.flatMap((each) => types.definedBy(each) ?? []);
    }
    if (owner.isPackageObject && owner.owner !== null)
      return types.implicitsOf(thisTypeOf(owner.owner)).map(({ member }) => member.sym);
    const heirs = owner.kind === "class" ? types.usages.subclasses(owner) : [];
    const family = [owner, ...heirs, ...classesOf(owner.selfType ?? thisTypeOf(owner))].flatMap(baseClassesOf);
    return [...new Set(family)].flatMap(({ declarations }) => declarations.all);
  }
}

/** The name of `given x.type = x`. */
export function singletonName({ name }: Sym): string {
  return `given_${name}_type`;
}

function keysOf(sym: Sym): (string | Sym | null)[] {
  const { node } = sym;
  if (node?.kind !== "ValDef" || !sym.is(Flag.Implicit) || node.rhs === null) return [sym.name];
  return [sym.name, singletonName(sym), node.type === null ? classOf(sym.info) : inventedName([node.type])];
}

/** A private member of another class clashes only with one that its class inherits. */
function isHiddenFrom(sym: Sym, other: Sym): boolean {
  const isPrivate = (each: Sym): boolean => each.is(Flag.Private) && each.within === null;
  const [own, theirs] = [sym.owner, other.owner];
  if (!own?.isTemplate || theirs === null || own === theirs || own.isPackageObject || !isPrivate(other)) return false;
  return isPrivate(sym) || !derivesFrom(theirs, own);
}
