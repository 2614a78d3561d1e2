import { defineRule, type FileContext } from "../../core/engine";
import { insertAfter, insertBefore, lineEnd, removeWithSpace, type Patch } from "../../core/print";
import { callsOf } from "../../core/refactor";
import {
  Flag,
  classMembers,
  finalResult,
  identical,
  infoOf,
  isScala2,
  member,
  refsTo,
  substitute,
  thisTypeOf,
  type Sym,
} from "../../core/semantics";
import { ancestors, hasModifier, type DefDef, type Node, type ParamClause } from "../../core/syntax";

export const abstractOverrides = defineRule({
  name: "abstract-overrides",
  summary: "Keep a method concrete that a trait declares again without a body.",
  description:
    "In Scala 2 such a declaration leaves the inherited body in force. In Scala 3 it makes the method abstract. " +
    "Where a class of the project relies on that body, the declaration is removed; one with a comment, an " +
    "annotation or a modifier calls `super` instead.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  examples: [
    {
      before:
        "trait Animal { def legs: Int = 4 }\ntrait Pet extends Animal {\n  def name: String\n  def legs: Int\n}\nclass Cat(val name: String) extends Pet",
      after:
        "trait Animal { def legs: Int = 4 }\ntrait Pet extends Animal {\n  def name: String\n}\nclass Cat(val name: String) extends Pet",
    },
  ],
  visit: {
    DefDef(method, context) {
      const { types, file, report } = context;
      const template = method.parent?.parent;
      if (method.rhs !== null || template?.kind !== "Template" || !isScala2(file)) return;
      const sym = types.definedBy(method);
      if (!sym?.owner?.is(Flag.Trait)) return;
      const concrete = types.overriddenBy(sym).find((other) => !other.is(Flag.Abstract));
      if (concrete === undefined || !isReliedOn(sym, sym.owner, context)) return;
      const patch = hasSameResult(sym, concrete, sym.owner) ? keepBody(method, context) : null;
      if (patch !== null) return report.change(method.name, `keep \`${sym.name}\` concrete`, patch);
      report.leave(method.name, "Scala 3 makes the inherited method abstract", "remove this declaration");
    },
  },
});

/** Some class that can be instantiated, or some call of `super`, finds only the declaration. */
function isReliedOn(sym: Sym, owner: Sym, { types }: FileContext): boolean {
  const isUnimplemented = (cls: Sym): boolean =>
    !cls.is(Flag.Abstract | Flag.Trait) && classMembers(cls, sym.name).includes(sym);
  if (types.usages.subclasses(owner).some(isUnimplemented)) return true;
  const isStacked = (use: Node): boolean =>
    [...ancestors(use)].some((node) => node.kind === "DefDef" && hasModifier(node, "abstract"));
  return callsOf(sym, types).certain.some(
    ({ head }) => head.kind === "Select" && head.qualifier.kind === "Super" && !isStacked(head),
  );
}

function hasSameResult(sym: Sym, concrete: Sym, owner: Sym): boolean {
  const inherited = infoOf(member(concrete, thisTypeOf(owner)));
  const own = sym.info;
  if (own.kind !== "poly" || inherited.kind !== "poly") return identical(finalResult(own), finalResult(inherited));
  return identical(finalResult(own), finalResult(substitute(inherited.result, inherited.params, refsTo(own.params))));
}

function keepBody(method: DefDef, { source, textOf }: FileContext): Patch | null {
  const { tokens } = source;
  const lists = method.clauses.filter((clause): clause is ParamClause => clause.kind === "ParamClause");
  const surroundings = { start: tokens.before(method.start)?.end ?? 0, end: lineEnd(source.text, method.end) };
  const isBare =
    method.modifiers.every((each) => each.kind === "Modifier" && each.keyword === "override") &&
    lists.every(({ params }) => params.every((param) => param.default === null)) &&
    tokens.commentsIn(surroundings).length === 0;
  if (isBare && tokens.after(method.end)?.text !== ";") return removeWithSpace(source, method);
  if (method.type === null) return null;
  const args = lists.map(({ params, keyword }) => {
    const names = params.map(
      ({ name, type }) => `${textOf(name ?? method)}${type?.kind === "TypeRepeated" ? ": _*" : ""}`,
    );
    return keyword === null ? `(${names.join(", ")})` : "";
  });
  const typeParams = method.clauses.flatMap((clause) => (clause.kind === "TypeParamClause" ? clause.params : []));
  const typeArgs = typeParams.length === 0 ? "" : `[${typeParams.map(({ name }) => textOf(name)).join(", ")}]`;
  const first = method.modifiers.find(({ kind }) => kind === "Modifier") ?? tokens.before(method.name.start) ?? method;
  return [
    hasModifier(method, "override") ? [] : insertBefore(first, "override "),
    insertAfter(method, ` = super.${textOf(method.name)}${typeArgs}${args.join("")}`),
  ];
}
