import {
  type Span,
  insertAfter,
  type Patch,
  replace,
  span,
  closeGapBefore,
  replaceKeepingComments,
} from "../../../core/print";
// Patches for the parts that instances and old extension wrappers have in common.
import { type ContextClause, type GivenDef, oldHeadOf, type SourceFile } from "../../../core/syntax";

/** Turns `given (c: C)`, `given C, D` or `with (c: C)` into a `using` list. The space before it is left as it is. */
export function usingClause(source: SourceFile, { node }: ContextClause): Patch {
  const inside = node.params.at(0)?.start ?? node.end - 1;
  const erased = source.tokens.find("erased", span(node.start, inside));
  return [
    replaceKeepingComments(source, span(node.start, inside), erased === null ? "(using " : "(using erased "),
    node.parenthesized ? [] : insertAfter(node, ")"),
  ];
}

/** As `usingClause`, drawn up to what stands before it, unless that is the keyword of a nameless given. */
export function attachedUsingClause(source: SourceFile, clause: ContextClause, keyword: Span | null): Patch {
  const followsKeyword = keyword !== null && source.tokens.before(clause.start)?.end === keyword.end;
  return [followsKeyword ? [] : closeGapBefore(source, clause), usingClause(source, clause)];
}

/** Writes `prefix` and `with` at `headEnd`, in place of whatever stands between there and a given's members. */
export function givenOpening(source: SourceFile, given: GivenDef, headEnd: number, prefix = ""): Patch {
  const { tokens } = source;
  const form = oldHeadOf(given, source);
  const body = (form?.kind === "wrapper" ? form.collective?.body : null) ?? given.template?.body ?? null;
  if (body === null) return replace(span(headEnd, headEnd), `${prefix} with {}`);
  if (body.style === "braces") return replaceKeepingComments(source, span(headEnd, body.start), `${prefix} with `);
  const member = body.self ?? body.statements.at(0);
  const end = Math.max(headEnd, member === undefined ? body.end : (tokens.before(member.start)?.end ?? headEnd));
  return replaceKeepingComments(source, span(headEnd, end), `${prefix} with${member === undefined ? " {}" : ""}`);
}
