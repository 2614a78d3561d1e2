import { Flag } from "../../../classpath/declarations";
import { member } from "../../model/members";
import type { Sym } from "../../model/symbols";
import { mapParts } from "../../model/type-map";
import { UNKNOWN, singleton, thisTypeOf, type Type } from "../../model/types";
import {
  baseClassesOf,
  baseType,
  boundsOf,
  classOf,
  dealiasOnce,
  hasGaps,
  underlying,
  widenOnce,
} from "../../model/views";
import type { Scope } from "../source/scope";
import type { Typer } from "../typer";
import type { Candidate } from "./context";
import type { Filter } from "./implicit-index";

/** The objects whose implicits a type brings with it. */
export interface ImplicitScope {
  readonly holders: readonly Type[];
  /** Part of the type is unknown, and may bring more. */
  readonly hasGaps: boolean;
}

/** The implicit scope of types: the companions of their parts, and the paths that lead to them. */
export class Companions {
  constructor(private readonly t: Typer) {}

  of(types: readonly Type[], withPackages: boolean): ImplicitScope {
    const holders = new Map<Sym, Type>();
    const seen = new Set<Type | Sym>();
    let gaps = false;
    const addPath = (path: Type | null, owner: Sym | null): void => {
      const prefix = path ?? (owner?.isStaticOwner ? thisTypeOf(owner) : null);
      if (prefix === null) return;
      if (prefix.kind !== "singleton") return prefix.kind === "this" ? undefined : visit(prefix);
      const { sym } = prefix;
      if (holders.has(sym) || (sym.kind === "package" && !withPackages)) return;
      holders.set(sym, prefix);
      addPath(prefix.prefix, sym.owner);
    };
    const addCompanion = (sym: Sym, prefix: Type | null): void => {
      const companion = sym.kind === "object" ? sym : this.t.companionOf(sym);
      if (companion !== null && !holders.has(companion)) holders.set(companion, singleton(prefix, companion));
      addPath(prefix, sym.owner);
    };
    const visitClass = (type: Type, cls: Sym): void => {
      gaps ||= hasGaps(type);
      for (const base of baseClassesOf(cls)) {
        const isPlain = base.typeParams.length === 0 && !base.needsPrefix;
        const instance = isPlain ? null : baseType(type, base);
        addCompanion(base, instance?.prefix ?? null);
        if (base !== cls) instance?.args.forEach(visit);
      }
    };
    const visit = (type: Type): void => {
      if (seen.has(type) || seen.size > 500) return;
      seen.add(type);
      gaps ||= type === UNKNOWN;
      const expanded = dealiasOnce(type);
      if (expanded !== type) return visit(expanded);
      if (type.kind === "ref") {
        type.args.forEach(visit);
        if (seen.has(type.sym)) return;
        seen.add(type.sym);
        if (type.sym.isTemplate) return visitClass(type, type.sym);
        if (type.sym.kind === "type") addCompanion(type.sym, type.prefix);
        visit(boundsOf(type).upper);
      } else if (type.kind === "singleton") {
        visit(underlying(type));
        addPath(type.prefix, null);
      } else if (type.kind === "var") [...type.lower, ...type.upper].forEach(visit);
      else if (type.kind === "this" || type.kind === "constant") visit(widenOnce(type) ?? UNKNOWN);
      else mapParts(type, (part) => (visit(part), part));
    };
    types.forEach(visit);
    return { holders: [...holders.values()], hasGaps: gaps };
  }

  candidates({ holders }: ImplicitScope, filter: Filter, scope: Scope): Candidate[] {
    const { implicits, access } = this.t;
    const found: Candidate[] = [];
    for (const holder of holders) {
      for (const { index, prefix } of implicits.context.sourcesOf(holder)) {
        for (const sym of filter(index)) {
          const each = member(sym, prefix);
          if (sym.is(Flag.Private | Flag.Protected) && !access.allows(each, scope)) continue;
          const isRepeat = found.some(
            (other) =>
              other.member.sym === sym && classOf(other.member.prefix ?? UNKNOWN) === classOf(prefix ?? UNKNOWN),
          );
          if (!isRepeat) found.push({ member: each, level: 0, scope: null });
        }
      }
    }
    return found;
  }
}
