import type { Expr, SourceFile } from "../syntax";
import { insertAfter, insertBefore, type Patch, wrap } from "./patch";
import { hasFreePlaceholder, selectFrom } from "./selection";

/** Writes argument lists such as `()` after `callee`. Null if that needs parentheses and they would capture a placeholder. */
export function appendLists(source: SourceFile, callee: Expr, lists: string): Patch | null {
  if (callee.parent?.kind === "Interpolation") return wrap(callee, "{", `${lists}}`);
  if (callee.kind === "Infix") return hasFreePlaceholder(callee) ? null : wrap(callee, "(", `)${lists}`);
  const selection = callee.kind === "Postfix" ? selectFrom(source, callee.operand, callee.operator) : [];
  return selection && [selection, insertAfter(callee, lists)];
}

/** Passes `value` to `callee`, in the place where it stands. Null where it is assigned to, or a placeholder would be captured. */
export function wrapInCall(value: Expr, callee: string): Patch | null {
  const { parent } = value;
  if (hasFreePlaceholder(value) || (parent?.kind === "Assign" && parent.target === value)) return null;
  if (parent?.kind === "Interpolation") return wrap(value, `{${callee}(`, ")}");
  if (parent?.kind === "Arguments" && parent.style !== "parens") return wrap(value, `(${callee}(`, "))");
  return value.kind === "Parens" ? insertBefore(value, callee) : wrap(value, `${callee}(`, ")");
}
