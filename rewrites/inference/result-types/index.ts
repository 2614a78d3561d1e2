import { defineRule, type FileContext } from "../../../core/engine";
import { editsOf, insertAfter } from "../../../core/print";
import { isObstacle, writeParentTypeArguments, writeType } from "../../../core/refactor";
import { isScala2 } from "../../../core/semantics";
import { hasModifier, walk, type ClassDef, type DefDef, type Pattern, type ValDef } from "../../../core/syntax";
import { needOf } from "./needs";

export const resultTypes = defineRule({
  name: "result-types",
  summary: "Write the type of a definition where Scala 3 needs it or would infer another.",
  description:
    "The rule writes the type that Scala 2 inferred for:\n\n" +
    "- an implicit method or member, and a local implicit value whose type depends on an implicit search;\n" +
    "- the parents of an implicit object, whose type arguments were inferred;\n" +
    "- a member that overloads an implicit;\n" +
    "- an override whose narrower type some code relies on, since Scala 3 gives it the inherited type;\n" +
    "- an anonymous class whose added members are used, since Scala 3 drops them;\n" +
    "- a variable with branches of unrelated types, for which Scala 3 infers a union.\n\n" +
    "An `apply` always keeps its narrower type, and with `--keep-api` every public override does.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  // An implicit that would choose itself gets its type once `implicit-choice` has passed the argument.
  repeats: "if-left",
  examples: [
    { before: 'object A { implicit val name = "a" }', after: 'object A { implicit val name: String = "a" }' },
    {
      before: "class Limit[A](a: A)\nobject A { implicit object Rows extends Limit(3) }",
      after: "class Limit[A](a: A)\nobject A { implicit object Rows extends Limit[Int](3) }",
    },
    {
      before: "trait A { def all: Seq[Int] }\nobject B extends A { def all = List(1) }\nval more = 0 :: B.all",
      after:
        "trait A { def all: Seq[Int] }\nobject B extends A { def all: List[Int] = List(1) }\nval more = 0 :: B.all",
    },
    {
      unchanged: "trait A { def all: Seq[Int] }\nobject B extends A { def all = List(1) }",
      why: "no code needs a `List`",
    },
    { unchanged: 'def f = { implicit val name = "a"; 1 }', why: "a local value may stay inferred" },
  ],
  visit: { DefDef: declareType, ValDef: declareType, ClassDef: completeParents },
});

function completeParents(node: ClassDef, context: FileContext): void {
  if (node.keyword !== "object" || !hasModifier(node, "implicit") || !isScala2(context.file)) return;
  const patch = writeParentTypeArguments(node, context.types);
  if (isObstacle(patch)) context.report.leave(node.name, patch.reason, patch.remedy);
  else if (editsOf(patch).length > 0) context.report.change(node.name, "write the type arguments of the parent", patch);
}

function declareType(node: DefDef | ValDef, context: FileContext): void {
  const { types, report, file } = context;
  const { rhs } = node;
  if (node.type !== null || rhs === null || !isScala2(file)) return;
  if (node.kind === "DefDef" && (node.procedure || node.name.value === "this")) return;
  if (node.kind === "ValDef" && node.patterns[0].kind !== "PatVar") {
    if (!hasModifier(node, "implicit") || node.parent?.kind !== "Body" || !bindsWithoutType(node.patterns[0])) return;
    return report.leave(
      node.patterns[0],
      "a pattern defines an implicit with no type",
      "give each of its variables a type",
    );
  }
  const name = node.kind === "DefDef" ? node.name : node.patterns[0];
  const sym = types.definedBy(node.kind === "DefDef" ? node : name);
  const need = sym && needOf(sym, rhs, context);
  if (!need) return;
  const remedy = `write the type of \`${sym.name}\``;
  if (need.obstacle !== undefined)
    return report.leave(name, need.obstacle, `${remedy}, and pass that argument by hand`);
  const printed = writeType(types, need.type, rhs);
  if (printed === undefined) return report.leave(name, `cannot name the type of ${need.subject}`, remedy);
  const head = node.kind === "DefDef" ? (node.clauses.at(-1) ?? name) : (node.patterns.at(-1) ?? name);
  report.change(name, `write the type of ${need.subject}`, [insertAfter(head, `: ${printed.text}`), printed.imports]);
}

function bindsWithoutType(pattern: Pattern): boolean {
  let isFound = false;
  walk(pattern, (node) => void (isFound ||= node.kind === "PatVar" && node.parent?.kind !== "PatTyped"));
  return isFound;
}
