import { defineRule, type FileContext } from "../../core/engine";
import { Precedence, insertAfter, replace, replaceNode, hasFreePlaceholder } from "../../core/print";
import { Flag, baseType, isScala2, ownType, type Sym } from "../../core/semantics";
import { needsBackquotes, type Expr, type Select } from "../../core/syntax";

export const explicitUnapply = defineRule({
  name: "explicit-unapply",
  summary: "Write out a call of a case class's `unapply`.",
  description:
    "The `unapply` that Scala 2 makes returns an `Option` of the fields; Scala 3's returns its argument. A call, or " +
    "a use as a function, becomes code that gives the old result, `None` for `null` included.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  filter: /\.\s*unapply\b/,
  examples: [
    {
      before: "case class P(x: Int, y: Int)\nval pair = P.unapply(P(1, 2)).get",
      after: "case class P(x: Int, y: Int)\nval pair = Option(P(1, 2)).map(p => (p.x, p.y)).get",
    },
    {
      before: "case class Id(n: Int)\nval read: Id => Option[Int] = Id.unapply",
      after: "case class Id(n: Int)\nval read: Id => Option[Int] = (id: Id) => Option(id).map(_.n)",
    },
    { unchanged: "object Even { def unapply(n: Int) = Some(n) }\nval n = Even.unapply(2)", why: "written by hand" },
  ],
  visit: {
    Select(node, context) {
      const { types, report, file } = context;
      if (node.name.value !== "unapply" || !isScala2(file)) return;
      const method = types.symbolOf(node);
      const cls = method?.is(Flag.Synthetic) && method.file !== null && method.owner && types.companionOf(method.owner);
      if (!cls || rewrite(node, cls, context)) return;
      report.leave(node, "a case class's `unapply` no longer returns an `Option`", "match on the value instead");
    },
  },
});

function rewrite(node: Select, cls: Sym, context: FileContext): boolean {
  const { types, report } = context;
  const name = /^[A-Z]/.test(cls.name) && cls.name.length <= 2 ? cls.name.toLowerCase() : "value";
  const variable = needsBackquotes(name) ? "value" : name;
  const projection = projectionOf(cls, variable, node, context);
  const option = types.printPath(types.std.object("scala.Option"), node);
  if (projection === null || option === undefined || types.symbolOf(node.qualifier)?.kind !== "object") return false;
  const message = "read the fields instead of calling `unapply`";
  const { parent } = node;
  if (parent?.kind === "Apply" && parent.fun === node && !hasFreePlaceholder(parent.args)) {
    const [argument] = parent.args.values;
    // `Option` would take `null`, or a value that was converted, for what it is.
    if (argument === undefined || baseType(types.typeOf(argument), cls) === null) return false;
    report.change(node, message, [replace(node, option), insertAfter(parent, `.map(${projection})`)]);
    return true;
  }
  const whole: Expr = parent?.kind === "Eta" ? parent : node;
  const type = cls.typeParams.length === 0 ? types.printType(ownType(cls), node) : undefined;
  if (type === undefined || parent?.kind === "Apply" || parent?.kind === "TypeApply") return false;
  const lambda = `(${variable}: ${type}) => ${option}(${variable}).map(${projection})`;
  report.change(node, message, replaceNode(whole, lambda, Precedence.Lowest));
  return true;
}

/** The function from an instance to what Scala 2's `unapply` gave for it. */
function projectionOf(cls: Sym, variable: string, at: Select, { types, fileOf }: FileContext): string | null {
  const params = cls.node?.kind === "ClassDef" ? (cls.node.paramClauses[0]?.params ?? []) : [];
  const fields = params.flatMap(({ name }) =>
    name !== null && types.membersOf(ownType(cls), name.value, "term", at)?.length === 1
      ? fileOf(name).text.slice(name.start, name.end)
      : [],
  );
  if (fields.length === 0 || fields.length < params.length) return null;
  if (fields.length === 1) return `_.${fields[0]}`;
  return `${variable} => (${fields.map((field) => `${variable}.${field}`).join(", ")})`;
}
