import { defineRule } from "../../core/engine";
import { replace, span, verbatim, wrap } from "../../core/print";
import { clausesOf, Flag } from "../../core/semantics";
import {
  calleeOf,
  nodesOfKind,
  standsAsArgumentName,
  type Assign,
  type Interpolation,
  type Literal,
} from "../../core/syntax";
import { eachFileFor212, type Port } from "./shared/port";

export const oldSyntax = defineRule({
  name: "old-syntax",
  summary: "Rewrite the octal escapes and assignments as arguments that Scala 2.13 dropped.",
  description:
    "Scala 2.12 reads `\\033` in a string as an octal escape, and `f(x = 1)` as an assignment where `f` has no " +
    "parameter `x`. The rule writes a Unicode escape, and puts the assignment in braces.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  examples: [
    { from: "2.12", before: 'val bold = "\\033[1m"', after: 'val bold = "\\u001b[1m"' },
    { from: "2.12", before: "var n = 0\nval done = Some(n = 1)", after: "var n = 0\nval done = Some({ n = 1 })" },
  ],
  visit: eachFileFor212((port) => {
    for (const node of nodesOfKind(port.source.root, "Literal", "Interpolation", "Assign")) {
      if (node.kind === "Assign") encloseAssignment(node, port);
      else if (hasEscapes(node)) replaceOctals(node, port);
    }
  }),
});

function hasEscapes(node: Literal | Interpolation): boolean {
  if (node.kind === "Interpolation") return ["s", "f"].includes(node.interpolator.value);
  return (node.form === "string" || node.form === "char") && !node.text.startsWith('"""');
}

/** Scala 2.12 expands Unicode escapes before it reads a literal, so these characters need escapes of their own. */
const NAMED_ESCAPES = new Map([
  [10, "\\n"],
  [13, "\\r"],
  [34, '\\"'],
  [39, "\\'"],
  [92, "\\\\"],
]);

function replaceOctals(node: Literal | Interpolation, { report, textOf }: Port): void {
  const splices = node.kind === "Interpolation" ? node.args : [];
  const patch = [...textOf(node).matchAll(/\\\\|\\([0-3][0-7]{0,2}|[4-7][0-7]?)/g)].flatMap(
    ({ 0: escape, 1: digits, index }) => {
      const at = span(node.start + index, node.start + index + escape.length);
      if (digits === undefined || splices.some(({ start, end }) => start <= at.start && at.end <= end)) return [];
      const code = parseInt(digits, 8);
      const written = NAMED_ESCAPES.get(code) ?? `\\u${code.toString(16).padStart(4, "0")}`;
      // A quote or a dollar would end the text of an interpolation.
      return replace(
        at,
        verbatim(node.kind === "Interpolation" && (code === 34 || code === 36) ? `\${'${written}'}` : written),
      );
    },
  );
  if (patch.length > 0) report.change(node, "write the octal escape as a Unicode escape", patch);
}

function encloseAssignment(assignment: Assign, { old, report }: Port): void {
  const { target, parent: list } = assignment;
  if (!standsAsArgumentName(target) || target.kind !== "Ident" || list?.kind !== "Arguments" || list.style !== "parens")
    return;
  const call = list.parent;
  if (call?.kind !== "Apply" || !old.resolve(target.name, "term", target)?.members[0]?.sym.is(Flag.Mutable)) return;
  const callee = calleeOf(call);
  const method = old.impliedMemberOf(callee) ?? old.symbolOf(callee);
  if (method?.kind !== "method" || method.language === "java") return;
  const params = old.overloadsOf(method).flatMap(({ shape }) => clausesOf(shape).flatMap((clause) => clause.params));
  if (params.some(({ name }) => name === target.name)) return;
  report.change(assignment, "put the assignment in braces", wrap(assignment, "{ ", " }"));
}
