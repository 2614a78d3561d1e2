// Forms that are a matter of a few tokens.
import type { FileContext } from "../../../core/engine";
import {
  insertBefore,
  type Patch,
  remove,
  removeWithSpace,
  replace,
  replaceKeepingComments,
  span,
  wrap,
} from "../../../core/print";
import { pathToTerm } from "../../../core/semantics";
import {
  type DefDef,
  findModifier,
  type GivenDef,
  type GivenPattern,
  hasModifier,
  type Opener,
  type Respelled,
  type ResultBound,
  type SearchMatch,
} from "../../../core/syntax";

export function rewriteSpelling(form: Respelled, { source, report }: FileContext): void {
  const { today, movedFrom, parenthesizes } = form;
  report.change(form, today === "" ? "drop what Scala 3 no longer takes" : `write \`${today.trim()}\``, [
    replaceKeepingComments(source, form, today),
    movedFrom === null
      ? []
      : source.text[movedFrom.start] === ":"
        ? remove(movedFrom)
        : removeWithSpace(source, movedFrom),
    parenthesizes === null ? [] : wrap(parenthesizes, "(", ")"),
  ]);
}

export function rewriteOpener(form: Opener, { source, report }: FileContext): void {
  const { node, start, end } = form;
  const headEnd = source.tokens.before(start)?.end ?? start;
  if (node.style === "braces")
    return report.change(form, "drop `with`", replaceKeepingComments(source, span(headEnd, node.start), " "));
  report.change(form, "open the body with `:`", replaceKeepingComments(source, span(headEnd, end), ":"));
}

export function transparently(definition: DefDef | GivenDef): Patch {
  const inline = findModifier(definition, "inline");
  return inline === null || hasModifier(definition, "transparent") ? [] : insertBefore(inline, "transparent ");
}

export function rewriteResultBound(form: ResultBound, { source, report }: FileContext): void {
  const { node } = form;
  const headEnd = source.tokens.before(form.start)?.end ?? form.start;
  report.change(form, "write `transparent inline`", [
    node.parent?.kind === "DefDef" ? transparently(node.parent) : [],
    replaceKeepingComments(source, span(headEnd, node.start), ": "),
  ]);
}

export function rewriteGivenPattern(form: GivenPattern, { source, report, textOf }: FileContext): void {
  const { node } = form;
  if (node.pattern.kind !== "PatGiven") return;
  const name = textOf(node.pattern.type);
  const head = name === "_" ? "given " : `${name} @ given `;
  report.change(form, "write a given pattern", replaceKeepingComments(source, span(node.start, node.type.start), head));
}

export function rewriteSearchMatch(form: SearchMatch, { source, report, types }: FileContext): void {
  const call = form.node.parent?.parent ?? form.node;
  const name = pathToTerm(types, "scala.compiletime.summonFrom", call);
  const comments = source.tokens.commentsIn(form);
  const [keyword, match] = source.tokens.in(form);
  const code = form.node.style === "braces" ? name : `${name}:`;
  const patch = comments.length === 0 ? replace(form, code) : [remove(keyword), replace(match, code)];
  report.change(form, "write `summonFrom`", patch);
}
