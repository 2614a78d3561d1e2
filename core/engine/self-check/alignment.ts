import { lineEnd, lineStart } from "../../print/lines";
import type { Project } from "../../semantics/project";
import { isWithin, sourceOf, type Span } from "../../syntax";
import { cached } from "../../util/memo";
import type { RewrittenFile } from "../run";
import { type Hunk, hunksOf, hunksTouching, keptOffset, type Side } from "./hunks";
import { isName, type Site, sitesIn } from "./sites";

/** A site that an edit took out or wrote. */
interface EditedSite {
  readonly side: Side;
  readonly path: string;
  readonly site: Site;
  readonly hunk: Hunk;
  isPaired: boolean;
}

/** `PATH:OFFSET` of a site in the original text. */
export type SiteId = string;

function siteId(path: string, start: number): SiteId {
  return `${path}:${start}`;
}

export function placeOfSite(id: SiteId): { path: string; start: number } {
  const colon = id.lastIndexOf(":");
  return { path: id.slice(0, colon), start: Number(id.slice(colon + 1)) };
}

/** Which sites of the original survive in the result, in place, moved or renamed, and where they are there. */
export class Alignment {
  private readonly hunks: ReadonlyMap<string, readonly Hunk[]>;
  private readonly removed = new Set<SiteId>();
  /** For each changed file, by their new offsets. */
  private readonly survivors = new Map<string, Map<number, SiteId>>();

  constructor(before: Project, after: Project, rewritten: readonly RewrittenFile[]) {
    this.hunks = new Map(rewritten.map((file) => [file.path, hunksOf(file)]));
    const edited = before.files.flatMap(({ path }, index) =>
      this.hunks.has(path)
        ? this.pairKept(path, sitesIn(before.files[index].syntax), sitesIn(after.files[index].syntax))
        : [],
    );
    const byHunk = groupBy(edited, ({ hunk }) => [hunk]);
    for (const group of [...byHunk, ...groupBy(edited, ({ hunk }) => hunk.changes)]) this.pairMoved(group);
    for (const group of byHunk) this.pairRenamed(group);
    for (const { side, path, site, isPaired } of edited)
      if (side === "before" && !isPaired) this.removed.add(siteId(path, site.start));
  }

  /** Undefined for a site that only this side has. */
  idOf(side: Side, path: string, start: number): SiteId | undefined {
    const survivors = side === "after" ? this.survivors.get(path) : undefined;
    if (survivors !== undefined) return survivors.get(start);
    const id = siteId(path, start);
    return this.removed.has(id) ? undefined : id;
  }

  hunksIn(path: string): readonly Hunk[] {
    return this.hunks.get(path) ?? [];
  }

  /** The ids of the changes that edit a span or its borders. */
  changesAt(side: Side, path: string, span: Span): string[] {
    return hunksTouching(this.hunksIn(path), side, span).flatMap(({ changes }) => changes);
  }

  /** Pairs the sites whose first character was kept, and gives the others. */
  private pairKept(path: string, before: readonly Site[], after: readonly Site[]): EditedSite[] {
    const hunks = this.hunksIn(path);
    const survivors = new Map<number, SiteId>();
    this.survivors.set(path, survivors);
    const unpaired = new Map(before.map((site) => [site.start, site]));
    const written = after.filter((site) => {
      const start = keptOffset(hunks, site.start);
      if (start === undefined || !unpaired.delete(start)) return true;
      survivors.set(site.start, siteId(path, start));
      return false;
    });
    const edited = (side: Side, site: Site): EditedSite[] => {
      const touching = hunksTouching(hunks, side, site);
      const hunk = touching.find((each) => each[side].end > site.start) ?? touching[0];
      if (hunk === undefined && side === "before") this.removed.add(siteId(path, site.start));
      return hunk === undefined ? [] : [{ side, path, site, hunk, isPaired: false }];
    };
    return [
      ...[...unpaired.values()].flatMap((site) => edited("before", site)),
      ...written.flatMap((site) => edited("after", site)),
    ];
  }

  /** A text that is written as often as it was taken out has been moved. */
  private pairMoved(group: readonly EditedSite[]): void {
    for (const namesakes of balancedGroups(group, ({ text }) => text)) {
      // Statements may have changed their order, so the text around a site counts before its position does.
      for (const keyOf of [inItsLine, withItsNeighbours, () => ""]) {
        for (const [before, after] of balancedGroups(namesakes, keyOf).map(bySide))
          before.forEach((old, index) => this.pair(old, after[index]));
      }
    }
  }

  /** An edit inside one name that leaves one name has renamed it. */
  private pairRenamed(group: readonly EditedSite[]): void {
    const [before, after] = bySide(group.filter(({ site, isPaired }) => !isPaired && isName(site)));
    if (before.length === 1 && after.length === 1 && isWithin(before[0].hunk.before, before[0].site.node))
      this.pair(before[0], after[0]);
  }

  private pair(before: EditedSite, after: EditedSite): void {
    before.isPaired = after.isPaired = true;
    this.survivors.get(after.path)?.set(after.site.start, siteId(before.path, before.site.start));
  }
}

/** The site's line without its indentation, marked where the site starts. */
function inItsLine({ node, start }: Site): string {
  const { text } = sourceOf(node);
  return `${text.slice(lineStart(text, start), start).trimStart()}\n${text.slice(start, lineEnd(text, start))}`;
}

function withItsNeighbours({ node }: Site): string {
  const { text, tokens } = sourceOf(node);
  return [tokens.before(node.start)?.text, text.slice(node.start, node.end), tokens.after(node.end)?.text].join(" ");
}

/** The sites that are not paired yet, by key, where both sides have equally many. */
function balancedGroups(sites: readonly EditedSite[], keyOf: (site: Site) => string): EditedSite[][] {
  const groups = groupBy(sites, ({ site, isPaired }) => (isPaired ? [] : [keyOf(site)]));
  return groups.filter((group) => bySide(group)[0].length * 2 === group.length);
}

function bySide(sites: readonly EditedSite[]): EditedSite[][] {
  return (["before", "after"] as const).map((wanted) => sites.filter(({ side }) => side === wanted));
}

/** An item is in one group for each of its keys. */
function groupBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => readonly Key[]): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) for (const key of keysOf(item)) cached(groups, key, () => []).push(item);
  return [...groups.values()];
}
