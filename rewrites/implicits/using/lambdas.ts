import type { ProjectContext } from "../../../core/engine";
import {
  indentationAt,
  insertAfter,
  insertAt,
  lineEndingAt,
  lineStart,
  onSameLine,
  type Patch,
  removeWithSpace,
  replace,
  skipSpaces,
  span,
  verbatim,
} from "../../../core/print";
import { writeType } from "../../../core/refactor";
import {
  baseClassesOf,
  classesOf,
  finalResult,
  hasTypeMembers,
  hasUnknown,
  isImplicit,
  type Semantics,
  type Type,
} from "../../../core/semantics";
import { hasModifier, type Lambda, type Node, sourceOf, nodesOfKind } from "../../../core/syntax";

/** `{ implicit x => .. }` as a plain lambda whose body starts with a given, or as a context function. */
export function planLambdas(context: ProjectContext): void {
  for (const file of context.files.filter(({ text }) => text.includes("implicit"))) {
    for (const node of nodesOfKind(file.syntax.root, "Lambda")) {
      if (node.params.keyword === "implicit") rewrite(node, context);
    }
  }
}

function rewrite(lambda: Lambda, { types, report }: ProjectContext): void {
  const source = sourceOf(lambda);
  const { tokens, text } = source;
  const { params } = lambda;
  const [param] = params.params;
  const keyword = tokens.find("implicit", span(lambda.start, param.start));
  const arrow = tokens.after(params.end);
  if (keyword === null || arrow === null || param.name === null) return;
  const needsParens = param.type !== null && !params.parenthesized;
  const header: Patch = needsParens
    ? [replace(span(keyword.start, param.start), "("), insertAfter(param, ")")]
    : removeWithSpace(source, keyword);
  const expected = types.std.functionParts(types.expectedTypeOf(lambda));
  if (expected?.contextual && !types.takesLambda(expected.result)) {
    return report.change(params, "write a context function", [header, replace(arrow, "?=>")]);
  }

  const type = parameterType(lambda, types);
  if (type === undefined || hasUnknown(type) || type.kind === "byName") {
    return report.leave(params, "the type of the lambda's parameter is not known", "pass --classpath, or write it");
  }
  const holder = innermostLambda(lambda, type, types);
  if (param.name.value === "_" || params.params.length > 1 || hasRival(holder, type, types)) {
    const remedy = "write the given by hand, and check which one each search finds";
    return report.leave(params, "a given in the lambda's body could compete with another", remedy);
  }
  const name = text.slice(param.name.start, param.name.end);
  // Members such as `x.Out` must stay those of `x`, so the given needs its singleton type.
  const printed = hasTypeMembers(type)
    ? undefined
    : writeType(types, type, holder.body, { syntax: "scala3", simple: true });
  const given = `given ${printed?.text ?? `${name}.type`} = ${name}`;
  report.change(params, "make the parameter a given in the body", [
    header,
    withFirstStatement(holder, given),
    printed?.imports ?? [],
  ]);
}

/** In `{ implicit a => b => .. }` the given reads best after the last arrow, where it means the same. */
function innermostLambda(lambda: Lambda, type: Type, types: Semantics): Lambda {
  const name = lambda.params.params[0].name?.value;
  const isPassable = (inner: Lambda): boolean => {
    if (inner.contextual || inner.params.params.some((param) => param.name?.value === name)) return false;
    const own = inner.params.keyword === null ? null : parameterType(inner, types);
    return own === null || (own !== undefined && !areRelated(type, own, types));
  };
  let last = lambda;
  while (last.body.kind === "Lambda" && isPassable(last.body)) last = last.body;
  return endsBlock(last) && !hasRival(last, type, types) ? last : lambda;
}

function parameterType({ params, body }: Lambda, types: Semantics): Type | undefined {
  types.typeOf(body);
  return types.definedBy(params.params[0])?.info;
}

/** Whether one search might find a value of either type. */
function areRelated(type: Type, other: Type, types: Semantics): boolean {
  const bases = new Set(classesOf(type).flatMap(baseClassesOf));
  return (
    hasUnknown(other) ||
    [type, other].every((each) => types.std.numericRank(each) > 0) ||
    classesOf(finalResult(other))
      .flatMap(baseClassesOf)
      .some((base) => bases.has(base) && !/^(java\.|scala\.(Any|Matchable|Product|Equals))/.test(base.fullName)) ||
    types.conforms(finalResult(other), type) !== false
  );
}

/** The body's own implicits no longer beat the parameter by nesting. */
function hasRival(lambda: Lambda, type: Type, types: Semantics): boolean {
  const offered = (statement: Node): Type[] => {
    if (statement.kind === "Import") {
      return statement.importers
        .flatMap(({ qualifier }) => (qualifier === null ? [] : classesOf(types.typeOf(qualifier))))
        .flatMap(baseClassesOf)
        .flatMap(({ declarations }) => declarations.all.filter(isImplicit).map(({ info }) => info));
    }
    if (statement.kind !== "GivenDef" && !hasModifier(statement, "implicit")) return [];
    const sym = types.definedBy(statement.kind === "ValDef" ? statement.patterns[0] : statement);
    return sym === undefined ? [type] : [sym.info];
  };
  return (
    lambda.body.kind === "Block" &&
    lambda.body.statements.flatMap(offered).some((other) => areRelated(type, other, types))
  );
}

function withFirstStatement(lambda: Lambda, statement: string): Patch {
  const { text, tokens, dialect } = sourceOf(lambda);
  const { body } = lambda;
  const hasBraces = body.kind === "Block" && body.style === "braces";
  const opener = (hasBraces ? tokens.at(body.start) : tokens.after(lambda.params.end)) ?? body;
  const first = tokens.after(opener.end) ?? body;
  const isBlock = hasBraces || endsBlock(lambda);
  const whole = span(opener.start, body.end);
  if (onSameLine(text, opener.end, first.start)) {
    return isBlock
      ? insertAfter(opener, ` ${statement};`)
      : [insertAfter(opener, ` { ${statement};`), insertAfter(whole, " }")];
  }

  const comment = tokens
    .commentsIn(span(opener.end, first.start))
    .find(({ start }) => !onSameLine(text, opener.end, start));
  // A brace on the next line would be read as an argument.
  const end = text[first.start] === "{" ? ";" : "";
  const insertion = insertAt(skipSpaces(text, lineStart(text, (comment ?? first).start)), [statement + end, "\n"]);
  const outer = indentationAt(text, lambda.start);
  if (isBlock || (dialect !== "scala2" && indentationAt(text, first.start).length > outer.length)) return insertion;
  return [
    insertAfter(opener, " {"),
    insertion,
    insertAfter(whole, verbatim(`${lineEndingAt(text, body.end)}${outer}}`)),
  ];
}

/** Such a lambda's body is the rest of the block, so it can hold several statements. */
function endsBlock({ parent }: Node): boolean {
  if (parent?.kind === "Lambda") return endsBlock(parent);
  return parent?.kind === "Block" || parent?.kind === "Case";
}
