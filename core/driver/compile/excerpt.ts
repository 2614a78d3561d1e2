import { basename } from "node:path";
import { type Edit, replace, type Span } from "../../print";
import type { ProjectFile } from "../../semantics";
import { hasModifier, isExpr, type SourceFile, type Statement } from "../../syntax";
import { cached } from "../../util/memo";
import { touches } from "./remedy";

// Most rounds ask about a few statements. They are quick because the compiler gets little else.

/** Edits that spare the compiler the code that cannot matter to some places. They are only ever made in a scratch copy. */
export function stubsOutside({ root }: SourceFile, places: readonly Span[]): Edit[] {
  const stubsOf = (statement: Statement): Edit[] => {
    if (statement.kind === "Package" || statement.kind === "Extension")
      return statement.body.statements.flatMap(stubsOf);
    if (statement.kind === "ClassDef") return statement.template.body?.statements.flatMap(stubsOf) ?? [];
    if (places.some((place) => touches(place, statement))) return [];
    if (isExpr(statement)) return [replace(statement, "throw null")];
    if (statement.kind !== "DefDef" && statement.kind !== "ValDef") return [];
    const { type, rhs } = statement;
    const isNeeded = type === null || rhs === null || rhs.kind === "Placeholder" || hasModifier(statement, "inline");
    return isNeeded ? [] : [replace(rhs, "throw null")];
  };
  return root.statements.flatMap(stubsOf);
}

const DOC_COMMENT = /^[ \t]*\/\*[^]*?\*\//gm;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** The paths of the files that `start` may need: those that define a name in it, and so on. */
export function filesNeededBy(
  start: Iterable<string>,
  files: ReadonlyMap<string, ProjectFile | undefined>,
  textOf: (path: string) => string,
): Set<string> {
  const needed = new Set(start);
  const definers = new Map<string, string[]>();
  const packages = new Map<string, string>();
  for (const [path, file] of files) {
    const parts = file?.outline.packages;
    const names = parts?.flatMap(({ classes }) => classes) ?? [basename(path, ".java")];
    const isPlain = (name: string): boolean => name.match(WORD)?.[0] === name;
    if (parts?.some(({ hasLooseMembers }) => hasLooseMembers) || !names.every(isPlain)) needed.add(path);
    for (const name of names) cached(definers, name, () => []).push(path);
    const homes = parts?.map(({ name }) => name) ?? [/^\s*package\s+([\w.]+)/m.exec(textOf(path))?.[1] ?? ""];
    for (const home of homes) if (!packages.has(home)) packages.set(home, path);
  }
  for (const path of needed) {
    for (const word of new Set(textOf(path).replace(DOC_COMMENT, "").match(WORD))) {
      for (const definer of definers.get(word) ?? []) needed.add(definer);
    }
  }
  // A package that is imported must exist, even if nothing in it is used.
  return new Set([...needed, ...packages.values()]);
}
