import { defineRule, type FileContext } from "../../core/engine";
import { isObstacle, rename } from "../../core/refactor";
import { Flag, isNameUsed, isPublic, thisTypeOf, type Sym } from "../../core/semantics";
import { needsBackquotes, type ClassDef, type Node } from "../../core/syntax";

export const packageClashes = defineRule({
  name: "package-clashes",
  summary: "Rename a package object's method that has the name of a class of the package.",
  description:
    "Scala 3 gives a concrete class a term of its name, so that `Meters(1)` creates one, and a package object's " +
    "`implicit def Meters` clashes with it. The method is renamed with its uses. A value is reported.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  // They write the names of implicits.
  precedes: ["implicit-choice", "implicit-views"],
  phase: "syntax",
  filter: /\bpackage\s+object\b/,
  examples: [
    {
      before:
        "package units { class Meters(n: Int) }\npackage object units { implicit def Meters(n: Int): Meters = new Meters(n) }",
      after:
        "package units { class Meters(n: Int) }\npackage object units { implicit def meters(n: Int): Meters = new Meters(n) }",
    },
  ],
  visit: {
    ClassDef(node, context) {
      const holder = node.keyword === "package object" ? context.types.definedBy(node) : undefined;
      if (holder === undefined) return;
      const terms = holder.declarations.all.filter((sym) => !sym.isType && !sym.is(Flag.Synthetic));
      for (const name of new Set(terms.map((sym) => sym.name))) {
        if (namesClass(name, holder, node, context)) renameMethods(holder.declarations.get(name, false), context);
      }
    },
  },
});

function namesClass(name: string, holder: Sym, at: ClassDef, { types }: FileContext): boolean {
  const found = holder.owner && types.membersOf(thisTypeOf(holder.owner), name, "type", at)?.[0]?.sym;
  return found?.kind === "class" && found.owner === holder.owner && !found.is(Flag.Abstract | Flag.Trait | Flag.Case);
}

function renameMethods(overloads: readonly Sym[], { types, project, report }: FileContext): void {
  const [{ name, nameNode }] = overloads;
  const at = nameNode as Node;
  const lowered = name[0].toLowerCase() + name.slice(1);
  const verb = overloads.some((sym) => sym.is(Flag.Implicit)) ? "to" : "new";
  const next = [lowered, verb + name].find((each) => !needsBackquotes(each) && !isNameUsed(each, project));
  const isPlainMethod = /^\w+$/.test(name) && overloads.every(({ kind }) => kind === "method");
  const patch = next !== undefined && isPlainMethod ? rename(overloads, next, types) : null;
  if (patch === null || isObstacle(patch)) {
    return report.leave(at, "in Scala 3 this name clashes with a class of the package", `rename \`${name}\``);
  }
  report.change(at, `rename \`${name}\` to \`${next}\``, patch, {
    publicDefinitions: overloads.filter(isPublic).length,
  });
}
