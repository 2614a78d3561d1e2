// The parts of the library that have another name today, and whether a name in the code means one of them.
import type { Scope, Semantics } from "../../../core/semantics";
import type { Expr, Importer, Node } from "../../../core/syntax";

export interface Renaming {
  /** The packages or objects that held the old name. */
  readonly owners: readonly string[];
  /** The last release that had it. */
  readonly until: number;
  /** In full; null for what has become a modifier. */
  readonly today: string | null;
}

const PREDEF = ["scala.Predef", "dotty.DottyPredef"];
const IMPORTED_BY_DEFAULT = ["scala", ...PREDEF];
const ALWAYS = Infinity;

const RENAMINGS: ReadonlyMap<string, Renaming> = new Map([
  ["infer", { owners: PREDEF, until: 13, today: "scala.Predef.summon" }],
  ["the", { owners: PREDEF, until: ALWAYS, today: "scala.Predef.summon" }],
  ["alpha", { owners: ["scala.annotation"], until: ALWAYS, today: "scala.annotation.targetName" }],
  ["infix", { owners: ["scala.annotation"], until: ALWAYS, today: null }],
  ["Eq", { owners: ["scala"], until: 13, today: "scala.CanEqual" }],
  ["Eql", { owners: ["scala"], until: ALWAYS, today: "scala.CanEqual" }],
  ["Not", { owners: ["scala.implicits", "scala.util"], until: ALWAYS, today: "scala.util.NotGiven" }],
  ["ImplicitConverter", { owners: ["scala"], until: 13, today: "scala.Conversion" }],
  ["S", { owners: ["scala.compiletime"], until: ALWAYS, today: "scala.compiletime.ops.int.S" }],
]);

export function renamingOf(name: string): Renaming | undefined {
  const arity = /^ImplicitFunction(\d+)$/.exec(name)?.[1];
  if (arity !== undefined) return { owners: ["scala"], until: 22, today: `scala.ContextFunction${arity}` };
  const instance = /^eql?(Any|Number|String|Seq|Set)$/.exec(name)?.[1];
  if (instance === undefined) return RENAMINGS.get(name);
  return {
    owners: ["scala.Eq", "scala.Eql", "scala.CanEqual"],
    until: ALWAYS,
    today: `scala.CanEqual.canEqual${instance}`,
  };
}

/** The full name of a package or an object of the library, also of one that is gone. */
export function libraryPath(path: Expr | null, types: Semantics): string | null {
  if (path?.kind !== "Ident" && path?.kind !== "Select") return null;
  const sym = types.symbolOf(path);
  if (sym !== undefined) return sym.file === null || sym.kind === "package" ? sym.fullName : null;
  if (path.kind === "Ident") return /^(scala|dotty)$/.test(path.name) ? path.name : `scala.${path.name}`;
  const owner = libraryPath(path.qualifier, types);
  return owner === null ? null : owner === "" ? path.name.value : `${owner}.${path.name.value}`;
}

export function isOwner(path: Expr | null, { owners }: Renaming, types: Semantics): boolean {
  return owners.includes(libraryPath(path, types) ?? "");
}

/** What makes a simple name mean the old definition: an import, or nothing at all. */
export type Source = Importer | "predefined" | "other" | "unknown";

export function sourceOfName(name: string, namespace: "term" | "type", at: Node, types: Semantics): Source {
  const renaming = renamingOf(name) as Renaming;
  const bound = types.resolve(name, namespace, at)?.members[0].sym;
  if (bound !== undefined && !renaming.owners.some((owner) => bound.fullName === `${owner}.${name}`)) return "other";
  for (let scope: Scope | null = types.scopeAt(at); scope !== null; scope = scope.outer) {
    if (scope.content.kind !== "import") continue;
    const { importer } = scope.content;
    const named = importer.selectors.find((each) => (each.rename ?? each.name)?.value === name);
    const isOld = isOwner(importer.qualifier, renaming, types);
    if (named !== undefined) return isOld && named.name?.value === name ? importer : "other";
    if (isOld && importer.selectors.some(({ form }) => form === "wildcard")) return importer;
  }
  if (!renaming.owners.some((owner) => IMPORTED_BY_DEFAULT.includes(owner))) return "other";
  const binders = types.bindersOf(name, namespace, at);
  return binders?.every((scope) => importsFromLibrary(scope)) ? "predefined" : "unknown";
}

/** A part of the standard library that is gone has none of these names. */
function importsFromLibrary({ content }: Scope): boolean {
  let path = content.kind === "import" ? content.importer.qualifier : null;
  while (path?.kind === "Select") path = path.qualifier;
  return path?.kind === "Ident" && (path.name === "scala" || path.name === "dotty");
}
