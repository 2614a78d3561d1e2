/** Where a `val` has to stay one, it keeps its name and place, and `given T = name` follows it. */
import type { ProjectContext } from "../../../core/engine";
import {
  Precedence,
  indentationAt,
  insertAfter,
  insertAt,
  lineEnd,
  lineEndingAt,
  movedOperand,
  onSameLine,
  removeWithSpace,
  span,
  startsLine,
  verbatim,
  withEndMarker,
  type Code,
  type Patch,
} from "../../../core/print";
import { writeType, type Obstacle } from "../../../core/refactor";
import {
  baseClassesOf,
  classesOf,
  hasTypeMembers,
  inventedName,
  isScala2,
  mentions,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { findModifier, parse, placeOf, type ValDef } from "../../../core/syntax";
import { KEEP_IT } from "../shared/remedies";
import { singletonName, type AnonymousNames } from "./anonymous-names";
import { readByReflection, type Evaluation } from "./evaluation";
import type { Implicit, Rewrite } from "./migration";

interface GivenType {
  readonly code: Code;
  readonly imports: Patch;
  /** What the compiler calls an anonymous given of this type. */
  readonly name: string;
}

export function writeAnonymous(
  implicit: Implicit,
  node: ValDef,
  { types }: ProjectContext,
  evaluation: Evaluation,
  names: AnonymousNames,
): Rewrite | Obstacle {
  const { sym, file, keyword } = implicit;
  if (sym.annotations.includes("scala.deprecated"))
    return { reason: "it is deprecated and must stay a `val`, so a given for it would warn", remedy: KEEP_IT };
  const listing = evaluation.reflection.listing(sym, "methods", "public methods");
  if (listing !== undefined) return readByReflection(placeOf(listing));
  const { text } = file.syntax;
  const own = text.slice(node.patterns[0].start, node.patterns[0].end);
  const singleton: GivenType = { code: `${own}.type`, imports: [], name: singletonName(sym) };
  const declared = needsSingleton(sym, evaluation) ? null : declaredType(implicit, node, types);
  const options = [declared ?? [], types.overloadsOf(sym).length === 1 ? singleton : []].flat();
  const type = options.find(({ name }) => !names.isTaken(name, sym));
  if (type === undefined) {
    return {
      reason: "it must stay a `val`, and an anonymous given for it would clash with another",
      remedy: `drop \`implicit\`, and add a given with a name of its own that returns \`${sym.name}\``,
    };
  }
  const access = findModifier(node, "private") ?? findModifier(node, "protected");
  const modifier = access === null ? "" : `${text.slice(access.start, access.end)} `;
  const given = insertBelow(implicit, [`${modifier}given `, type.code, ` = ${own}`]);
  return {
    form: "instance",
    anonymous: type.name,
    patch: [removeWithSpace(file.syntax, keyword), given, type.imports],
  };
}

/** Types such as `x.Out` must stay those of `x` itself. */
function needsSingleton(sym: Sym, { passes }: Evaluation): boolean {
  if (!hasTypeMembers(sym.info)) return false;
  const hasAbstractType = classesOf(sym.info)
    .flatMap(baseClassesOf)
    .some(({ declarations }) =>
      declarations.all.some((each) => each.kind === "type" && each.bounds.lower !== each.bounds.upper),
    );
  return (
    hasAbstractType ||
    passes.of(sym).some(({ param, method }) => param === null || method === null || mentions(method.info, [param]))
  );
}

function declaredType({ sym, file }: Implicit, node: ValDef, types: Semantics): GivenType | null {
  if (node.type !== null)
    return { code: movedOperand(node.type, Precedence.Operand), imports: [], name: inventedName([node.type]) };
  // Scala 3 gives an override the inherited type, which may be wider than the one that Scala 2 inferred.
  if (isScala2(file) && types.overriddenBy(sym).length > 0) return null;
  const written = writeType(types, sym.info, node, { syntax: "scala3", simple: true });
  if (written === undefined || sym.info.kind === "constant") return null;
  const [alias] = parse(`type T = ${written.text}`, { path: "", dialect: "scala3" }).root.statements;
  const type = alias?.kind === "TypeDef" ? alias.rhs : null;
  return type && { code: written.text, imports: written.imports, name: inventedName([type]) };
}

/** On a line of its own below the definition and its comment, or after a semicolon if it shares its line. */
function insertBelow({ file, node }: Implicit, statement: Code): Patch {
  const { text, tokens } = file.syntax;
  const whole = withEndMarker(node);
  const next = tokens.after(whole.end);
  if (!startsLine(text, node.start) || (next !== null && onSameLine(text, whole.end, next.start)))
    return insertAfter(whole, ["; ", statement]);
  const comment = tokens
    .commentsIn(span(whole.end, next?.start ?? text.length))
    .findLast(({ start }) => onSameLine(text, whole.end, start));
  const newLine = verbatim(lineEndingAt(text, node.start) + indentationAt(text, node.start));
  // A block on the next line would be read as an argument.
  const end = next?.text === "{" && !/\n\s*\n/.test(text.slice(whole.end, next.start)) ? ";" : "";
  return insertAt(lineEnd(text, comment?.end ?? whole.end), [newLine, statement, end]);
}
