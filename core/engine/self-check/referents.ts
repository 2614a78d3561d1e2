import type { Semantics, Sym } from "../../semantics";
import type { Node } from "../../syntax";
import { cached } from "../../util/memo";
import type { SiteId } from "./alignment";
import { isSiteNode, siteOf } from "./sites";

/** A symbol as plain data, by which two typings of a project can be compared. */
export interface Referent {
  readonly fullName: string;
  /** For messages. It tells overloads apart. */
  readonly label: string;
  /** Its own key, and those of what it overrides. Empty if it cannot be recognized on the other side. */
  readonly keys: readonly string[];
  /** The other side has this definition too, so that any other definition there is a different one. */
  readonly survives: boolean;
  readonly definedAt: SiteId | undefined;
}

/** Stands for something that is not a symbol. */
export function pseudoReferent(label: string, key = label): Referent {
  return { fullName: "", label, keys: [key], survives: true, definedAt: undefined };
}

/** The code does not compile here. */
export const NOT_FOUND = pseudoReferent("nothing that compiles");

/** A method and its override count as the same, since the call reaches the same code. */
export function isSameReferent(a: Referent, b: Referent): boolean {
  if (a.keys.some((key) => b.keys.includes(key))) return true;
  return !a.survives && !b.survives && (a.keys.length === 0 || b.keys.length === 0);
}

export interface SiteIds {
  /** Of a site. */
  idOf(node: Node): SiteId | undefined;
  /** Of the surviving site that stands for any node. */
  anchorOf(node: Node): SiteId | undefined;
}

export class Referents {
  private readonly known = new Map<Sym, Referent>();

  constructor(
    private readonly types: Semantics,
    private readonly ids: SiteIds,
  ) {}

  of(sym: Sym): Referent {
    return cached(this.known, sym, () => {
      const definedAt = sym.nameNode === null ? undefined : this.ids.idOf(sym.nameNode);
      return {
        fullName: sym.fullName,
        label: this.labelOf(sym),
        keys: [sym, ...this.types.overriddenBy(sym), ...this.aliasedBy(sym)].flatMap((each) => this.keyOf(each) ?? []),
        survives: sym.file === null || definedAt !== undefined,
        definedAt,
      };
    });
  }

  /** `given T = value` supplies that very value. */
  private aliasedBy({ node }: Sym): Sym[] {
    const value = node?.kind === "GivenDef" && node.rhs?.kind === "Ident" ? this.types.symbolOf(node.rhs) : undefined;
    return value === undefined ? [] : [value];
  }

  private labelOf(sym: Sym): string {
    const isOverloaded = sym.kind === "method" && this.types.overloadsOf(sym).length > 1;
    return isOverloaded ? sym.fullName + this.types.show(sym.info) : sym.fullName;
  }

  private keyOf(sym: Sym): string | undefined {
    const { file, node, nameNode, name } = sym;
    if (file === null) return this.labelOf(sym);
    // Evidence and anonymous givens have no name, and are known by their types.
    if (nameNode === null || !isSiteNode(nameNode)) return node === null ? undefined : this.ids.anchorOf(node);
    const id = this.ids.idOf(nameNode);
    // What the compiler adds to a definition shares its name's site: a setter, `apply`, `copy`.
    return id && `${id} ${name.replace(siteOf(nameNode, file.text).text, "")}`;
  }
}
