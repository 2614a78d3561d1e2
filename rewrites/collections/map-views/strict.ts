/** The strict forms of `mapValues` and `filterKeys`. */
import { insertAfter, insertBefore, replace, span, wrap, type Patch } from "../../../core/print";
import { nameOf } from "../../../core/semantics";
import { freshName, withoutTypeArgs, type Expr } from "../../../core/syntax";
import { bareArgument, callBehind, withoutParens, type MemberCall } from "../shared/calls";
import type { Port } from "../shared/port";
import { classNameOf, isCollection, isOfCollections, isStandard } from "../shared/standard";
import { initializerOf } from "../shared/values";

/** Whether a map is surely no `ListMap` or `TreeMap`, whose order `toMap` would lose. */
export function isHashMap(written: Expr, port: Port, depth = 0): boolean {
  const { old } = port;
  const map = withoutParens(written);
  if (classNameOf(old.typeOf(map)) === "scala.collection.immutable.HashMap") return true;
  const value = initializerOf(map, old);
  if (value !== null) return depth < 8 && isHashMap(value, port, depth + 1);
  const factory = map.kind === "Apply" ? withoutTypeArgs(map.fun) : null;
  if (factory !== null && nameOf(factory) === "Map") return isStandard(old.symbolOf(factory));
  const call = callBehind(map);
  if (call === null || !isOfCollections(old.symbolOf(call.head))) return false;
  return (
    call.name === "groupBy" ||
    (call.name === "toMap" && isCollection(old, old.typeOf(call.receiver), "Seq", "Iterator", "Set"))
  );
}

/** `transform` and `filter` keep the class of the map, and so its order. Null if the function has no such form. */
export function strictCall(call: MemberCall, port: Port): Patch | null {
  if (call.typeArgs.length > 0) return null;
  const isFilter = call.name === "filterKeys";
  const patch = isFilter ? onKeys(call, port) : onValues(call, port);
  return patch && [replace(call.nameNode, isFilter ? "filter" : "transform"), patch];
}

/** The name of a function's parameter, with what its body needs to be that of a lambda or a case. */
interface Opened {
  readonly param: string;
  /** Writes the text that leads to the body. */
  readonly lead: (text: string) => Patch;
}

function open(fun: Expr, base: string, { source, textOf }: Port): Opened | null {
  const param = freshName(base, source.tokens.names(fun));
  if (fun.kind === "PlaceholderLambda") {
    const [placeholder] = fun.placeholders;
    if (fun.placeholders.length > 1 || placeholder.parent?.kind === "Ascription") return null;
    return { param, lead: (text) => [insertBefore(fun, `${text} => `), replace(placeholder, param)] };
  }
  if (fun.kind === "Lambda") {
    const [only] = fun.params.params;
    return fun.params.keyword === null && only.name !== null
      ? { param: textOf(only.name), lead: (text) => replace(fun.params, text) }
      : null;
  }
  if (fun.kind !== "Ident" && fun.kind !== "Select") return null;
  return { param, lead: (text) => [insertBefore(fun, `${text} => `), insertAfter(fun, `(${param})`)] };
}

function inCases(fun: Expr, before: string, after: string): Patch | null {
  return fun.kind === "Cases"
    ? fun.cases.map(({ pattern }) => (pattern.kind === "PatWildcard" ? [] : wrap(pattern, before, after)))
    : null;
}

/** An operand that has no brackets of its own. */
function isBareOperand({ head }: MemberCall): boolean {
  return head.kind === "Infix" && head.right.kind !== "Parens" && head.right.kind !== "Block";
}

function onValues(call: MemberCall, port: Port): Patch | null {
  const fun = bareArgument(call.args[0]);
  const opened = isBareOperand(call) ? null : open(fun, "v", port);
  return opened === null ? inCases(fun, "(_, ", ")") : opened.lead(`(_, ${opened.param})`);
}

function onKeys(call: MemberCall, port: Port): Patch | null {
  const fun = bareArgument(call.args[0]);
  const opened = isBareOperand(call) ? null : open(fun, "k", port);
  if (opened === null) return inCases(fun, "(", ", _)");
  if (!/^(_|\p{Ll}\w*)$/u.test(opened.param)) return null;
  const lead = opened.lead(`case (${opened.param}, _)`);
  if (fun.parent?.kind === "Block") return lead;
  const { start, end } = call.list ?? (call.head.kind === "Infix" ? call.head.right : fun);
  return [replace(span(start, start + 1), call.list === null ? "{ " : " { "), lead, replace(span(end - 1, end), " }")];
}
