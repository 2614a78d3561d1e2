import {
  type AppliedChange,
  DEFAULT_OPTIONS,
  type Location,
  migrate,
  type Result,
  type Rule,
  type Run,
} from "../../engine";
import { editKey } from "../../engine/conflicts";
import { Preview } from "../../engine/preview";
import type { Edit, Span } from "../../print";
import { applyEdits, type PatchedText } from "../../print/apply";
import { inTextOrder } from "../../print/order";
import { FORMS, type Writer } from "../../refactor/elaborate";
import type { ProjectFile } from "../../semantics";
import { Lines } from "../../syntax";
import { cached } from "../../util/memo";
import { stubsOutside } from "./excerpt";
import { History } from "./history";
import { contains, type Remedy, type Repair } from "./remedy";

/** The output of one run of the rules, which the compiler is asked about and which repairs are edits of. */
export class Draft {
  readonly result: Result;
  /** Its types are those that Scala 2 would give the output. Its rules are those that wait for the compiler. */
  readonly preview: Preview;
  private readonly files: ReadonlyMap<string, ProjectFile>;
  private readonly histories: Map<string, History>;
  private readonly signatures = new Map<ProjectFile, PatchedText>();
  private readonly originalLines = new Map<string, Lines>();

  constructor(readonly run: Run) {
    const waits = (rule: Rule): boolean => rule.predicts === true;
    this.result = migrate({
      ...run,
      options: { ...run.options, awaitsCompiler: true },
      rules: run.rules.filter((rule) => !waits(rule)),
    });
    const { project } = this.result;
    this.preview = new Preview({ ...run, project, rules: run.rules.filter(waits), vetoed: undefined });
    this.files = new Map(project.files.map((file) => [file.path, file]));
    this.histories = new Map(this.result.files.map(({ path, before, passes }) => [path, new History(before, passes)]));
  }

  /** Undefined for a Java file. */
  fileAt(path: string): ProjectFile | undefined {
    return this.files.get(path);
  }

  historyOf(path: string): History {
    return cached(this.histories, path, () => new History(this.fileAt(path)?.text ?? "", []));
  }

  writerFor(file: ProjectFile): Writer {
    const isCrossBuilt = this.run.oldestCompilers?.get(file.path)?.startsWith("2") ?? false;
    const syntax = isCrossBuilt || this.run.options?.preset === "port" ? "shared" : "scala3";
    return { types: this.preview.types, source: file.syntax, syntax, isCrossBuilt };
  }

  /** Where a span of the output was before the run. */
  locate(path: string, place: Span): Location {
    const history = this.historyOf(path);
    const lines = cached(this.originalLines, path, () => new Lines(history.before));
    return locationOf(path, lines, history.originalSpan(place));
  }

  /** Some changes, and all that rely on them. */
  withDependents(changes: readonly AppliedChange[]): Set<string> {
    const ids = new Set(changes.map(({ id }) => id));
    for (let size = 0; size < ids.size;) {
      size = ids.size;
      for (const { id, reliesOn } of this.result.changes) if (reliesOn.some((other) => ids.has(other))) ids.add(id);
    }
    return ids;
  }

  /** The edits that a set of remedies makes to each file. */
  editsOf(remedies: readonly Remedy[]): Map<string, Edit[]> {
    const repairs = new Map<string, Repair[]>();
    for (const remedy of remedies) if (remedy.kind === "repair") cached(repairs, remedy.path, () => []).push(remedy);
    const edits = new Map([...repairs].map(([path, ofFile]) => [path, nested(ofFile)]));
    const undone = this.withDependents(remedies.flatMap((remedy) => (remedy.kind === "undo" ? remedy.change : [])));
    const paths = this.result.changes.flatMap(({ id, paths }) => (undone.has(id) ? paths : []));
    for (const path of new Set(paths))
      edits.set(path, [...(edits.get(path) ?? []), ...this.historyOf(path).undo(undone)]);
    return edits;
  }

  canWrite(remedies: readonly Remedy[]): boolean {
    try {
      for (const edits of this.editsOf(remedies).values()) inTextOrder(edits, 0, Infinity);
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  /** A file's text without the bodies that other files cannot depend on. */
  signaturesOf(file: ProjectFile): PatchedText {
    return cached(this.signatures, file, () => this.render(file, [], stubsOutside(file.syntax, [])) as PatchedText);
  }

  /** A file's text with edits, and with `stubs` in place of all that lies inside them. Null if the edits overlap. */
  render(file: ProjectFile, edits: readonly Edit[], stubs: readonly Edit[] = []): PatchedText | null {
    if (edits.length + stubs.length === 0) return { text: file.text, replacements: [] };
    const kept = edits.filter((edit) => !stubs.some((stub) => contains(stub.span, edit.span)));
    try {
      return applyEdits(file.syntax, [...kept, ...stubs], this.run.options?.maxColumn ?? DEFAULT_OPTIONS.maxColumn);
    } catch (error) {
      if (error instanceof RangeError) return null;
      throw error;
    }
  }
}

export function locationOf(path: string, lines: Lines, { start, end }: Span): Location {
  const [first, last] = [lines.positionOf(start), lines.positionOf(end)];
  return { path, start, end, line: first.line, column: first.column, endLine: last.line, endColumn: last.column };
}

/** Insertions at one side of one span are made in the order of the list, so the outer form must open first and close last. */
function nested(repairs: readonly Repair[]): Edit[] {
  const depth = ({ form }: Repair): number => FORMS.indexOf(form ?? "implicit-arguments");
  const inward = repairs.toSorted((a, b) => depth(b) - depth(a));
  const edits = [
    ...inward.flatMap(({ edits }) => edits.filter(({ action }) => action === "before")),
    ...inward.toReversed().flatMap(({ edits }) => edits.filter(({ action }) => action !== "before")),
  ];
  // Two repairs may need the same import or the same dot, but each closes its own parenthesis.
  const shared = new Set<string>();
  return edits.filter(
    (edit) => edit.action === "before" || edit.action === "after" || shared.size < shared.add(editKey(edit)).size,
  );
}
