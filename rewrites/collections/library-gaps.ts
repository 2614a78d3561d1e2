import { defineRule } from "../../core/engine";
import { hasUnknown, nameOf, somePart, widen, type Sym, type Type } from "../../core/semantics";
import { ancestors, isExpr, nodesOf, type Expr, type Node } from "../../core/syntax";
import { callBehind } from "./shared/calls";
import { eachFileFor212, type Port } from "./shared/port";
import { isOfCollections, isStandard } from "./shared/standard";

export const libraryGaps = defineRule({
  name: "library-gaps",
  summary: "List what code for Scala 2.12 uses that 2.13's library no longer has.",
  description:
    "This rule changes nothing. After the rewrites for 2.12 it reads the code against both libraries, and reports " +
    "each name, argument and implicit that only 2.12's can supply, with what to write.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  examples: [{ from: "2.12", unchanged: "val sum = List(1, 2).par.sum", why: "it needs a new dependency" }],
  visit: eachFileFor212((port) => {
    if (port.builds213) return;
    for (const node of nodesOf(port.source.root)) {
      if (REFERENCES.has(node.kind)) reportName(node, port);
      if (isExpr(node)) reportMismatch(node, port);
    }
    reportImplicits(port);
  }),
});

const REFERENCES = new Set(["Ident", "Select", "Infix", "Postfix", "TypeName", "TypeSelect", "ImportSelector"]);

/** Other rules say why they left these. */
const REPORTED_ELSEWHERE = /^scala\.collection\.(.*\.)?(breakOut|CanBuild(From)?|canBuildFrom|to)$/;

const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [
    /\.par$|\.parallel\b/,
    "add scala-parallel-collections, and import `scala.collection.parallel.CollectionConverters._`",
  ],
  [/\.Synchronized\w+$/, "use a collection of `java.util.concurrent`"],
  [/\.(Double)?LinkedList$|\.ResizableArray$/, "use `ListBuffer`, `ArrayBuffer` or `ArrayDeque`"],
  [/\.immutable\.Stack$/, "use a `List`, with `::` for `push` and `tail` for `pop`"],
  [/\.(Publisher|Subscriber|Observable\w+|History|Undoable)$/, "keep a list of listeners yourself"],
  [/View$/, "use `View[A]` or `SeqView[A]`"],
  [/(Like|Optimized|Template|Proxy)$/, "use the `..Ops` trait of that collection"],
  [/\.deep$/, "compare with `java.util.Objects.deepEquals`, and print with `java.util.Arrays.deepToString`"],
  [/\.on(Success|Failure)$/, "use `onComplete`"],
  [
    /Rich(Double|Float)|FractionalProxy|AsIfIntegral/,
    "use a range of `BigDecimal`, whose steps do not gather rounding errors",
  ],
  [/\.set(Out|Err|In)$/, "use `Console.withOut`, `withErr` or `withIn`"],
  [/^scala\.text\b/, "use a pretty-printing library"],
  [/\.(Mutable|Immutable|NotNull)$/, "remove this marker trait"],
];

function reportName(node: Node, { types, old, report }: Port): void {
  const read = (reading: typeof types): Sym | undefined =>
    node.kind === "ImportSelector" ? reading.symbolsOf(node)?.[0] : reading.symbolOf(node);
  if (nameOf(node) === null || read(types) !== undefined) return;
  const was = read(old);
  if (!isStandard(was) || REPORTED_ELSEWHERE.test(was.fullName) || followsGap(node, types)) return;
  // A hand-written collection is reported as a whole.
  if (node.parent?.kind === "Init" || (node.parent?.kind === "TypeApplied" && node.parent.parent?.kind === "Init")) {
    const template = [...ancestors(node)].find((each) => each.kind === "Template");
    const isSubclass = template !== undefined && (template.parent?.kind !== "New" || template.body !== null);
    if (isSubclass && isOfCollections(was)) return;
  }
  const remedy = REMEDIES.find(([pattern]) => pattern.test(was.fullName))?.[1];
  report.todo(
    node,
    "Scala 2.13's library does not have this",
    `\`${was.name}\`: ${remedy ?? "see its deprecation in 2.12's Scaladoc"}`,
  );
}

/** Whether a name is unknown only because its receiver is, or because no overload is known to fit. */
function followsGap(node: Node, types: Port["types"]): boolean {
  if (node.kind === "ImportSelector") return false;
  if (types.alternativesOf(node) !== undefined) return true;
  const receiver = node.kind === "TypeSelect" ? node.qualifier : isExpr(node) ? callBehind(node)?.receiver : undefined;
  return receiver !== undefined && hasUnknown(widen(types.typeOf(receiver)));
}

function mentionsCollection(type: Type): boolean {
  return somePart(
    widen(type),
    (part) => part.kind === "ref" && (isOfCollections(part.sym) || part.sym.fullName === "scala.Seq"),
  );
}

function reportMismatch(expr: Expr, { types, old, report }: Port): void {
  if (!types.isMismatch(expr) || old.isMismatch(expr)) return;
  const type = widen(types.typeOf(expr));
  if (hasUnknown(type) || ![type, types.expectedTypeOf(expr)].some(mentionsCollection)) return;
  report.todo(
    expr,
    "with Scala 2.13's collections this has a type that does not fit here",
    `convert this \`${types.show(type)}\`, or widen the type that is expected`,
  );
}

function reportImplicits({ types, old, source, report }: Port): void {
  for (const { node, kind, wanted, outcome, param } of types.implicitUsesIn(source)) {
    if (kind !== "argument" || !mentionsCollection(wanted) || outcome !== "none") continue;
    if (!old.implicitUsesAt(node).some((use) => use.param?.name === param?.name && use.found !== undefined)) continue;
    report.todo(
      node,
      "with Scala 2.13's collections no implicit fits here",
      `convert the value with \`.toSeq\`, or define a \`${types.show(wanted)}\``,
    );
  }
}
