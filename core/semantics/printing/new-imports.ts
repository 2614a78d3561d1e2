import { ancestors, nodesOfKind, type Node, type SourceFile } from "../../syntax";
import { cached } from "../../util/memo";
import { nodesNamed } from "../indexes/name-index";
import { isImplicit, type Sym } from "../model/symbols";
import { thisTypeOf } from "../model/types";
import type { Scope } from "../typer/source/scope";
import type { Typer } from "../typer/typer";
import { quoted } from "./references";

/** People write `mutable.Map`, since `Map` alone is taken. */
const IMPORTED_PACKAGES = /^scala\.collection\.(mutable|immutable|concurrent)$/;

/** Decides which names can be imported at the top of a file without changing what any other name means. */
export class NewImports {
  /** The first class to ask for a name keeps it, so that two changes to one file never import rivals. */
  private readonly claims = new Map<SourceFile, Map<string, Sym>>();

  constructor(private readonly t: Typer) {}

  /** The path to import so that code at a node can use a top-level class or object by its simple name. */
  pathOf(sym: Sym, at: Node, scope: Scope): string | null {
    const pkg = sym.owner?.isPackageObject ? sym.owner.owner : sym.owner;
    if (pkg?.kind !== "package" || pkg === this.t.packages.root || pkg.fullName === "") return null;
    if (sym.kind === "package" && !IMPORTED_PACKAGES.test(sym.fullName)) return null;
    const source = scope.file.syntax;
    const claims = cached(this.claims, source, () => new Map<string, Sym>());
    if ((claims.get(sym.name) ?? sym).fullName !== sym.fullName || !this.isFree(sym.name, scope)) return null;
    // The import brings the term of that name too, which must not join any search.
    const terms = this.t.names.membersIn(thisTypeOf(pkg), sym.name, false, scope) ?? [];
    if (terms.some((each) => isImplicit(each.sym))) return null;
    claims.set(sym.name, sym);
    const segments = [...pkg.fullName.split("."), sym.name];
    const first = this.t.names.resolve(segments[0], false, this.t.scopes.at(topLevelStatement(at)));
    const isHidden = first !== null && first.members[0].sym.fullName !== segments[0];
    return [...(isHidden ? ["_root_"] : []), ...segments.map(quoted)].join(".");
  }

  /** Whether the file neither uses nor binds a simple name. An import that we cannot see into loses to a named one. */
  private isFree(name: string, scope: Scope): boolean {
    const { names } = this.t;
    const { syntax } = scope.file;
    if (nodesNamed(syntax, name).some(({ kind }) => kind !== "Select" && kind !== "TypeSelect")) return false;
    const importers = nodesOfKind(syntax.root, "Importer");
    if (importers.some(({ selectors }) => selectors.some(({ rename }) => rename?.value === name))) return false;
    const prefixes = importers
      .filter(({ selectors }) => selectors.some(({ form }) => form === "wildcard"))
      .flatMap((importer) => names.prefixOf(importer) ?? []);
    return [true, false].every(
      (isType) =>
        names.layersOf(name, scope, isType).every((layer) => layer.members === null && isFileImport(layer.scope)) &&
        prefixes.every((prefix) => !names.membersIn(prefix, name, isType, scope)?.length),
    );
  }
}

function isFileImport({ content, owner }: Scope): boolean {
  return content.kind === "import" && (owner.kind === "package" || owner.isPackageObject);
}

function topLevelStatement(node: Node): Node {
  const isTopLevel = ({ parent }: Node): boolean =>
    parent?.kind === "CompilationUnit" || parent?.parent?.kind === "Package";
  return [node, ...ancestors(node)].find(isTopLevel) ?? node;
}
