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
  isStable,
  member,
  refsTo,
  substitute,
  thisTypeOf,
  type Sym,
} from "../../core/semantics";
import { ancestors, hasModifier, type DefDef, type Node, type ParamClause, type ValDef } from "../../core/syntax";

export const abstractOverrides = defineRule({
  name: "abstract-overrides",
  summary: "Keep a method concrete that a trait declares again without a body.",
  description:
    "In Scala 2 such a declaration leaves the inherited body in force. In Scala 3 it makes the method abstract. " +
    "Where a class of the project relies on that body, the declaration is removed; one with a comment, an " +
    "annotation or a modifier calls `super` instead. A `def` that declares an inherited `val` again is an error in " +
    "Scala 3, and is always removed.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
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
    DefDef: (method, context) => check(method, method, context),
    ValDef: (value, context) => value.patterns.length === 1 && check(value, value.patterns[0], context),
  },
});

function check(declaration: DefDef | ValDef, named: Node, context: FileContext): void {
  const { types, file, report } = context;
  if (declaration.rhs !== null || declaration.parent?.parent?.kind !== "Template" || !isScala2(file)) return;
  const sym = types.definedBy(named);
  const concrete = sym && types.overriddenBy(sym).find((other) => !other.is(Flag.Abstract));
  if (!sym?.owner || !concrete) return;
  const hidesValue = declaration.kind === "DefDef" && isStable(concrete);
  if (!hidesValue && !(sym.owner.is(Flag.Trait) && isReliedOn(sym, sym.owner, context))) return;
  const at = sym.nameNode ?? named;
  const patch = hasSameResult(sym, concrete, sym.owner) ? keepBody(declaration, concrete, context) : null;
  if (patch !== null) return report.change(at, `keep \`${sym.name}\` concrete`, patch, { publicDefinitions: 0 });
  const reason = hidesValue ? "a method cannot override a value" : "Scala 3 makes the inherited method abstract";
  report.leave(at, reason, "remove this declaration");
}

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

function keepBody(declaration: DefDef | ValDef, concrete: Sym, context: FileContext): Patch | null {
  // `super` reaches no value.
  const canCallSuper = declaration.kind === "DefDef" && concrete.kind === "method";
  if (canGo(declaration, canCallSuper, context)) return removeDeclaration(declaration, context);
  return canCallSuper ? callSuper(declaration, context) : null;
}

/** Whether nothing is lost with the declaration. With no other way out, a comment that documents nothing may stay behind. */
function canGo(declaration: DefDef | ValDef, hasOtherWay: boolean, { source }: FileContext): boolean {
  const { tokens, text } = source;
  const params = declaration.kind === "DefDef" ? paramListsOf(declaration).flatMap((list) => list.params) : [];
  const surroundings = { start: tokens.before(declaration.start)?.end ?? 0, end: lineEnd(text, declaration.end) };
  return (
    declaration.modifiers.every((each) => each.kind === "Modifier" && each.keyword === "override") &&
    params.every((param) => param.default === null) &&
    tokens.commentsIn(surroundings).every((comment) => !hasOtherWay && !comment.text.startsWith("/**")) &&
    (!hasOtherWay || tokens.after(declaration.end)?.text !== ";")
  );
}

function removeDeclaration(declaration: Node, { source }: FileContext): Patch {
  const next = source.tokens.after(declaration.end);
  return removeWithSpace(source, next?.text === ";" ? { start: declaration.start, end: next.end } : declaration);
}

function paramListsOf({ clauses }: DefDef): ParamClause[] {
  return clauses.filter((clause) => clause.kind === "ParamClause");
}

function callSuper(method: DefDef, { source: { tokens }, textOf }: FileContext): Patch | null {
  if (method.type === null) return null;
  const args = paramListsOf(method).map(({ params, keyword }) => {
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
