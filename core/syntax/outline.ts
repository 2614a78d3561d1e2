import { nodesOfKind } from "./listing";
import type { Statement, Template, TypeNode } from "./nodes";
import type { SourceFile } from "./parse";
import { hasModifier, isDefinition } from "./tree";

/** What can be known of a file without its tree. It is small and plain, so that it can be cached. */
export interface FileOutline {
  /** One entry for each package that the file adds to. A package object counts as its package's. */
  readonly packages: readonly PackageOutline[];
  /** The simple names of the classes and traits that it defines, at any depth. */
  readonly classNames: readonly string[];
  /** The simple names of the types that its classes, objects and givens extend. */
  readonly parents: readonly string[];
  /** The names that it gives to other types, by `type` or by renaming. */
  readonly aliases: readonly string[];
}

/** Among `parents`, a type that is not written as a name. */
export const OTHER_PARENT = "";

export interface PackageOutline {
  /** Dotted; "" for the empty package. */
  readonly name: string;
  /** The classes, traits, objects and enums directly in the package. */
  readonly classes: readonly string[];
  /** It has a package object, or a top-level def, val, type, given, extension, export or implicit class or object. */
  readonly hasLooseMembers: boolean;
}

export function outlineOf(file: SourceFile): FileOutline {
  const packages = new Map<string, { name: string; classes: string[]; hasLooseMembers: boolean }>();
  const entry = (name: string): { classes: string[]; hasLooseMembers: boolean } => {
    const found = packages.get(name) ?? { name, classes: [], hasLooseMembers: false };
    packages.set(name, found);
    return found;
  };
  const add = (owner: string, statements: readonly Statement[]): void => {
    const inside = (name: string): string => (owner === "" ? name : `${owner}.${name}`);
    for (const statement of statements) {
      if (statement.kind === "Package") {
        const name = inside(statement.path.map((part) => part.value).join("."));
        entry(name);
        add(name, statement.body.statements);
      } else if (statement.kind === "ClassDef" && statement.keyword === "package object") {
        entry(inside(statement.name.value)).hasLooseMembers = true;
      } else if (statement.kind === "ClassDef") {
        const found = entry(owner);
        if (!found.classes.includes(statement.name.value)) found.classes.push(statement.name.value);
        if (hasModifier(statement, "implicit")) found.hasLooseMembers = true;
      } else if (isLooseMember(statement)) entry(owner).hasLooseMembers = true;
    }
  };
  add("", file.root.statements);
  const { root } = file;
  const templates = nodesOfKind(root, "Template").filter((template) => !isPlainNew(template));
  const renames = nodesOfKind(root, "ImportSelector").flatMap(({ rename }) => rename?.value ?? []);
  const classes = nodesOfKind(root, "ClassDef").filter(({ keyword }) => !keyword.endsWith("object"));
  return {
    packages: [...packages.values()],
    classNames: [...new Set(classes.map(({ name }) => name.value))],
    parents: [...new Set(templates.flatMap(({ parents }) => parents.map(({ type }) => simpleNameOf(type))))],
    aliases: [...new Set([...nodesOfKind(root, "TypeDef").map(({ name }) => name.value), ...renames])],
  };
}

/** `new C(...)`, which defines no class. */
export function isPlainNew({ parent, body, parents }: Template): boolean {
  return parent?.kind === "New" && body === null && parents.length === 1;
}

function simpleNameOf(type: TypeNode): string {
  if (type.kind === "TypeApplied") return simpleNameOf(type.constructor);
  if (type.kind === "TypeName") return type.name;
  return type.kind === "TypeSelect" || type.kind === "TypeProject" ? type.name.value : OTHER_PARENT;
}

function isLooseMember(statement: Statement): boolean {
  if (statement.kind === "Import") return statement.keyword === "export";
  return statement.kind === "Extension" || isDefinition(statement);
}
