import { defineRule, type FileContext } from "../../../core/engine";
import { hasFreePlaceholder, remove, span } from "../../../core/print";
import { isObstacle, type Obstacle } from "../../../core/refactor";
import { baseClassesOf, classesOf } from "../../../core/semantics";
import { walk, type Body, type ClassDef, type New, type Template } from "../../../core/syntax";
import { BY_HAND, fieldsOf } from "./fields";
import { forwardedParams, lift } from "./lift";

export const earlyInitializers = defineRule({
  name: "early-initializers",
  summary: "Pass early definitions as constructor parameters of a new parent class.",
  description:
    "Scala 3 has no `extends { val x = .. } with T`. A class sets its parameters before it runs its parents' " +
    "constructors, so an abstract class between the two keeps the order of initialization. Values that " +
    "depend on each other stay in their block, which becomes the argument.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "syntax",
  intends: [{ aspect: "reference", now: /\bEarly[^.]*\.[^.]+$/ }],
  filter: /\}\s*with\b/,
  examples: [
    {
      before: 'class Cat extends { val name = "cat" } with Animal',
      after: 'sealed abstract class EarlyCat(val name: String) extends Animal\nclass Cat extends EarlyCat("cat")',
    },
    {
      before: "class Cat extends { private val n = 4; val legs = n } with Animal",
      after:
        "sealed abstract class EarlyCat(val legs: Int) extends Animal\nclass Cat extends EarlyCat({ val n = 4; val legs = n; legs })",
    },
  ],
  visit: {
    Template(template, context) {
      const { early, parent: owner } = template;
      if (early === null || (owner?.kind !== "ClassDef" && owner?.kind !== "New")) return;
      const { report } = context;
      if (early.statements.length === 0) {
        return report.change(early, "drop the empty early block", remove(span(early.start, template.parents[0].start)));
      }
      const found = fieldsOf(template, early, context);
      const fields = found.filter((field) => "name" in field);
      const obstacle = found.find(isObstacle) ?? obstacleIn(owner, context);
      if (obstacle) return report.leave(early, obstacle.reason, obstacle.remedy);
      report.change(early, "initialize the fields in a parent class", lift(owner, early, fields, context));
    },
  },
});

function obstacleIn(owner: ClassDef | New, context: FileContext): Obstacle | null {
  const { body } = owner.template;
  if (body?.self?.type || isSelfTypeOfParent(owner.template, context))
    return { reason: "the self type of a parent may need the class itself", remedy: BY_HAND };
  if (body !== null && namesParent(body))
    return { reason: "`super[..]` needs the parents to stay direct ones", remedy: BY_HAND };
  if (owner.kind === "New") {
    return hasFreePlaceholder(owner)
      ? { reason: "a block would end the reach of a placeholder", remedy: BY_HAND }
      : null;
  }
  if (owner.keyword !== "class" && owner.keyword !== "object") {
    return { reason: `a ${owner.keyword} cannot pass arguments to a new parent`, remedy: BY_HAND };
  }
  const hasImplicits =
    owner.paramClauses.some((clause) => clause.keyword !== null) ||
    owner.typeParams?.params.some((param) => param.contextBounds.length + param.viewBounds.length > 0);
  const forwardsPlainly = forwardedParams(owner, context.source.tokens).every(
    ({ type }) => type?.kind !== "TypeRepeated" && type?.kind !== "TypeByName",
  );
  return hasImplicits || !forwardsPlainly
    ? { reason: "the parents may need implicit, repeated or by-name parameters of the class", remedy: BY_HAND }
    : null;
}

function namesParent(body: Body): boolean {
  let isFound = false;
  walk(body, (node) => !(isFound ||= node.kind === "Super" && node.mixin !== null));
  return isFound;
}

function isSelfTypeOfParent(template: Template, { types }: FileContext): boolean {
  const cls = types.definedBy(template);
  return !!cls && baseClassesOf(cls).some(({ selfType }) => selfType !== null && classesOf(selfType).includes(cls));
}
