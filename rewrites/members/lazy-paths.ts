import { defineRule, type FileContext } from "../../core/engine";
import { insertBefore } from "../../core/print";
import { Flag, classMembers, isPublic, isScala2, type Sym } from "../../core/semantics";
import { findModifier, type Expr } from "../../core/syntax";

export const lazyPaths = defineRule({
  name: "lazy-paths",
  summary: "Make a lazy value final where an import or a type goes through it.",
  description:
    "Scala 3 takes a lazy value as a path, in `import x._`, `x.T` or `x.type`, only if it cannot be overridden. The " +
    "rule adds `final` where nothing overrides it.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [
    {
      before: 'class App { lazy val name = "a"; import name._; def n = length }',
      after: 'class App { final lazy val name = "a"; import name._; def n = length }',
    },
    {
      unchanged: 'object App { lazy val name = "a"; import name._; def n = length }',
      why: "an object's members are final",
    },
  ],
  visit: {
    Importer: ({ qualifier }, context) => checkPath(qualifier, context),
    TypeSelect: ({ qualifier }, context) => checkPath(qualifier, context),
    TypeSingleton: ({ path }, context) => checkPath(path, context),
  },
});

const REASON = "a path goes through a lazy value that can be overridden";

function checkPath(path: Expr | null, context: FileContext): void {
  if (path === null || !isScala2(context.file)) return;
  const { types, report } = context;
  const sym = path.kind === "Ident" || path.kind === "Select" ? types.symbolOf(path) : undefined;
  if (sym?.kind !== "value" || !sym.is(Flag.Lazy)) return;
  if (isFinal(sym)) return checkPath(path.kind === "Select" ? path.qualifier : null, context);
  const definition = sym.node?.kind === "PatVar" ? sym.node.parent : sym.node;
  const lazy = definition?.kind === "ValDef" ? findModifier(definition, "lazy") : null;
  const { certain, possible } = types.usages.overriding(sym);
  if (lazy === null || certain.length + possible.length > 0 || losesToMixin(sym, context)) {
    return report.leave(path, REASON, `copy \`${sym.name}\` to a plain \`val\`, and use that in its place`);
  }
  report.change(path, `make \`${sym.name}\` final`, insertBefore(lazy, "final "), {
    publicDefinitions: Number(isPublic(sym)),
  });
}

/** A class may inherit the value, and one that overrides it from a trait that does not know of it. */
function losesToMixin(sym: Sym, { types }: FileContext): boolean {
  const heirs = sym.owner === null ? [] : types.usages.subclasses(sym.owner);
  return heirs.some((heir) => !classMembers(heir, sym.name).includes(sym));
}

function isFinal(sym: Sym): boolean {
  const { owner } = sym;
  if (sym.is(Flag.Final) || (sym.is(Flag.Private) && sym.within === null)) return true;
  return owner?.kind !== "class" || owner.is(Flag.Final) || (owner.file !== null && owner.node?.kind !== "ClassDef");
}
