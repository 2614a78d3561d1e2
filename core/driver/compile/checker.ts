import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { isStandardLibrary } from "../../builds/jars/resolver";
import { hasFatalWarnings, scratchOptions } from "../../compiler/options";
import { type Choices, type Diagnostic, Level } from "../../compiler/protocol";
import type { Compiler, CompileResult } from "../../compiler/server";
import { span, type Span } from "../../print";
import type { PatchedText } from "../../print/apply";
import { cached } from "../../util/memo";
import type { Draft } from "./draft";
import { spanBefore } from "./history";
import { compareMeanings, type Comparison } from "./meanings";
import type { Fault, Remedy } from "./remedy";
import { stubsOutside } from "./stubs";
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

/** The ids of the faults that are not the compiler's own messages. */
export const CRASH = "Crash";

/** Compiles a draft with some remedies in a scratch folder. */
export class Checker {
  rounds = 0;
  private readonly scratchPaths = new Map<string, string>();
  private readonly onDisk = new Map<string, string>();
  /** The class folders of the units that compiled. */
  private readonly outputs = new Map<Unit, string>();
  private folders = 0;

  constructor(
    private readonly compiler: Compiler,
    private readonly compilerJars: readonly string[],
    private readonly scratch: string,
  ) {}

  /** With no focus, it is the compilation that the build would make. */
  async check(draft: Draft, unit: Unit, remedies: readonly Remedy[], focus: Focus | null): Promise<Verdict> {
    const uncompiled = unit.upstream.filter((other) => !this.outputs.has(other));
    const borrowed = unit.upstream.flatMap((other) => (uncompiled.includes(other) ? other.sources : other.sources.filter(isJava)));
    const isOutline = (source: UnitSource): boolean => !isJava(source) && focus?.places?.has(source.path) === false;
    const texts = this.render(draft, [...unit.sources, ...borrowed], remedies, focus);
    const paths = new Map([...texts].map(([path, { text }]) => [this.store(path, text), path]));
    const output = join(this.scratch, `classes-${++this.folders}`);
    mkdirSync(output);
    const library = this.compilerJars.filter((jar) => isStandardLibrary(basename(jar)));
    const classpath = [...unit.upstream.flatMap((other) => this.outputs.get(other) ?? []), ...library, ...unit.classpath];
    const isWhole = focus === null && uncompiled.length === 0;
    const outlines = [...unit.sources.filter(isOutline), ...borrowed.filter((source) => !isJava(source))];

    this.rounds++;
    const result = await this.compiler.compile({
      arguments: [
        ...scratchOptions(unit.options),
        ...(isWhole ? [] : ["-Ystop-before:genBCode"]),
        ...["-classpath", classpath.join(delimiter), "-d", output, ...paths.keys()],
      ],
      outlines: outlines.map(({ path }) => this.scratchPathOf(path)),
      stopsAfterTyper: focus?.stopsAfterTyper ?? uncompiled.length > 0,
      listsChoices: focus?.comparesMeanings ?? true,
    });

    const own = new Set(unit.sources.map(({ path }) => path));
    const place = (scratchPath: string | null | undefined, compiled: Span): Pick<Fault, "path" | "start" | "end" | "compiled"> => {
      const path = paths.get(scratchPath ?? "") ?? null;
      return { path, ...spanBefore(compiled, texts.get(path ?? "")?.replacements ?? []), compiled };
    };
    const reported = faultsOf(result, place, hasFatalWarnings(unit.options) && isWhole);
    // An error in a unit further up was reported there.
    const faults = reported.filter(({ path }) => path === null || own.has(path));
    const errors = faults.filter(({ kind }) => kind === "error");
    if (isWhole && errors.length === 0) this.outputs.set(unit, output);
    else rmSync(output, { recursive: true });
    if (focus === null && errors.length > 0) this.outputs.delete(unit);

    const compare = (choices: Choices): Comparison[] => {
      const file = draft.fileAt(paths.get(choices.path) ?? "");
      // Round an error the compiler's choices are guesses.
      if (file === undefined || (focus === null && errors.some(({ path, phase }) => path === file.path && phase === 0))) return [];
      return [compareMeanings(draft, file, choices, texts.get(file.path) as PatchedText)];
    };
    const comparisons = result.choices.flatMap(compare);
    return { faults: [...faults, ...comparisons.flatMap(({ differences }) => differences)], comparisons };
  }

  private render(draft: Draft, sources: readonly UnitSource[], remedies: readonly Remedy[], focus: Focus | null): Map<string, PatchedText> {
    const edits = draft.editsOf(remedies);
    return new Map(
      sources.map(({ path, text }) => {
        const file = draft.fileAt(path);
        if (file === undefined) return [path, { text, replacements: [] }];
        const places = focus?.places?.get(path);
        const stubs = places ? stubsOutside(file.syntax, places) : [];
        const own = edits.get(path) ?? [];
        return [path, draft.render(file, own, stubs) ?? draft.render(file, own) ?? { text: file.text, replacements: [] }];
      }),
    );
  }

  /** A file keeps its name, after which the compiler names top-level definitions. */
  private scratchPathOf(path: string): string {
    return cached(this.scratchPaths, path, () => join(this.scratch, String(this.scratchPaths.size), basename(path)));
  }

  private store(path: string, text: string): string {
    const scratchPath = this.scratchPathOf(path);
    if (this.onDisk.get(path) === text) return scratchPath;
    mkdirSync(dirname(scratchPath), { recursive: true });
    writeFileSync(scratchPath, text);
    this.onDisk.set(path, text);
    return scratchPath;
  }
}

function isJava({ path }: UnitSource): boolean {
  return path.endsWith(".java");
}

type Placer = (scratchPath: string | null | undefined, compiled: Span) => Pick<Fault, "path" | "start" | "end" | "compiled">;

function faultsOf({ diagnostics, failure }: CompileResult, place: Placer, warningsAreFatal: boolean): Fault[] {
  const faultOf = (kind: Fault["kind"], { id, message, phase, place: [path, start = 0, end = 0] }: Diagnostic): Fault => ({
    ...place(path, span(start, end)),
    kind,
    id,
    message,
    phase,
  });
  const errors = diagnostics.filter(({ level }) => level === Level.Error).map((each) => faultOf("error", each));
  if (failure !== null) {
    return [...errors, { ...place(failure.path, span(0, 0)), kind: "error", id: CRASH, message: failure.message, phase: 0 }];
  }
  if (errors.length > 0 || !warningsAreFatal) return errors;
  return diagnostics.filter(({ level, place }) => level === Level.Warning && place.length > 0).map((each) => faultOf("warning", each));
}
