import { defineRule, type FileContext } from "../../core/engine";
import type { Internal } from "../../core/libraries";
import { isScala2, libraryFactsOf, type Sym, thisTypeOf, type Witness } from "../../core/semantics";
import { type ImportSelector, type Node, nodesOfKind } from "../../core/syntax";
import { ImportEdits } from "./shared/imports";
import { LibraryNames, librariesNamedIn, ownerNameOf, qualifierOf } from "./shared/names";

export const libraryImports = defineRule({
  name: "library-imports",
  summary: "Import what replaces an implicit that only a library's Scala 2 build has.",
  description:
    "A library's Scala 3 build may have extension methods where its Scala 2 build has a conversion. Code that got the " +
    "conversion without an import, or imported it by name, gets the import that the [library's data](../libraries.md) " +
    "names. A name that this import would capture is left out of it.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "syntax",
  looks: "once",
  precedes: ["implicit-views"],
  examples: [
    { before: "import fastparse.{EagerOps, P}", after: "import fastparse.P\nimport fastparse._" },
    { unchanged: "import fastparse._", why: "it has the extension methods too" },
  ],
  visit: { CompilationUnit: (_, context) => rewriteFile(context) },
});

/** An import that is needed. `holder` is the package or object that has the old implicit, if the typer knows it. */
interface Need {
  readonly path: string;
  readonly at: Node;
  readonly holder: Sym | null;
}

function rewriteFile(context: FileContext): void {
  const hasImports = (internals: readonly Internal[] = []): boolean => internals.some((each) => each.import);
  if (!isScala2(context.file) || librariesNamedIn(context, ({ internals }) => hasImports(internals)).length === 0)
    return;
  const selectors = nodesOfKind(context.source.root, "ImportSelector");
  const needs = [...selectors.flatMap((selector) => importedByName(selector, context)), ...foundWithoutImport(context)];
  if (needs.length === 0) return;

  const imports = new ImportEdits(context);
  for (const need of needs) {
    const selector = need.at.kind === "ImportSelector" ? need.at : null;
    if (selector !== null) imports.remove(selector);
    if (selector?.rename?.value === "_" || selectors.some((other) => isWildcardFor(need, other, context))) continue;
    if (selector !== null || needs.find(({ path }) => path === need.path) === need) {
      imports.add(withoutCaptures(need, context), selector, need.at);
    }
  }
  context.report.change(needs[0].at, "import what the library's Scala 3 build has instead", imports.patch());
}

function importedByName(selector: ImportSelector, context: FileContext): Need[] {
  const fullName = selector.form === "named" ? new LibraryNames(context, []).of(selector) : null;
  const path = fullName && libraryFactsOf(context.project).internalOf(fullName)?.import;
  const qualifier = qualifierOf(selector);
  return path && qualifier ? [{ path, at: selector, holder: context.types.symbolOf(qualifier) ?? null }] : [];
}

/** Scala 2 looks in the package objects of a type's packages, and Scala 3 does not. */
function foundWithoutImport({ project, types, source }: FileContext): Need[] {
  const needsOf = ({ symbol, scope, args }: Witness, at: Node): Need[] => {
    const path = scope === null && symbol?.file === null && libraryFactsOf(project).internalOf(symbol.fullName)?.import;
    const holder = symbol?.owner?.isPackageObject ? symbol.owner.owner : (symbol?.owner ?? null);
    return [...(path ? [{ path, at, holder }] : []), ...args.flatMap((arg) => needsOf(arg, at))];
  };
  return types.implicitUsesIn(source).flatMap(({ found, node }) => (found === undefined ? [] : needsOf(found, node)));
}

function isWildcardFor({ path, at }: Need, selector: ImportSelector, context: FileContext): boolean {
  const scope = selector.parent?.parent?.parent;
  const qualifier = qualifierOf(selector);
  if (selector.form !== "wildcard" || !scope || !qualifier || at.start < scope.start || at.end > scope.end)
    return false;
  const isInTime = at.kind === "ImportSelector" || selector.end < at.start;
  return isInTime && `${new LibraryNames(context, []).of(qualifier)}._` === path;
}

/** A wildcard leaves out the names by which the file means something else. */
function withoutCaptures({ path, holder }: Need, { types, source }: FileContext): string {
  if (holder === null || !path.endsWith("._")) return path;
  const captured = nodesOfKind(source.root, "Ident", "TypeName").filter((node) => {
    const namespace = node.kind === "Ident" ? "term" : "type";
    const offered = types.membersOf(thisTypeOf(holder), node.name, namespace, node) ?? [];
    const binding = offered.length > 0 ? types.resolve(node.name, namespace, node) : undefined;
    const isSafe = binding === undefined || ["locals", "class"].includes(binding.scope.content.kind);
    return !isSafe && !offered.some(({ sym }) => sym === binding.members[0].sym);
  });
  const hidden = [...new Set(captured.map(({ name }) => `${name} => _`))].sort();
  return hidden.length === 0 ? path : `${ownerNameOf(path)}.{${hidden.join(", ")}, _}`;
}
