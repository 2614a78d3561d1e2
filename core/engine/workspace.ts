import { Semantics } from "../semantics";
import type { Project, ProjectFile } from "../semantics/project";
import { sourceOf } from "../syntax";
import type { Node } from "../syntax/nodes";
import { Document, type Revision } from "./document";
import type { Ledger } from "./ledger";

/** The project as it stands between two passes. */
export class Workspace {
  project: Project;
  readonly writable: readonly Document[];
  private readonly documents: ReadonlyMap<string, Document>;
  /** Unresolved imports are costly to find, and only matter as an explanation once a place has been left. */
  hasLeftSomething = false;
  private semantics: Semantics | null = null;
  private readonly unresolved = new Set<string>();

  constructor(
    project: Project,
    writable: ReadonlySet<string>,
    readonly ledger: Ledger,
  ) {
    this.project = project;
    this.documents = new Map(project.files.map((file) => [file.path, new Document(file, writable.has(file.path))]));
    this.writable = [...this.documents.values()].filter((document) => document.isWritable);
  }

  get types(): Semantics {
    return (this.semantics ??= new Semantics(this.project));
  }

  documentOf(file: ProjectFile): Document {
    return this.current(file.path, (document) => document.file === file);
  }

  documentOfNode(node: Node): Document {
    const source = sourceOf(node);
    return this.current(source.path, (document) => document.file.syntax === source);
  }

  /** Called before new trees are made, so that they need not fit in memory beside the old types. */
  forgetTypes(willBeTypedAgain: boolean): void {
    this.noteUnresolvedImports();
    if (willBeTypedAgain) this.semantics?.learnPlainCode();
    this.semantics &&= new Semantics(this.project, this.semantics);
  }

  /** `keepsCalls`: a call that the revisions do not touch is as explicit or as implicit as it was. */
  advance(revisions: ReadonlyMap<Document, Revision>, keepsCalls: boolean): void {
    if (revisions.size === 0) return;
    for (const [document, revision] of revisions) document.advance(revision);
    const files = [...this.documents.values()].map((document) => document.file);
    this.project = { ...this.project, files };
    const shifts = new Map([...revisions].map(([{ file }, { replacements }]) => [file.path, replacements]));
    this.semantics &&= new Semantics(this.project, this.semantics, keepsCalls ? shifts : null);
  }

  /** Those that the typer has met since a place was first left. */
  unresolvedImports(): string[] {
    this.noteUnresolvedImports();
    return [...this.unresolved].sort();
  }

  private noteUnresolvedImports(): void {
    if (!this.hasLeftSomething) return;
    for (const importer of this.semantics?.unresolvedImports() ?? []) this.unresolved.add(importer);
  }

  private current(path: string, isCurrent: (document: Document) => boolean): Document {
    const document = this.documents.get(path);
    if (document === undefined || !isCurrent(document)) throw new Error(`it holds on to ${path} from an earlier pass`);
    return document;
  }
}
