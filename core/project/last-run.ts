import { migrate, type Result, type RewrittenFile, type Run, type TextEdit } from "../engine";
import type { Module } from "../semantics/project";
import { cached } from "../util/memo";
import { CacheFile } from "./cache/cache-file";
import type { Libraries, LibraryUse } from "./libraries";
import type { DiskFile } from "./loader";

export type Findings = Omit<Result, "project">;

/** What a run's project was made from. */
export interface Origin {
  readonly root: string;
  readonly from: string | null;
  readonly files: ReadonlyMap<string, DiskFile>;
  readonly libraries: Libraries;
}

interface LastRun {
  readonly findings: Omit<Findings, "files">;
  readonly edits: readonly Pick<RewrittenFile, "path" | "passes">[];
  readonly libraryUse: LibraryUse | null;
}

/** Runs the engine, unless the project's last run had the very same input, as after `--diff` or a commit that failed. */
export function migrateOnce(run: Run, origin: Origin): Findings {
  const { root, files, libraries } = origin;
  const cache = new CacheFile<LastRun>("last-run", root, describeInput(run, origin));
  const last = cache.read();
  if (last !== null && (last.libraryUse === null || libraries.repeat(last.libraryUse))) {
    const rewritten = last.edits.map(({ path, passes }): RewrittenFile => {
      const before = (files.get(path) as DiskFile).text;
      return { path, before, after: passes.reduce(withEdits, before), passes };
    });
    return { ...last.findings, files: rewritten };
  }
  const result = migrate(run);
  const findings = { ...result, project: undefined, files: undefined };
  const edits = result.files.map(({ path, passes }) => ({ path, passes }));
  cache.write({ findings, edits, libraryUse: libraries.use });
  return result;
}

/** All that the built-in rules can see, apart from the libraries. */
function describeInput(
  { project, rules, options, writable, readOnly, oldestCompilers, unread }: Run,
  { from, files }: Origin,
): string {
  const numbers = new Map<Module, number>();
  const numberOf = (module: Module): number => cached(numbers, module, () => numbers.size);
  // A file's own `module` follows from these, but may need a parse.
  const sources = [...files.values()].map(({ path, hash, scala2Only, declaredModule }) => {
    return [path, hash, writable.has(path), scala2Only, numberOf(declaredModule)];
  });
  const modules = [];
  for (const [{ name, scalaVersion, compilerVersion, crossVersions, compilerOptions, dependencies }] of numbers) {
    modules.push([name, scalaVersion, compilerVersion, crossVersions, compilerOptions, dependencies?.map(numberOf)]);
  }
  const told = project.libraryFacts?.settings;
  const limits = [
    [...(readOnly ?? [])],
    [...(oldestCompilers ?? [])],
    unread?.map((each) => [each.module?.name, each.remedy]),
  ];
  return JSON.stringify([rules.map(({ name }) => name), options, limits, told, from, modules, sources]);
}

function withEdits(text: string, edits: readonly TextEdit[]): string {
  const parts = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
