import { defineRule, type ProjectContext } from "../../core/engine";
import { isObstacle, rename } from "../../core/refactor";
import {
  Flag,
  baseClassesOf,
  classesOf,
  derivesFrom,
  isNameUsed,
  isPublic,
  thisTypeOf,
  type Sym,
} from "../../core/semantics";
import { freshName, type Node, nodesOfKind } from "../../core/syntax";

export const shadowedClasses = defineRule({
  name: "shadowed-classes",
  summary: "Rename an inner class that has the name of an inherited one.",
  description:
    "Scala 2 lets an inner class hide one that its owner inherits. Scala 3 rejects that. The class is renamed after " +
    "its owner, with its companion and all their uses. `getClass.getName` shows the new name. A case class, which " +
    "prints its name, is reported.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  // They write the names of classes.
  precedes: ["result-types", "fold-types", "pattern-type-args", "extractor-type-args"],
  phase: "syntax",
  examples: [
    {
      before:
        "trait Shop { class Cart }\ntrait WebShop extends Shop { class Cart extends super.Cart; def cart = new Cart }",
      after:
        "trait Shop { class Cart }\ntrait WebShop extends Shop { class WebCart extends super.Cart; def cart = new WebCart }",
    },
    {
      unchanged: "trait Shop { private class Cart }\ntrait WebShop extends Shop { class Cart }",
      why: "a private class is not inherited",
    },
  ],
  plan(context) {
    const chosen = new Set<string>();
    for (const [cls, hidden] of shadowings(context)) renameClass(cls, hidden, chosen, context);
  },
});

/** Each inner class that hides another, with the topmost one that it hides. */
function shadowings({ files, types }: ProjectContext): Map<Sym, Sym> {
  const inner = files
    .flatMap(({ syntax }) => nodesOfKind(syntax.root, "ClassDef"))
    .filter(
      ({ keyword, parent }) => (keyword === "class" || keyword === "trait") && parent?.parent?.kind === "Template",
    );
  const found = new Map<Sym, Sym>();
  const byName = new Map<string, number>();
  for (const { name } of inner) byName.set(name.value, (byName.get(name.value) ?? 0) + 1);
  for (const node of inner) {
    const template = node.parent?.parent;
    const hasNamesake = byName.get(node.name.value) !== 1;
    const inherits = template?.kind === "Template" && (template.parents.length > 0 || !!template.body?.self?.type);
    const cls = hasNamesake || inherits ? types.definedBy(node) : null;
    if (!cls?.owner) continue;
    const { owner } = cls;
    // Two traits that know nothing of each other clash in a class that mixes them.
    const meetingPlaces = hasNamesake && owner.is(Flag.Trait) && isInherited(cls) ? types.usages.subclasses(owner) : [];
    const selves = owner.selfType === null ? [] : classesOf(owner.selfType).filter((self) => !derivesFrom(self, owner));
    const hidden = [...meetingPlaces, ...selves, owner].flatMap((place) => hiddenIn(place, cls)).at(-1);
    if (hidden !== undefined) found.set(cls, hidden);
  }
  return found;
}

function hiddenIn(place: Sym, cls: Sym): Sym[] {
  const bases = baseClassesOf(place);
  return bases
    .slice(bases.findIndex((base) => base === cls.owner) + 1)
    .flatMap((base) => base.declarations.get(cls.name, true))
    .filter((other) => other.kind === "class" && isInherited(other) && isInherited(cls));
}

function isInherited(sym: Sym): boolean {
  return !sym.is(Flag.Private) || sym.within !== null;
}

function renameClass(cls: Sym, hidden: Sym, chosen: Set<string>, context: ProjectContext): void {
  const { types, report } = context;
  const at = cls.nameNode as Node;
  const leave = (reason: string): void => report.leave(at, reason, `rename \`${cls.name}\``);
  if (cls.is(Flag.Case | Flag.Implicit)) return leave("a case or implicit class hides an inherited class");
  const companion = types.companionOf(cls);
  if (companion !== undefined && printsItsName(companion, context))
    return leave("the companion of a class that hides an inherited class prints its name");
  const name = newName(cls, hidden, chosen, context);
  const patch = rename(companion === undefined ? [cls] : [cls, companion], name, types);
  if (isObstacle(patch)) return report.leave(at, patch.reason, patch.remedy);
  report.change(at, `rename \`${cls.name}\` to \`${name}\``, patch, { publicDefinitions: Number(isPublic(cls)) });
}

function printsItsName(object: Sym, { types }: ProjectContext): boolean {
  return object.is(Flag.Case) || derivesFrom(object, types.std.cls("scala.Enumeration"));
}

/** The words that set the owner apart, then the old name: `WebShop`'s `Cart` becomes `WebCart`. */
function newName(cls: Sym, hidden: Sym, chosen: Set<string>, { project, types }: ProjectContext): string {
  const wordsOf = (sym: Sym | null): string[] => sym?.name.match(/[A-Z][a-z0-9]*/g) ?? [];
  const common = [...wordsOf(hidden.owner), ...wordsOf(cls)];
  const distinct = wordsOf(cls.owner).filter((word) => !common.includes(word));
  const base = /^\w+$/.test(cls.name) ? `${distinct.join("") || "Own"}${cls.name}` : "Inner";
  const isTaken = (name: string): boolean =>
    isNameUsed(name, project) ||
    !!types.membersOf(thisTypeOf(cls.owner as Sym), name, "type", cls.node as Node)?.length;
  let name = freshName(base, chosen);
  while (isTaken(name)) name = freshName(base, chosen);
  return name;
}
