import type { FileContext } from "../../../core/engine";
import { type Code, join, moved, type Patch, remove, replace, span } from "../../../core/print";
import { spelled } from "../../../core/refactor";
import { type Node, type TypeNode, type TypeApplied, type TypeProject, walk } from "../../../core/syntax";
import { needsParentheses } from "./placeholders";

/** Whether `node` is kind-projector's `λ` or `Lambda`, and not something of that name. */
export function isLambdaKeyword(node: Node, { types }: FileContext): boolean {
  if (node.kind !== "TypeName" && node.kind !== "Ident") return false;
  if (node.name !== "λ" && node.name !== "Lambda") return false;
  return types.resolve(node.name, node.kind === "Ident" ? "term" : "type", node) === undefined;
}

/** Keeps the body where it is, so that changes inside it compose. */
function lambdaAround(type: TypeNode, params: readonly Code[], body: TypeNode): Patch {
  const [open, close] = needsParentheses(type) ? ["(", ")"] : ["", ""];
  return [
    replace(span(type.start, body.start), [open, "[", join(", ", params), "] =>> "]),
    replace(span(body.end, type.end), close),
  ];
}

/** `λ[x => ..]` */
export function checkKeyword(type: TypeApplied, context: FileContext): void {
  const [lambda, ...others] = type.args;
  if (lambda.kind !== "TypeFunction" || others.length > 0 || !isLambdaKeyword(type.constructor, context)) return;
  const params = lambda.params.map((param) => parameterOf(param, context));
  if (params.every((param) => param !== null)) {
    context.report.change(type, "write a type lambda", lambdaAround(type, params, lambda.result));
  } else {
    context.report.leave(type, "a parameter of `λ` has a form that is not known", "write the type lambda by hand");
  }
}

/** A parameter is written `a`, `` `+a` ``, `+[a]` or `F[_]`. Scala 3 infers the variance. */
function parameterOf(param: TypeNode, context: FileContext): string | null {
  if (param.kind === "TypeParens") return parameterOf(param.type, context);
  if (param.kind === "TypeName") {
    const [, name, kind] = /^[+-]?([^[]+)(.*)$/.exec(param.name) ?? [];
    return name === undefined ? null : spelled(name) + kind;
  }
  if (param.kind !== "TypeApplied" || param.constructor.kind !== "TypeName") return null;
  if (/^[+-]$/.test(param.constructor.name)) return parameterOf(param.args[0], context);
  const name = parameterOf(param.constructor, context);
  return name === null ? null : name + context.textOf(span(param.constructor.end, param.end));
}

/** `({ type L[x] = .. })#L` */
export function checkProjection(type: TypeProject, { report }: FileContext): void {
  let refinement = type.qualifier;
  while (refinement.kind === "TypeParens") refinement = refinement.type;
  if (refinement.kind !== "TypeRefined" || refinement.base !== null || refinement.members.length !== 1) return;
  const [alias] = refinement.members;
  if (
    alias.kind !== "TypeDef" ||
    alias.name.value !== type.name.value ||
    alias.typeParams === null ||
    alias.rhs === null
  )
    return;
  let isRecursive = false;
  walk(alias, (node) => void (isRecursive ||= node.kind === "TypeName" && node.name === alias.name.value));
  if (isRecursive) return;
  const params = alias.typeParams.params.map((param) =>
    moved(param, param.variance === null ? [] : remove(span(param.name.start - 1, param.name.start))),
  );
  report.change(type, "write a type lambda", lambdaAround(type, params, alias.rhs));
}
