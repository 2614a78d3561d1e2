/** The text of the extension, and the removal of what it replaces. */
import {
  editsOf,
  endMarkerOf,
  indent,
  insertAfter,
  isInMultilineLiteral,
  join,
  lineEnd,
  lineStart,
  moved,
  remove,
  removeStatement,
  replace,
  span,
  startsLine,
  transplant,
  withComments,
  withEndMarker,
  type Code,
  type Patch,
  type Span,
} from "../../core/print";
import type { ProjectFile, Semantics } from "../../core/semantics";
import { isRightAssociative, sourceOf, type Body, type DefDef, type Node, type ParamClause } from "../../core/syntax";
import type { Evidence } from "./evidence";
import { holdBack } from "./held-back";
import { staysInPlace } from "./move";
import type { Wrapper } from "./wrapper";

/** `inner` are the edits within the methods. */
export function writeExtension(
  wrapper: Wrapper,
  evidence: Evidence,
  inner: Patch,
  types: Semantics,
): [ProjectFile, Patch][] {
  const { node, home } = wrapper;
  const [from, to] = [types.fileOf(node), types.fileOf(home)];
  const edits = [header(wrapper, evidence, types), inner];
  const isSplit = wrapper.methods.some(({ sym }) => isRightAssociative(sym.name));
  const whole = withEndMarker(node);
  const patch = isSplit
    ? replace(whole, splitBlocks(wrapper, evidence, edits))
    : [edits, opening(wrapper), closing(node)];
  if (staysInPlace(wrapper)) return [[from, [patch, node === home ? [] : removeStatement(withEndMarker(home), home)]]];

  const extent = withComments(whole, node);
  const code = moved(extent, patch);
  if (from !== to && hasMultilineLiteral(node)) {
    holdBack("a multi-line literal would have to move to another file", "move the class beside its conversion");
  }
  const source = sourceOf(home);
  const isCrowded = (edge: number): boolean =>
    /\S/.test(
      source.text.slice(lineStart(source.text, edge), lineEnd(source.text, edge)).replace(/^\s*}|.*[{:]\s*$/, ""),
    );
  const isAlone = startsLine(source.text, home.start);
  const after = source.text.indexOf("\n", home.end) + 1;
  const gap = isAlone && after > 0 && isCrowded(after) ? "\n" : "";
  return [
    [from, removeStatement(extent, node)],
    [
      to,
      replace(withEndMarker(home), [
        from === to ? code : transplant(sourceOf(node), code),
        gap && { type: "verbatim", text: source.text.slice(lineEnd(source.text, home.end), after) },
      ]),
    ],
  ];
}

/** From the first modifier of the class to its last parameter list. */
function header(wrapper: Wrapper, { guards, keepsBounds }: Evidence, types: Semantics): Patch {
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
  const unnamed = [...boundTypes, ...guardTypes];
  return [
    replace(span(node.start, (typeParams ?? receiver).start), "extension "),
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
    unnamed.length === 0 ? [] : insertAfter(receiver, ["(using ", join(", ", unnamed), ")"]),
    contexts.map((clause) =>
      clause.keyword === "implicit" ? replace(tokens.find("implicit", clause) as Span, "using") : [],
    ),
  ];
}

function withoutModifiers({ params }: ParamClause): Patch {
  return params.map(({ modifiers, name }) => {
    const first = modifiers.find(({ kind }) => kind === "Modifier");
    return first === undefined || name === null ? [] : remove(span(first.start, name.start));
  });
}

function bodyOf({ node }: Wrapper): Body {
  return node.template.body as Body;
}

function endOfHeader({ node }: Wrapper): number {
  return node.paramClauses[node.paramClauses.length - 1].end;
}

/** The parents go, and so does the colon of an indented body. */
function opening(wrapper: Wrapper): Patch {
  const { style, start } = bodyOf(wrapper);
  return style === "braces"
    ? replace(span(endOfHeader(wrapper), start), " ")
    : remove(span(endOfHeader(wrapper), start + 1));
}

function closing(node: Node): Patch {
  const marker = endMarkerOf(node);
  return marker === null ? [] : replace(marker.name, "extension");
}

function hasMultilineLiteral(node: Node): boolean {
  const source = sourceOf(node);
  const breaks = [...source.text.slice(node.start, node.end).matchAll(/\n/g)];
  return breaks.some(({ index }) => isInMultilineLiteral(source, node.start + index + 1));
}

/** An extension takes the left operand first, so each operator that ends in `:` gets a block of its own. */
function splitBlocks(wrapper: Wrapper, evidence: Evidence, patch: Patch): Code {
  const edits = editsOf(patch);
  const part = (extent: Span, more: Patch = []): Code =>
    moved(extent, [edits.filter((edit) => extent.start <= edit.span.start && edit.span.end <= extent.end), more]);
  const block = (head: Code, contents: Code): Code =>
    bodyOf(wrapper).style === "braces" ? [head, " {", indent("\n", contents), "\n}"] : [head, indent("\n", contents)];
  const extentOf = (method: DefDef): Span => withComments(withEndMarker(method), method);
  const runs: DefDef[][] = [];
  for (const { node } of wrapper.methods) {
    const last = runs.at(-1);
    if (last !== undefined && ![node, last[0]].some(({ name }) => isRightAssociative(name.value))) last.push(node);
    else runs.push([node]);
  }
  const blocks = runs.map((run) => {
    const [first] = run;
    if (!isRightAssociative(first.name.value)) {
      return block(
        part(span(wrapper.node.start, endOfHeader(wrapper))),
        part(span(extentOf(first).start, extentOf(run[run.length - 1]).end)),
      );
    }
    const own = first.clauses[0]?.kind === "TypeParamClause" ? first.clauses[0] : null;
    const operand = first.clauses[own === null ? 0 : 1];
    const isSimple =
      operand?.kind === "ParamClause" &&
      operand.keyword === null &&
      operand.params.length === 1 &&
      operand.params[0].default === null &&
      operand.params[0].type?.kind !== "TypeRepeated";
    if (!isSimple || evidence.own.length + evidence.guards.length > 0) {
      holdBack(
        "the operands of an operator that ends in `:` cannot swap",
        `give \`${first.name.value}\` one plain parameter, and the class no implicit one`,
      );
    }
    const typeParams = [...(wrapper.node.typeParams?.params ?? []), ...(own?.params ?? [])].map((param) => part(param));
    const head = ["extension ", typeParams.length === 0 ? "" : ["[", join(", ", typeParams), "]"], moved(operand)];
    return block(
      head,
      part(extentOf(first), replace(span((own ?? operand).start, operand.end), part(wrapper.node.paramClauses[0]))),
    );
  });
  return join("\n\n", blocks);
}
