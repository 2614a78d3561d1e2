import type { Expr, SourceFile } from "../syntax";
import { insertAfter, type Patch, wrap } from "./patch";
import { hasFreePlaceholder, selectFrom } from "./selection";

/** Writes argument lists such as `()` after `callee`. Null if that needs parentheses and they would capture a placeholder. */
export function appendLists(source: SourceFile, callee: Expr, lists: string): Patch | null {
  if (callee.parent?.kind === "Interpolation") return wrap(callee, "{", `${lists}}`);
  if (callee.kind === "Infix") return hasFreePlaceholder(callee) ? null : wrap(callee, "(", `)${lists}`);
  const selection = callee.kind === "Postfix" ? selectFrom(source, callee.operand, callee.operator) : [];
  return selection && [selection, insertAfter(callee, lists)];
}
