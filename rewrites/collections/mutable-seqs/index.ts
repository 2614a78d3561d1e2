import { defineRule, type ChangeOptions, type ProjectContext } from "../../../core/engine";
import { wrapInCall, type Patch } from "../../../core/print";
import { Flag, nameOf } from "../../../core/semantics";
import { calleeOf, isExpr, wholeCallOf, type Node } from "../../../core/syntax";
import { select } from "../shared/calls";
import { Helpers, type Helper } from "../shared/helpers";
import { LIBRARY_CHANGES, isFor212, PLACEHOLDER, PLACEHOLDER_REMEDY, portsOf, type Port } from "../shared/port";
import { isArray, isCollection, pathTo, replacePath, writeClass } from "../shared/standard";
import { isShown } from "../shared/values";
import { flowsIn, type Flow } from "./flows";
import { Mutations } from "./mutations";
import { seqsInSignatures, seqsInTests, reportSnapshots } from "./silent";
import { separateOverloads, seqsOfTwins } from "./twins";
import { seqName, sinkOf } from "./sinks";

const NAME = "mutable-seqs";

export const mutableSeqs = defineRule({
  name: NAME,
  summary: "Keep mutable sequences flowing into what was `Seq` or `IndexedSeq` in Scala 2.12.",
  description:
    "From 2.13 these names and varargs are immutable. A mutable sequence that nobody changes later is copied. " +
    "Otherwise the type that takes it becomes `collection.Seq`, and so does each type that it flows on into. A type " +
    "test for `Seq` is widened too, since it would silently stop matching. Where the type is a library's, or that of " +
    "varargs, the sequence is wrapped without a copy: an array by `ArraySeq.unsafeWrapArray`, and any other by a " +
    "small private object, `LiveSeq`, which the rule adds to the package once.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "sequences",
  repeats: "if-changed",
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before: "def upTo(n: Int): Seq[Int] = {\n  val all = collection.mutable.ListBuffer(0)\n  all += n\n  all\n}",
      after: "def upTo(n: Int): Seq[Int] = {\n  val all = collection.mutable.ListBuffer(0)\n  all += n\n  all.toSeq\n}",
    },
    {
      from: "2.12",
      before: "class Log {\n  val lines = collection.mutable.Buffer[String]()\n  def all: Seq[String] = lines\n}",
      after:
        "class Log {\n  val lines = collection.mutable.Buffer[String]()\n  def all: collection.Seq[String] = lines\n}",
    },
  ],
  plan(context) {
    const ports = portsOf(context);
    if (ports.length === 0) return;
    const mutations = new Mutations(context.types);
    const canWiden = (seq: Node): boolean =>
      isFor212(context.fileOf(seq)) && context.mayEdit(context.fileOf(seq), seq, NAME);
    const widened = new Set(
      ports.flatMap((port) => [...seqsInTests(port), ...seqsInSignatures(port), ...seqsOfTwins(port)]).filter(canWiden),
    );
    const local: [Flow, Port][] = [];
    for (const port of ports) {
      for (const flow of flowsIn(port)) {
        const seqs = needsWiderType(flow, port, mutations) ? sinkOf(flow, port) : [];
        if (seqs.length > 0 && seqs.every(canWiden)) for (const seq of seqs) widened.add(seq);
        else local.push([flow, port]);
      }
    }
    // A wider type may make a copy needless, so copies wait until no type changes.
    for (const seq of widened) widen(seq, context);
    if (widened.size > 0) return;
    const helpers = new Helpers();
    for (const [flow, port] of local) convert(flow, port, mutations, helpers);
    for (const port of ports) {
      reportSnapshots(port, mutations);
      separateOverloads(port);
    }
  },
});

function needsWiderType(flow: Flow, port: Port, mutations: Mutations): boolean {
  const { expr, clash } = flow;
  if (!clash.isWhole) return true;
  if (isArray(port.types.typeOf(expr))) return port.keeps212 && !mutations.mayCopy(flow);
  return !mutations.mayCopy(flow) || isPrinted(flow, port);
}

/** A copy prints under another name than its source. */
function isPrinted(flow: Flow, port: Port): boolean {
  const { types } = port;
  const holder = sinkOf(flow, port)[0]?.parent?.parent;
  const named = holder?.kind === "ValDef" ? holder.patterns[0] : holder;
  const sym = named && ["PatVar", "DefDef", "Param"].includes(named.kind) ? types.definedBy(named) : undefined;
  if (sym === undefined || sym.owner?.is(Flag.Case)) return false;
  return types.usages.byName(sym).certain.some((use) => {
    const value = sym.kind === "method" ? wholeCallOf(use) : use;
    return isExpr(value) && isShown(value);
  });
}

function widen(seq: Node, { types, report }: ProjectContext): void {
  const path = pathTo(types, `scala.collection.${seqName(seq, types)}`, seq);
  const patch = replacePath(seq, path);
  if (patch !== null) report.change(seq, `write \`${path}\``, patch);
}

const LIVE_SEQ: Helper = {
  name: "LiveSeq",
  comment: "Passes a sequence that may change as an immutable one, without a copy, as Scala 2.12 did.",
  members(cls) {
    const [any, immutable] = [cls("scala.collection.Seq"), cls("scala.collection.immutable.Seq")];
    return `
  def apply[A](source: ${any}[A]): ${immutable}[A] = source match {
    case null => null
    case fixed: ${immutable}[A @unchecked] => fixed
    case _ =>
      new ${immutable}[A] with java.io.Serializable {
        def apply(index: Int): A = source(index)
        def length: Int = source.length
        def iterator: ${cls("scala.collection.Iterator")}[A] = source.iterator
        override def toString(): String = source.toString
      }
  }`;
  },
};

/** What stays is reported by `library-gaps`. */
function convert(flow: Flow, port: Port, mutations: Mutations, helpers: Helpers): void {
  const { types, source, report, keeps212 } = port;
  const { expr, clash } = flow;
  // A value that was converted and still does not fit has another fault.
  if (!clash.isWhole || /^(LiveSeq\d*|unsafeWrapArray|to(Indexed)?Seq)$/.test(nameOf(calleeOf(expr)) ?? "")) return;
  const type = types.typeOf(expr);
  const change = (message: string, patch: Patch | null, options?: ChangeOptions): void =>
    patch === null ? report.leave(expr, PLACEHOLDER, PLACEHOLDER_REMEDY) : report.change(expr, message, patch, options);
  const wantsIndexed = isCollection(types, clash.seq, "IndexedSeq");
  if (mutations.mayCopy(flow)) {
    // The compiler copies an array by itself.
    if (isArray(type) && flow.compiles) return;
    // A `List` would make indexing slow.
    const isIndexed = wantsIndexed || (expr.parent?.kind !== "Splat" && isCollection(types, type, "IndexedSeq"));
    return change("copy the sequence", select(expr, isIndexed ? ".toIndexedSeq" : ".toSeq"));
  }
  if (isArray(type) && !keeps212) {
    const { text, imports } = writeClass(types, "scala.collection.immutable.ArraySeq", expr);
    const patch = wrapInCall(source, expr, `${text}.unsafeWrapArray`);
    return change("wrap the array without a copy", patch && [patch, imports]);
  }
  if (wantsIndexed)
    return report.leave(expr, "this sequence may change after it is passed", "add `.toIndexedSeq` if a copy will do");
  const { name, elsewhere } = helpers.use(LIVE_SEQ, expr, port);
  change(`pass it through \`${name}\``, wrapInCall(source, expr, name), { elsewhere });
}
