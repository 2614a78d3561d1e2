import { parse } from "smol-toml";
import { fieldOf, stringsOf } from "../disk";

/** A version catalog, by the accessors that scripts use. */
export interface Catalog {
  /** The coordinates behind `libs.cats.core`, and all those of `libs.bundles.web`. */
  readonly libraries: ReadonlyMap<string, readonly string[]>;
  /** By `libs.versions.scala`. */
  readonly versions: ReadonlyMap<string, string>;
}

/** Throws on what is not TOML. */
export function readCatalog(text: string): Catalog {
  const toml = parse(text);
  const section = (name: string, prefix: string, isEntry: (value: unknown) => boolean): [string, unknown][] =>
    entriesOf(fieldOf(toml, name), prefix, isEntry);
  const versions = new Map(
    section("versions", "libs.versions", (value) => versionIn(value) !== undefined).map(([accessor, value]) => [
      accessor,
      versionIn(value) ?? "",
    ]),
  );
  const coordinatesOf = (library: unknown): string => {
    if (typeof library === "string") return library;
    const text = (...path: string[]): string | undefined => stringsOf(fieldOf(library, ...path))[0];
    const shared = versions.get(accessorOf("libs.versions", text("version", "ref") ?? ""));
    return `${text("module") ?? `${text("group")}:${text("name")}`}:${shared ?? versionIn(fieldOf(library, "version")) ?? ""}`;
  };
  const isLibrary = (value: unknown): boolean =>
    [value, fieldOf(value, "module"), fieldOf(value, "group")].some((part) => typeof part === "string");
  const libraries = new Map(
    section("libraries", "libs", isLibrary).map(([key, value]) => [key, [coordinatesOf(value)]]),
  );
  for (const [accessor, aliases] of section("bundles", "libs.bundles", Array.isArray)) {
    libraries.set(
      accessor,
      stringsOf(aliases).flatMap((alias) => libraries.get(accessorOf("libs", alias)) ?? []),
    );
  }
  return { libraries, versions };
}

/** A dotted key makes nested tables, which count as one alias. */
function entriesOf(table: unknown, prefix: string, isEntry: (value: unknown) => boolean): [string, unknown][] {
  if (typeof table !== "object" || table === null) return [];
  return Object.entries(table).flatMap(([key, value]): [string, unknown][] =>
    isEntry(value) ? [[accessorOf(prefix, key), value]] : entriesOf(value, accessorOf(prefix, key), isEntry),
  );
}

function accessorOf(prefix: string, alias: string): string {
  return `${prefix}.${alias.replace(/[-_]/g, ".")}`;
}

/** A plain version, or the one that a table of constraints leads to. */
function versionIn(value: unknown): string | undefined {
  const constraints = ["prefer", "strictly", "require"].map((key) => fieldOf(value, key));
  return [value, ...constraints].find((version) => typeof version === "string");
}
