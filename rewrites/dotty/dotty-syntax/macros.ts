// Quotes and splices get today's signs. The API behind them has changed throughout, so its uses are reported.
import type { FileContext } from "../../../core/engine";
import { insertAfter, remove, replace, span } from "../../../core/print";
import { classOf, Flag, hasGaps, infoOf } from "../../../core/semantics";
import { ancestors, hasModifier, type Ident, type Node, type OldStaging, type Prefix } from "../../../core/syntax";
import type { PrereleaseContext } from "./reports";

export function rewriteStaging(form: OldStaging, context: FileContext): void {
  const { node } = form;
  const { report } = context;
  if (node.kind === "Splice") {
    const { types } = context;
    const name = node.body.kind === "Ident" ? types.resolve(node.body.name, "term", node)?.members[0] : undefined;
    const hasOwn = name !== undefined && types.membersOf(infoOf(name), "unary_~", "type", node)?.length;
    return report.change(form, "select the type", [
      remove(form),
      insertAfter(node, hasOwn ? ".unary_~" : ".Underlying"),
    ]);
  }
  const { start, end, kind } = node.body;
  const [open, close] = kind === "Parens" ? ["{", "}"] : ["{(", ")}"];
  report.change(form, "quote with braces", [replace(span(start, start + 1), open), replace(span(end - 1, end), close)]);
}

/** Up to 0.13 a splice was the operator `~` on an `Expr`. */
export function rewriteOldSplice(node: Prefix, context: PrereleaseContext): void {
  if (node.operator.value !== "~" || context.releases.from > 13 || !maySplice(node)) return;
  const { types, report } = context;
  const { operator, operand } = node;
  const type = types.typeOf(operand);
  if (classOf(type)?.fullName !== "scala.quoted.Expr" && operand.kind !== "Quote") {
    if (hasGaps(type))
      report.leave(node, "cannot tell a splice from the operator `~`", "write `${..}` if it is a splice", "unknown");
    return;
  }
  const isParenthesized = operand.kind === "Parens";
  const isBlock = operand.kind === "Block";
  report.change(operator, "splice with `${..}`", [
    replace(span(operator.start, operand.start + (isParenthesized ? 1 : 0)), isBlock ? "$" : "${"),
    isParenthesized ? replace(span(node.end - 1, node.end), "}") : isBlock ? [] : insertAfter(node, "}"),
  ]);
}

function maySplice(node: Node): boolean {
  return [...ancestors(node)].some((each) => each.kind === "Quote" || hasModifier(each, "inline"));
}

const OLD_API: ReadonlyMap<string, string> = new Map([
  ["QuoteContext", "take `Quotes`"],
  ["Reflection", "take `Quotes`, and import `quotes.reflect.*`"],
  ["Liftable", "write a `ToExpr`"],
  ["Unliftable", "write a `FromExpr`"],
  ["Toolbox", "use `scala.quoted.staging.Compiler`"],
  ["getValue", "call `value`"],
]);

const MACRO_CODE = "the API of macros has changed";

export function reportMacroCode(node: Node, context: FileContext): void {
  if (node.kind === "Ident" && isUnquotedInlineArgument(node, context))
    return context.report.todo(node, MACRO_CODE, `pass \`'${node.name}\`, and read it with \`valueOrAbort\``);
  const name =
    node.kind === "TypeName" ? node.name : node.kind === "Select" || node.kind === "TypeSelect" ? node.name.value : "";
  const remedy = OLD_API.get(name);
  if (remedy === undefined || !/\b(quoted|tasty)\b/.test(context.source.text)) return;
  const { types, report } = context;
  const isOnExpr = node.kind !== "Select" || classOf(types.typeOf(node.qualifier))?.fullName === "scala.quoted.Expr";
  if (isOnExpr && types.symbolOf(node) === undefined) report.todo(node, MACRO_CODE, remedy);
}

function isUnquotedInlineArgument(node: Ident, context: FileContext): boolean {
  if (node.parent?.kind !== "Arguments") return false;
  const staging = [...ancestors(node)].find(({ kind }) => kind === "Splice" || kind === "Quote");
  if (staging?.kind !== "Splice") return false;
  const sym = context.types.resolve(node.name, "term", node)?.members[0].sym;
  return sym?.kind === "param" && sym.is(Flag.Inline);
}
