import { type Expr, type Node, type SourceFile, walk } from "../syntax";
import type { Span } from "./code";
import { onSameLine, skipSpacesBack } from "./lines";
import { insertBefore, type Patch, remove, span, wrap } from "./patch";
import { Precedence, precedenceOfNode } from "./precedence";

/** Whether `node` holds a `_` whose lambda begins outside it. Parentheses round `node` would cut that lambda short. */
export function hasFreePlaceholder(node: Node): boolean {
  let found = false;
  walk(node, (inner) => {
    found ||= inner.kind === "Placeholder" && inner.parent?.kind !== "ValDef";
    return !found && inner.kind !== "PlaceholderLambda";
  });
  return found;
}

/** Lets a `.` follow `expr`. Null if that needs parentheses and they would capture a placeholder. */
export function asReceiver(expr: Expr): Patch | null {
  const isNegative = expr.kind === "Literal" && expr.text.startsWith("-");
  if (precedenceOfNode(expr) === Precedence.Simple && !isNegative) return [];
  return hasFreePlaceholder(expr) ? null : wrap(expr, "(", ")");
}

/** Turns `receiver name` into `receiver.name`, keeping a line break between them. Null as for `asReceiver`. */
export function selectFrom(source: SourceFile, receiver: Expr, name: Span): Patch | null {
  const parentheses = asReceiver(receiver);
  if (parentheses === null) return null;
  const { text } = source;
  const gap = onSameLine(text, receiver.end, name.start)
    ? remove(span(skipSpacesBack(text, name.start), name.start))
    : [];
  return [parentheses, gap, insertBefore(name, ".")];
}
