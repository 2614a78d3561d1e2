import { insertAfter, insertAt, type Patch, span } from "../../../core/print";
import { type Obstacle, scala3Files } from "../../../core/refactor";
import { classesOf, findMembers, type ProjectFile, type Semantics, type Sym, type Type } from "../../../core/semantics";
import { type Expr, hasModifier, type Importer, type Node, placeOf, sourceOf, nodesOfKind } from "../../../core/syntax";
import type { Signature } from "./signatures";

interface WildcardImport {
  readonly importer: Importer;
  /** Null for a value whose type we do not know. */
  readonly prefix: Type | null;
}

/** `(implicit val x: T)` defines a member that `*` imports. As `(using val x: T)` it has to be named. */
export class WildcardImports {
  private known: readonly WildcardImport[] | null = null;

  constructor(private readonly types: Semantics) {}

  obstacleFor(signature: Signature): Obstacle | undefined {
    const exporter = fieldsOf(signature)
      .flatMap((field) => this.exportersOf(field))
      .at(0);
    if (exporter !== undefined) {
      const reason = "a `val` parameter is exported, and wildcard imports would lose it as a given";
      return { reason, remedy: `change it and the users of the export at ${placeOf(exporter)} by hand` };
    }
    const owner = fieldsOf(signature).at(0)?.owner;
    const lost = owner
      ? this.all.find((each) => each.prefix === null && this.mayBeInstance(each.importer, owner))
      : undefined;
    return (
      lost && {
        reason: "an import of unknown type may bring one of its `val` parameters",
        remedy: `pass --classpath, or write the type of what ${placeOf(lost.importer)} imports from`,
      }
    );
  }

  /** The wildcards that bring a parameter into scope. */
  importersOf(field: Sym): Importer[] {
    return this.all
      .filter(
        ({ prefix }) => prefix !== null && findMembers(prefix, field.name, false).some(({ sym }) => sym === field),
      )
      .map(({ importer }) => importer)
      .filter(({ selectors }) => selectors.every(({ name }) => name?.value !== field.name));
  }

  private exportersOf(field: Sym): Node[] {
    const { usages, project } = this.types;
    const exporting = project.files.filter(({ text }) => text.includes("export"));
    if (exporting.length === 0) return [];
    const named = usages.of(field).certain.flatMap(({ kind, parent }) => (kind === "ImportSelector" && parent) || []);
    return [...this.importersOf(field), ...named].filter(
      ({ parent }) => parent?.kind === "Import" && parent.keyword === "export",
    );
  }

  repairsFor(signature: Signature): [ProjectFile, Patch][] {
    return fieldsOf(signature).flatMap((field) =>
      this.importersOf(field)
        .filter(({ selectors }) => !selectors.some(({ form, bound }) => form === "given" && bound === null))
        .map((importer): [ProjectFile, Patch] => [this.types.fileOf(importer), withName(importer, field)]),
    );
  }

  private get all(): readonly WildcardImport[] {
    if (this.known !== null) return this.known;
    const found: WildcardImport[] = [];
    for (const file of scala3Files(this.types.project)) {
      for (const importer of nodesOfKind(file.syntax.root, "Importer")) {
        if (importer.qualifier === null || !importer.selectors.some(({ form }) => form === "wildcard")) continue;
        const prefix = this.types.typeOf(importer.qualifier);
        found.push({ importer, prefix: classesOf(prefix).length > 0 ? prefix : null });
      }
    }
    return (this.known = found);
  }

  private mayBeInstance({ qualifier }: Importer, cls: Sym): boolean {
    return (
      qualifier !== null && (this.isUntypedValue(qualifier) || this.types.spellings.classesBehind(qualifier).has(cls))
    );
  }

  /** A path into a missing library, or a value that is declared with a type from one, is no instance of our class. */
  private isUntypedValue(path: Expr): boolean {
    const sym = this.types.symbolOf(path);
    if (sym === undefined) return path.kind === "Select" && this.isUntypedValue(path.qualifier);
    const declaration = sym.node?.kind === "PatVar" ? sym.node.parent : sym.node;
    const isDeclared = !!declaration && "type" in declaration && declaration.type !== null;
    return sym.file !== null && (sym.kind === "value" || sym.kind === "param") && !isDeclared;
  }
}

/** The parameters that are members which other code can see. */
export function fieldsOf({ list }: Signature): Sym[] {
  return list.params.filter(({ node }) => node !== null && (hasModifier(node, "val") || hasModifier(node, "var")));
}

function withName(importer: Importer, { nameNode }: Sym): Patch {
  const first = importer.selectors.find(({ form }) => form !== "named") ?? importer;
  const name = nameNode === null ? "" : sourceOf(nameNode).text.slice(nameNode.start, nameNode.end);
  const dot = sourceOf(importer).tokens.before(first.start) ?? first;
  const braces = importer.braces ? [] : [insertAfter(dot, "{"), insertAfter(span(dot.start, first.end), "}")];
  return [braces, insertAt(first.start, `${name}, `)];
}
