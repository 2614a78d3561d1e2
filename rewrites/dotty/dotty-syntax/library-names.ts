import {
  insertAfter,
  insertAt,
  type Patch,
  removeImports,
  removeWithSpace,
  replace,
  type Span,
  startsLine,
} from "../../../core/print";
import { rootedPath } from "../../../core/semantics";
import type {
  Annotation,
  Ident,
  Importer,
  ImportSelector,
  Node,
  Select,
  TypeName,
  TypeSelect,
} from "../../../core/syntax";
import { isOwner, libraryPath, type Renaming, renamingOf, sourceOfName } from "./old-library";
import { type PrereleaseContext, reportUnseenName } from "./reports";

/** Renames the library's old names in one file. The imports and the uses change together. */
export class LibraryNames {
  private readonly patches: Patch[] = [];
  private readonly dropped = new Set<ImportSelector>();
  /** Imports to write after an importer, for what has moved to another package. */
  private readonly added = new Map<Importer, Set<string>>();
  private first: Span | null = null;

  constructor(private readonly context: PrereleaseContext) {}

  visit(node: Node): void {
    if (node.kind === "Ident" || node.kind === "TypeName") this.simpleName(node);
    else if (node.kind === "Select" || node.kind === "TypeSelect") this.selection(node);
    else if (node.kind === "ImportSelector" && node.parent?.kind === "Importer") this.selector(node, node.parent);
  }

  report(): void {
    const { source, report } = this.context;
    if (this.first === null) return;
    const imports = [...this.added].map(([importer, paths]) => {
      const replacesAll = importer.selectors.every((each) => this.dropped.has(each));
      if (replacesAll) for (const each of importer.selectors) this.dropped.delete(each);
      if (replacesAll) return replace(importer, [...paths].join(", "));
      const statement = importer.parent ?? importer;
      const separator =
        startsLine(source.text, statement.start) && /^\r?\n/.test(source.text.slice(statement.end, statement.end + 2))
          ? "\n"
          : "; ";
      return insertAfter(
        statement,
        [...paths].map((path) => `${separator}import ${path}`),
      );
    });
    const patch = [this.patches, imports, removeImports(this.dropped)];
    report.change(this.first, "use today's names from the library", patch);
  }

  private renaming(name: string): Renaming | undefined {
    const renaming = renamingOf(name);
    return renaming !== undefined && this.context.releases.from <= renaming.until ? renaming : undefined;
  }

  private add(at: Span, patch: Patch): void {
    this.first ??= at;
    this.patches.push(patch);
  }

  private simpleName(node: Ident | TypeName): void {
    const renaming = this.renaming(node.name);
    if (renaming === undefined || isNamedArgument(node)) return;
    const { types } = this.context;
    const namespace = node.kind === "Ident" ? "term" : "type";
    const from = sourceOfName(node.name, namespace, node, types);
    if (from === "other") return;
    if (from === "unknown") return reportUnseenName(node, this.context);
    const { today } = renaming;
    if (today === null) return this.modifier(node);
    if (from !== "predefined" && hasMoved(from, today, this.context) && !names(from, node.name))
      this.import(from, today);
    const name = lastPart(today);
    const rival = types.resolve(name, namespace, node)?.members[0].sym;
    const isHidden = rival !== undefined && rival.fullName !== today && name !== node.name;
    // The object `Eq` was an instance itself.
    const isInstance = node.name === "Eq" && namespace === "term" && node.parent?.kind !== "Select";
    this.add(node, replace(node, `${isHidden ? rootedPath(types, today, node) : name}${isInstance ? ".derived" : ""}`));
  }

  private selection(node: Select | TypeSelect): void {
    const renaming = this.renaming(node.name.value);
    if (renaming === undefined) return;
    const { types } = this.context;
    if (!isOwner(node.qualifier, renaming, types)) return;
    const { today } = renaming;
    if (today === null) return this.modifier(node);
    const owner = libraryPath(node.qualifier, types) ?? "";
    const stays = ownerOf(today) === owner || renamingOf(lastPart(owner)) !== undefined;
    this.add(node, stays ? replace(node.name, lastPart(today)) : replace(node, rootedPath(types, today, node)));
  }

  private selector(selector: ImportSelector, importer: Importer): void {
    const { name, rename } = selector;
    const { qualifier } = importer;
    if (name === null) {
      const isImplicits =
        qualifier?.kind === "Select"
          ? qualifier.name.value === "implicits"
          : qualifier?.kind === "Ident" && qualifier.name === "implicits";
      if (!isImplicits || libraryPath(qualifier, this.context.types) !== "scala.implicits") return;
      if (qualifier?.kind === "Ident" && this.context.types.bindersOf("implicits", "term", importer)?.length !== 0)
        return;
      this.dropped.add(selector);
      return this.add(selector, []);
    }
    const renaming = this.renaming(name.value);
    if (renaming === undefined || !isOwner(qualifier, renaming, this.context.types)) return;
    const { today } = renaming;
    const isDropped = today === null || hasMoved(importer, today, this.context);
    this.add(selector, isDropped ? [] : replace(name, lastPart(today)));
    if (isDropped) this.dropped.add(selector);
    if (isDropped && today !== null && rename?.value !== "_")
      this.import(importer, rename === null ? today : `${today} as ${this.context.textOf(rename)}`);
  }

  private import(importer: Importer, path: string): void {
    this.added.set(importer, (this.added.get(importer) ?? new Set<string>()).add(path));
  }

  /** `@infix` becomes the first of the modifiers. */
  private modifier(type: Node): void {
    const annotation = type.parent?.parent;
    const definition = annotation?.parent;
    if (annotation?.kind !== "Annotation" || !definition || !("modifiers" in definition)) return;
    const { source } = this.context;
    const last = definition.modifiers.findLast((each): each is Annotation => each.kind === "Annotation") ?? annotation;
    const next = source.tokens.after(last.end) ?? definition;
    this.add(annotation, [removeWithSpace(source, annotation), insertAt(next.start, "infix ")]);
  }
}

function lastPart(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}

function ownerOf(path: string): string {
  return path.slice(0, path.lastIndexOf("."));
}

/** Whether the importer's qualifier, once it is renamed itself, still holds the definition. */
function hasMoved({ qualifier }: Importer, today: string, { types }: PrereleaseContext): boolean {
  const owner = libraryPath(qualifier, types) ?? "";
  return ownerOf(today) !== (renamingOf(lastPart(owner))?.today ?? owner);
}

function names({ selectors }: Importer, name: string): boolean {
  return selectors.some((selector) => selector.name?.value === name);
}

function isNamedArgument(node: Node): boolean {
  return node.parent?.kind === "Assign" && node.parent.target === node;
}
