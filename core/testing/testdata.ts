import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { PRESETS, TARGETS } from "../engine";
import type { RewriteCase } from "./check";
import type { Texts } from "./project";

export interface TestdataCase extends RewriteCase {
  readonly name: string;
  /** Rules that run beside the one that the folder is named for. */
  readonly with: readonly string[];
  /** False if the expected output is not meant to compile, as when a place is left for a person. */
  readonly compiles: boolean;
}

type Settings = Omit<TestdataCase, "name" | "before" | "after">;

const BEFORE = ".before.scala";

/**
 * A case is `NAME.before.scala` with `NAME.after.scala`, or a folder with `NAME/before/` and `NAME/after/`. A file
 * that must not change has no `after`.
 */
export function readCases(folder: string): TestdataCase[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return [caseOf(entry.name, readTree(join(path, "before")), readTree(join(path, "after")))];
    const name = entry.name.replace(/\.(before|after)\.scala$/, "");
    if (!existsSync(join(folder, name + BEFORE))) throw new Error(`${path} belongs to no ${BEFORE} file`);
    if (!entry.name.endsWith(BEFORE)) return [];
    const read = (file: string): Texts => (existsSync(file) ? { [`${name}.scala`]: readFileSync(file, "utf8") } : {});
    return [caseOf(name, read(path), read(join(folder, `${name}.after.scala`)))];
  });
}

function readTree(folder: string): Texts {
  if (!existsSync(folder)) return {};
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    /\.(scala|java)$/.test(path),
  );
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]),
  );
}

function caseOf(name: string, before: Texts, after: Texts): TestdataCase {
  let settings: Settings = { with: [], compiles: true };
  for (const [path, text] of Object.entries(before)) {
    for (const word of /^\/\/ test: (.*)/.exec(text)?.[1].trim().split(/\s+/) ?? []) {
      settings = { ...settings, ...settingOf(word, path, settings) };
    }
  }
  return { ...settings, name, before, after };
}

function settingOf(word: string, path: string, settings: Settings): Partial<Settings> {
  const [, key, value] = /^([^=]*)=?(.*)$/.exec(word) ?? [];
  const preset = PRESETS.find((known) => known === value);
  if (key === "preset" && preset !== undefined) return { preset };
  if (key === "target" && TARGETS.some((known) => known === value)) return { target: value };
  if (key === "from") return { from: value };
  if (key === "cross") return { crossVersions: value.split(",") };
  if (key === "max-column") return { maxColumn: Number(value) };
  if (key === "option") return { compilerOptions: [...(settings.compilerOptions ?? []), value] };
  if (key === "library") {
    const [, artifact, version] = /^(.*):(.*)$/.exec(value) ?? [];
    return { libraryVersions: { ...settings.libraryVersions, [artifact]: version } };
  }
  if (key === "with") return { with: value.split(",") };
  if (word === "keep-api") return { keepApi: true };
  if (word === "read-only") return { readOnly: [...(settings.readOnly ?? []), path] };
  if (word === "no-compile") return { compiles: false };
  throw new Error(`${path}:1: unknown test setting ${word}`);
}
