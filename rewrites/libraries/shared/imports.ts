import type { FileContext } from "../../../core/engine";
import {
  addImport,
  type Code,
  insertAbove,
  insertAfter,
  join,
  lineEnd,
  type Patch,
  removeImports,
  replace,
} from "../../../core/print";
import { isImplicit, nodesNamed } from "../../../core/semantics";
import { type Import, type ImportSelector, type Node, nodesOfKind } from "../../../core/syntax";
import { cached } from "../../../core/util/memo";
import { isSimpleName, ownerNameOf, pathFromRoot, qualifierOf, selectorFor, simpleNameOf } from "./names";

/** The edits to a file's imports that go with one change. A new import stands where the one that it replaces did. */
export class ImportEdits {
  private readonly added = new Map<Import, Set<string>>();
  private readonly removed = new Set<ImportSelector>();
  private readonly atTop: Patch[] = [];
  private readonly released = new Map<ImportSelector, Set<Node>>();
  /** New code leans on them. */
  private readonly kept = new Set<ImportSelector | null>();

  constructor(private readonly context: FileContext) {}

  /** `path` starts at a top-level package. With no selector to stand beside, it goes to the top of the file. */
  add(path: string, beside: ImportSelector | null, user: Node): void {
    const { types, source } = this.context;
    const statement = beside?.parent?.parent;
    if (statement?.kind !== "Import") this.atTop.push(addImport(source, user, pathFromRoot(types, path, user)));
    else cached(this.added, statement, () => new Set<string>()).add(pathFromRoot(types, path, statement));
  }

  remove(selector: ImportSelector): void {
    this.removed.add(selector);
  }

  /** A name no longer needs the selector that imports it. The selector goes if nothing else can need it. */
  release(selector: ImportSelector | null, use: Node): void {
    if (selector !== null) cached(this.released, selector, () => new Set<Node>()).add(use);
  }

  /** How to write a library's class or method at a node: by its simple name, imported if need be, else in full. */
  nameFor(fullName: string, namespace: "term" | "type", beside: ImportSelector | null, at: Node): string {
    const { types, source } = this.context;
    const nested = /^((?:[^.]+\.)*?\p{Lu}[^.]*)(\..+)$/u.exec(fullName);
    if (nested !== null && namespace === "type") return this.nameFor(nested[1], "term", beside, at) + nested[2];
    const name = simpleNameOf(fullName);
    const binding = types.resolve(name, namespace, at);
    if (binding?.members[0].sym.fullName === fullName) {
      this.kept.add(selectorFor(name, binding.scope));
      return name;
    }
    const named = nodesNamed(source, name).filter((node) => node.kind !== "Select" && node.kind !== "TypeSelect");
    const isThis = (node: Node): boolean => types.symbolOf(node)?.fullName === fullName;
    if (binding !== undefined || !named.every(isThis)) return pathFromRoot(types, fullName, at);
    this.add(fullName, beside, at);
    return name;
  }

  patch(): Patch {
    const unused = [...this.released].filter(([selector, uses]) => this.servesOnly(selector, uses));
    const removed = new Set([...this.removed, ...unused.map(([selector]) => selector)]);
    const additions = [...this.added].map(([statement, paths]) => {
      const lines = join("\n", importsOf(paths));
      const selectors = statement.importers.flatMap((importer) => importer.selectors);
      const isEmptied = selectors.every((selector) => removed.has(selector));
      if (!isEmptied || this.context.source.tokens.commentsIn(statement).length > 0)
        return this.insert(statement, lines);
      for (const selector of selectors) removed.delete(selector);
      return replace(statement, lines);
    });
    return [removeImports(removed), additions, this.atTop];
  }

  /** Above a statement whose later parts may need the new import, or that something follows on its line. */
  private insert(statement: Import, lines: Code): Patch {
    const { source } = this.context;
    const endsLine = source.text.slice(statement.end, lineEnd(source.text, statement.end)).trim() === "";
    const goesBelow = statement.importers.length === 1 && endsLine;
    return goesBelow ? insertAfter(statement, ["\n", lines]) : insertAbove(source, statement, lines);
  }

  private servesOnly(selector: ImportSelector, uses: ReadonlySet<Node>): boolean {
    const { types, source } = this.context;
    if (this.kept.has(selector) || this.mayBringImplicits(selector)) return false;
    const local = (selector.rename ?? selector.name)?.value;
    const names = local === undefined ? nodesOfKind(source.root, "Ident", "TypeName") : nodesNamed(source, local);
    return names.filter(isSimpleName).every((node) => {
      if (uses.has(node) || node.start < selector.end) return true;
      const namespace = node.kind === "Ident" ? "term" : "type";
      const binding = types.resolve(node.name, namespace, node);
      const scopes = binding === undefined ? types.bindersOf(node.name, namespace, node) : [binding.scope];
      return scopes?.every((scope) => selectorFor(node.name, scope) !== selector) ?? false;
    });
  }

  private mayBringImplicits(selector: ImportSelector): boolean {
    const { types } = this.context;
    if (selector.form === "named") return types.symbolsOf(selector)?.some(isImplicit) ?? false;
    const qualifier = qualifierOf(selector);
    if (qualifier === null || types.symbolOf(qualifier) === undefined) return true;
    return types.implicitsOf(types.typeOf(qualifier)).length > 0;
  }
}

/** In order, with the names of one package in one statement. */
function importsOf(paths: ReadonlySet<string>): string[] {
  const byOwner = new Map<string, string[]>();
  for (const path of [...paths].sort()) cached(byOwner, ownerNameOf(path), () => []).push(simpleNameOf(path));
  return [...byOwner].flatMap(([owner, names]) => {
    const canJoin = names.length > 1 && names.every((name) => /^\p{L}/u.test(name));
    return canJoin ? `import ${owner}.{${names.join(", ")}}` : names.map((name) => `import ${owner}.${name}`);
  });
}
