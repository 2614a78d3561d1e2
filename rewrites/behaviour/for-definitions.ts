import { defineRule, type FileContext } from "../../core/engine";
import { insertAfter, insertAt, lineEnd, onSameLine, startsLine, type Patch } from "../../core/print";
import { classOf, isScala2, type Semantics, type Type } from "../../core/semantics";
import { isPartOf, type Enumerator, type For, type Generator, type SourceFile } from "../../core/syntax";
import { contested, footprintOf, type State } from "./shared/footprint";
import { doesMoreThanMap } from "./shared/maps";

const INVERT = "def invert(m: Map[String, Int]) = for ((k, v) <- m; n = v + 1; s = k.trim";

export const forDefinitions = defineRule({
  name: "for-definitions",
  summary: "Keep the definitions of a `for` in a pass of their own.",
  description:
    "Scala 2 computes the definitions after a generator for all elements first, and puts them in tuples. From 3.8 " +
    "they are computed element by element, unless a guard follows. That changes the order of effects, and what a " +
    "`for` over a map, a string or a bit set gives. Where one of these can be seen, the rule adds `if true`.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  intends: [{ aspect: "implied-call", now: /\.WithFilter\./ }],
  filter: /\bfor\s*[({]/,
  examples: [
    { before: `${INVERT}) yield (n, s)`, after: `${INVERT}; if true) yield (n, s)`, target: "3.8" },
    {
      unchanged: "def sizes(xs: List[String]) = for (x <- xs; n = x.length) yield n",
      why: "the order cannot be seen",
      target: "3.8",
    },
  ],
  visit: {
    ForValue(last, context) {
      const node = last.parent as For;
      const end = node.enumerators.indexOf(last) + 1;
      if ((node.enumerators[end]?.kind ?? "Generator") !== "Generator") return;
      if (!context.targets("3.8") || !isScala2(context.file)) return;
      const before = node.enumerators.slice(0, end);
      const generator = before.findLast((each) => each.kind === "Generator");
      const definitions = before.slice(before.findLastIndex(({ kind }) => kind !== "ForValue") + 1);
      if (generator !== undefined) check({ node, generator, definitions, later: node.enumerators.slice(end) }, context);
    },
  },
});

/** The definitions that end the part of a `for` that belongs to one generator. */
interface Run {
  readonly node: For;
  readonly generator: Generator;
  readonly definitions: readonly Enumerator[];
  readonly later: readonly Enumerator[];
}

function check(run: Run, { types, source, report }: FileContext): void {
  const { generator, definitions } = run;
  const last = definitions[definitions.length - 1];
  const receiver = types.typeOf(generator.rhs);
  const [map] = types.membersOf(receiver, "map", "term", generator.rhs) ?? [];
  if (map?.sym.file && !isStrictCollection(receiver, types)) {
    if (!doesMoreThanMap(map.sym, types)) return;
    const reason = "from Scala 3.8 the definitions of a `for` make no call of `map`";
    return report.todo(
      last,
      reason,
      `check that nothing relies on what the \`map\` of \`${map.sym.owner?.name}\` does`,
    );
  }
  const why = changesCollection(run, receiver, types)
    ? "keeps the kind of collection"
    : isStrictCollection(receiver, types) && changesOrder(run, types)
      ? "computes the definitions above for all elements first"
      : null;
  if (why !== null) report.change(last, `add a guard that ${why}`, guardAfter(last, run.node, why, source));
}

function isStrictCollection(type: Type, types: Semantics): boolean {
  const name = classOf(type)?.fullName ?? "";
  if (name === "scala.Array" || name === "java.lang.String") return true;
  return types.std.as(type, "scala.collection.Iterable") !== null && !/(View|LazyList|Stream)$/.test(name);
}

/** The tuples turn these into a more general collection, which the last `map` does not turn back. */
function changesCollection({ node, definitions }: Run, receiver: Type, types: Semantics): boolean {
  if (!node.yields) return false;
  const [name, element] = [receiver, types.typeOf(node.body)].map((type) => classOf(type)?.fullName ?? "");
  if (name === "java.lang.String") return element === "scala.Char";
  if (name.endsWith(".BitSet")) return element === "scala.Int";
  if (element !== "scala.Tuple2" || types.std.as(receiver, "scala.collection.Map") === null) return false;
  return definitions.length > 1 || /\.(Int|Long|AnyRef)Map$/.test(name);
}

function changesOrder({ node, generator, definitions, later }: Run, types: Semantics): boolean {
  const outlivesElement = (state: State): boolean =>
    state === "outside" || state.node === null || !isPartOf(state.node, node) || state.node.end <= generator.start;
  const first = footprintOf(definitions, types);
  if (first.reads.size + first.writes.size === 0) return false;
  return contested(first, footprintOf([...later, node.body], types)).some(outlivesElement);
}

function guardAfter(last: Enumerator, node: For, why: string, { text, tokens }: SourceFile): Patch {
  const next = tokens.after(last.end);
  const hasBraces = tokens.before(node.enumerators[0].start)?.text === "{";
  const hasOwnLines =
    hasBraces && startsLine(text, last.start) && next !== null && !onSameLine(text, last.end, next.start);
  const isPlain = tokens.commentsIn({ start: last.end, end: next?.start ?? last.end }).length === 0;
  if (!hasOwnLines || !onSameLine(text, last.start, last.end)) return insertAfter(last, "; if true");
  return isPlain ? insertAt(lineEnd(text, last.end), `\nif true // ${why}`) : insertAfter(last, "; if true");
}
