import { defineRule, type FileContext } from "../../core/engine";
import { remove, removeWithSpace, replace, skipSpacesBack, span, type Patch } from "../../core/print";
import { callsOf } from "../../core/refactor";
import { Flag, isScala2, type Sym, type Semantics } from "../../core/semantics";
import {
  findModifier,
  hasModifier,
  isCallee,
  type ClassDef,
  type Modifier,
  type Modifiers,
  type Node,
} from "../../core/syntax";

export const privateConstructors = defineRule({
  name: "private-constructors",
  summary: "Adjust a constructor's access where Scala 3 draws more from it.",
  description:
    "A private inner class cannot have a `private[p]` constructor in Scala 3, so that modifier goes; the class still " +
    "guards it. Scala 3 also gives a case class's `apply` and `copy` the access of its constructor. Where they are " +
    "called from further out, the constructor is opened to the nearest scope that holds all the calls.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /\b(private|protected)\s*(\[[^\]]*\]\s*(\(|def\s+this\b)|\()/,
  examples: [
    {
      before: "object Bank { private class Vault private[Bank] (size: Int) }",
      after: "object Bank { private class Vault(size: Int) }",
    },
    {
      before: "object Bank {\n  case class Id private (n: Int)\n  val first = Id(1)\n}",
      after: "object Bank {\n  case class Id private[Bank] (n: Int)\n  val first = Id(1)\n}",
    },
    {
      before: "object Bank {\n  case class Id protected (n: Int)\n  val first = Id(1)\n}",
      after: "object Bank {\n  case class Id protected[Bank] (n: Int)\n  val first = Id(1)\n}",
    },
  ],
  visit: {
    ClassDef(cls, context) {
      if (cls.keyword !== "class" || !isScala2(context.file)) return;
      if (isPrivateMember(cls)) dropQualified(cls, context);
      else if (hasModifier(cls, "case")) openToCallers(cls, context);
    },
  },
});

function isPrivateMember(cls: ClassDef): boolean {
  const modifier = findModifier(cls, "private");
  return modifier !== null && (modifier.within?.value ?? "this") === "this" && cls.parent?.parent?.kind === "Template";
}

function qualifiedPrivate(modifiers: Modifiers): Modifier | null {
  const modifier = findModifier({ modifiers }, "private");
  return modifier?.within && modifier.within.value !== "this" ? modifier : null;
}

function dropQualified(cls: ClassDef, { source, report }: FileContext): void {
  const { text, tokens } = source;
  const drop = (modifier: Modifier, patch: Patch): void =>
    report.change(modifier, "drop the constructor's modifier", patch);
  const primary = qualifiedPrivate(cls.constructorModifiers);
  if (primary !== null) {
    const isAlone = cls.constructorModifiers.length === 1 && cls.paramClauses.length > 0;
    const end = isAlone ? (tokens.after(primary.end)?.start ?? primary.end) : primary.end;
    drop(primary, remove(span(skipSpacesBack(text, primary.start), end)));
  }
  for (const member of cls.template.body?.statements ?? []) {
    const modifier = member.kind === "DefDef" && member.name.value === "this" && qualifiedPrivate(member.modifiers);
    if (modifier) drop(modifier, removeWithSpace(source, modifier));
  }
}

function openToCallers(node: ClassDef, { types, report }: FileContext): void {
  const constructor = { modifiers: node.constructorModifiers };
  const modifier = findModifier(constructor, "private") ?? findModifier(constructor, "protected");
  const cls = modifier && types.definedBy(node);
  if (!modifier || !cls) return;
  const companion = types.companionOf(cls);
  const callers = [...cls.declarations.get("copy", false), ...(companion?.declarations.get("apply", false) ?? [])]
    .filter((method) => method.is(Flag.Synthetic))
    .flatMap((method) => callersOf(method, types))
    .map((call) => types.scopeAt(call).owner);
  const holdsAll = (scope: Sym): boolean => {
    const twin = scope.isTemplate ? types.companionOf(scope) : undefined;
    return callers.every((caller) => caller.isInside(scope) || (twin !== undefined && caller.isInside(twin)));
  };
  const scopes: Sym[] = [];
  for (let scope: Sym | null = cls; scope !== null; scope = scope.owner) scopes.push(scope);
  const current = scopes.find(({ name }) => name === modifier.within?.value) ?? cls;
  if (holdsAll(current)) return;
  const isNameable = (scope: Sym): boolean =>
    /^\w+$/.test(scope.name) &&
    !scope.isPackageObject &&
    (scope.isTemplate || scope.kind === "package") &&
    scopes.find(({ name }) => name === scope.name) === scope;
  const wider = scopes.find((scope) => isNameable(scope) && holdsAll(scope));
  if (wider !== undefined) {
    return report.change(
      modifier,
      `open the constructor to \`${wider.name}\``,
      replace(modifier, `${modifier.keyword}[${wider.name}]`),
    );
  }
  report.leave(
    modifier,
    "Scala 3 makes `apply` and `copy` as private as the constructor",
    `define the ones that other packages call, or drop \`${modifier.keyword}\``,
  );
}

/** These use an object without passing it on. */
const KEEPERS = new Set(["Select", "Importer", "TypeSelect", "PatExtract"]);

/** Unless an object is passed on, its `apply` is called by its name, and other calls need not be typed. */
function callersOf(method: Sym, types: Semantics): readonly Node[] {
  const holders = method.owner?.kind === "object" ? types.usages.byName(method.owner).certain : [];
  const isPassedOn = holders.some((use) => !isCallee(use) && !KEEPERS.has(use.parent?.kind ?? ""));
  const { certain, selectors } = callsOf(method, types, isPassedOn ? "all" : "named");
  const applied = holders.filter((use) => types.impliedMemberOf(use) === method);
  return [...certain.map(({ head }) => head), ...selectors, ...applied];
}
