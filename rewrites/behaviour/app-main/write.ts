/** The edits that turn an `App` into an object with a `main` method. */
import {
  indent,
  insertAfter,
  insertAt,
  insertBefore,
  moved,
  onSameLine,
  remove,
  lineEndingAt,
  lineStart,
  verbatim,
  removeWithSpace,
  replace,
  span,
  startsLine,
  withComments,
  type Code,
  type Patch,
  type Span,
} from "../../../core/print";
import { spelled } from "../../../core/refactor";
import { type Semantics } from "../../../core/semantics";
import {
  placeOf,
  sourceOf,
  type ClassDef,
  type Init,
  type Statement,
  type Template,
  type ValDef,
} from "../../../core/syntax";
import { leaveApp } from "./checks";
import { checkLayout, checkLifted, isSeenOnlyFromBelow } from "./order";
import { namesOf } from "./references";
import { isVariable, type Division } from "./divide";

const MAIN = "def main(args: Array[String]): Unit";

export function removeParent(parent: Init): Patch {
  const { parents } = parent.parent as Template;
  const { tokens } = sourceOf(parent);
  if (parents[0] === parent && parents.length > 1) return remove(span(parent.start, parents[1].start));
  const keyword = tokens.before(parent.start) ?? parent;
  return remove(span(tokens.before(keyword.start)?.end ?? keyword.start, parent.end));
}

/** With it, an heir that we have not seen fails to compile, and does not lose its `main` in silence. */
export function declareMain(node: ClassDef): Patch {
  return addMember(node, MAIN);
}

function addMember(node: ClassDef, code: string): Patch {
  const { body } = node.template;
  const last = body?.statements.at(-1);
  if (body === null) return insertAt(node.end, [" {", indent("\n", code), "\n}"]);
  if (last === undefined) return insertAt(body.end - 1, ` ${code} `);
  const isOnOwnLine = startsLine(sourceOf(node).text, last.start) && startsLine(sourceOf(node).text, body.end - 1);
  return isOnOwnLine ? insertAt(body.end - 1, [indent("\n", code), "\n"]) : insertAfter(last, `; ${code}`);
}

export function writeMain(division: Division, types: Semantics): Patch {
  const { node, statements, kept, late, keepsArgs } = division;
  const runs = (each: Statement): boolean => each.kind !== "Import" && (!kept.has(each) || late.has(each as ValDef));
  const inside = statements.slice(statements.findIndex(runs), statements.findLastIndex(runs) + 1);
  if (!statements.some(runs)) return addMember(node, `${MAIN} = ()`);
  const { text } = sourceOf(node);
  const members = inside.filter((each) => kept.has(each));
  const above = members.slice(0, members.findLastIndex(isSeenOnlyFromBelow) + 1);
  checkLayout(inside, division, types);
  checkLifted(above, inside, types);
  const range = span(extentOf(inside[0]).start, extentOf(inside[inside.length - 1]).end);
  const body: Code = [
    keepsArgs ? "this.args = args\n" : "",
    moved(
      range,
      inside.map((each) => inMain(each, division)),
    ),
  ];
  const added = [
    ...(keepsArgs ? ["private var args: Array[String] = _"] : []),
    ...members.slice(above.length).map((each) => asMember(each, division, types)),
  ];
  if (
    !startsLine(text, inside[0].start) &&
    onSameLine(text, range.start, range.end) &&
    added.length + above.length === 0
  )
    return replace(range, [`${MAIN} = { `, body, " }"]);
  const main: Code = [`${MAIN} = {`, indent("\n", body), "\n}"];
  const lacksGap = inside[0] !== statements[0] && /\S[ \t\r]*\n[ \t]*$/.test(text.slice(0, range.start).slice(-200));
  return [
    lacksGap ? insertAt(lineStart(text, range.start), verbatim(lineEndingAt(text, range.start))) : [],
    replace(range, [
      above.map((each) => [asMember(each, division, types), "\n\n"]),
      main,
      added.map((member) => ["\n\n", member]),
    ]),
  ];
}

function extentOf(statement: Statement): Span {
  return withComments(statement, statement);
}

/** What becomes of a statement in the text that `main` takes over. */
function inMain(statement: Statement, { kept, moved: inBody, late }: Division): Patch {
  if (statement.kind === "ValDef" && late.has(statement)) {
    const names = namesOf(statement).map(spelled);
    if (isVariable(statement)) return replace(span(statement.start, initializerOf(statement).start), `${names[0]} = `);
    const reads = statement.patterns.length > 1 ? names : names.slice(0, 1);
    return replace(
      extentOf(statement),
      `${reads.join("; ")} // computes the lazy value${onOwnLine(statement) ? "" : "\n"}`,
    );
  }
  if (kept.has(statement) && !inBody.has(statement)) {
    const { start, end } = extentOf(statement);
    const { text } = sourceOf(statement);
    return remove(span(text.slice(0, start).trimEnd().length, end));
  }
  const modifiers = statement.kind === "ValDef" || statement.kind === "DefDef" ? statement.modifiers : [];
  return modifiers
    .filter((modifier) => modifier.kind === "Modifier" && /^(private|protected|final)$/.test(modifier.keyword))
    .map((modifier) => removeWithSpace(sourceOf(statement), modifier));
}

function onOwnLine(statement: Statement): boolean {
  const { text, tokens } = sourceOf(statement);
  return !onSameLine(text, statement.end, tokens.after(statement.end)?.start ?? text.length);
}

function initializerOf({ rhs, end }: ValDef): Span {
  return rhs ?? span(end, end);
}

function asMember(statement: Statement, { late, moved: inBody }: Division, types: Semantics): Code {
  if (statement.kind !== "ValDef" || !late.has(statement))
    return moved(inBody.has(statement) ? statement : extentOf(statement));
  const { tokens } = sourceOf(statement);
  const [first] = statement.patterns;
  if (!isVariable(statement))
    return moved(extentOf(statement), insertBefore(tokens.before(first.start) ?? first, "lazy "));
  const sym = statement.patterns.length === 1 && first.kind === "PatVar" ? types.definedBy(first) : undefined;
  const type = sym && (statement.type ? "" : types.printType(sym.info, statement));
  if (type === undefined)
    leaveApp("the type of a variable that must stay a member is unknown", `write it at ${placeOf(statement)}`);
  return [moved(span(statement.start, (statement.type ?? first).end)), type && `: ${type}`, " = _"];
}
