import { appendLists, dottedCall, insertAfter, type Patch, remove, span, wrap } from "../../print";
import { thisTypeOf } from "../../semantics";
import { callOf, isExpr, type Node, standsAsArgumentName } from "../../syntax";
import { type Elaboration, type Writer, writeTypes } from "./elaboration";

/** `f[Int](x)` for `f(x)`. The node is the one that `typeArgumentsOf` takes. */
export function typeArguments(writer: Writer, callee: Node): Elaboration[] {
  const inferred = writer.types.typeArgumentsOf(callee);
  const written = inferred && writeTypes(writer, inferred, callee);
  const patch = written && afterCallee(writer, callee, `[${written.text}]`);
  if (!written || !patch) return [];
  const message = `write the type ${inferred.length === 1 ? "argument" : "arguments"}`;
  return [{ form: "type-arguments", node: callee, message, patch: [patch, written.imports] }];
}

function afterCallee({ source, isCrossBuilt }: Writer, callee: Node, text: string): Patch | null {
  // Scala 2 has no type arguments on an extractor.
  if (callee.kind === "PatExtract") return isCrossBuilt ? null : insertAfter(callee.extractor, text);
  if (callee.kind === "Init") return insertAfter(callee.type, text);
  if (callee.kind !== "Infix")
    return isExpr(callee) && callee.kind !== "Interpolation" ? appendLists(source, callee, text) : null;
  // Scala 3 has no type arguments on an infix operator.
  const dotted = dottedCall(source, callee);
  return dotted && [insertAfter(callee.operator, text), dotted];
}

/** `f.apply(x)` for `f(x)`. */
export function explicitApply({ types }: Writer, callee: Node): Elaboration[] {
  if (callOf(callee)?.kind !== "Apply" || types.impliedMemberOf(callee)?.name !== "apply") return [];
  return [{ form: "apply", node: callee, message: "write `apply`", patch: insertAfter(callee, ".apply") }];
}

/** The lists that Scala 2 supplied or regrouped, and an empty one that a library's Scala 3 build may not have. */
export function argumentLists({ types, source }: Writer, node: Node): Elaboration[] {
  const found = (message: string, patch: Patch | null): Elaboration[] =>
    patch === null ? [] : [{ form: "argument-list", node, message, patch }];
  const supplied = isExpr(node) ? types.autoApplicationOf(node) : undefined;
  if (supplied !== undefined && isExpr(node))
    return found("add `()`", appendLists(source, node, "()".repeat(supplied.lists)));
  if (node.kind !== "Apply" || node.args.style !== "parens") return [];
  const { values } = node.args;
  const binding = types.bindingOf(node.args);
  if (binding?.isTupled && values.length > 1) {
    return found(
      "pass the arguments as one tuple",
      wrap(span(values[0].start, values[values.length - 1].end), "(", ")"),
    );
  }
  const isLibrarys =
    binding?.method?.file === null && binding.method.name !== "apply" && binding.clause.params.length === 0;
  const isBare = source.tokens.commentsIn(node.args).length === 0;
  return isLibrarys && isBare ? found("drop `()`, which the method does not have in Scala 3", remove(node.args)) : [];
}

/** `this.x` or `pkg.X` for a simple name. */
export function qualifiedName({ types }: Writer, name: Node): Elaboration[] {
  if ((name.kind !== "Ident" && name.kind !== "TypeName") || standsAsArgumentName(name)) return [];
  const member = types.memberOf(name);
  const owner = member?.sym.owner;
  if (!member || !owner || member.sym.name !== name.name || member.sym.kind === "typeParam") return [];
  const prefix = member.prefix ?? (owner.isStaticOwner ? thisTypeOf(owner) : null);
  const qualifier = prefix && types.printPath(prefix, name);
  if (!qualifier) return [];
  const [open, close] = name.parent?.kind === "Interpolation" ? ["{", "}"] : ["", ""];
  const patch = wrap(name, `${open}${qualifier}.`, close);
  return [{ form: "qualified-name", node: name, message: `qualify \`${name.name}\``, patch }];
}
