/** What is part of Scala's own library, and how to name it. */
import { removeImports, replace, type Patch } from "../../../core/print";
import { replaceReference, writeType, type WrittenType } from "../../../core/refactor";
import { classOf, nodesNamed, ref, rootedPath, type Semantics, type Sym, type Type } from "../../../core/semantics";
import { ancestors, nodesOfKind, type ImportSelector, type Node } from "../../../core/syntax";
import type { Port } from "./port";

export function isStandard(sym: Sym | null | undefined): sym is Sym & { file: null } {
  return sym !== null && sym !== undefined && sym.file === null && sym.fullName.startsWith("scala.");
}

/** A class of the collections, or a member of one. */
export function isOfCollections(sym: Sym | null | undefined): sym is Sym & { file: null } {
  return isStandard(sym) && sym.fullName.startsWith("scala.collection.");
}

/** Whether a type derives from one of these classes, named from inside `scala.collection`. */
export function isCollection(types: Semantics, type: Type, ...names: string[]): boolean {
  return names.some((name) => types.std.as(type, `scala.collection.${name}`) !== null);
}

export function classNameOf(type: Type): string {
  return classOf(type)?.fullName ?? "";
}

export function isArray(type: Type): boolean {
  return classNameOf(type) === "scala.Array";
}

/** A static name in full, or from `collection` on where that package is visible. */
export function pathTo(types: Semantics, fullName: string, at: Node): string {
  const isVisible =
    fullName.startsWith("scala.collection.") &&
    types.resolve("collection", "term", at)?.members[0]?.sym.fullName === "scala.collection";
  return isVisible ? fullName.slice("scala.".length) : rootedPath(types, fullName, at);
}

/** A top-level class, and so its companion, by a short name where one can be had. */
export function writeClass(types: Semantics, fullName: string, at: Node): WrittenType {
  const isImported = [...ancestors(at)].some(({ kind }) => kind === "Import");
  const written = isImported ? undefined : writeType(types, ref(null, types.std.cls(fullName)), at);
  return written ?? { text: rootedPath(types, fullName, at), imports: [] };
}

/** Puts a path in the place of a name, with or without a qualifier. */
export function replacePath(name: Node, path: string): Patch | null {
  return name.kind === "Ident" || name.kind === "TypeName" ? replaceReference(name, path) : replace(name, path);
}

/** Removes the imports of 2.12's names that the file no longer has. A rule that repeats gets here after its rewrites. */
export function removeSpentImports({ source, old, report }: Port, isSpent: (sym: Sym) => boolean): void {
  const isUnused = ({ name, rename }: ImportSelector): boolean =>
    nodesNamed(source, (rename ?? name)?.value ?? "").every(({ kind }) => kind !== "Ident" && kind !== "TypeName");
  const spent = nodesOfKind(source.root, "ImportSelector").filter(
    (selector) => selector.form === "named" && isUnused(selector) && old.symbolsOf(selector)?.every(isSpent),
  );
  if (spent.length > 0) report.change(spent[0], "remove the import", removeImports(new Set(spent)));
}
