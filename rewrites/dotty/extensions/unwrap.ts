/** An old wrapper is first written as a given around an `extension`. Where no scope depends on it, that given then goes. */
import type { ProjectContext } from "../../../core/engine";
import {
  moved,
  onSameLine,
  replace,
  skipSpaces,
  span,
  startsLine,
  withEndMarker,
  type Span,
} from "../../../core/print";
import { scala3Files } from "../../../core/refactor";
import {
  classesOf,
  derivesFrom,
  hasGaps,
  hasName,
  nameOf,
  nodesNamed,
  thisTypeOf,
  type ProjectFile,
  type Sym,
} from "../../../core/semantics";
import {
  children,
  isExpr,
  isPartOf,
  isWithin,
  nodesOfKind,
  walk,
  type DefDef,
  type GivenDef,
  type Node,
} from "../../../core/syntax";

export function unwrapExtensions(file: ProjectFile, context: ProjectContext): void {
  // Other projects may import the given.
  if (context.options.keepApi) return;
  for (const given of nodesOfKind(file.syntax.root, "GivenDef")) {
    const methods = wrappedMethods(given, file);
    const sym = methods.length > 0 ? context.types.definedBy(given) : undefined;
    const contents = sym && contentsOf(given, file);
    if (!sym?.owner || !contents || !isNeedless(given, sym.owner, methods, context)) continue;
    const patch = replace(withEndMarker(given), moved(contents));
    context.report.change(given, "drop the given around the extension", patch);
  }
}

/** The methods of a `given name: AnyRef with { .. }` that holds nothing but extensions in today's syntax. */
function wrappedMethods(given: GivenDef, { syntax }: ProjectFile): DefDef[] {
  const { template, clauses, modifiers } = given;
  const statements = template?.body?.statements.filter(({ kind }) => kind !== "EndMarker") ?? [];
  const isWrapper =
    template?.parents.length === 1 &&
    nameOf(template.parents[0].type) === "AnyRef" &&
    clauses.length + modifiers.length === 0 &&
    template.body?.self === null &&
    statements.every(({ kind }) => kind === "Extension") &&
    !syntax.prerelease?.forms.some((form) => isWithin(form, given));
  const extensions = isWrapper ? statements.filter((each) => each.kind === "Extension") : [];
  return extensions.flatMap(({ body }) => body.statements.filter((each) => each.kind === "DefDef"));
}

/** The extensions with their comments. Null if they cannot take the given's place as they are. */
function contentsOf(given: GivenDef, { syntax: { text, tokens } }: ProjectFile): Span | null {
  const statements = given.template?.body?.statements ?? [];
  const [first, last] = [statements[0], statements[statements.length - 1]];
  const comments = tokens.commentsIn(withEndMarker(given));
  const opener = tokens.before(first.start) ?? first;
  const start = Math.min(first.start, comments.at(0)?.start ?? Infinity);
  const end = Math.max(last.end, comments.at(-1)?.end ?? 0);
  const closer = given.template?.body?.style === "braces" ? given.end - 1 : Infinity;
  const next = skipSpaces(text, withEndMarker(given).end);
  const standsAlone = startsLine(text, given.start) && /^(\r?\n|\/\/|$)/.test(text.slice(next, next + 2));
  const isLinedUp = onSameLine(text, start, end) ? statements.length === 1 : startsLine(text, start);
  return standsAlone && isLinedUp && start >= opener.end && end <= closer ? span(start, end) : null;
}

/** Outside a given, a method is a member like any other: it hides and clashes with names, and `*` imports it. */
function isNeedless(given: GivenDef, owner: Sym, methods: readonly DefDef[], context: ProjectContext): boolean {
  const { types, project } = context;
  const files = scala3Files(project);
  const named = (name: string): Node[] =>
    files.filter((file) => hasName(file, name)).flatMap(({ syntax }) => nodesNamed(syntax, name));
  const names = methods.map(({ name }) => name.value);
  const isFree = (use: Node, name: string): boolean => {
    if (isPartOf(use, given)) return use.kind !== "DefDef" || methods.includes(use);
    return /^(Select|Infix|Prefix|Postfix|Interpolation)$/.test(use.kind) && !types.resolve(name, "term", use);
  };
  // An instance of the class around the given would have the method as a member of its own.
  const mayBeOnOwner = (use: Node): boolean =>
    owner.kind === "class" &&
    children(use)
      .filter(isExpr)
      .some((operand) => {
        const type = types.typeOf(operand);
        return use.kind !== "DefDef" && (hasGaps(type) || classesOf(type).some((cls) => derivesFrom(cls, owner)));
      });
  let usesThis = false;
  walk(given, ({ kind }) => void (usesThis ||= kind === "This"));
  return (
    !usesThis &&
    (owner.isTemplate || new Set(names).size === names.length) &&
    (given.name === null || named(given.name.value).length === 1) &&
    names.every(
      (name) =>
        !/^(apply|update|unapply|unapplySeq)$/.test(name) &&
        types.resolve(name, "term", given) === undefined &&
        named(name).every((use) => isFree(use, name) && !mayBeOnOwner(use)) &&
        heirsOf(owner, context).every((cls) => types.membersOf(thisTypeOf(cls), name, "term", given)?.length === 0),
    ) &&
    files.every((file) => !names.some((name) => mayCall(file, name)) || importsBothOrNeither(file, given, context))
  );
}

function heirsOf(owner: Sym, { types }: ProjectContext): Sym[] {
  return owner.kind === "class" ? [owner, ...types.usages.subclasses(owner)] : [];
}

function mayCall(file: ProjectFile, name: string): boolean {
  return hasName(file, name) || /^(map|flatMap|foreach|withFilter|.*=)$/.test(name) || hasName(file, `${name}=`);
}

/** `given` reaches the methods inside a given, and `*` those outside. */
function importsBothOrNeither({ syntax }: ProjectFile, given: GivenDef, { types }: ProjectContext): boolean {
  const name = types.definedBy(given)?.name ?? "";
  return nodesOfKind(syntax.root, "Importer").every(({ qualifier, selectors }) => {
    const hasGiven = selectors.some(({ form, bound }) => form === "given" && bound === null);
    if (qualifier === null || hasGiven === selectors.some(({ form }) => form === "wildcard")) return true;
    const members = types.membersOf(types.typeOf(qualifier), name, "term", qualifier);
    return members !== undefined && members.every(({ sym }) => sym.node !== given);
  });
}
