import { defineRule, type FileContext } from "../../core/engine";
import { wrapInCall } from "../../core/print";
import { callAt } from "../../core/refactor";
import { Flag, classOf, isScala2, nameOf, type Semantics, type Type } from "../../core/semantics";
import { isCallee, isExpr, type Expr, type Node } from "../../core/syntax";
import { receiverOf } from "./shared/footprint";

const SPANS = "object Spans {\n  implicit class Span(p: (Int, Int)) { def size: Int = p._2 - p._1 }\n";

export const newMembers = defineRule({
  name: "new-members",
  summary: "Write out a conversion whose member Scala 3 gives to the value itself.",
  description:
    "In Scala 3 every tuple has `size`, `head`, `toList`, `++` and more, and a case class has `_1`, `_2` and so on. " +
    "They win over a member that a conversion adds, so the rule calls the conversion.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  examples: [{ before: `${SPANS}  val width = (3, 7).size\n}`, after: `${SPANS}  val width = Span((3, 7)).size\n}` }],
  visit: {
    CompilationUnit(_, context) {
      const { types, source, file, report } = context;
      if (!isScala2(file)) return;
      for (const use of types.implicitUsesIn(source)) {
        const { node } = use;
        if (use.kind !== "view" || !isExpr(node) || !isShadowed(node, context) || use.found === undefined) continue;
        const name = types.printWitnessName(use.found, node);
        const patch = name === undefined ? null : wrapInCall(source, node, name);
        if (patch !== null) report.change(node, `call the conversion \`${name}\``, patch);
        else
          report.leave(
            node,
            "Scala 3 gives this value a member of the same name",
            `call \`${use.found.symbol?.name}\` on it`,
          );
      }
    },
  },
});

type Takes = "nothing" | "index" | "tuple" | "anything";

/** What each member of `scala.Tuple` takes. Its `map` takes no ordinary function, and so never wins. */
const TUPLE_MEMBERS = new Map<string, Takes>([
  ...["size", "head", "tail", "init", "last", "toList", "toArray", "toIArray", "reverse"].map(taking("nothing")),
  ...["apply", "take", "drop", "splitAt"].map(taking("index")),
  ...["++", "zip"].map(taking("tuple")),
  ...[":*", "*:"].map(taking("anything")),
]);

function taking(takes: Takes): (name: string) => [string, Takes] {
  return (name) => [name, takes];
}

function isShadowed(receiver: Expr, context: FileContext): boolean {
  const { parent } = receiver;
  const head: Node | null = isCallee(receiver) ? receiver : parent && receiverOf(parent) === receiver ? parent : null;
  if (head === null) return false;
  const { types } = context;
  const takes = ownMember(head === receiver ? "apply" : (nameOf(head) ?? ""), types.typeOf(receiver), context);
  if (takes === undefined) return false;
  const values = callAt(head).lists.at(0)?.values;
  if (takes === "nothing") return values === undefined || !takesList(head, types);
  if (values === undefined || takes === "anything") return true;
  if (takes === "tuple") return values.length !== 1 || types.std.tupleElements(types.typeOf(values[0])) !== null;
  return values.length === 1 && types.conforms(types.typeOf(values[0]), types.std.int) !== false;
}

function takesList(selection: Node, types: Semantics): boolean {
  return types.impliedMemberOf(selection) === undefined;
}

function ownMember(name: string, type: Type, { types, targets }: FileContext): Takes | undefined {
  if (/^_[1-9]\d*$/.test(name)) {
    const cls = classOf(type);
    const fields = cls?.is(Flag.Case) && cls.node?.kind === "ClassDef" ? cls.node.paramClauses[0]?.params : undefined;
    return Number(name.slice(1)) <= (fields?.length ?? 0) ? "nothing" : undefined;
  }
  if (name === "reverse" && !targets("3.4")) return undefined;
  return TUPLE_MEMBERS.has(name) && types.std.tupleElements(type) !== null ? TUPLE_MEMBERS.get(name) : undefined;
}
