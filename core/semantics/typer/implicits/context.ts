import { Flag } from "../../../classpath/declarations";
import type { Importer } from "../../../syntax";
import { infoOf, member, type Member } from "../../model/members";
import { isImplicit, type Sym } from "../../model/symbols";
import { NONE, UNKNOWN, finalResult, ownPrefix, thisTypeOf, type Type } from "../../model/types";
import { classOf, classesOf, hasGaps } from "../../model/views";
import { isScala2, type Scope } from "../source/scope";
import type { Typer } from "../typer";
import { ImplicitIndex, implicitMembersOf, type Filter } from "./implicit-index";
import type { SearchRules } from "./witness";

export interface Candidate {
  readonly member: Member;
  /** How deeply its scope is nested. Scala 3 prefers the deeper candidate. */
  readonly level: number;
  readonly scope: Scope | null;
  /** Inner implicits of its name. In Scala 3 they hide it only from a search that their types fit. */
  readonly namesakes?: readonly Candidate[];
}

/** The implicits of one class or block, as reached through a prefix. */
export interface Source {
  readonly index: ImplicitIndex;
  readonly prefix: Type | null;
}

/** A scope that has implicits, or may have. */
interface Layer {
  readonly scope: Scope;
  readonly level: number;
  readonly sources: readonly Source[];
  /** The names under which it offers implicits. */
  readonly names: ReadonlyMap<Sym, string>;
  readonly offered: ReadonlySet<string>;
  readonly hasGaps: boolean;
  readonly outer: Layer | null;
}

/** The implicits that are visible in a scope without a prefix. */
export class Context {
  private readonly layers = new Map<Scope, Layer | null>();

  private readonly indexes = new Map<Sym, ImplicitIndex>();

  constructor(private readonly t: Typer) {}

  candidates(scope: Scope, filter: Filter, rules: SearchRules): Candidate[] {
    const found: Candidate[] =
      rules.imported === undefined
        ? []
        : filter(new ImplicitIndex(rules.imported)).map((sym) => ({
            member: member(sym, null),
            level: Number.MAX_SAFE_INTEGER,
            scope,
          }));
    const inner: Layer[] = [];
    for (let layer = this.layerAt(scope); layer !== null; layer = layer.outer) {
      const here = layer.scope;
      for (const { index, prefix } of layer.sources) {
        for (const sym of filter(index)) {
          const written = layer.names.get(sym);
          if (written === undefined || (rules.lacksStringAdd && sym.fullName === "scala.Predef.any2stringadd"))
            continue;
          const name = rules.newNameOf?.(sym) ?? written;
          const isCovered = rules.newNameOf !== undefined || inner.some(({ offered }) => offered.has(name));
          if (rules.isScala2 && (isCovered || this.isHidden(sym, name, scope))) continue;
          const own = member(sym, prefix ?? ownPrefix(sym));
          const isNamesake = (each: Candidate): boolean =>
            each.scope !== here && name !== "_" && (rules.newNameOf?.(each.member.sym) ?? this.nameOf(each)) === name;
          const namesakes = isCovered ? found.filter(isNamesake) : undefined;
          if (namesakes?.some((each) => each.member.sym === sym && !sym.needsPrefix)) continue;
          found.push({ member: own, level: rules.isScala2 ? 0 : layer.level, scope: layer.scope, namesakes });
        }
      }
      inner.push(layer);
    }
    return found;
  }

  private nameOf({ member: { sym }, scope }: Candidate): string | undefined {
    return scope === null ? undefined : this.layerAt(scope)?.names.get(sym);
  }

  /** The level of the innermost import or parent that we cannot see into, or -1. */
  levelOfGap(scope: Scope): number {
    for (let layer = this.layerAt(scope); layer !== null; layer = layer.outer) if (layer.hasGaps) return layer.level;
    return -1;
  }

  /** `*` brings all but givens, and `given` brings givens and old implicits. */
  isImportedByWildcard(found: Member, { selectors }: Pick<Importer, "selectors">): boolean {
    return selectors.some(({ form, bound }) => {
      if (form === "wildcard")
        return !found.sym.is(Flag.Given) || (found.sym.file === null && isScala2(this.t.fileOf(selectors[0])));
      if (form !== "given" || !isImplicit(found.sym)) return false;
      if (bound === null) return true;
      const { constraints, subtyping, typeTrees } = this.t;
      const info = infoOf(found);
      return constraints.probe(() =>
        subtyping.conforms(finalResult(info.kind === "poly" ? constraints.open(info) : info), typeTrees.typeOf(bound)),
      );
    });
  }

  /** The implicit members of a value or a package. */
  sourcesOf(prefix: Type): Source[] {
    const cls = classOf(prefix);
    if (cls?.kind === "package")
      return this.t.packages
        .packageObjects(cls)
        .map((holder) => ({ index: this.indexOf(holder), prefix: thisTypeOf(holder) }));
    return classesOf(prefix).map((each) => ({ index: this.indexOf(each), prefix }));
  }

  indexOf(cls: Sym): ImplicitIndex {
    let index = this.indexes.get(cls);
    if (index === undefined) {
      index = new ImplicitIndex(implicitMembersOf(cls));
      if (cls.baseClasses !== null && !cls.isUnsettled) this.indexes.set(cls, index);
    }
    return index;
  }

  private isHidden(sym: Sym, name: string, scope: Scope): boolean {
    const binding = name === "_" ? null : this.t.names.resolve(name, false, scope);
    return (
      binding !== null &&
      !binding.members.some(
        (each) =>
          each.sym === sym || (each.sym.owner !== sym.owner && isImplicit(each.sym) && each.sym.is(Flag.Override)),
      )
    );
  }

  private layerAt(scope: Scope): Layer | null {
    let layer = this.layers.get(scope);
    if (layer === undefined) {
      const outer = scope.outer && this.layerAt(scope.outer);
      this.layers.set(scope, (layer = this.ownLayer(scope, outer) ?? outer));
    }
    return layer;
  }

  private ownLayer(scope: Scope, outer: Layer | null): Layer | null {
    const { content } = scope;
    const prefix = this.prefixOf(scope);
    const sources =
      content.kind === "locals"
        ? [{ index: new ImplicitIndex(content.table.all.filter(isImplicit)), prefix: null }]
        : prefix === null
          ? NONE
          : this.sourcesOf(prefix);
    const names = new Map<Sym, string>();
    const visible = sources.map((source) => {
      const own = source.index.all.filter((sym) => {
        const name = names.has(sym) ? null : this.visibleName(member(sym, source.prefix), scope);
        return name !== null && names.set(sym, name);
      });
      return own.length === source.index.all.length ? source : { index: new ImplicitIndex(own), prefix: source.prefix };
    });
    const gaps = prefix !== null && this.mayHaveUnseen(prefix, scope);
    if (names.size === 0 && !gaps) return null;
    // Even in the empty package, a written import is nested more deeply than `Predef`.
    const isBeside =
      content.kind === "predefined" || (content.kind === "import" && outer?.scope.content.kind !== "predefined");
    const level = outer === null ? 1 : outer.level + (isBeside && outer.scope.owner === scope.owner ? 0 : 1);
    return {
      scope,
      level,
      sources: visible,
      names,
      offered: new Set([...names.values()].filter((name) => name !== "_")),
      hasGaps: gaps,
      outer,
    };
  }

  private prefixOf({ content }: Scope): Type | null {
    switch (content.kind) {
      case "locals":
        return null;
      case "class":
        return thisTypeOf(content.cls);
      case "package":
        return thisTypeOf(content.pkg);
      case "predefined":
        return content.prefix;
      case "import":
        return content.importer.qualifier === null ? null : this.t.names.prefixOf(content.importer);
    }
  }

  private visibleName(found: Member, scope: Scope): string | null {
    const { content } = scope;
    const { name } = found.sym;
    if (content.kind !== "locals" && !this.t.access.allows(found, scope)) return null;
    if (content.kind !== "import") return name;
    const selector = content.importer.selectors.find((each) => each.name?.value === name);
    if (selector !== undefined) return selector.rename?.value === "_" ? null : (selector.rename?.value ?? name);
    // Beside a `given` selector, `*` still brings old implicits by name, but no search sees them through it.
    const givens = content.importer.selectors.filter(({ form }) => form === "given");
    return this.isImportedByWildcard(found, givens.length > 0 ? { selectors: givens } : content.importer) ? name : null;
  }

  private mayHaveUnseen(prefix: Type, scope: Scope): boolean {
    const cls = classOf(prefix);
    const { content } = scope;
    const isOpen = prefix === UNKNOWN || (cls?.kind === "package" ? this.t.packages.hasGaps(cls) : hasGaps(prefix));
    if (content.kind !== "import") return isOpen;
    return content.importer.selectors.some(({ name }) =>
      name === null ? isOpen : this.t.names.isMissing(content.importer, name.value),
    );
  }
}
