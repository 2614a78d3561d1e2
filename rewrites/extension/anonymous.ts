/** `implicit def f(x: T) = new { .. }` relies on a structural type that Scala 3 does not infer. */
import type { ProjectContext } from "../../core/engine";
import { replace, span, type Span } from "../../core/print";
import { classOf, isPublic, type Semantics } from "../../core/semantics";
import { hasModifier, sourceOf, type Body, type DefDef } from "../../core/syntax";

/** Makes it an implicit class, which the next pass turns into an extension if it can. */
export function nameAnonymousClass(node: DefDef, { types, report }: ProjectContext): void {
  const body = anonymousBody(node, types);
  const sym = body && types.definedBy(node);
  if (!body || !sym) return;
  const [first, ...rest] = node.clauses.filter((clause) => clause.kind === "ParamClause");
  const overriding = types.usages.overriding(sym);
  const fitsClass =
    first?.keyword === null &&
    first.params.length === 1 &&
    rest.every(({ keyword }) => keyword !== null) &&
    !hasModifier(node, "inline") &&
    types.overloadsOf(sym).length === 1 &&
    types.overriddenBy(sym).length + overriding.certain.length + overriding.possible.length === 0 &&
    types.resolve(sym.name, "type", node) === undefined &&
    // Its parameters become members.
    [first, ...rest].every(({ params }) => params.every(({ name }) => !declares(body, name?.value)));
  if (!fitsClass) return;
  const keyword = sourceOf(node).tokens.before(node.name.start) as Span;
  const patch = [replace(keyword, "class"), replace(span(node.clauses[node.clauses.length - 1].end, body.start), " ")];
  report.change(node.name, "name the anonymous class", patch, { publicDefinitions: isPublic(sym) ? 1 : 0 });
}

function anonymousBody({ type, rhs }: DefDef, types: Semantics): Body | null {
  if (type !== null || rhs?.kind !== "New" || rhs.template.early !== null) return null;
  const { parents, body } = rhs.template;
  const isBare = parents.every((parent) => classOf(types.typeOf(parent.type))?.fullName === "java.lang.Object");
  return isBare && body?.style === "braces" ? body : null;
}

function declares({ statements }: Body, name: string | undefined): boolean {
  return statements.some((each) =>
    each.kind === "ValDef"
      ? each.patterns.some((pattern) => pattern.kind !== "PatVar" || pattern.name === name)
      : (each.kind === "DefDef" || each.kind === "ClassDef") && each.name.value === name,
  );
}
