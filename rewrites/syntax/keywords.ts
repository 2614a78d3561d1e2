import { defineRule, type FileContext } from "../../core/engine";
import { onSameLine, type Patch, replace, startsLine } from "../../core/print";
import {
  type Ident,
  isDefinition,
  type Name,
  NEW_KEYWORDS,
  type Node,
  type PatVar,
  type TypeName,
} from "../../core/syntax";

const SOFT_MODIFIERS = new Set(["infix", "inline", "opaque", "open", "transparent"]);

export const keywords = defineRule({
  name: "keywords",
  summary: "Put names that Scala 3 reserves in backquotes.",
  description:
    "`enum`, `export`, `given`, `then`, `=>>` and `?=>` are keywords in Scala 3. `using`, `extension`, `end` and " +
    "the soft modifiers get backquotes only where they would be read as keywords. A pattern variable becomes " +
    "`` `name` @ _ ``, since a name in backquotes would be compared, not bound. At target 3.9, `modern` also " +
    "quotes the definitions of names with a `$`, which the compiler warns of.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter:
    /\b(enum|export|given|then|using|extension|end|infix|inline|opaque|open|transparent)\b|=>>|\?=>|\*\s*(=>|⇒)|\$/,
  examples: [
    { before: "val enum = 1; val next = enum + 1", after: "val `enum` = 1; val next = `enum` + 1" },
    {
      before: "val n = Option(1) match { case Some(given) => given }",
      after: "val n = Option(1) match { case Some(`given` @ _) => `given` }",
    },
    { before: "def f(using: Int) = using + 1", after: "def f(`using`: Int) = using + 1" },
    { unchanged: "val end = 3; val open = end + 1", why: "soft keywords are names here" },
  ],
  visit: {
    Name: (name, context) => check(name, name.value, context),
    Ident: (ident, context) => check(ident, ident.name, context),
    TypeName: (type, context) => check(type, type.name, context),
    PatVar: (variable, context) => check(variable, variable.name, context),
  },
});

type Named = Name | Ident | TypeName | PatVar;

function check(node: Named, name: string, context: FileContext): void {
  const { source, report } = context;
  if (node.end - node.start !== name.length || node.parent?.kind === "EndMarker") return;
  const isReserved = NEW_KEYWORDS.has(name) || (source.dialect === "scala2" && isSoftKeyword(node, name, context));
  if (!isReserved && !definesDollarName(node, name, context)) return;
  const { parent } = node;
  if (parent !== null && "interpolator" in parent && parent.interpolator === node) {
    return report.leave(node, "an interpolator cannot be written in backquotes", "rename the interpolator");
  }
  report.change(node, `put \`${name}\` in backquotes`, quote(node, `\`${name}\``));
}

function definesDollarName(node: Named, name: string, { options, targets }: FileContext): boolean {
  if (!name.includes("$") || name === "$" || options.preset === "port" || !targets("3.9")) return false;
  const { parent } = node;
  const isDefined = parent !== null && (isDefinition(parent) || parent.kind === "Param" || parent.kind === "TypeParam");
  return node.kind === "PatVar" || (node.kind === "Name" && isDefined);
}

function quote(node: Named, quoted: string): Patch {
  const { parent } = node;
  const isSpliced = parent?.kind === "Interpolation" || parent?.kind === "PatInterpolation";
  const code = node.kind === "PatVar" && !isPlainBinder(node) ? binder(node, quoted) : quoted;
  return replace(node, isSpliced ? `{${code}}` : code);
}

/** Where a name in backquotes is still defined, not compared. */
function isPlainBinder(variable: PatVar): boolean {
  const { parent } = variable;
  if (parent?.kind === "PatBind") return parent.variable === variable;
  return ["ValDef", "PatTyped", "PatRest"].includes(parent?.kind ?? "");
}

function binder({ parent }: PatVar, quoted: string): string {
  return parent?.kind === "PatInfix" || parent?.kind === "PatBind" ? `(${quoted} @ _)` : `${quoted} @ _`;
}

function isSoftKeyword(node: Named, name: string, { source: { text, tokens } }: FileContext): boolean {
  if (name === "*") return node.parent?.kind === "ImportSelector" && node.parent.name === node;
  if (name === "using") return tokens.before(node.start)?.text === "(" && opensList(node);
  if (name === "extension") return startsStatement(node, text) && /^[([]$/.test(tokens.after(node.end)?.text ?? "");
  if (name === "end") {
    const next = tokens.after(node.end);
    if (next === null || !startsLine(text, node.start) || !onSameLine(text, node.end, next.start)) return false;
    const endsLine = !onSameLine(text, next.end, tokens.after(next.end)?.start ?? text.length);
    return endsLine && (next.kind === "name" || next.text === "match");
  }
  if (!SOFT_MODIFIERS.has(name) || node.kind !== "Ident") return false;
  const siblings = statementsOf(node.parent);
  const next = siblings.includes(node) ? siblings[siblings.indexOf(node) + 1] : undefined;
  return next !== undefined && (isDefinition(next) || (name === "inline" && next.kind === "If"));
}

/** The largest node that begins with `node`. */
function outermostFrom(node: Node): Node {
  let outer = node;
  while (outer.parent?.start === node.start) outer = outer.parent;
  return outer;
}

function opensList(node: Node): boolean {
  const list = outermostFrom(node).parent;
  return list?.kind === "Arguments" || list?.kind === "ParamClause";
}

function statementsOf(node: Node | null): readonly Node[] {
  return node !== null && "statements" in node ? node.statements : [];
}

/** The body of a `case` or an indented line is a block to Scala 3, though it is one expression here. */
function startsStatement(node: Node, text: string): boolean {
  if (node.kind !== "Ident") return false;
  const outer = outermostFrom(node);
  return (
    startsLine(text, node.start) ||
    outer.parent?.kind === "Case" ||
    outer.kind === "Block" ||
    statementsOf(outer.parent).includes(outer)
  );
}
