import { defineRule } from "../../core/engine";
import { Flag, isScala2, nameOf, nodesNamed, type Semantics, type Sym } from "../../core/semantics";
import { ancestors, hasModifier, isCallee, isPartOf, sourceOf, type ClassDef, type Node } from "../../core/syntax";

export const outerChecks = defineRule({
  name: "outer-checks",
  summary: "Report a final inner class whose instances Scala 3 tells apart by their outer instance.",
  description:
    "This rule changes nothing. For a final class inside a class or a trait, Scala 2 does not look at the outer " +
    "instance in a pattern or in the `equals` of a case class. Scala 3 does. The rule reports such a class if its " +
    "instances are seen to meet across outer instances, or if it is not private and the project builds several of those.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  filter: /\bfinal\s[\w\s[\]]*\bclass\b/,
  examples: [
    { unchanged: "object Ledger { final case class Note(text: String) }", why: "there is one outer instance" },
  ],
  visit: {
    ClassDef(node, context) {
      if (node.keyword !== "class" || node.parent?.parent?.kind !== "Template" || !hasModifier(node, "final")) return;
      if (!isScala2(context.file)) return;
      const { types, report } = context;
      const cls = types.definedBy(node);
      const outer = cls && outerClassOf(cls);
      if (!cls || !outer || !mayMeetStranger(node, cls, outer, types)) return;
      report.todo(
        node.name,
        "Scala 3 compares the outer instances of a final inner class",
        `if a \`${cls.name}\` of one \`${outer.name}\` is compared or matched in another, move the class to an object`,
      );
    },
  },
});

function outerClassOf(cls: Sym): Sym | null {
  let outer = cls.owner;
  while (outer?.kind === "object") outer = outer.owner;
  return outer?.kind === "class" && !outer.isLocal ? outer : null;
}

function mayMeetStranger(node: ClassDef, cls: Sym, outer: Sym, types: Semantics): boolean {
  const tests = nodesNamed(sourceOf(node), cls.name).filter(
    (use) => isTest(use) && types.symbolOf(use)?.name === cls.name,
  );
  const isCase = cls.is(Flag.Case);
  if (!isCase && tests.length === 0 && cls.is(Flag.Private)) return false;
  const uses = types.usages.byName(cls).certain;
  if (!isCase && !uses.some(isTest)) return false;
  if (uses.some((use) => use.kind === "TypeProject" && !isInPattern(use))) return true;
  const isCompared = tests.some((test) => isPartOf(test, node) && isInEquals(test));
  return (isCompared || !cls.is(Flag.Private)) && countInstances(outer, types) > 1;
}

function isTest(use: Node): boolean {
  if (use.kind === "TypeProject") return false;
  const { parent } = use;
  const whole = parent?.kind === "TypeApplied" && parent.constructor === use ? parent.parent : parent;
  return whole?.kind === "PatTyped" || whole?.kind === "PatExtract";
}

function isInPattern(use: Node): boolean {
  return [...ancestors(use)].some(({ kind }) => kind === "PatTyped");
}

function isInEquals(use: Node): boolean {
  return [...ancestors(use)].some((outer) => outer.kind === "DefDef" && outer.name.value === "equals");
}

/** At least how many the project builds. A place that may run again counts as two. */
function countInstances(outer: Sym, types: Semantics): number {
  const family = [outer, ...types.usages.subclasses(outer)];
  const places = family.flatMap((cls): Node[] => {
    if (cls.kind === "object" || cls.node?.kind === "Template") return cls.node ? [cls.node] : [];
    const companion = cls.is(Flag.Case) ? types.companionOf(cls) : undefined;
    const calls = companion ? types.usages.byName(companion).certain.filter(isCallee) : [];
    return [...calls, ...types.usages.byName(cls).certain.filter(isBuilt)];
  });
  return places.reduce((count, place) => count + (mayRepeat(place) ? 2 : 1), 0);
}

function isBuilt(use: Node): boolean {
  const init = use.parent?.kind === "TypeApplied" && use.parent.constructor === use ? use.parent.parent : use.parent;
  const template = init?.kind === "Init" ? init.parent : null;
  return template?.kind === "Template" && template.body === null && template.parent?.kind === "New";
}

function mayRepeat(place: Node): boolean {
  return [...ancestors(place)].some(
    (outer) =>
      (outer.kind === "ValDef" && outer.patterns.length > 1) ||
      /^(For|While|Lambda|PlaceholderLambda)$/.test(outer.kind) ||
      (outer.kind === "Apply" && outer.fun.kind === "Apply" && nameOf(outer.fun.fun) === "fill"),
  );
}
