// Context parameters, arguments and functions.
import type { FileContext } from "../../../core/engine";
import {
  closeGapBefore,
  hasFreePlaceholder,
  insertAfter,
  insertBefore,
  onSameLine,
  type Patch,
  Precedence,
  precedenceOfNode,
  remove,
  removeWithSpace,
  replace,
  replaceKeepingComments,
  type Span,
  span,
  wrap,
} from "../../../core/print";
import { argumentType, classOf, clausesOf, finalResult, infoOf, UNKNOWN, WILD } from "../../../core/semantics";
import type {
  Apply,
  Arguments,
  ContextArguments,
  ContextClause,
  ContextFunction,
  Lambda,
  SourceFile,
  TypeInfix,
  TypeNode,
} from "../../../core/syntax";
import { attachedUsingClause } from "../shared/patches";
import { type PrereleaseContext, reportUnseenName } from "./reports";

export function rewriteClause(form: ContextClause, { source, report }: FileContext): void {
  const next = source.tokens.after(form.node.end);
  const following = next?.text === "(" || next?.text === ":" ? closeGapBefore(source, next) : [];
  report.change(form, "write a `using` list", [attachedUsingClause(source, form, null), following]);
}

export function rewriteArguments(form: ContextArguments, { source, report }: FileContext): void {
  const { node, fun } = form;
  const isLoose = fun !== null && precedenceOfNode(fun) < Precedence.Simple;
  if (isLoose && hasFreePlaceholder(fun))
    return report.leave(form, "parentheses would cut a placeholder's lambda short", "name the lambda's parameter");
  const inside = node.values.at(0)?.start ?? node.end - 1;
  const isList = source.tokens.after(form.end)?.start !== inside;
  const calleeEnd = source.tokens.before(form.start)?.end ?? form.start;
  const parentheses = form.parentheses ?? needlessParentheses(form, source);
  report.change(form, "pass the arguments with `using`", [
    isLoose ? wrap(fun, "(", ")") : [],
    replaceKeepingComments(source, span(calleeEnd, inside), "(using "),
    isList ? [] : insertAfter(node, ")"),
    parentheses === null ? [] : unwrap(parentheses),
  ]);
}

/** Those that only let something follow `f given c`. */
function needlessParentheses({ node }: ContextArguments, { text }: SourceFile): Span | null {
  const parens = node.parent?.parent;
  if (parens?.kind !== "Parens" || !onSameLine(text, parens.start, parens.end)) return null;
  const user = parens.parent;
  const isFollowed = user?.start === parens.start && ["Apply", "TypeApply", "Select", "Infix"].includes(user.kind);
  return isFollowed ? parens : null;
}

function unwrap({ start, end }: Span): Patch {
  return [remove(span(start, start + 1)), remove(span(end - 1, end))];
}

/** A class with only `using` lists had an empty list before them, and now has it after them. */
export function rewriteConstructorCall(list: Arguments, { source, report, types }: FileContext): void {
  const call = list.parent;
  if (list.values.length > 0 || list.using || source.tokens.after(list.end)?.text !== "(") return;
  const isInit = call?.kind === "Init";
  const next = isInit ? call.argLists[1] : call?.parent?.kind === "Apply" ? call.parent.args : undefined;
  if (next?.using !== true || (isInit && call.argLists[0] !== list)) return;
  const callee = call?.kind === "Apply" ? (call.fun.kind === "TypeApply" ? call.fun.fun : call.fun) : null;
  const cls = isInit ? classOf(types.typeOf(call.type)) : callee && types.symbolOf(callee);
  const clauses = cls?.node?.kind === "ClassDef" ? cls.node.paramClauses : [];
  if (clauses.length > 0 && clauses.every(({ keyword }) => keyword === "using"))
    report.change(list, "drop the empty list before `using`", remove(list));
}

export function rewriteFunction(form: ContextFunction, context: FileContext): void {
  const { source, report } = context;
  const { node, arrow } = form;
  if (source.tokens.find("erased", span(node.start, arrow.start)) !== null) return;
  if (node.kind === "TypeFunction" && node.params.length === 0)
    return report.todo(form, "a context function must have a parameter now", "write a by-name type, or a method");
  report.change(form, "write a context function", [functionParams(form, context), replace(arrow, "?=>")]);
}

function functionParams(form: ContextFunction, { source }: FileContext): Patch {
  const { node, arrow } = form;
  if (node.kind === "Lambda") {
    const { parenthesized, params } = node.params;
    return [removeWithSpace(source, form), !parenthesized && params[0].type !== null ? wrap(params[0], "(", ")") : []];
  }
  const [only] = node.params;
  const closing = source.tokens.before(arrow.start) ?? arrow;
  const isBare =
    node.params.length === 1 &&
    node.start < form.start &&
    standsAlone(only) &&
    source.tokens.commentsIn(span(node.start, arrow.start)).length === 0;
  return isBare
    ? [remove(span(node.start, only.start)), remove(span(only.end, closing.end))]
    : removeWithSpace(source, form);
}

function standsAlone(param: TypeNode): boolean {
  return precedenceOfNode(param) >= Precedence.Infix && !["TypeTuple", "TypeNamed", "TypeParens"].includes(param.kind);
}

/** Up to 0.12 the literal of a context function looked like Scala 2's lambda with an implicit parameter. */
export function rewriteImplicitLambda(lambda: Lambda, context: PrereleaseContext): void {
  const { params } = lambda;
  if (params.keyword !== "implicit" || context.releases.from > 12) return;
  const { source, report, types } = context;
  const expected = types.expectedTypeOf(lambda);
  const isInferred = expected === WILD && context.releases.to <= 12;
  if (params.params.length === 1 && !isInferred && types.std.functionParts(expected)?.contextual !== true) {
    if (expected === UNKNOWN && context.releases.to <= 12)
      report.leave(
        params,
        "cannot tell whether a context function is expected",
        "pass --classpath, or write the type",
        "unknown",
      );
    return;
  }
  const [keyword, arrow] = [source.tokens.after(params.start), source.tokens.after(params.end)];
  if (keyword === null || arrow === null) return;
  const [first] = params.params;
  report.change(params, "write a context function", [
    removeWithSpace(source, keyword),
    !params.parenthesized && first.type !== null ? wrap(first, "(", ")") : [],
    replace(arrow, "?=>"),
  ]);
}

/** Up to 0.12 a plain list after a context function held its arguments. */
export function rewritePlainCall(call: Apply, context: PrereleaseContext): void {
  const { args } = call;
  if (context.releases.to > 12 || args.using || args.style !== "parens" || args.values.length === 0) return;
  const { types, report } = context;
  let lists = 0;
  let callee = call.fun;
  for (; callee.kind === "Apply" || callee.kind === "TypeApply"; callee = callee.fun)
    if (callee.kind === "Apply") lists++;
  const member = types.memberOf(callee);
  if (member === undefined) return;
  const info = infoOf(member);
  let result = argumentType(finalResult(info));
  for (lists -= clausesOf(info).length; lists > 0; lists--) result = types.std.functionParts(result)?.result ?? UNKNOWN;
  if (lists === 0 && types.std.functionParts(result)?.contextual)
    report.change(args, "pass the arguments with `using`", insertBefore(args.values[0], "using "));
}

/** Some nightly builds wrote `C |=> R`, which is an infix type wherever a type has that name. */
export function rewriteBarredArrow({ operator }: TypeInfix, context: FileContext): void {
  if (operator.name !== "|=>" || context.types.symbolOf(operator) !== undefined) return;
  const { types, report } = context;
  if (types.bindersOf(operator.name, "type", operator)?.length !== 0) return reportUnseenName(operator, context);
  report.change(operator, "write a context function", replace(operator, "?=>"));
}
