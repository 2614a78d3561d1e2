/** What the class and its conversion said for all the methods, each method now says for itself. */
import { insertBefore, span, startsLine, type Patch, type Span } from "../../../core/print";
import { holdBack } from "../../../core/refactor";
import { classOf, type Semantics } from "../../../core/semantics";
import { findModifier, hasModifier, sourceOf, type Annotation, type Node } from "../../../core/syntax";
import type { Method, Wrapper } from "./wrapper";

const DROPPED = new Set(["scala.inline", "scala.noinline", "java.lang.SuppressWarnings", "scala.SerialVersionUID"]);
const DEPRECATED = "scala.deprecated";

export function inheritModifiers({ node, sym }: Method, wrapper: Wrapper, types: Semantics): Patch {
  const { home, holder } = wrapper;
  const { text, tokens } = sourceOf(node);
  const isPrivate = hasModifier(node, "private");
  const access = isPrivate ? null : (findModifier(home, "private") ?? findModifier(home, "protected"));
  const mustBeFinal = holder?.kind === "class" && sym.annotations.includes("scala.annotation.tailrec");
  const words = [
    ...(access === null ? [] : [textOf(access).replace("[this]", "")]),
    ...(mustBeFinal && !hasModifier(node, "final") ? ["final"] : []),
  ];
  const first = node.modifiers.find(({ kind }) => kind === "Modifier") ?? (tokens.before(node.name.start) as Span);
  const deprecation = deprecationOf(wrapper, types);
  return [
    deprecation === undefined || sym.annotations.includes(DEPRECATED)
      ? []
      : insertBefore(span(node.start, node.name.end), [textOf(deprecation), startsLine(text, node.start) ? "\n" : " "]),
    words.length === 0 ? [] : insertBefore(span(first.start, first.end), `${words.join(" ")} `),
  ];
}

function deprecationOf({ node, home }: Wrapper, types: Semantics): Annotation | undefined {
  const annotations = [home, node]
    .flatMap(({ modifiers }) => modifiers.filter((each) => each.kind === "Annotation"))
    .filter(({ init }) => !DROPPED.has(classOf(types.typeOf(init.type))?.fullName ?? ""));
  const isCopyable = ({ init }: Annotation): boolean =>
    classOf(types.typeOf(init.type))?.fullName === DEPRECATED &&
    init.argLists.every(({ values }) =>
      values.every((it) => (it.kind === "Assign" ? it.value : it).kind === "Literal"),
    );
  if (!annotations.every(isCopyable))
    holdBack("an extension cannot be annotated", "move the annotation to the methods");
  return annotations[0];
}

function textOf(node: Node): string {
  return sourceOf(node).text.slice(node.start, node.end);
}
