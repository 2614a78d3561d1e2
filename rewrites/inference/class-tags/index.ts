import { defineRule, type FileContext } from "../../../core/engine";
import { appendLists, insertAfter, type Patch } from "../../../core/print";
import { takesWrittenImplicits, writeClassTag } from "../../../core/refactor";
import {
  ANY,
  NOTHING,
  NULL,
  UNKNOWN,
  clausesOf,
  dealias,
  finalResult,
  hasUnknown,
  implicitArgumentsByNode,
  isScala2,
  mentions,
  somePart,
  varianceOf,
  type ImplicitUse,
  type Semantics,
  type Type,
  type Witness,
} from "../../../core/semantics";
import { ancestors, type Expr, type Node } from "../../../core/syntax";
import { mayCapture } from "./captures";

const CLASS_TAG = "scala.reflect.ClassTag";

export const classTags = defineRule({
  name: "class-tags",
  summary: "Pass a `ClassTag` that Scala 2 made and Scala 3 does not.",
  description:
    "Scala 3 makes no tag for a wildcard, for `Null`, or for a type argument that nothing determines. The rule " +
    "passes the one that Scala 2 made: that of the wildcard's bound, of `Null` or of `Nothing`. Where " +
    "Scala 2 inferred the bound itself, the rule writes it as the type argument.",
  presets: ["port"],
  minTarget: "2.13",
  looks: "once",
  phase: "port",
  predicts: true,
  intends: ["implicit-argument"],
  examples: [
    {
      before:
        "import scala.reflect.ClassTag\nclass Box[A]\ndef peel[A: ClassTag](box: Box[A]) = 1\n" +
        "def any(box: Box[_ <: Number]) = peel(box)",
      after:
        "import scala.reflect.ClassTag\nclass Box[A]\ndef peel[A: ClassTag](box: Box[A]) = 1\n" +
        "def any(box: Box[_ <: Number]) = peel(box)(using ClassTag(classOf[Number]))",
    },
    { unchanged: "val names: Array[String] = Array()", why: "the expected type determines the tag" },
  ],
  visit: {
    CompilationUnit(_, context) {
      const { types, source, file, report } = context;
      if (!isScala2(file)) return;
      const all = types.implicitUsesIn(source);
      for (const [node, uses] of implicitArgumentsByNode(all)) passTags(node, uses, context);
      for (const { found, node } of all) {
        if (!found?.args.some(needsTagOfNull)) continue;
        report.leave(
          node,
          "an implicit needs the `ClassTag` of `Null`",
          "give the `null` a type, as in `(null: String)`",
        );
      }
    },
  },
});

function taggedType(type: Type): Type | undefined {
  const view = dealias(type);
  return view.kind === "ref" && view.sym.fullName === CLASS_TAG ? dealias(view.args[0]) : undefined;
}

function needsTagOfNull({ symbol, type, args }: Witness): boolean {
  return symbol === null ? taggedType(type) === NULL : args.some(needsTagOfNull);
}

function passTags(node: Node, uses: readonly ImplicitUse[], context: FileContext): void {
  const { types, report, source } = context;
  const lost = uses.map((use) => lostTag(use, types));
  if (lost.every((type) => type === undefined)) return writeBound(node, uses, context);
  const args = lost.map((type) =>
    type === undefined ? "implicitly" : writeClassTag({ types, source, syntax: "shared" }, type, node),
  );
  const pinned = uses.find((use, i) => lost[i] === NOTHING && isInResult(use));
  const patch =
    takesWrittenImplicits(node, uses, types) && !args.includes(undefined)
      ? withList(node, `(using ${args.join(", ")})`, pinned, context)
      : null;
  if (patch !== null) return report.change(node, "pass the `ClassTag` that Scala 2 made", patch);
  report.leave(node, "Scala 3 makes no `ClassTag` for this type argument", "write the type arguments");
}

function writeBound(call: Node, uses: readonly ImplicitUse[], { types, report }: FileContext): void {
  const use = uses.find(({ found, wanted }) => found?.symbol === null && taggedType(wanted)?.kind === "ref");
  const tagged = use && taggedType(use.wanted);
  const callee = use && bareCallee(use, types);
  if (!tagged || !callee || !mayCapture(call, tagged, types)) return;
  const text = types.printType(tagged, call);
  if (text !== undefined) report.change(callee, "write the type argument", insertAfter(callee, `[${text}]`));
}

function calleeOf(call: Node): Node {
  return call.kind === "Apply" ? calleeOf(call.fun) : call;
}

/** The name after which the tagged type could be written, as the method's only type argument. */
function bareCallee({ node, method, param }: ImplicitUse, types: Semantics): Node | null {
  const callee = calleeOf(node);
  const tagged = param && taggedType(param.info);
  const [only, ...others] = method?.shape.kind === "poly" ? method.shape.params : [];
  if (tagged?.kind !== "ref" || others.length > 0 || (only?.original ?? only) !== tagged.sym) return null;
  if ((callee.kind !== "Ident" && callee.kind !== "Select") || node.parent?.kind === "Interpolation") return null;
  const named = types.symbolOf(callee);
  return named === method || (named?.kind !== "method" && types.impliedMemberOf(callee) === method) ? callee : null;
}

function isInResult({ param, method }: ImplicitUse): boolean {
  const tagged = param && taggedType(param.info);
  if (tagged?.kind !== "ref" || method?.info.kind !== "poly") return false;
  const { params, result } = method.info;
  return mentions(
    finalResult(result),
    params.filter((each) => (each.original ?? each) === tagged.sym),
  );
}

/** Scala 2 infers no `Nothing` for a result from a written argument, so `pinned` gets it as its type argument. */
function withList(
  call: Expr,
  list: string,
  pinned: ImplicitUse | undefined,
  { source, types }: FileContext,
): Patch | null {
  if (pinned === undefined || calleeOf(call).kind === "TypeApply") return appendLists(source, call, list);
  const callee = bareCallee(pinned, types);
  if (callee === null) return null;
  if (callee === call) return appendLists(source, call, `[Nothing]${list}`);
  const appended = appendLists(source, call, list);
  return appended && [insertAfter(callee, "[Nothing]"), appended];
}

/** The type whose tag Scala 2 made for this argument, if Scala 3 would make none. */
function lostTag(use: ImplicitUse, types: Semantics): Type | undefined {
  const type = taggedType(use.wanted);
  // No tag in scope is that of an unbounded wildcard, though each conforms to `ClassTag[_]`.
  const isUnbounded = type?.kind === "bounds" && type.upper === ANY && type.lower === NOTHING;
  if (use.found?.symbol !== null && !isUnbounded) return undefined;
  if (type?.kind === "bounds") return isCaptured(use) ? type : undefined;
  return (type === NOTHING || type === NULL) && isFullyTyped(use.node, types) ? type : undefined;
}

/** The type parameter stands in an invariant place, so that Scala 3 cannot widen it to the bound. */
function isCaptured({ param, method }: ImplicitUse): boolean {
  const tagged = param && taggedType(param.info);
  if (tagged?.kind !== "ref" || method === null) return false;
  const holdsInvariantly = (part: Type): boolean =>
    part.kind === "ref" &&
    part.args.some(
      (arg, i) => arg.kind === "ref" && arg.sym === tagged.sym && varianceOf(part.sym.typeParams[i]) === 0,
    );
  return clausesOf(method.shape)
    .filter(({ mode }) => mode === "plain")
    .some(({ params }) => params.some(({ info }) => somePart(info, holdsInvariantly)));
}

/** A gap in what we know of the call or of its surroundings would also leave the type argument undetermined. */
function isFullyTyped(call: Node, types: Semantics): boolean {
  const expected = types.expectedTypeOf(call);
  if (expected === UNKNOWN || hasUnknown(expected) || types.isMismatch(call)) return false;
  const list = [...ancestors(call)].find(({ kind }) => ["Arguments", "DefDef", "ValDef"].includes(kind));
  return list?.kind !== "Arguments" || types.bindingOf(list) !== undefined;
}
