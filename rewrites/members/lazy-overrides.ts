import { defineRule, type ProjectContext } from "../../core/engine";
import { replace, type Patch } from "../../core/print";
import {
  Flag,
  baseClassesOf,
  classesOf,
  hasTypeMembers,
  isPublic,
  type ProjectFile,
  type Sym,
  type Type,
} from "../../core/semantics";
import { hasModifier, type Node, type ValDef, nodesOfKind } from "../../core/syntax";

export const lazyOverrides = defineRule({
  name: "lazy-overrides",
  summary: "Let a `lazy val` implement an abstract `val`.",
  description:
    "In Scala 3 only a strict value implements an abstract `val`. The declaration becomes a `def`. One that is " +
    "used as a path, as in `import x._` or `x.T`, is reported.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  // They must know which paths are stable.
  precedes: ["result-types", "fold-types", "pattern-type-args", "extractor-type-args"],
  phase: "syntax",
  filter: /\blazy\b/,
  examples: [
    {
      before: "trait Shop { val stock: Int }\nobject Corner extends Shop { lazy val stock = 3 }",
      after: "trait Shop { def stock: Int }\nobject Corner extends Shop { lazy val stock = 3 }",
    },
  ],
  plan(context) {
    const seen = new Set<Sym>();
    for (const sym of lazyMembers(context)) {
      if (seen.has(sym) || !context.types.overriddenBy(sym).some(isStrictDeclaration)) continue;
      const family = context.types.usages.family(sym).certain;
      for (const each of family) seen.add(each);
      relax(sym, family, context);
    }
  },
});

function lazyMembers({ files, types }: ProjectContext): Sym[] {
  const found: Sym[] = [];
  for (const file of files) {
    for (const node of nodesOfKind(file.syntax.root, "ValDef")) {
      const template = node.parent?.parent;
      if (template?.kind !== "Template" || template.parents.length === 0) continue;
      if (hasModifier(node, "lazy")) found.push(...node.patterns.flatMap((each) => types.definedBy(each) ?? []));
    }
  }
  return found;
}

function isStrictDeclaration(sym: Sym): boolean {
  return sym.kind === "value" && sym.is(Flag.Abstract) && !sym.is(Flag.Lazy | Flag.Mutable);
}

function relax(lazy: Sym, family: readonly Sym[], context: ProjectContext): void {
  const { types, report, fileOf } = context;
  const at = lazy.nameNode as Node;
  const reason = "a lazy value cannot implement an abstract `val`";
  const declarations = family.filter(isStrictDeclaration);
  const nodes = declarations.flatMap((sym) => declarationOf(sym) ?? []);
  if (nodes.length < declarations.length) {
    return report.leave(at, reason, `drop \`lazy\` from \`${lazy.name}\`, or make its declaration a \`def\``);
  }
  const isPath = declarations.some((sym) => {
    const { certain, possible } = types.usages.of(sym);
    return [...certain, ...possible].some((use) => needsPath(use, context));
  });
  if (isPath) return report.leave(at, reason, `drop \`lazy\` from \`${lazy.name}\`, or make it an object`);
  const edits = nodes.map((node): [ProjectFile, Patch] => {
    const file = fileOf(node);
    const keyword = file.syntax.tokens.before(node.patterns[0].start) ?? node;
    return [file, replace(keyword, "def")];
  });
  report.change(at, `declare \`${lazy.name}\` with \`def\``, [], {
    elsewhere: edits,
    publicDefinitions: declarations.filter(isPublic).length,
  });
}

function declarationOf({ node }: Sym): ValDef | null {
  const definition = node?.kind === "PatVar" ? node.parent : node;
  return definition?.kind === "ValDef" && definition.patterns.length === 1 ? definition : null;
}

const PATH_HOLDERS = new Set(["Importer", "TypeSelect", "TypeSingleton"]);

/** Also where the value has types of its own, since those of a `def` would differ from one call to the next. */
function needsPath(use: Node, { types }: ProjectContext): boolean {
  let path = use;
  while (path.parent?.kind === "Select") path = path.parent;
  const { parent } = path;
  if (use.kind === "ImportSelector" || parent === null) return true;
  const isPattern = parent.kind === "Case" ? parent.pattern === path : parent.kind.startsWith("Pat");
  const type = types.typeOf(use);
  return isPattern || PATH_HOLDERS.has(parent.kind) || hasTypeMembers(type) || hasTypeMembersInSources(type);
}

function hasTypeMembersInSources(type: Type): boolean {
  return classesOf(type)
    .flatMap(baseClassesOf)
    .some((cls) => cls.file !== null && cls.declarations.all.some(({ kind }) => kind === "class" || kind === "type"));
}
