/** Follows names to the values that they were given. */
import { Flag, nameOf, type Semantics, type Sym } from "../../../core/semantics";
import { walk, type Expr, type Node, type ValDef } from "../../../core/syntax";
import { callOn, withParens } from "./calls";

/** The `val` or `var` that defines this name alone. */
export function definitionOf(sym: Sym | undefined): ValDef | null {
  const node = sym?.node;
  return node?.kind === "ValDef" && node.patterns.length === 1 && node.patterns[0].kind === "PatVar" ? node : null;
}

/** What the `val` that an expression names was set to. */
export function initializerOf(expr: Expr, types: Semantics): Expr | null {
  const sym = expr.kind === "Ident" || expr.kind === "Select" ? types.symbolOf(expr) : undefined;
  return sym === undefined || sym.is(Flag.Mutable) ? null : (definitionOf(sym)?.rhs ?? null);
}

/** Whether all of its uses are in the project. */
export function isHidden(sym: Sym): boolean {
  return (sym.isLocal && !sym.owner?.isTemplate) || (sym.is(Flag.Private) && sym.within === null);
}

const PRINTING = /^print(ln|f)?$/;

/** Whether the text that `toString` gives for it is used. */
export function isShown(expr: Expr): boolean {
  const outer = withParens(expr);
  const { parent } = outer;
  if (parent?.kind === "Block" && parent.statements.length === 1 && parent.parent?.kind === "Interpolation")
    return true;
  if (parent?.kind === "Interpolation") return ["s", "f", "raw"].includes(parent.interpolator.value);
  if (parent?.kind === "Arguments")
    return parent.parent?.kind === "Apply" && PRINTING.test(nameOf(parent.parent.fun) ?? "");
  if (parent?.kind === "Infix" && parent.operator.value === "+") return parent.right === outer && isText(parent.left);
  return callOn(expr)?.name === "toString";
}

function isText(expr: Expr): boolean {
  if (expr.kind === "Infix") return expr.operator.value === "+" && (isText(expr.left) || isText(expr.right));
  return expr.kind === "Interpolation" || (expr.kind === "Literal" && expr.form === "string");
}

/** Whether code plainly assigns, prints or throws. Code without that may still have effects. */
export function showsEffects(code: Node): boolean {
  let found = false;
  walk(code, (node) => {
    const name = nameOf(node) ?? "";
    found ||= node.kind === "Throw" || (node.kind === "Assign" && node.parent?.kind !== "Arguments");
    found ||= PRINTING.test(name) || /^(\+\+?|--?|\*)=$|^((get)?(And)?([iI]n|[dD]e)crement\w*)$/.test(name);
    return !found;
  });
  return found;
}
