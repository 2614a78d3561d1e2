/** The first line of an extension, made of that of the class. */
import {
  insertAfter,
  join,
  moved,
  remove,
  removeWithSpace,
  replace,
  span,
  type Patch,
  type Span,
} from "../../../core/print";
import { holdBack } from "../../../core/refactor";
import { nameOf, type Semantics } from "../../../core/semantics";
import { sourceOf, type Body, type ParamClause } from "../../../core/syntax";
import type { Evidence } from "./evidence";
import type { Wrapper } from "./wrapper";

/** From the first modifier of the class to its last parameter list. */
export function header(wrapper: Wrapper, { guards, keepsBounds }: Evidence, types: Semantics): Patch {
  const { node } = wrapper;
  const { text, tokens } = sourceOf(node);
  const { typeParams, paramClauses } = node;
  const [receiver, ...contexts] = paramClauses;
  const bounds = keepsBounds ? [] : (typeParams?.params.filter(({ contextBounds }) => contextBounds.length > 0) ?? []);
  if (
    bounds.some(
      ({ contextBounds }) =>
        contextBounds.some(({ name }) => name !== null) || tokens.after(contextBounds.at(-1)?.end ?? 0)?.text === "}",
    )
  ) {
    holdBack("an extension cannot declare its receiver like this", "write the context bounds as a `using` list");
  }
  const boundTypes = bounds.flatMap(({ name, contextBounds }) =>
    contextBounds.map(({ type }) => [moved(type), `[${text.slice(name.start, name.end)}]`]),
  );
  const guardTypes = guards.map(
    (type) =>
      types.printType(type, wrapper.methods[0].node) ??
      holdBack(
        "the implicit list of the conversion cannot be written in the extension",
        "import its types where the class is",
      ),
  );
  const comma = tokens.after(receiver.params[0].end);
  const unnamed = [...boundTypes, ...guardTypes];
  return [
    opening(wrapper),
    typeParams === null || node.constructorModifiers.length === 0 ? [] : remove(span(typeParams.end, receiver.start)),
    (typeParams?.params ?? []).map(({ variance, name }) =>
      variance === null ? [] : remove(tokens.before(name.start) as Span),
    ),
    bounds.map(({ contextBounds }) =>
      remove(
        span(
          tokens.before((tokens.before(contextBounds[0].start) as Span).start)?.end ?? 0,
          contextBounds[contextBounds.length - 1].end,
        ),
      ),
    ),
    paramClauses.map(withoutModifiers),
    comma?.text === "," ? remove(span(comma.start, comma.end)) : [],
    unnamed.length === 0 ? [] : insertAfter(receiver, ["(using ", join(", ", unnamed), ")"]),
    contexts.map((clause) =>
      clause.keyword === "implicit" ? replace(tokens.find("implicit", clause) as Span, "using") : [],
    ),
  ];
}

/** The modifiers, the keyword and the name go. A comment among the modifiers stays above the extension. */
function opening({ node }: Wrapper): Patch {
  const source = sourceOf(node);
  const head = span(node.start, (node.typeParams ?? node.paramClauses[0]).start);
  const comment = source.tokens.commentsIn(span(node.start, node.name.start)).at(-1);
  const rest = comment === undefined ? head : span(source.tokens.after(comment.end)?.start ?? head.start, head.end);
  const above = node.modifiers.filter(({ end }) => end <= rest.start);
  return [above.map((modifier) => removeWithSpace(source, modifier)), replace(rest, "extension ")];
}

function withoutModifiers({ params }: ParamClause): Patch {
  return params.map(({ modifiers, name }) => {
    const first = modifiers.find((each) => each.kind === "Modifier" || nameOf(each.init.type) === "transient");
    return first === undefined || name === null ? [] : remove(span(first.start, name.start));
  });
}

export function bodyOf({ node }: Wrapper): Body {
  return node.template.body as Body;
}

export function endOfHeader({ node }: Wrapper): number {
  return node.paramClauses[node.paramClauses.length - 1].end;
}
