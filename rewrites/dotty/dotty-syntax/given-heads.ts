// What stands between a given's keyword and its type.
import {
  closeGapBefore,
  insertAfter,
  insertBefore,
  moved,
  type Patch,
  replace,
  replaceKeepingComments,
  type Span,
  span,
} from "../../../core/print";
import type { Clause, GivenDef, Instance, SourceFile, TypeNode } from "../../../core/syntax";
import { attachedUsingClause, usingClause } from "../shared/patches";
import { transparently } from "./spellings";

export interface Additions {
  /** For a given that has no name and needs one. */
  readonly name: string | null;
  /** A clause to write after the others; may be empty. */
  readonly clause: string;
}

export function typeOf({ type, template }: GivenDef): TypeNode {
  return type ?? (template?.parents[0].type as TypeNode);
}

/** `implied w[A] given O[A] for T`, `given w[A] as T given O[A]` and their kin. */
export function instanceHead(form: Instance, { name, clause }: Additions, source: SourceFile): Patch {
  const { node, separator, contextClauses } = form;
  const { tokens, text } = source;
  const isNamed = node.name !== null || name !== null;
  const headEnd = tokens.before(separator.start)?.end ?? separator.start;
  const leading = contextClauses.filter(({ start }) => start < separator.start);
  const trailing = contextClauses.filter(({ start }) => start > separator.start);
  const added = [...trailing.map((each) => moved(each.node, usingClause(source, each))), ...(clause ? [clause] : [])];
  const hasSignature = isNamed || node.clauses.length > 0 || added.length > 0;
  const [first] = node.clauses;
  const startsWithBrackets = first !== undefined && first.start < separator.start && first !== leading.at(0)?.node;
  const firstParent = node.template?.parents[0] ?? typeOf(node);
  return [
    text[separator.end - 2] === "<" ? transparently(node) : [],
    replaceKeepingComments(source, form, name === null ? "given" : `given ${name}`),
    name !== null && startsWithBrackets ? closeGapBefore(source, first) : [],
    leading.map((each) => attachedUsingClause(source, each, isNamed ? null : form)),
    added.length > 0
      ? insertAfter(span(node.start, headEnd), [headEnd === form.end && !isNamed ? " " : "", added])
      : [],
    replaceKeepingComments(source, span(headEnd, firstParent.start), hasSignature ? ": " : " "),
    trailing.map(({ node: { start, end } }) => [
      closeUp(source, span(tokens.before(start)?.end ?? start, start)),
      replace(span(start, end), ""),
    ]),
  ];
}

function closeUp(source: SourceFile, gap: Span): Patch {
  return replaceKeepingComments(source, gap, "");
}

/** The clauses that stand before `=>`, as in 0.21 and again from 3.6. */
export function conditionsOf({ clauses }: GivenDef, { tokens }: SourceFile): Clause[] {
  return clauses.filter(({ end }) => tokens.after(end)?.text === "=>");
}

/** A head that today's grammar has read. It may have conditions, which become `using` lists. */
export function colonHead(given: GivenDef, name: string | null, source: SourceFile): Patch {
  const { tokens } = source;
  const conditions = conditionsOf(given, source);
  const keyword = tokens.after(given.modifiers.at(-1)?.end ?? given.start) ?? given;
  const plain = given.clauses.filter((clause) => !conditions.includes(clause));
  const naming = [
    name === null ? [] : insertAfter(keyword, given.clauses.length === 0 ? ` ${name}:` : ` ${name}`),
    name !== null && plain.length > 0 ? closeGapBefore(source, plain[0]) : [],
  ];
  if (conditions.length === 0) return naming;
  const ends = [(plain.at(-1) ?? given.name ?? keyword).end, ...conditions.map(({ end }) => end)];
  const isBare = name === null && ends[0] === keyword.end;
  return [
    naming,
    conditions.map((clause, index) => [
      replaceKeepingComments(source, span(ends[index], clause.start), index === 0 && isBare ? " " : ""),
      usingCondition(clause),
    ]),
    replaceKeepingComments(source, span(ends[conditions.length], typeOf(given).start), ": "),
  ];
}

function usingCondition(clause: Clause): Patch {
  if (clause.kind === "TypeParamClause" || clause.params.length === 0) return [];
  if (clause.parenthesized) return insertBefore(clause.params[0], "using ");
  return [insertBefore(clause, "(using "), insertAfter(clause, ")")];
}
