/** Scala 2 looks for implicits in the package objects of a type's packages, and Scala 3 does not. An import brings them back. */
import type { FileContext } from "../../../core/engine";
import { addImport, type Patch } from "../../../core/print";
import { spelled } from "../../../core/refactor";
import {
  isConversionMethod,
  libraryFactsOf,
  nodesNamed,
  rootedPath,
  rulesOfVersion,
  sameWitness,
  type Doubt,
  type ImplicitUse,
  type SearchOutcome,
  type SearchRules,
  type Sym,
  type Witness,
} from "../../../core/semantics";
import { once } from "../../../core/util/memo";

/** For each use in a file, the imports with which Scala 3 finds what Scala 2 found; null where there are none. */
export function importsForLostImplicits(context: FileContext): (use: ImplicitUse) => Patch | null {
  const { types, source } = context;
  const rules = once(() => provenImports(context));
  return (use) => {
    const needed = use.found === undefined ? [] : fromPackageObjects(use.found);
    const withImports = needed.length === 0 ? null : rules();
    if (withImports === null || !sameWitness(use.outcome, use.searchWith(withImports))) return null;
    const paths = needed.map(({ fullName }) => rootedPath(types, fullName, use.node).split(".").map(spelled).join("."));
    return paths.map((path) => addImport(source, use.node, path));
  };
}

function fromPackageObjects({ symbol, scope, prefix, args }: Witness): Sym[] {
  const isOwnMember = symbol?.owner?.isPackageObject && (prefix === null || prefix.kind === "singleton");
  return [...(symbol !== null && scope === null && isOwnMember ? [symbol] : []), ...args.flatMap(fromPackageObjects)];
}

/** The target's rules with all that the file has lost imported, unless that could change another search in it. */
function provenImports(context: FileContext): SearchRules | null {
  const { types, source, options, project } = context;
  const uses = [...types.implicitUsesIn(source), ...types.conversionTestsIn(source)];
  const imported = [...new Set(uses.flatMap(({ found }) => (found === undefined ? [] : fromPackageObjects(found))))];
  if (imported.some((sym) => libraryFactsOf(project).isGone(sym.fullName) || !isNameFree(sym, imported, uses, context)))
    return null;
  const plain = rulesOfVersion(options.target);
  const rules = { ...plain, imported };
  const isUnharmed = (use: ImplicitUse): boolean => {
    const next = use.searchWith(rules);
    if (use.outcome === "unknown") return !mayChoose(use, rules);
    return sameWitness(use.outcome, next) || sameWitness(use.searchWith(plain), next);
  };
  const isSafe = uses.every(isUnharmed) && !types.doubtsIn(source).some((doubt) => mayServe(imported, doubt, context));
  return isSafe ? rules : null;
}

function mayChoose(use: ImplicitUse, rules: SearchRules): boolean {
  let isContender = false;
  use.searchWith({
    ...rules,
    watch: (contenders) => (isContender ||= contenders.some(({ member }) => rules.imported?.includes(member.sym))),
  });
  return isContender;
}

/** At a place that the typer could not follow, a value may be asked for, or a member that a conversion adds. */
function mayServe(imported: readonly Sym[], { use, member }: Doubt, { types }: FileContext): boolean {
  if (use !== null) return false;
  return imported.some((sym) => !isConversionMethod(sym) || (member !== null && types.enrichments.mayAdd(sym, member)));
}

/** The import must not capture a name, nor hide or be hidden by another implicit. */
function isNameFree(sym: Sym, imported: readonly Sym[], uses: readonly ImplicitUse[], context: FileContext): boolean {
  const { types, source } = context;
  const { name } = sym;
  const hasNamesake = (outcome: SearchOutcome): boolean =>
    typeof outcome !== "string" &&
    ((outcome.symbol?.name === name && outcome.symbol !== sym) || outcome.args.some(hasNamesake));
  return (
    types.overloadsOf(sym).length === 1 &&
    imported.every((other) => other === sym || other.name !== name) &&
    nodesNamed(source, name).every((node) => node.kind === "Select" || node === sym.node || node === sym.nameNode) &&
    !uses.some(({ outcome }) => hasNamesake(outcome)) &&
    uses.every(({ node }) => (types.resolve(name, "term", node)?.members[0].sym ?? sym) === sym)
  );
}
