import type { FileContext } from "../../../core/engine";
import { isWithinName, type LibraryData } from "../../../core/libraries";
import { libraryFactsOf, type Layer, rootedPath, type Scope, type Semantics, type Sym } from "../../../core/semantics";
import type { Ident, ImportSelector, Node, TypeName } from "../../../core/syntax";

/** What a simple name means, and the selector that imports it. */
export interface Meaning {
  readonly fullName: string;
  readonly selector: ImportSelector | null;
}

export function simpleNameOf(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf(".") + 1);
}

export function ownerNameOf(fullName: string): string {
  return fullName.slice(0, Math.max(0, fullName.lastIndexOf(".")));
}

/** As `rootedPath`, but a top-level package hides its namesake in `scala` even if its jars are missing. */
export function pathFromRoot(types: Semantics, fullName: string, at: Node): string {
  const binding = types.resolve(fullName.split(".")[0], "term", at);
  return binding?.scope.content.kind === "predefined" ? fullName : rootedPath(types, fullName, at);
}

export function isSimpleName(node: Node): node is Ident | TypeName {
  return node.kind === "Ident" || node.kind === "TypeName";
}

/** The libraries that have some fact, and one of whose packages the file's text names. It types nothing. */
export function librariesNamedIn(
  { project, file }: FileContext,
  hasFact: (library: LibraryData) => unknown,
): LibraryData[] {
  return libraryFactsOf(project)
    .all()
    .filter((library) => hasFact(library) && library.packages?.some((name) => file.text.includes(simpleNameOf(name))));
}

/**
 * Tells which of a library's names a path is. Where the typer cannot, because the jar is missing or has lost the name,
 * the imports tell, together with the names that the data says the library has.
 */
export class LibraryNames {
  constructor(
    private readonly context: FileContext,
    private readonly known: readonly string[],
  ) {}

  /** Null for what the project defines, and for what cannot be proved. */
  of(node: Node): string | null {
    const { types } = this.context;
    if (isSimpleName(node)) return this.meaningOf(node)?.fullName ?? null;
    const sym = node.kind === "ImportSelector" ? types.symbolsOf(node)?.[0] : types.symbolOf(node);
    if (sym !== undefined) return foreignNameOf(sym);
    if (node.kind === "Select" || node.kind === "TypeSelect") return this.member(node.qualifier, node.name.value);
    if (node.kind !== "ImportSelector" || node.name === null) return null;
    return this.member(qualifierOf(node), node.name.value);
  }

  meaningOf(node: Ident | TypeName): Meaning | null {
    const { types } = this.context;
    const namespace = node.kind === "Ident" ? "term" : "type";
    const binding = types.resolve(node.name, namespace, node);
    if (binding !== undefined) {
      const fullName = foreignNameOf(binding.members[0].sym);
      return fullName === null ? null : { fullName, selector: selectorFor(node.name, binding.scope) };
    }
    const offers = [...importsAround(types.scopeAt(node))].flatMap((scope) => selectorFor(node.name, scope) ?? []);
    const named = offers.find(({ form }) => form === "named");
    if (named !== undefined) {
      const fullName = this.of(named);
      return fullName === null ? null : { fullName, selector: named };
    }
    if (namespace === "term" && types.enrichments.layersOf(node.name, node).some(bindsOtherThanRoot)) return null;
    return this.throughWildcard(node.name, namespace, node, offers) ?? this.asRoot(node);
  }

  private throughWildcard(
    name: string,
    namespace: "term" | "type",
    at: Node,
    wildcards: readonly ImportSelector[],
  ): Meaning | null {
    const selector = wildcards.find((each) => this.isKnown(this.member(qualifierOf(each), name)));
    const fullName = selector && this.member(qualifierOf(selector), name);
    if (!fullName) return null;
    const facts = libraryFactsOf(this.context.project);
    const mayAlsoBind = (scope: Scope): boolean => {
      if (scope.content.kind !== "import") return false;
      const { importer } = scope.content;
      const holder = importer.qualifier && this.of(importer.qualifier);
      const isOfOtherLibrary = holder !== null && ![null, facts.ofName(fullName)].includes(facts.ofName(holder));
      return importer !== selector.parent && !isOfOtherLibrary;
    };
    return this.context.types.bindersOf(name, namespace, at)?.some(mayAlsoBind) ? null : { fullName, selector };
  }

  /** The first name of a path such as `org.example.A`. */
  private asRoot(node: Ident | TypeName): Meaning | null {
    const isPackage = libraryFactsOf(this.context.project)
      .all()
      .some(({ packages }) => packages?.some((name) => isWithinName(name, node.name)));
    return node.kind === "Ident" && isPackage ? { fullName: node.name, selector: null } : null;
  }

  private isKnown(fullName: string | null): boolean {
    return fullName !== null && this.known.some((name) => isWithinName(name, fullName));
  }

  private member(qualifier: Node | null, name: string): string | null {
    if (qualifier?.kind === "Ident" && qualifier.name === "_root_") return name;
    const holder = qualifier && this.of(qualifier);
    if (holder === null) return null;
    // Without the jars of the top-level package `io`, that name means `scala.io`.
    const isStandIn =
      qualifier?.kind === "Ident" && holder === `scala.${qualifier.name}` && this.asRoot(qualifier) !== null;
    return `${isStandIn ? qualifier.name : holder}.${name}`;
  }
}

export function qualifierOf({ parent }: ImportSelector): Node | null {
  return parent?.kind === "Importer" ? parent.qualifier : null;
}

/** The selector by which an import's scope may bring a name. */
export function selectorFor(name: string, { content }: Scope): ImportSelector | null {
  if (content.kind !== "import") return null;
  const { selectors } = content.importer;
  const named = selectors.find((selector) => (selector.rename ?? selector.name)?.value === name);
  if (named !== undefined || selectors.some((selector) => selector.name?.value === name)) return named ?? null;
  return selectors.find(({ form }) => form === "wildcard") ?? null;
}

function* importsAround(start: Scope): Generator<Scope> {
  for (let scope: Scope | null = start; scope !== null; scope = scope.outer) {
    if (scope.content.kind === "import") yield scope;
  }
}

function bindsOtherThanRoot({ members }: Layer): boolean {
  return members?.some(({ sym }) => sym.kind !== "package" || sym.fullName !== sym.name) ?? false;
}

function foreignNameOf(sym: Sym): string | null {
  return sym.file === null || sym.kind === "package" ? sym.fullName : null;
}
