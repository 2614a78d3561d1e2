import { isPlainNew, nodesOfKind, OTHER_PARENT } from "../../syntax";
import { cached, once } from "../../util/memo";
import type { Sym } from "../model/symbols";
import { baseClassesOf } from "../model/views";
import type { ProjectFile } from "../project";
import type { Semantics } from "../semantics";

/** Finds what derives from a class. The outlines tell which files could hold it, and only those are parsed. */
export class Subclasses {
  private readonly templatesByFile = new Map<ProjectFile, readonly Sym[]>();
  private readonly heirsByFile = new Map<ProjectFile, ReadonlyMap<Sym, readonly Sym[]>>();
  private readonly byClass = new Map<Sym, readonly Sym[]>();
  private readonly filesByParent = once(() => groupByParent(this.types.project.files));
  private readonly positions = once(() => new Map(this.types.project.files.map((file, index) => [file, index])));
  private readonly indirectFiles = once(() => this.findIndirectFiles());

  constructor(private readonly types: Semantics) {}

  /** In the order of the project's files. */
  of(cls: Sym): readonly Sym[] {
    return cached(this.byClass, cls, () => this.filesFor(cls).flatMap((file) => this.heirsIn(file, cls)));
  }

  private filesFor(cls: Sym): readonly ProjectFile[] {
    // A class of a library may be a parent that nobody wrote, as `Product` is.
    if (cls.file === null) return this.types.project.files;
    const filesNaming = ({ name }: Sym): readonly ProjectFile[] => this.filesByParent().get(name) ?? [];
    const files = new Set([cls.file, ...filesNaming(cls), ...this.indirectFiles()]);
    for (const file of files) {
      for (const other of this.heirsIn(file, cls).flatMap(filesNaming)) files.add(other);
    }
    const positionOf = (file: ProjectFile): number => this.positions().get(file) ?? 0;
    return [...files].sort((a, b) => positionOf(a) - positionOf(b));
  }

  /** Those with a parent whose name hides what it leads to: an alias, or a Java class that extends one of ours. */
  private findIndirectFiles(): ProjectFile[] {
    const outlines = this.types.project.files.map(({ outline }) => outline);
    const aliases = new Set([OTHER_PARENT, ...outlines.flatMap((outline) => outline.aliases)]);
    const declared = new Set(outlines.flatMap((outline) => outline.classNames));
    const isIndirect = (name: string, files: readonly ProjectFile[]): boolean => {
      if (aliases.has(name)) return true;
      if (declared.has(name)) return false;
      // To resolve a parent from a library, only the shortest file that extends it is parsed.
      const sample = files.reduce((a, b) => (b.text.length < a.text.length ? b : a));
      return this.templatesIn(sample)
        .flatMap(baseClassesOf)
        .some((base) => base.name === name && baseClassesOf(base).some(({ file }) => file !== null));
    };
    return [...this.filesByParent()].flatMap(([name, files]) => (isIndirect(name, files) ? files : []));
  }

  private heirsIn(file: ProjectFile, cls: Sym): readonly Sym[] {
    const heirs = cached(this.heirsByFile, file, () => {
      const byBase = new Map<Sym, Sym[]>();
      for (const heir of this.templatesIn(file)) {
        for (const base of baseClassesOf(heir)) if (base !== heir) cached(byBase, base, () => []).push(heir);
      }
      return byBase;
    });
    return heirs.get(cls) ?? [];
  }

  private templatesIn(file: ProjectFile): readonly Sym[] {
    return cached(this.templatesByFile, file, () =>
      nodesOfKind(file.syntax.root, "Template").flatMap((node) =>
        isPlainNew(node) ? [] : (this.types.definedBy(node) ?? []),
      ),
    );
  }
}

function groupByParent(files: readonly ProjectFile[]): Map<string, ProjectFile[]> {
  const groups = new Map<string, ProjectFile[]>();
  for (const file of files) for (const name of file.outline.parents) cached(groups, name, () => []).push(file);
  return groups;
}
