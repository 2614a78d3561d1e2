import { type FileContext, kindProjectorOf } from "../../../core/engine";
import {
  insertAfter,
  insertBefore,
  type Patch,
  Precedence,
  precedenceNeededAt,
  replace,
  span,
} from "../../../core/print";
import { hasUnknown, type Semantics, type Sym } from "../../../core/semantics";
import {
  ancestors,
  type Node,
  type TypeApplied,
  type TypeFunction,
  type TypeInfix,
  type TypeNode,
  type TypeTuple,
} from "../../../core/syntax";
import { TypeParamNames } from "./names";

export type Application = TypeApplied | TypeInfix | TypeFunction | TypeTuple;

const PLACEHOLDER = /^([+-]?[*?]|[+-]_)$/;

function isApplication(node: Node): node is Application {
  return ["TypeApplied", "TypeInfix", "TypeFunction", "TypeTuple"].includes(node.kind);
}

function argumentsOf(type: Application): readonly TypeNode[] {
  switch (type.kind) {
    case "TypeApplied":
      return type.args;
    case "TypeInfix":
      return [type.left, type.right];
    case "TypeFunction":
      return [...type.params, type.result];
    case "TypeTuple":
      return type.elements;
  }
}

/** The `*` of `*` or of `*[_]`. */
function signOf(type: TypeNode): TypeNode {
  return type.kind === "TypeApplied" ? type.constructor : type;
}

function isPlaceholder(type: TypeNode, context: FileContext): boolean {
  const sign = signOf(type);
  if (sign.kind === "TypeName") {
    return PLACEHOLDER.test(context.textOf(sign)) && context.types.resolve(sign.name, "type", sign) === undefined;
  }
  const isUnderscore = sign.kind === "TypeWildcard" && context.textOf(sign) === "_";
  return isUnderscore && kindProjectorOf(context.file.module) === "underscores" && !isInPatternOrKind(sign, context);
}

function isInPatternOrKind(type: Node, context: FileContext): boolean {
  return [...ancestors(type)].some(
    (outer) =>
      outer.kind === "PatTyped" ||
      (outer.kind === "TypeCase" && type.start < outer.body.start) ||
      (outer.kind === "TypeApplied" &&
        outer.constructor !== type &&
        /^[+-]?[*?_]$/.test(context.textOf(outer.constructor))),
  );
}

/** Whether the place of `type` asks for a type constructor; undefined if that is not known. */
function expectsConstructor(type: TypeNode, types: Semantics): boolean | undefined {
  const { parent } = type;
  const asks = (params: readonly Sym[] | undefined, args: readonly Node[]): boolean | undefined => {
    const param = params?.[args.indexOf(type)];
    return param === undefined ? undefined : param.typeParams.length > 0;
  };
  const paramsOf = (constructor: TypeNode): readonly Sym[] | undefined =>
    hasUnknown(types.typeOf(constructor)) ? undefined : types.symbolOf(constructor)?.typeParams;
  switch (parent?.kind) {
    case "TypeParens":
      return expectsConstructor(parent, types);
    case "TypeApplied":
      return parent.constructor === type || asks(paramsOf(parent.constructor), parent.args);
    case "TypeInfix":
      return asks(paramsOf(parent.operator), [parent.left, parent.right]);
    case "TypeApply": {
      const shape = types.symbolOf(parent.fun)?.shape;
      const signature = shape?.kind === "poly" ? shape : types.impliedMemberOf(parent.fun)?.shape;
      return asks(signature?.kind === "poly" ? signature.params : undefined, parent.typeArgs);
    }
    case "ContextBound":
      return true;
    case "TypeDef":
      return parent.typeParams === null ? undefined : false;
    default:
      return false;
  }
}

/** `Either[E, *]`, `A => *` and their like. */
export function checkPlaceholders(type: Application, context: FileContext): void {
  const { source, file, textOf, report } = context;
  const placeholders = argumentsOf(type).filter((argument) => isPlaceholder(argument, context));
  if (placeholders.length === 0) return;
  // A plain `?` is a wildcard too, in Scala 3 and under `-Xsource:3`.
  if (placeholders.every((placeholder) => textOf(placeholder) === "?")) {
    const isLambda = expectsConstructor(type, context.types);
    if (isLambda === undefined && kindProjectorOf(file.module) === "stars") {
      report.leave(placeholders[0], "cannot tell a placeholder `?` from a wildcard", "write `*` for a placeholder");
    }
    if (isLambda !== true) return;
  }
  const names = new TypeParamNames(source, type);
  // Enclosing lambdas take their names first.
  for (const outer of ancestors(type)) {
    if (!isApplication(outer)) continue;
    for (const argument of argumentsOf(outer))
      if (isPlaceholder(argument, context)) names.next(argument !== signOf(argument));
  }
  const params: string[] = [];
  const uses = placeholders.map((placeholder) => {
    const kind = textOf(span(signOf(placeholder).end, placeholder.end));
    const name = names.next(kind !== "");
    params.push(name + kind.replace(/[*?]/g, "_"));
    return replace(placeholder, name);
  });
  report.change(type, "write a type lambda", [asLambda(type, `[${params.join(", ")}] =>> `), uses]);
}

export function needsParentheses(type: TypeNode): boolean {
  return precedenceNeededAt(type) > Precedence.Lowest || type.parent?.kind === "ContextBound";
}

function asLambda(type: TypeNode, head: string): Patch {
  return needsParentheses(type) ? [insertBefore(type, `(${head}`), insertAfter(type, ")")] : insertBefore(type, head);
}
