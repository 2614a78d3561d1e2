import { defineRule, type FileContext } from "../../core/engine";
import { Precedence, insertAfter, replace, replaceNode, type Patch } from "../../core/print";
import { Flag, baseType, isScala2, nameOf, ownType, pathToTerm, type Sym } from "../../core/semantics";
import { ancestors, type Expr, type Ident, type Infix, type Node, type Select } from "../../core/syntax";

export const explicitUnapply = defineRule({
  name: "explicit-unapply",
  summary: "Write out a call of a case class's `unapply`.",
  description:
    "The `unapply` that Scala 2 makes returns an `Option` of the fields; Scala 3's returns its argument. A call, or " +
    "a use as a function, becomes code that gives the old result, `None` for `null` included.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /(?<!\bdef\s+)\bunapply\b/,
  intends: [{ was: /\.unapply$/, now: "scala.Option" }],
  examples: [
    {
      before: "case class P(x: Int, y: Int)\nval pair = P.unapply(P(1, 2)).get",
      after: "case class P(x: Int, y: Int)\nval pair = Option(P(1, 2)).map(p => (p.x, p.y)).get",
    },
    {
      before: "case class Id(n: Int)\nval read: Id => Option[Int] = Id.unapply",
      after: "case class Id(n: Int)\nval read: Id => Option[Int] = (i: Id) => Option(i).map(_.n)",
    },
    { unchanged: "object Even { def unapply(n: Int) = Some(n) }\nval n = Even.unapply(2)", why: "written by hand" },
  ],
  visit: { Ident: check, Select: check, Infix: check },
});

type Use = Ident | Select | Infix;

function check(node: Use, context: FileContext): void {
  const { types, report, file } = context;
  if (nameOf(node) !== "unapply" || !isScala2(file)) return;
  const method = types.symbolOf(node);
  const cls = method?.is(Flag.Synthetic) && method.file !== null && method.owner && types.companionOf(method.owner);
  if (!cls) return;
  const patch = node.kind === "Infix" ? null : rewrite(node, cls, context);
  if (patch !== null) return report.change(node, "read the fields instead of calling `unapply`", patch);
  report.leave(
    node,
    "a case class's `unapply` no longer returns an `Option`",
    "read the fields instead, as in `x => Some((x.a, x.b))`",
  );
}

function rewrite(node: Ident | Select, cls: Sym, context: FileContext): Patch | null {
  const { types } = context;
  // It is written once for each field, so it is short.
  const variable = /^[A-Z]/.test(cls.name) ? cls.name[0].toLowerCase() : "x";
  const projection = projectionOf(cls, variable, node, context);
  const option = pathToTerm(types, "scala.Option", node);
  const hasPlainReceiver = node.kind === "Ident" || types.symbolOf(node.qualifier)?.kind === "object";
  if (projection === null || !hasPlainReceiver) return null;
  const { parent } = node;
  if (parent?.kind === "Apply") {
    const [argument] = parent.args.values;
    // `Option` would take `null`, or a value that was converted, for what it is.
    if (argument === undefined || baseType(types.typeOf(argument), cls) === null) return null;
    // A lambda has its parameter's type from the method only if nothing else gives it.
    if (argument.kind === "Placeholder" && !hasTypedParameter(parent, context)) return null;
    return [replace(node, option), insertAfter(parent, `.map(${projection})`)];
  }
  const whole: Expr = parent?.kind === "Eta" ? parent : node;
  const type = cls.typeParams.length === 0 ? types.printType(ownType(cls), node) : undefined;
  if (type === undefined || parent?.kind === "TypeApply") return null;
  return replaceNode(whole, `(${variable}: ${type}) => ${option}(${variable}).map(${projection})`, Precedence.Lowest);
}

function hasTypedParameter(call: Node, { types }: FileContext): boolean {
  const lambda = [...ancestors(call)].find(({ kind }) => kind === "PlaceholderLambda");
  return lambda !== undefined && types.std.functionParts(types.expectedTypeOf(lambda)) !== null;
}

/** The function from an instance to what Scala 2's `unapply` gave for it. */
function projectionOf(cls: Sym, variable: string, at: Node, { types, fileOf }: FileContext): string | null {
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
