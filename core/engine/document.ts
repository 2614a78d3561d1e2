import { offsetBefore, type PatchedText, type Replacement } from "../print/apply";
import type { Span } from "../print/code";
import type { ProjectFile } from "../semantics/project";
import { Lines, outlineOf, parse, type SourceFile } from "../syntax";
import type { FileOutline } from "../syntax/outline";
import type { Location, TextEdit } from "./run";
import { Suppressions } from "./suppression";

/** A patched text that has been parsed. */
export interface Revision extends PatchedText {
  readonly syntax: SourceFile;
  /** Who asked for each replacement. */
  readonly authors: readonly Author[];
}

export type Author = Pick<TextEdit, "rule" | "changes">;

/** One file through a run: its current text, and the way to map its offsets back to the original. */
export class Document {
  file: ProjectFile;
  /** The indices, among the file's suppression comments, of those that have spared something. */
  readonly usedSuppressions = new Set<number>();
  readonly passes: (readonly TextEdit[])[] = [];
  private readonly history: (readonly Replacement[])[] = [];
  private currentSuppressions: Suppressions | null = null;
  private firstSuppressions: Suppressions | null = null;
  private readonly originalLines: Lines;

  constructor(
    readonly original: ProjectFile,
    readonly isWritable: boolean,
  ) {
    this.file = original;
    this.originalLines = new Lines(original.text);
  }

  get suppressions(): Suppressions {
    return (this.currentSuppressions ??= new Suppressions(this.file.syntax, this.usedSuppressions));
  }

  /** The suppressions of the original text. */
  get originalSuppressions(): Suppressions {
    return this.firstSuppressions ?? this.suppressions;
  }

  get parses(): boolean {
    return this.file.syntax.errors.length === 0;
  }

  parse(patched: PatchedText, authors: readonly Author[]): Revision {
    const { path, dialect, leadingInfix, prerelease } = this.file.syntax;
    return {
      ...patched,
      authors,
      syntax: parse(patched.text, { path, dialect, leadingInfix, releases: prerelease?.releases }),
    };
  }

  advance({ text, syntax, replacements, authors }: Revision): void {
    const { path, module, scala2Only } = this.original;
    this.firstSuppressions ??= this.suppressions;
    this.original.release?.();
    let outline: FileOutline | undefined;
    this.file = {
      path,
      module,
      scala2Only,
      text,
      syntax,
      isParsed: true,
      get outline(): FileOutline {
        return (outline ??= outlineOf(syntax));
      },
    };
    this.history.push(replacements);
    this.passes.push(replacements.map(({ before, text }, index) => ({ ...authors[index], ...before, text })));
    this.currentSuppressions = null;
  }

  /** Where a span of the current text was before the run. */
  locate(span: Span): Location {
    return this.locateOriginal(this.originalSpan(span));
  }

  originalSpan(span: Span): Span {
    const start = this.history.reduceRight((offset, pass) => offsetBefore(pass, offset, "start"), span.start);
    const end = this.history.reduceRight((offset, pass) => offsetBefore(pass, offset, "end"), span.end);
    return { start, end: Math.max(start, end) };
  }

  locateOriginal({ start, end }: Span): Location {
    const { line, column } = this.originalLines.positionOf(start);
    const last = this.originalLines.positionOf(end);
    return { path: this.original.path, start, end, line, column, endLine: last.line, endColumn: last.column };
  }
}
