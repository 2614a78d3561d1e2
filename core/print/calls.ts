import { ancestors, freshName, type Expr, type SourceFile } from "../syntax";
import { insertAfter, insertBefore, type Patch, replace, wrap } from "./patch";
import { asReceiver, hasFreePlaceholder, selectFrom } from "./selection";

/** Writes argument lists such as `()` after `callee`. Null if that needs parentheses and they would capture a placeholder. */
export function appendLists(source: SourceFile, callee: Expr, lists: string): Patch | null {
  if (callee.parent?.kind === "Interpolation") return wrap(callee, "{", `${lists}}`);
  if (callee.kind === "Infix") return hasFreePlaceholder(callee) ? null : wrap(callee, "(", `)${lists}`);
  const selection = callee.kind === "Postfix" ? selectFrom(source, callee.operand, callee.operator) : [];
  return selection && [selection, insertAfter(callee, lists)];
}

/** Passes `value` to `callee`, in the place where it stands. Null where it is assigned to. */
export function wrapInCall(source: SourceFile, value: Expr, callee: string): Patch | null {
  const { parent } = value;
  if (parent?.kind === "Assign" && parent.target === value) return null;
  if (value.kind === "Parens" && parent !== null && "condition" in parent && parent.condition === value)
    return wrapInCall(source, value.expr, callee);
  const naming = endsReachOfPlaceholder(value) ? namePlaceholders(source, value, callee) : [];
  return naming && [naming, enclose(value, callee)];
}

/** The places in which a call is part of a larger expression. In any other, `f(_)` is a whole lambda. */
const OPERAND_HOLDERS = new Set(["Select", "Apply", "TypeApply", "Infix", "Prefix", "Postfix", "Match"]);

export function endsReachOfPlaceholder(value: Expr): boolean {
  if (value.kind !== "Placeholder") return hasFreePlaceholder(value);
  return !OPERAND_HOLDERS.has(value.parent?.kind ?? "");
}

/**
 * Gives names to the parameters of the placeholder lambda that holds `inner`, none of which hides `callee`. If `inner`
 * is one of them, `suffix` follows it. Null if one has a written type.
 */
export function namePlaceholders(source: SourceFile, inner: Expr, callee: string, suffix = ""): Patch | null {
  const lambda = [...ancestors(inner)].find((node) => node.kind === "PlaceholderLambda");
  if (lambda === undefined || lambda.placeholders.some(({ parent }) => parent?.kind === "Ascription")) return null;
  const taken = source.tokens.names(lambda).add(callee.split(".")[0]);
  const names = lambda.placeholders.map(() => freshName("x", taken));
  const params = names.length === 1 ? names[0] : `(${names.join(", ")})`;
  return [
    insertBefore(lambda, `${params} => `),
    lambda.placeholders.map((each, i) => replace(each, each === inner ? names[i] + suffix : names[i])),
  ];
}

function enclose(value: Expr, callee: string): Patch {
  const { parent } = value;
  if (parent?.kind === "Interpolation") return wrap(value, `{${callee}(`, ")}");
  if (parent?.kind === "Arguments" && parent.style !== "parens") return wrap(value, `(${callee}(`, "))");
  return value.kind === "Parens" ? insertBefore(value, callee) : wrap(value, `${callee}(`, ")");
}

const LITERAL_SUFFIXES = new Map([
  ["Long", "L"],
  ["Float", "f"],
  ["Double", ".0"],
]);

/** Makes a number one of the named class: `0.0`, `n.toLong`. Null where parentheses would capture a placeholder. */
export function convertNumber(value: Expr, name: string): Patch | null {
  const suffix = LITERAL_SUFFIXES.get(name);
  if (value.kind === "Literal" && /^-?\d+$/.test(value.text) && suffix !== undefined) {
    return replace(value, value.text + suffix);
  }
  const receiver = asReceiver(value);
  return receiver && [receiver, insertAfter(value, `.to${name}`)];
}
