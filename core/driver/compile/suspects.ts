import { type AppliedChange, isInPreset } from "../../engine";
import type { Span } from "../../print";
import type { ProjectFile, Sym, Witness } from "../../semantics";
import { type Node, walk } from "../../syntax";
import { cached } from "../../util/memo";
import type { Draft } from "./draft";
import { distinct, type Fault, touches, type Undo } from "./remedy";
import { nodeAt, siteOf } from "./sites";

/** The changes of the rules that may have caused a fault. */
export interface Suspicion {
  /** Scala 3 takes the code without these, so taking one back costs nothing. */
  readonly optional: readonly Undo[];
  /** These were meant to make the code compile. They touch the fault itself. */
  readonly needed: readonly Undo[];
}

export class Suspects {
  private readonly undos: ReadonlyMap<string, Undo>;
  private readonly optionalRules: ReadonlySet<string>;
  private readonly places = new Map<string, (readonly [string, Span])[]>();

  constructor(private readonly draft: Draft) {
    const { changes } = draft.result;
    this.undos = new Map(changes.map((change) => [change.id, { kind: "undo", key: change.id, change }]));
    const optional = draft.run.rules.filter((rule) => !isInPreset(rule, "port") || rule.impact === "optional");
    this.optionalRules = new Set(optional.map(({ name }) => name));
  }

  of(fault: Fault, file: ProjectFile): Suspicion {
    const focus = nodeAt(file.syntax, fault);
    const site = siteOf(focus);
    const atFault = this.changesAt(file.path, focus.kind === "ClassDef" ? fault : focus);
    const used = [...this.symbolsUsedIn(site)].flatMap((sym) => this.changesOfDefinition(sym));
    const all = distinct([...atFault, ...this.changesAt(file.path, site), ...used]);
    return { optional: all.filter(({ change }) => this.isOptional(change)), needed: distinct(atFault).filter(({ change }) => !this.isOptional(change)) };
  }

  /** For a fault that no nearer change explains. */
  allOptional(paths: ReadonlySet<string>): Undo[] {
    return [...this.undos.values()].filter(({ change }) => this.isOptional(change) && change.paths.some((path) => paths.has(path)));
  }

  private isOptional({ rule }: AppliedChange): boolean {
    return this.optionalRules.has(rule);
  }

  private changesAt(path: string, place: Span): Undo[] {
    const places = cached(this.places, path, () => [...this.draft.historyOf(path).places()]);
    return places.flatMap(([id, span]) => (touches(span, place) ? (this.undos.get(id) ?? []) : []));
  }

  private changesOfDefinition({ file, node, nameNode }: Sym): Undo[] {
    if (file === null || node === null) return [];
    const definition = node.kind === "PatVar" ? (node.parent ?? node) : node;
    const body = "rhs" in definition ? definition.rhs : definition.kind === "ClassDef" ? nameNode : null;
    return this.changesAt(file.path, { start: definition.start, end: body?.start ?? definition.end });
  }

  private symbolsUsedIn(site: Node): Set<Sym> {
    const { types } = this.draft.preview;
    const symbols = new Set<Sym>();
    const addWitness = ({ symbol, args }: Witness): void => {
      if (symbol !== null) symbols.add(symbol);
      args.forEach(addWitness);
    };
    walk(site, (node) => {
      const sym = node.kind === "Name" ? undefined : types.symbolOf(node);
      if (sym !== undefined) symbols.add(sym);
      for (const { found } of types.implicitUsesAt(node)) if (found !== undefined) addWitness(found);
      return node.kind !== "Body" || site.kind !== "ClassDef";
    });
    return symbols;
  }
}
