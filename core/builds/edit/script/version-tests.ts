import { type Case, type Expr, type Cases, type Node, sourceOf, walk } from "../../../syntax";
import { isExpr } from "../../../syntax";
import { leadingVersion } from "../../draft";
import { is, type Value } from "../../script/values";
import type { Edit } from "../files";
import { startsLine } from "../lines";
import { keepsScala2 } from "../plan";
import type { ScriptEdit } from "./context";
import { wholeValueOf } from "./drop";
import { indentOf, insertAt, textOf } from "./edits";
import { isList } from "./flow";
import { changedOptionsIn } from "./options";
import { variablesOf } from "./scripts";
import type { VersionTest } from "./versions";

/** Later than any real release, so that a test of the patch number passes. */
const NEWEST_SCALA_2 = "2.13.99";

/**
 * A test of the Scala version that was written before Scala 3 sends it to the branch of the oldest Scala, or to none.
 * It gets what 2.13 gets: the same branch, or a copy of it if later edits must change that for Scala 3 alone.
 */
export function editVersionTests(edit: ScriptEdit, droppedDependencies: () => readonly Node[]): void {
  edit.files.repeat(() =>
    edit.flow.scripts.all("If", "Cases").some((test) => {
      const edits = editsFor(edit, test, droppedDependencies);
      return edit.files.apply("build-version", "a test of the Scala version knows Scala 3", edits);
    }),
  );
}

function editsFor(edit: ScriptEdit, test: VersionTest, droppedDependencies: () => readonly Node[]): Edit[] {
  const { target, modules } = edit.plan;
  const branchOf = (version: string): Case | Expr | null | undefined => edit.under(version).branchOf(test);
  const taken = branchOf(target);
  const wanted =
    branchOf(NEWEST_SCALA_2) ?? branchOf(leadingVersion(modules.map(({ version }) => version)) ?? NEWEST_SCALA_2);
  if (taken === undefined || !wanted || edit.readersOf(test) === "scala2") return [];
  const asksVersion =
    ["2.10.0", "2.11.0", "2.12.99"].some((version) => branchOf(version) !== taken) || wanted !== taken;
  const knowsScala3 = taken !== branchOf(target.replace(/^3/, "1"));
  const isAboutScala2 = ["2.0.0", "2.99.0"].every((version) => branchOf(version) === wanted) && wanted !== taken;
  // Only a `match` fails where no case fits.
  const hasBranch = taken !== null || test.parent?.kind !== "Match";
  if (!asksVersion || knowsScala3 || (isAboutScala2 && hasBranch)) return [];

  const body = bodyOf(wanted);
  const options = changedOptionsIn(edit, body);
  const reached = edit.flow.reachedFrom(body);
  const dependencies = droppedDependencies()
    .filter((node) => reached.has(node))
    .map(wholeValueOf);
  const needsCopy = (options.size > 0 || dependencies.length > 0) && keepsScala2(edit.plan);
  const vanishes = (list: Node): boolean =>
    isList(list)
      ? list.args.values.every((item) => options.get(item)?.to.length === 0 || dependencies.includes(item))
      : /^(Nil|None|\w+\.empty(\[.*\])?)$/.test(textOf(list));
  if (wanted === taken ? !needsCopy : hasBranch && vanishes(body) && (taken === null || isEmpty(bodyOf(taken))))
    return [];

  if (test.kind === "Cases") return caseEdits(edit, test, wanted as Case, taken, needsCopy);
  const question = questionIn(edit, test.condition);
  if (question === null || test.condition.kind !== "Parens") return [];
  if (needsCopy) {
    const gap = textOf(test).includes("\n") ? `\n${indentOf(test)}` : " ";
    return [insertAt(test, test.start, `if (${question.yes}) ${textOf(body)}${gap}else `)];
  }
  const { expr } = test.condition;
  if (wanted === test.thenBranch) return [insertAt(test, expr.end, ` || ${question.yes}`)];
  const [open, close] = textOf(expr).includes("||") ? ["(", ")"] : ["", ""];
  return [insertAt(test, expr.start, open), insertAt(test, expr.end, `${close} && ${question.no}`)];
}

function bodyOf(branch: Case | Expr): Expr {
  const body = branch.kind === "Case" ? branch.body : branch;
  return body.kind === "Block" && body.statements.length === 1 && isExpr(body.statements[0])
    ? body.statements[0]
    : body;
}

function isEmpty(node: Node): boolean {
  return /^(Nil|None|\w+\.empty(\[.*\])?|\w+(\[.*\])?\(\))$/.test(textOf(node));
}

function caseEdits(edit: ScriptEdit, test: Cases, wanted: Case, taken: Node | null, needsCopy: boolean): Edit[] {
  const value = edit.under(edit.plan.target).subjectOf(test);
  const isPair = (item: Value): boolean => is(item, "tuple") && item.items[0] === 3;
  const pattern =
    is(value, "list") && isPair(value.items[0])
      ? "Some((3, _))"
      : isPair(value)
        ? "(3, _)"
        : value === "3"
          ? '"3"'
          : value === edit.plan.target
            ? 'v if v.startsWith("3")'
            : null;
  const variables = variablesOf(wanted.pattern);
  const bodyNames = sourceOf(test).tokens.names(wanted.body);
  if (pattern === null || variables.some(({ name }) => bodyNames.has(name))) return [];
  const comesFirst = taken === null || wanted.start < taken.start;
  if (!needsCopy && comesFirst && !wanted.guard && variables.length === 0 && !pattern.includes(" if ")) {
    return [insertAt(test, wanted.pattern.end, ` | ${pattern}`)];
  }
  const { text, tokens } = sourceOf(test);
  const arrow = tokens.before(wanted.body.start) ?? wanted.body;
  const head = `case ${pattern} `;
  // The arrow keeps its column where the cases are aligned.
  const arrows = test.cases.map((each) => (tokens.before(each.body.start)?.start ?? 0) - each.start);
  const width = arrows.length > 1 && arrows.every((column) => column === arrows[0]) ? arrows[0] : 0;
  const copy = head.padEnd(width) + text.slice(arrow.start, wanted.end);
  const gap = startsLine(text, wanted.start) ? `\n${indentOf(wanted)}` : "; ";
  if (taken !== null) return [insertAt(test, Math.min(taken.start, wanted.start), copy + gap)];
  const last = test.cases[test.cases.length - 1];
  const comment = /^[ \t]*\/\/.*/.exec(text.slice(last.end))?.[0] ?? "";
  return [insertAt(test, last.end + comment.length, gap + copy)];
}

/** How to ask for Scala 3 with the condition's own expression for the version. Null if the test is made elsewhere. */
function questionIn(edit: ScriptEdit, condition: Expr): { yes: string; no: string } | null {
  const under = edit.under(edit.plan.target);
  let question: { yes: string; no: string } | null = null;
  walk(condition, (node) => {
    if (question !== null || (node.kind !== "Ident" && node.kind !== "Select" && node.kind !== "Apply"))
      return !question;
    const [value, text] = [under.valueOf(node), textOf(node)];
    if (value === "3") question = { yes: `${text} == "3"`, no: `${text} != "3"` };
    if (value === edit.plan.target) question = { yes: `${text}.startsWith("3")`, no: `!${text}.startsWith("3")` };
    return true;
  });
  return question;
}
