import { defineRule, type ProjectContext } from "../../../core/engine";
import type { Patch } from "../../../core/print";
import { attempt, holdBack, isObstacle } from "../../../core/refactor";
import {
  Flag,
  baseClassesOf,
  baseType,
  classOf,
  isScala2,
  nodesNamed,
  type ProjectFile,
  type Sym,
} from "../../../core/semantics";
import type { ClassDef, Init } from "../../../core/syntax";
import { isDeclaration } from "../shared/execution";
import { checkUses, usesOfAppMembers } from "./checks";
import { divide } from "./divide";
import { declareMain, removeParent, writeMain } from "./write";

export const appMain = defineRule({
  name: "app-main",
  summary: "Give an object that extends `App` a `main` method.",
  description:
    "Scala 2 runs the body of an `App` from `main`. Scala 3 runs it in the object's initializer, where `args` is null " +
    "and any other thread that touches the object waits. The rule moves the statements and values into `main`. " +
    "Classes and whatever other code uses stay members; of those, a value that cannot be " +
    "computed early becomes lazy, and `main` reads it at its old place.",
  presets: ["port"],
  minTarget: "2.12",
  // The rules of `port` then see which definitions have become local.
  phase: "syntax",
  looks: "once",
  impact: "behaviour",
  intends: [{ was: "scala.App.args" }],
  filter: /\b(extends|with)\s+(scala\.)?App\b/,
  examples: [
    {
      before:
        'object Greeter extends App {\n  val name = args(0)\n  println(greeting + name)\n\n  def greeting = "Hello, "\n}',
      after:
        "object Greeter {\n  def main(args: Array[String]): Unit = {\n    val name = args(0)\n    println(greeting + name)\n  }\n\n" +
        '  def greeting = "Hello, "\n}',
    },
    { unchanged: "trait App\nobject Shop extends App { println(1) }", why: "it is not the standard `App`" },
  ],
  plan(context) {
    const { files, types, report } = context;
    for (const { syntax } of files.filter(isScala2)) {
      for (const name of nodesNamed(syntax, "App")) {
        const parent = name.parent?.kind === "Init" ? name.parent : null;
        const node = parent?.parent?.parent;
        if (!parent || node?.kind !== "ClassDef" || types.symbolOf(name)?.fullName !== "scala.App") continue;
        const cls = types.definedBy(node);
        const change = cls && attempt(() => convert(cls, node, parent, context));
        if (isObstacle(change)) report.leave(parent, change.reason, change.remedy);
        else if (change) report.change(parent, "run the body from a `main` method", change.patch, change);
      }
    }
  },
});

interface Change {
  readonly patch: Patch;
  readonly publicDefinitions: number;
  readonly elsewhere: readonly (readonly [ProjectFile, Patch])[];
}

const BY_HAND = "move the statements of the body into `def main(args: Array[String]): Unit`, and drop `App`";

function convert(cls: Sym, node: ClassDef, parent: Init, context: ProjectContext): Change {
  const { types, fileOf } = context;
  const family = cls.kind === "object" ? [cls] : [cls, ...types.usages.subclasses(cls)];
  const objects = family.filter(({ kind }) => kind === "object");
  for (const each of family) checkParents(each, family, context);
  if (objects.length === 0) holdBack("in Scala 3 the body of an `App` runs when it is constructed", BY_HAND);
  const changes = objects.map((object) => {
    checkUses(object, types);
    const division = divide(object, context);
    return { file: fileOf(division.node), patch: writeMain(division, types), moved: division.publicDefinitions };
  });
  return {
    patch: [removeParent(parent), cls.kind === "object" ? [] : declareMain(node)],
    elsewhere: changes.map(({ file, patch }) => [file, patch]),
    publicDefinitions: changes.reduce((count, { moved }) => count + moved, cls.kind === "object" ? 0 : 1),
  };
}

/** Traits may stand between `App` and the objects, since Scala 2 does not delay their bodies. */
function checkParents(cls: Sym, family: readonly Sym[], { types }: ProjectContext): void {
  const { node } = cls;
  const app = types.std.cls("scala.App");
  const delayed = types.std.cls("scala.DelayedInit");
  const runsCode = node?.kind === "ClassDef" && node.template.body?.statements.some((each) => !isDeclaration(each));
  const isPlain =
    node?.kind === "ClassDef" && (cls.kind === "object" || cls.is(Flag.Trait) || (cls.is(Flag.Abstract) && !runsCode));
  if (!isPlain || (cls.kind !== "object" && usesOfAppMembers(node, types).length > 0))
    holdBack(
      "in Scala 3 the body of a class that extends `App` runs when it is constructed, and `args` is null",
      BY_HAND,
    );
  const needsApp = (base: Sym): boolean =>
    base !== app &&
    !family.includes(base) &&
    (baseClassesOf(base).slice(1).includes(delayed) ||
      (base.selfType !== null && baseType(base.selfType, delayed) !== null));
  const repeatsApp = cls !== family[0] && cls.parents.some((parent) => classOf(parent) === app);
  if (repeatsApp || baseClassesOf(cls).some(needsApp))
    holdBack("in Scala 3 the body of an `App` runs in its initializer, and another parent relies on `App`", BY_HAND);
}
