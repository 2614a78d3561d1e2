/** `implicit def f(x: T) = new { .. }` relies on a structural type that Scala 3 does not infer. */
import type { ProjectContext } from "../../../core/engine";
import { replace, span, type Span } from "../../../core/print";
import { classOf, identical, isPublic, isScala2, nameOf, type Semantics } from "../../../core/semantics";
import {
  isPartOf,
  hasModifier,
  sourceOf,
  type Body,
  type DefDef,
  type Node,
  type TypeNode,
} from "../../../core/syntax";
import { Names, selectionOf } from "./sites";
import { isPurelyStructural } from "./uses";
import { implicitsIn } from "./wrapper";

/** Makes it an implicit class, which the next pass turns into an extension if it can. */
export function nameAnonymousClass(node: DefDef, { types, report }: ProjectContext): void {
  const body = anonymousBody(node, types);
  const sym = body && types.definedBy(node);
  if (!body || !sym) return;
  const [first, ...rest] = node.clauses.filter((clause) => clause.kind === "ParamClause");
  const family = types.usages.family(sym);
  const fitsClass =
    first?.keyword === null &&
    first.params.length === 1 &&
    rest.every(({ keyword }) => keyword !== null) &&
    !hasModifier(node, "inline") &&
    types.overloadsOf(sym).length === 1 &&
    family.certain.length + family.possible.length === 1 &&
    (node.type === null || declaresWhatIsUsed(node.type, body, types)) &&
    types.resolve(sym.name, "type", node) === undefined &&
    // Its parameters become members.
    [first, ...rest].every(({ params }) => params.every(({ name }) => !declares(body, name?.value)));
  if (!fitsClass) {
    const reason = "in Scala 3 a structural call with a repeated or by-name parameter throws";
    if (isUnreflectable(body)) report.leave(node.name, reason, "declare the members in a trait", "blocks");
    return;
  }
  const keyword = sourceOf(node).tokens.before(node.name.start) as Span;
  const patch = [replace(keyword, "class"), replace(span(node.clauses[node.clauses.length - 1].end, body.start), " ")];
  report.change(node.name, "name the anonymous class", patch, { publicDefinitions: isPublic(sym) ? 1 : 0 });
}

/** Those whose methods Scala 3 cannot call by reflection. */
export function nameUnreflectableClasses(context: ProjectContext): void {
  for (const file of context.files.filter(({ text }) => /\bnew\s*(AnyRef|Object)?\s*\{/.test(text))) {
    for (const node of isScala2(file) ? implicitsIn(file) : []) {
      const body = node.kind === "DefDef" && node.rhs?.kind === "New" ? node.rhs.template.body : null;
      if (node.kind === "DefDef" && body !== null && isUnreflectable(body)) nameAnonymousClass(node, context);
    }
  }
}

function isUnreflectable({ statements }: Body): boolean {
  const clauses = statements.flatMap((each) => (each.kind === "DefDef" ? each.clauses : []));
  const types = clauses.flatMap((clause) =>
    clause.kind === "ParamClause" ? clause.params.map(({ type }) => type) : [],
  );
  return types.some((type) => type?.kind === "TypeByName" || type?.kind === "TypeRepeated");
}

function anonymousBody({ rhs }: DefDef, types: Semantics): Body | null {
  if (rhs?.kind !== "New" || rhs.template.early !== null) return null;
  const { parents, body } = rhs.template;
  const isBare = parents.every(
    ({ type }) =>
      /^(AnyRef|Object)$/.test(nameOf(type) ?? "") && classOf(types.typeOf(type))?.fullName === "java.lang.Object",
  );
  return isBare && body?.style === "braces" ? body : null;
}

/** A structural result type can go if it hides no member that is asked for, and widens none. */
function declaresWhatIsUsed(type: TypeNode, body: Body, types: Semantics): boolean {
  if (!isPurelyStructural(type)) return false;
  const declared = type.members.map((member) => types.definedBy(member));
  const names = new Names(types);
  const isOutside = (use: Node): boolean => selectionOf(use, types) !== null && !isPartOf(use, body);
  return (types.definedBy(body.parent as Node)?.declarations.all ?? []).every((member) => {
    const own = declared.find((each) => each?.name === member.name);
    return own === undefined ? !names.nodesNamed(member.name).some(isOutside) : identical(own.info, member.info);
  });
}

function declares({ statements }: Body, name: string | undefined): boolean {
  return statements.some((each) =>
    each.kind === "ValDef"
      ? each.patterns.some((pattern) => pattern.kind !== "PatVar" || pattern.name === name)
      : (each.kind === "DefDef" || each.kind === "ClassDef") && each.name.value === name,
  );
}
