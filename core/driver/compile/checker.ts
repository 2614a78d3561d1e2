import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { isStandardLibrary } from "../../builds/jars/resolver";
import { hasFatalWarnings, scratchOptions } from "../../compiler/options";
import { type Diagnostic, Level } from "../../compiler/protocol";
import type { Compiler, CompileResult } from "../../compiler/server";
import { span, type Span } from "../../print";
import type { PatchedText } from "../../print/apply";
import { cached } from "../../util/memo";
import type { Draft } from "./draft";
import { filesNeededBy, stubsOutside } from "./excerpt";
import { spanBefore } from "./history";
import { compareMeanings, type Comparison } from "./meanings";
import type { Fault, Remedy } from "./remedy";
import type { Unit, UnitSource } from "./units";

/** A part of a unit to compile. Of all else, the compiler reads only the signatures that this part needs. */
export interface Focus {
  /** By path: the code that must be typed, or null for the whole file. Null for all files. */
  readonly places: ReadonlyMap<string, readonly Span[] | null> | null;
  readonly stopsAfterTyper: boolean;
  readonly comparesMeanings: boolean;
}

export interface Verdict {
  readonly faults: readonly Fault[];
  readonly comparisons: readonly Comparison[];
}

/** The id of the fault that stands for a crash or a hang. */
export const CRASH = "Crash";

/** The texts of one compilation, by path. */
type Texts = ReadonlyMap<string, PatchedText>;

/** Compiles a draft with some remedies in a scratch folder. */
export class Checker {
  rounds = 0;
  private readonly scratchPaths = new Map<string, string>();
  private readonly paths = new Map<string, string>();
  private readonly onDisk = new Map<string, string>();
  /** The class folders of the units that compiled. */
  private readonly outputs = new Map<Unit, string>();

  constructor(
    private readonly compiler: Compiler,
    private readonly compilerJars: readonly string[],
    private readonly scratch: string,
  ) {}

  /** With no focus, it is the compilation that the build would make. */
  async check(draft: Draft, unit: Unit, remedies: readonly Remedy[], focus: Focus | null): Promise<Verdict> {
    const uncompiled = unit.upstream.filter((other) => !this.outputs.has(other));
    // No class files are made of Java sources, nor of a unit with errors, so their signatures are read from source.
    const borrowed = unit.upstream.flatMap((other) =>
      other.sources.filter((each) => isJava(each) || uncompiled.includes(other)),
    );
    const typed = new Set(unit.sources.map(({ path }) => path).filter((path) => focus?.places?.has(path) ?? true));
    const texts = render(draft, [...unit.sources, ...borrowed], typed, remedies, focus);
    const isWhole = focus === null && uncompiled.length === 0;
    const output = join(this.scratch, `classes-${++this.rounds}`);
    mkdirSync(output);
    const files = [...texts].map(([path, { text }]) => this.store(path, text));
    const options = [...scratchOptions(unit.options), ...(isWhole ? [] : ["-Ystop-before:genBCode"])];
    const result = await this.compiler.compile({
      arguments: [...options, "-classpath", this.classpathOf(unit), "-d", output, ...files],
      outlines: files.filter((file) => !typed.has(this.paths.get(file) as string)),
      stopsAfterTyper: uncompiled.length > 0 || (focus?.stopsAfterTyper ?? false),
      listsChoices: focus?.comparesMeanings ?? true,
    });

    // An error in a unit further up is reported there.
    const isOwn = ({ path }: Fault): boolean => path === null || unit.sources.some((source) => source.path === path);
    const faults = this.faultsOf(result, texts, hasFatalWarnings(unit.options) && uncompiled.length === 0).filter(
      isOwn,
    );
    const errors = faults.filter(({ kind }) => kind === "error");
    if (focus === null) this.outputs.delete(unit);
    if (isWhole && errors.length === 0) this.outputs.set(unit, output);
    else rmSync(output, { recursive: true });

    const comparisons = result.choices.flatMap((choices) => {
      const file = draft.fileAt(this.paths.get(choices.path) ?? "");
      // Round an error the compiler's choices are guesses.
      const isInDoubt = focus === null && errors.some(({ path, phase }) => path === file?.path && phase === 0);
      return file === undefined || isInDoubt
        ? []
        : compareMeanings(draft, file, choices, texts.get(file.path) as PatchedText);
    });
    return { faults: [...faults, ...comparisons.flatMap(({ differences }) => differences)], comparisons };
  }

  private classpathOf({ upstream, classpath }: Unit): string {
    const library = this.compilerJars.filter((jar) => isStandardLibrary(basename(jar)));
    return [...upstream.flatMap((other) => this.outputs.get(other) ?? []), ...library, ...classpath].join(delimiter);
  }

  private faultsOf({ diagnostics, failure }: CompileResult, texts: Texts, warningsAreFatal: boolean): Fault[] {
    const faultOf = (kind: Fault["kind"], diagnostic: Omit<Diagnostic, "level">): Fault => {
      const { id, phase } = diagnostic;
      // An error of the back end has no place, and names its file.
      const named = diagnostic.message.includes(this.scratch)
        ? [...this.paths].filter(([file]) => diagnostic.message.includes(file))
        : [];
      const message = named.reduce((text, [file, path]) => text.replaceAll(file, () => path), diagnostic.message);
      const [scratchPath = named[0]?.[0] ?? "", start = 0, end = 0] = diagnostic.place;
      const path = this.paths.get(scratchPath) ?? null;
      const place = spanBefore(span(start, end), texts.get(path ?? "")?.replacements ?? []);
      return {
        kind,
        id: diagnostic.place.length === 0 && path !== null ? CRASH : id,
        message,
        phase,
        path,
        ...place,
        compiled: span(start, end),
      };
    };
    const errors = diagnostics.filter(({ level }) => level === Level.Error).map((each) => faultOf("error", each));
    if (failure !== null) {
      return [
        ...errors,
        faultOf("error", { id: CRASH, message: failure.message, phase: 0, place: [failure.path ?? "", 0, 0] }),
      ];
    }
    if (errors.length > 0 || !warningsAreFatal) return errors;
    const warnings = diagnostics.filter(({ level, place }) => level === Level.Warning && place.length > 0);
    return warnings.map((each) => faultOf("warning", each));
  }

  /** A file keeps its name, after which the compiler names top-level definitions. */
  private store(path: string, text: string): string {
    const file = cached(this.scratchPaths, path, () =>
      join(this.scratch, String(this.scratchPaths.size), basename(path)),
    );
    if (this.onDisk.get(path) === text) return file;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    this.onDisk.set(path, text);
    this.paths.set(file, path);
    return file;
  }
}

function isJava({ path }: UnitSource): boolean {
  return path.endsWith(".java");
}

function render(
  draft: Draft,
  sources: readonly UnitSource[],
  typed: ReadonlySet<string>,
  remedies: readonly Remedy[],
  focus: Focus | null,
): Texts {
  const edits = draft.editsOf(remedies);
  const byPath = new Map(sources.map((source) => [source.path, source]));
  const texts = new Map<string, PatchedText>();
  const textAt = (path: string): PatchedText =>
    cached(texts, path, () => {
      const file = draft.fileAt(path);
      const unchanged = { text: (file ?? (byPath.get(path) as UnitSource)).text, replacements: [] };
      if (file === undefined || file.syntax.errors.length > 0) return unchanged;
      const own = edits.get(path) ?? [];
      const places = typed.has(path) ? focus?.places?.get(path) : [];
      if (!typed.has(path) && own.length === 0) return draft.signaturesOf(file);
      return (
        (places && draft.render(file, own, stubsOutside(file.syntax, places))) ?? draft.render(file, own) ?? unchanged
      );
    });
  const files = new Map(sources.map(({ path }) => [path, draft.fileAt(path)]));
  const needed = typed.size === files.size ? typed : filesNeededBy(typed, files, (path) => textAt(path).text);
  return new Map([...files.keys()].filter((path) => needed.has(path)).map((path) => [path, textAt(path)]));
}
