/** The proof that nothing names the class or its conversion, but for imports that can name the methods instead. */
import { replace, type Patch } from "../../../core/print";
import { holdBack } from "../../../core/refactor";
import { Flag, derivesFrom, classesOf, nameOf, nodesNamed, type Semantics } from "../../../core/semantics";
import {
  isPartOf,
  placeOf,
  needsBackquotes,
  sourceOf,
  type ImportSelector,
  type Importer,
  type Node,
  type TypeRefined,
} from "../../../core/syntax";
import { handBuiltAt, type HandBuilt } from "./by-hand";
import type { Reach } from "./reach";
import type { Wrapper } from "./wrapper";

export interface Uses {
  /** The selectors that import the class or the conversion by name. */
  readonly selectors: readonly ImportSelector[];
  readonly handBuilt: readonly HandBuilt[];
}

export function checkUses(wrapper: Wrapper, reach: Reach, types: Semantics): Uses {
  const { factory } = wrapper;
  const selectors: ImportSelector[] = [];
  const handBuilt: HandBuilt[] = [];
  for (const use of usesByName(wrapper, reach, types)) {
    if (factory !== null && isPartOf(use, factory.node)) continue;
    if (use.kind === "ImportSelector" && use.rename === null && isImport(use)) selectors.push(use);
    else {
      const remedy = `keep the class, or call the methods on the value itself at ${placeOf(use)}`;
      handBuilt.push(
        handBuiltAt(use, wrapper, types) ?? holdBack("the class or its conversion is used by name", remedy),
      );
    }
  }
  checkFields(wrapper, reach, types);
  checkExports(wrapper, reach, types);
  checkStructuralTypes(wrapper, reach);
  return { selectors, handBuilt };
}

function usesByName({ cls, conversion }: Wrapper, reach: Reach, types: Semantics): Set<Node> {
  const found = [cls, conversion].map((sym) => types.usages.of(sym));
  const named = [cls, conversion].flatMap(({ name }) => reach.names.nodesNamed(name));
  // Scala 3 builds a class with `Ops(x)`, which names no type.
  const others = named.filter((use) =>
    use.kind === "ImportSelector"
      ? types.symbolsOf(use) === undefined
      : (use.kind === "Ident" || use.kind === "Select") && types.symbolOf(use) === cls,
  );
  return new Set([...found.flatMap(({ certain, possible }) => [...certain, ...possible]), ...others]);
}

/** A conversion can make a value fit a structural type, and an extension cannot. */
function checkStructuralTypes({ methods }: Wrapper, reach: Reach): void {
  const member = methods
    .flatMap(({ sym }) => reach.names.nodesNamed(sym.name))
    .find(({ kind, parent }) => kind === "DefDef" && isPurelyStructural(parent));
  if (member !== undefined)
    holdBack(
      "a structural type may need the conversion",
      `keep the class while the type at ${placeOf(member)} asks for its method`,
    );
}

export function isPurelyStructural(node: Node | null): node is TypeRefined {
  return node?.kind === "TypeRefined" && (node.base === null || /^(Any|AnyRef|Object)$/.test(nameOf(node.base) ?? ""));
}

function checkFields(wrapper: Wrapper, reach: Reach, types: Semantics): void {
  const { node } = wrapper;
  for (const param of node.paramClauses.flatMap(({ params }) => params)) {
    const sym = types.definedBy(param);
    if (sym === undefined || (sym.is(Flag.Private) && sym.is(Flag.Local))) continue;
    const candidates =
      sym.is(Flag.Private) && sym.within === null
        ? nodesNamed(sourceOf(node), sym.name)
        : reach.names.nodesNamed(sym.name);
    const use = candidates.find((each) => readsField(each, wrapper, reach, types));
    if (use !== undefined)
      holdBack(
        "a value of the class is read from outside",
        `drop \`.${sym.name}\` at ${placeOf(use)} and make that parameter private, then run again`,
      );
  }
}

function isImport({ parent }: ImportSelector): boolean {
  return parent?.parent?.kind === "Import" && parent.parent.keyword === "import";
}

function readsField(node: Node, wrapper: Wrapper, reach: Reach, types: Semantics): boolean {
  if (node.kind !== "Select" || (node.qualifier.kind === "This" && isPartOf(node, wrapper.node))) return false;
  const sym = types.symbolOf(node);
  if (sym !== undefined) return sym.owner === wrapper.cls;
  const field = wrapper.cls.declarations.get(node.name.value, false)[0];
  const isAccessible = !field.is(Flag.Private) || field.within !== null || isPartOf(node, wrapper.node);
  return isAccessible && reach.offersOf(wrapper, node).length > 0;
}

function checkExports({ holder }: Wrapper, reach: Reach, types: Semantics): void {
  if (holder === null) return;
  const takesAll = ({ qualifier, selectors }: Importer): boolean =>
    qualifier !== null &&
    selectors.some(({ form }) => form !== "named") &&
    classesOf(types.typeOf(qualifier)).some((cls) => derivesFrom(cls, holder));
  const found = reach.names.exports.find(({ importers }) => importers.some(takesAll));
  if (found !== undefined)
    holdBack("the conversion is exported", `change it by hand, and check the users of the export at ${placeOf(found)}`);
}

/** `import Syntax.RichInt` becomes an import of the methods that its file mentions. */
export function rewriteSelector(selector: ImportSelector, wrapper: Wrapper, types: Semantics): Patch {
  const importer = selector.parent as Importer;
  if (!types.symbolsOf(selector)?.includes(wrapper.conversion)) {
    holdBack("the class or its conversion is used by name", `remove the import at ${placeOf(selector)}`);
  }
  const all = [...new Set(wrapper.methods.filter(({ sym }) => !sym.is(Flag.Private)).map(({ sym }) => sym.name))];
  const source = sourceOf(selector);
  const isMentioned = (name: string): boolean =>
    /^(map|flatMap|foreach|withFilter|.*\W.*)$/.test(name) ||
    source.text.includes(`${name}"`) ||
    nodesNamed(source, name).some(({ kind }) => kind !== "DefDef");
  const names = (all.some(isMentioned) ? all.filter(isMentioned) : all).map((name) =>
    name === "*" || needsBackquotes(name) ? `\`${name}\`` : name,
  );
  if (names.length === 0)
    holdBack("the class or its conversion is used by name", `remove the import at ${placeOf(selector)}`);
  return replace(selector, importer.braces || names.length === 1 ? names.join(", ") : `{${names.join(", ")}}`);
}
