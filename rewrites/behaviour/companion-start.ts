import { defineRule, type ProjectContext } from "../../core/engine";
import { insertAfter, insertBefore, remove, span, type Patch } from "../../core/print";
import { callAt } from "../../core/refactor";
import {
  CONSTRUCTOR,
  Flag,
  baseClassesOf,
  isVarargs,
  clausesOf,
  finalResult,
  isScala2,
  type Semantics,
  type Sym,
} from "../../core/semantics";
import { callOf, nodesOfKind, withTypeArgs, type Node } from "../../core/syntax";
import { calleesAt, initializersOf, trace } from "./shared/execution";
import { footprintOf } from "./shared/footprint";

const COLOUR = (red: string): string =>
  "case class Colour(name: String)\nobject Colour {\n" +
  `  object Basic { val Red = ${red} }\n  val all = List(Basic.Red)\n}`;

export const companionStart = defineRule({
  name: "companion-start",
  summary: "Build a case class with `new` where its `apply` would start the companion too early.",
  description:
    "Scala 2 compiles the `apply` and the patterns of a case class without its companion. In Scala 3 they run the " +
    "companion's initializer. If that reads an object that is just being initialized, it finds nulls; if it has " +
    "effects, they happen earlier. The rule writes `new` in the first case, and in the second while there are few calls.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  intends: ["reference", "implied-call"],
  filter: /\bcase\s+class\b/,
  examples: [
    { before: COLOUR('Colour("red")'), after: COLOUR('new Colour("red")') },
    {
      unchanged: 'case class Colour(name: String)\nobject Colour { val Red = Colour("red") }',
      why: "the companion has started already",
    },
  ],
  plan(context) {
    const { files, types } = context;
    for (const file of files.filter(isScala2)) {
      const classes = nodesOfKind(file.syntax.root, "ClassDef");
      const objects = new Set(classes.filter(({ keyword }) => keyword === "object").map(({ name }) => name.value));
      for (const node of classes.filter(({ keyword, name }) => keyword === "class" && objects.has(name.value))) {
        const cls = types.definedBy(node);
        const companion = cls?.is(Flag.Case) ? types.companionOf(cls) : undefined;
        if (cls && companion && initializersOf(companion).length > 0) check({ cls, companion }, context);
      }
    }
  },
});

interface Pair {
  readonly cls: Sym;
  readonly companion: Sym;
}

/** With more calls than this, it is better to move the effect than to change them all. */
const MAX_CALLS = 10;

function check(pair: Pair, context: ProjectContext): void {
  const { types, report } = context;
  const { companion } = pair;
  const inCycles = objectsStartedBy(companion, types).flatMap((object) => usesWhileStarting(object, pair, types));
  for (const use of new Set(inCycles)) avoidStart(use, pair, context);
  if (!hasEffects(companion, types)) return;
  const uses = types.usages
    .byName(companion)
    .certain.map((name) => (name.parent?.kind === "Select" || name.parent?.kind === "PatExtract" ? name.parent : name))
    .filter((use) => !inCycles.includes(use) && !isInside(use, companion) && skipsCompanion(use, pair, types));
  if (uses.length <= MAX_CALLS) for (const use of uses) avoidStart(use, pair, context);
  else if (companion.nameNode !== null) {
    const reason = "in Scala 3 `apply` and patterns of a case class run the initializer of its companion";
    report.todo(companion.nameNode, reason, "check that its effects may happen that early, or move them into a method");
  }
}

function isInside(use: Node, { node }: Sym): boolean {
  let holder = use.parent;
  while (holder !== null && holder.kind !== "ClassDef") holder = holder.parent;
  return holder === node;
}

function hasEffects(companion: Sym, types: Semantics): boolean {
  const isOwn = (sym: Sym): boolean =>
    sym.isLocal || sym.isInside(companion) || (sym.owner !== null && baseClassesOf(companion).includes(sym.owner));
  const { writes } = footprintOf(initializersOf(companion), types);
  return [...writes].some((state) => state === "outside" || !isOwn(state));
}

/** The object of the project that must have started for a symbol to be used. */
function objectBehind(sym: Sym): Sym | null {
  if (sym.file === null) return null;
  if (sym.kind === "object") return sym;
  return sym.owner?.kind === "object" && !sym.isType && finalResult(sym.info).kind !== "constant" ? sym.owner : null;
}

function objectsStartedBy(companion: Sym, types: Semantics): Sym[] {
  const started = new Set<Sym>();
  trace(initializersOf(companion), types, {
    follows: (callee) => callee !== companion,
    visit(node) {
      for (const callee of calleesAt(node, types)) started.add(objectBehind(callee) ?? companion);
    },
  });
  return [...started].filter((object) => object !== companion);
}

/** None if the object starts the companion in Scala 2 as well. */
function usesWhileStarting(object: Sym, pair: Pair, types: Semantics): Node[] {
  const uses: Node[] = [];
  let startsAnyway = false;
  trace(initializersOf(object), types, {
    follows: (callee) => callee !== pair.companion,
    visit(node) {
      if (skipsCompanion(node, pair, types)) uses.push(node);
      else
        startsAnyway ||= calleesAt(node, types).some(
          (sym) => sym.kind !== "object" && objectBehind(sym) === pair.companion,
        );
    },
  });
  return startsAnyway ? [] : uses;
}

/** Whether a node is a use of the made-up `apply` or `unapply` that Scala 2 compiles away. */
function skipsCompanion(use: Node, { cls, companion }: Pair, types: Semantics): boolean {
  const isMadeUp = (sym: Sym): boolean => sym.owner === companion && sym.is(Flag.Synthetic);
  const callees = calleesAt(use, types);
  const method = callees.find(isMadeUp);
  if (method === undefined) return false;
  if (method.name !== "apply") return use.kind === "PatExtract" || use.kind === "PatInfix";
  if (cls.node?.kind !== "ClassDef" || cls.node.constructorModifiers.some(({ kind }) => kind === "Modifier"))
    return false;
  // Default arguments are methods of the companion.
  return callAt(use).lists.every(({ node }) => {
    const binding = types.bindingOf(node);
    return (
      binding?.clause.params.every((param) => !param.is(Flag.HasDefault) || binding.params.includes(param)) ?? true
    );
  });
}

function avoidStart(use: Node, { cls }: Pair, { types, report }: ProjectContext): void {
  const patch = withNew(use, cls, types);
  if (patch !== null) return report.change(use, "build it without starting the companion", patch);
  const remedy = use.kind.startsWith("Pat") ? `match with \`: ${cls.name}\`` : `write \`new ${cls.name}(..)\``;
  report.leave(use, "in Scala 3 this runs the initializer of the companion", remedy);
}

function withNew(use: Node, cls: Sym, types: Semantics): Patch | null {
  const constructors = cls.declarations.get(CONSTRUCTOR, false);
  const path = use.kind === "Select" && use.name.value === "apply" ? use.qualifier : use;
  if (constructors.length !== 1 || !namesClass(path, cls, types)) return null;
  const clauses = clausesOf(constructors[0].shape);
  const { lists } = callAt(use);
  const head = [insertBefore(use, "new "), path === use ? [] : remove(span(path.end, use.end))];
  if (lists.length > 0) {
    const isPlain = lists.every(({ node }) => node.kind === "Arguments" && node.style === "parens");
    return isPlain && lists.length <= clauses.length && callOf(withTypeArgs(use)) !== null ? head : null;
  }
  if (clauses.length !== 1 || isVarargs(clauses[0]) || use.parent?.kind !== "Arguments") return null;
  const placeholders = `(${clauses[0].params.map(() => "_").join(", ")})`;
  return clauses[0].params.length > 0 ? [head, insertAfter(use, placeholders)] : null;
}

function namesClass(path: Node, cls: Sym, types: Semantics): boolean {
  if (path.kind === "Ident") return types.resolve(path.name, "type", path)?.members[0]?.sym === cls;
  if (path.kind !== "Select") return false;
  const prefix = types.typeOf(path.qualifier);
  const isPath = prefix.kind === "singleton" || prefix.kind === "this";
  return isPath && types.membersOf(prefix, path.name.value, "type", path)?.[0]?.sym === cls;
}
