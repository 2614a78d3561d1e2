import { defineRule } from "../../core/engine";
import { insertBefore, replace, type Patch } from "../../core/print";
import { classOf, nameOf, ref, thisTypeOf, type Sym } from "../../core/semantics";
import { spelled } from "../../core/refactor";
import { nodesOfKind, standsAsArgumentName, type Ident, type Node, type TypeName } from "../../core/syntax";
import { all } from "./shared/calls";
import { LIBRARY_CHANGES, eachFileFor212, type Port } from "./shared/port";
import { isStandard, pathTo, removeSpentImports, replacePath, writeClass } from "./shared/standard";

export const libraryNames = defineRule({
  name: "library-names",
  summary: "Write the classes and functions of Scala 2.12's library by their names in 2.13.",
  description:
    "`Traversable` is `Iterable`, `TraversableOnce` is `IterableOnce`, `ClassManifest` is `ClassTag`, `readLine` is in " +
    "`StdIn`, and so on: [Code for Scala 2.12](../../guide/scala-2.12.md) has the list. `Stream` stays, since a " +
    "`LazyList` evaluates its head at another time.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  repeats: "if-changed",
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before: "def count(xs: Traversable[Int]): Int = xs.size",
      after: "def count(xs: Iterable[Int]): Int = xs.size",
    },
    { from: "2.12", unchanged: "val naturals = Stream.from(0)", why: "a `LazyList` is lazier" },
  ],
  visit: eachFileFor212((port) => {
    for (const node of nodesOfKind(port.source.root, "Ident", "Select", "TypeName", "TypeSelect")) {
      if (OLD_NAMES.test(nameOf(node) ?? "")) rename(node, port);
      if (node.kind === "Ident" || node.kind === "TypeName") keepFromCapture(node, port);
    }
    removeSpentImports(port, (sym) => successorOf(sym, port) !== null);
  }),
});

interface Successor {
  /** Of full names in 2.12, after `scala.`. */
  readonly old: RegExp;
  /** A class or object, or with `#` a member of one. It may use the groups of `old`. */
  readonly now: string;
  /** Scala 2.12 has it too, with the same meaning. */
  readonly isShared?: true;
}

const SUCCESSORS: readonly Successor[] = [
  { old: /^(?:collection\.)?(?:Gen)?TraversableOnce$/, now: "scala.collection.IterableOnce" },
  { old: /^(?:collection\.)?(?:Traversable|GenTraversable|GenIterable)$/, now: "scala.collection.Iterable" },
  { old: /^collection\.(mutable|immutable)\.Traversable$/, now: "scala.collection.$1.Iterable" },
  { old: /^collection\.Gen(Seq|Set|Map)$/, now: "scala.collection.$1" },
  { old: /^collection\.(?:Gen)?(?:Traversable|Iterable)Like$/, now: "scala.collection.IterableOps" },
  { old: /^collection\.mutable\.ArrayOps$/, now: "scala.collection.ArrayOps" },
  { old: /^collection\.mutable\.MutableList$/, now: "scala.collection.mutable.ListBuffer", isShared: true },
  { old: /^collection\.generic\.(Growable|Shrinkable|Clearable)$/, now: "scala.collection.mutable.$1" },
  { old: /^Predef\.ClassManifest$/, now: "scala.reflect.ClassTag", isShared: true },
  { old: /^Predef\.classManifest$/, now: "scala.reflect#classTag", isShared: true },
  { old: /^Predef\.Pair$/, now: "scala.Tuple2", isShared: true },
  { old: /^Predef\.Triple$/, now: "scala.Tuple3", isShared: true },
  { old: /^Deprecated(?:Predef|Console)\.(read\w+)$/, now: "scala.io.StdIn#$1", isShared: true },
  { old: /^concurrent\.future$/, now: "scala.concurrent.Future", isShared: true },
  { old: /^concurrent\.promise$/, now: "scala.concurrent.Promise", isShared: true },
  { old: /^concurrent\.forkjoin$/, now: "java.util#concurrent", isShared: true },
];

/** The last parts of those names, to spare the typing of all others. */
const OLD_NAMES =
  /^(Gen[A-Z]\w+|Traversable\w*|IterableLike|ArrayOps|MutableList|Growable|Shrinkable|Clearable|[cC]lassManifest|Pair|Triple|read(Line|Boolean|Byte|Char|Short|Int|Long|Float|Double|f\d?)|future|promise|forkjoin)$/;

function successorOf(sym: Sym | undefined, { keeps212 }: Port): string | null {
  const name = isStandard(sym) ? sym.fullName.slice("scala.".length) : "";
  const found = SUCCESSORS.find(({ old }) => old.test(name));
  return found !== undefined && (found.isShared || !keeps212) ? name.replace(found.old, found.now) : null;
}

function rename(node: Node, port: Port): void {
  const { types, old, report } = port;
  const successor = successorOf(old.symbolOf(node), port);
  if (successor === null) return;
  const [holder, member] = successor.split("#");
  if (member !== undefined) {
    const patch = replacePath(node, `${pathTo(types, holder, node)}.${member}`);
    return patch === null ? undefined : report.change(node, `write \`${member}\``, patch);
  }
  const typeArgs = holder.endsWith("IterableOps") ? constructorArgument(node, port) : [];
  // `IterableOnce` has no companion to speak of.
  const isTerm = node.kind === "Ident" || node.kind === "Select";
  const patch = isTerm && holder.endsWith("Once") ? null : all(writeSuccessor(node, holder, port), typeArgs);
  if (patch !== null) report.change(node, `write \`${holder.slice(holder.lastIndexOf(".") + 1)}\``, patch);
}

/** A name that 2.13's library added may hide another, through a wildcard import or by being inherited. */
function keepFromCapture(node: Ident | TypeName, { types, old, report, builds213 }: Port): void {
  const namespace = node.kind === "Ident" ? "term" : "type";
  const now = builds213 ? undefined : types.resolve(node.name, namespace, node)?.members[0]?.sym;
  if (!isStandard(now) || standsAsArgumentName(node)) return;
  const was = old.resolve(node.name, namespace, node)?.members[0];
  if (was === undefined || (was.sym.fullName.startsWith("scala.") && was.sym.file === null)) return;
  const { sym, prefix } = was;
  const owner = prefix ?? (sym.owner?.isStaticOwner && sym.owner.fullName !== "" ? thisTypeOf(sym.owner) : null);
  const qualifier = owner === null ? undefined : old.printPath(owner, node);
  const patch = qualifier === undefined ? null : replacePath(node, `${qualifier}.${spelled(sym.name)}`);
  if (patch !== null) return report.change(node, `qualify \`${node.name}\``, patch);
  report.leave(
    node,
    "2.13's library has a name that hides this one",
    `rename it, or hide \`${now.fullName}\``,
    "behaviour",
  );
}

function writeSuccessor(node: Node, fullName: string, { types }: Port): Patch | null {
  const name = fullName.slice(fullName.lastIndexOf(".") + 1);
  if (node.kind === "Select" || node.kind === "TypeSelect") {
    const sibling = types.membersOf(types.typeOf(node.qualifier), name, "type", node)?.[0]?.sym;
    if (sibling !== undefined && classOf(ref(null, sibling))?.fullName === fullName) return replace(node.name, name);
  }
  // The collections that have a namesake in every scope are known by their package.
  const isNamesake = /^scala\.collection\.(Seq|Set|Map|\w+\.Iterable)$/.test(fullName);
  const { text, imports } = isNamesake
    ? { text: pathTo(types, fullName, node), imports: [] }
    : writeClass(types, fullName, node);
  return all(replacePath(node, text), imports);
}

/** `IterableOps` has one more parameter. As a parent it needs more than that, which is a to-do. */
function constructorArgument({ parent }: Node, { types }: Port): Patch | null {
  if (parent?.kind !== "TypeApplied" || parent.args.length !== 2 || parent.parent?.kind === "Init") return null;
  return insertBefore(parent.args[1], `${writeClass(types, "scala.collection.Iterable", parent).text}, `);
}
