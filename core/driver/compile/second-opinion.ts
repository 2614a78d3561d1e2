import { mkdirSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { isStandardLibrary } from "../../builds/jars/resolver";
import type { Choices, Instance } from "../../compiler/protocol";
import type { OpenCompiler } from "../../compiler/servers";
import type { Draft } from "./draft";
import type { Difference } from "./meanings";
import { hasSignature, isNamed } from "./symbol-names";
import type { Unit } from "./units";

export type Opinion = "confirmed" | "refuted" | "unknown";

/** The Scala 2 compiler for a unit's original code; null if it is not to be had. */
export type Scala2Compilers = (version: string) => Promise<OpenCompiler | null>;

/** The options that change how Scala 2 types code. */
const TYPING_OPTIONS = /^-(Xsource|Ypartial-unification|Ymacro-annotations|Yimports|Yno-(imports|predef)|language)/;

/**
 * Where Scala 3 chose something else than our typer, it may be our typer that is wrong. So the real Scala 2 compiler is
 * asked about the original code before a choice is written into the source.
 */
export class SecondOpinion {
  /** By path; null if the compiler said nothing of the file. */
  private readonly choices = new Map<string, Choices | null>();
  private consultations = 0;

  constructor(
    private readonly compilers: Scala2Compilers,
    private readonly scratch: string,
  ) {}

  async on(differences: readonly Difference[], draft: Draft, unit: Unit): Promise<Opinion[]> {
    const paths = new Set(differences.map(({ path }) => path).filter((path) => !this.choices.has(path)));
    if (paths.size > 0) await this.consult(unit, paths, draft);
    return differences.map((difference) => {
      const choices = this.choices.get(difference.path);
      return choices ? opinionOf(difference, choices, draft) : "unknown";
    });
  }

  private async consult(unit: Unit, paths: ReadonlySet<string>, draft: Draft): Promise<void> {
    for (const path of paths) this.choices.set(path, null);
    const { scalaVersion, compilerOptions } = draft.fileAt([...paths][0])?.module ?? {};
    const compiler = await this.compilers(scalaVersion ?? "");
    if (compiler === null) return;
    const home = join(this.scratch, `original-${++this.consultations}`);
    const files = new Map<string, string>();
    for (const { path, text } of [unit, ...unit.upstream].flatMap(({ sources }) => sources)) {
      const folder = join(home, String(files.size));
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, basename(path)), text);
      files.set(join(folder, basename(path)), path);
    }
    const library = compiler.toolchain.jars.filter(
      (jar) => isStandardLibrary(basename(jar)) || /^scala-reflect/.test(basename(jar)),
    );
    const classpath = [...library, ...unit.originalClasspath()].join(delimiter);
    const options = [...(compilerOptions ?? []).filter((option) => TYPING_OPTIONS.test(option)), "-encoding", "UTF-8"];
    const { choices } = await compiler.server.compile({
      arguments: [...options, "-classpath", classpath, ...files.keys()],
      outlines: [...files].flatMap(([file, path]) => (paths.has(path) ? [] : file)),
      stopsAfterTyper: true,
      listsChoices: true,
    });
    for (const ofFile of choices) this.choices.set(files.get(ofFile.path) as string, ofFile);
  }
}

function opinionOf({ id, path, expected, anchor }: Difference, choices: Choices, draft: Draft): Opinion {
  const { start, end } = draft.historyOf(path).originalSpan(anchor);
  const flatten = ([symbol, ...args]: Instance): number[] => [symbol, ...args.flatMap(flatten)];
  const chosen = {
    OtherMethod: choices.methods.flatMap(([at, symbol]) => (at === start ? symbol : [])),
    OtherConversion: choices.conversions.flatMap(([from, to, symbol]) => (from === start && to === end ? symbol : [])),
    OtherImplicit: choices.arguments.flatMap(([at, , instances]) => (at === end ? instances.flatMap(flatten) : [])),
  }[id];
  const names = chosen.flatMap((symbol) => choices.symbols[symbol] ?? []);
  if (names.length === 0) return "unknown";
  const isExpected = names.some(
    (name) => isNamed(expected, name) && (id !== "OtherMethod" || hasSignature(expected, name)),
  );
  return isExpected ? "confirmed" : "refuted";
}
