/** The proof that nothing names the class or its conversion, but for imports that can name the methods instead. */
import { replace, type Patch } from "../../core/print";
import { Flag, derivesFrom, classesOf, nodesNamed, type Semantics } from "../../core/semantics";
import { needsBackquotes, sourceOf, walk, type ImportSelector, type Importer, type Node } from "../../core/syntax";
import { holdBack, placeOf } from "./held-back";
import type { Reach } from "./reach";
import { isWithin, type Wrapper } from "./wrapper";

/** The selectors that import the class or the conversion by name. */
export function checkUses(wrapper: Wrapper, reach: Reach, types: Semantics): ImportSelector[] {
  const { node, cls, conversion, factory } = wrapper;
  const selectors = new Set<ImportSelector>();
  for (const sym of [cls, conversion]) {
    const { certain, possible } = types.usages.of(sym);
    // Scala 3 builds a class with `Ops(x)`, which names no type.
    const built =
      sym === cls
        ? reach.names.nodesNamed(cls.name).filter((use) => use.kind !== "ClassDef" && types.symbolOf(use) === cls)
        : [];
    for (const use of [...certain, ...possible, ...built]) {
      if (use.kind === "ImportSelector" && use.rename === null && isImport(use)) selectors.add(use);
      else if (factory === null || !isWithin(use, factory.node)) {
        holdBack(
          "the class or its conversion is used by name",
          `call the methods on the value itself at ${placeOf(use)}`,
        );
      }
    }
  }
  for (const param of node.paramClauses.flatMap(({ params }) => params)) {
    const sym = types.definedBy(param);
    if (sym === undefined || (sym.is(Flag.Private) && sym.is(Flag.Local))) continue;
    const candidates =
      sym.is(Flag.Private) && sym.within === null
        ? nodesNamed(sourceOf(node), sym.name)
        : reach.names.nodesNamed(sym.name);
    const use = candidates.find((each) => readsField(each, wrapper, reach, types));
    if (use !== undefined)
      holdBack("a value of the class is read from outside", `see \`${sym.name}\` at ${placeOf(use)}`);
  }
  checkExports(wrapper, types);
  return [...selectors];
}

function isImport({ parent }: ImportSelector): boolean {
  return parent?.parent?.kind === "Import" && parent.parent.keyword === "import";
}

function readsField(node: Node, wrapper: Wrapper, reach: Reach, types: Semantics): boolean {
  if (node.kind !== "Select" || (node.qualifier.kind === "This" && isWithin(node, wrapper.node))) return false;
  const sym = types.symbolOf(node);
  if (sym !== undefined) return sym.owner === wrapper.cls;
  const field = wrapper.cls.declarations.get(node.name.value, false)[0];
  const isAccessible = !field.is(Flag.Private) || field.within !== null || isWithin(node, wrapper.node);
  return isAccessible && reach.scopesOf(wrapper, node).length > 0;
}

function checkExports({ holder }: Wrapper, types: Semantics): void {
  if (holder === null) return;
  for (const { syntax } of types.project.files.filter(({ text }) => /^\s*export\s/m.test(text))) {
    walk(syntax.root, (node) => {
      if (node.kind !== "Import" || node.keyword !== "export") return;
      const exports = ({ qualifier, selectors }: Importer): boolean =>
        qualifier !== null &&
        selectors.some(({ form }) => form !== "named") &&
        classesOf(types.typeOf(qualifier)).some((cls) => derivesFrom(cls, holder));
      if (node.importers.some(exports)) holdBack("the conversion is exported", `see ${placeOf(node)}`);
    });
  }
}

/** `import Syntax.RichInt` becomes an import of the methods that its file mentions. */
export function rewriteSelector(selector: ImportSelector, wrapper: Wrapper, types: Semantics): Patch {
  const importer = selector.parent as Importer;
  if (!types.symbolsOf(selector)?.includes(wrapper.conversion)) {
    holdBack("the class or its conversion is used by name", `remove the import at ${placeOf(selector)}`);
  }
  const all = [...new Set(wrapper.methods.filter(({ sym }) => !sym.is(Flag.Private)).map(({ sym }) => sym.name))];
  const { text } = sourceOf(selector);
  const isMentioned = (name: string): boolean =>
    /^(map|flatMap|foreach|withFilter|.*\W.*)$/.test(name) || text.includes(name);
  const names = (all.some(isMentioned) ? all.filter(isMentioned) : all).map((name) =>
    name === "*" || needsBackquotes(name) ? `\`${name}\`` : name,
  );
  if (names.length === 0)
    holdBack("the class or its conversion is used by name", `remove the import at ${placeOf(selector)}`);
  return replace(selector, importer.braces || names.length === 1 ? names.join(", ") : `{${names.join(", ")}}`);
}
